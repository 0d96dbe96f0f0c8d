// Copied from stage3_moc_tables/support/qmessagepattern.cpp by ./course sync. Edit it there.
// What the default handler prints around a message.
#include "support/qlogging.h"
#include "support/qstringlist.h"

#include <mutex>

namespace {

struct MessagePattern {
    std::mutex mutex;
    QString text = "%{if-category}%{category}: %{endif}%{message}";
};

MessagePattern &messagePattern() {
    static auto *const pattern = new MessagePattern; // never destroyed: a destructor may log
    return *pattern;
}

/// Of `void Worker::run(int)`, returns `Worker::run`.
QString bareFunctionName(const char *function) {
    QString name = QString(function).section('(', 0, 0).section(' ', -1);
    while (name.startsWith('*') || name.startsWith('&'))
        name.remove(0, 1);
    return name;
}

QString messageTypeName(QtMsgType type) {
    return QStringList{"debug", "warning", "critical", "fatal", "info"}.at(type);
}

/// Returns nothing for a placeholder that it does not know.
QString placeholderValue(const QString &name, QtMsgType type, const QMessageLogContext &context) {
    if (name == "type")
        return messageTypeName(type);
    if (name == "category")
        return context.category;
    if (name == "file")
        return context.file ? context.file : "unknown";
    if (name == "line")
        return QString::number(context.line);
    if (name == "function")
        return context.function ? bareFunctionName(context.function) : QString("unknown");
    return {};
}

} // namespace

void qSetMessagePattern(const QString &pattern) {
    const std::lock_guard<std::mutex> lock(messagePattern().mutex);
    messagePattern().text = pattern;
}

QString qFormatLogMessage(QtMsgType type, const QMessageLogContext &context,
                          const QString &message) {
    const std::lock_guard<std::mutex> lock(messagePattern().mutex);
    const bool hasCategory = context.category && qstrcmp(context.category, "default") != 0;
    QStringList pieces = messagePattern().text.split("%{");
    QString line = pieces.takeFirst();
    bool isShown = true;
    for (const QString &piece : pieces) {
        const QString name = piece.section('}', 0, 0);
        if (name == "if-category")
            isShown = hasCategory;
        else if (name == "endif" || name.startsWith("if-"))
            isShown = name == "endif" || name.mid(3) == messageTypeName(type);
        else if (isShown)
            line += name == "message" ? message : placeholderValue(name, type, context);
        if (isShown)
            line += piece.mid(name.size() + 1);
    }
    return line;
}
