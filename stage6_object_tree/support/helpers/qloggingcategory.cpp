#include "support/helpers/qloggingcategory.h"

#include <cstdlib>
#include <mutex>

namespace {

struct FilterRules {
    std::mutex mutex;
    QString text;
};

FilterRules &filterRules() {
    static auto *const rules = new FilterRules; // never destroyed: a destructor may log
    return *rules;
}

QStringList currentFilterRules() {
    const std::lock_guard<std::mutex> lock(filterRules().mutex);
    return filterRules().text.split('\n') + QString(std::getenv("QT_LOGGING_RULES")).split(';');
}

// The names of the types, from the least serious on.
QStringList messageTypeSuffixes() {
    return {".debug", ".info", ".warning", ".critical"};
}

int seriousnessOf(QtMsgType type) {
    return type == QtDebugMsg ? 0 : type == QtInfoMsg ? 1 : type == QtWarningMsg ? 2 : 3;
}

bool ruleCovers(QString pattern, const QString &name, QtMsgType type) {
    const int suffix = messageTypeSuffixes().indexOf('.' + pattern.section('.', -1));
    if (suffix >= 0 && suffix != seriousnessOf(type))
        return false;
    if (suffix >= 0)
        pattern = pattern.section('.', 0, -2);
    const QString text = QString(pattern).remove('*');
    if (pattern.startsWith('*'))
        return pattern.endsWith('*') ? name.contains(text) : name.endsWith(text);
    return pattern.endsWith('*') ? name.startsWith(text) : name == text;
}

} // namespace

QLoggingCategory::QLoggingCategory(const char *name, QtMsgType lowest)
    : m_name(name ? name : "default"), m_lowest(lowest) {}

void QLoggingCategory::setFilterRules(const QString &rules) {
    const std::lock_guard<std::mutex> lock(filterRules().mutex);
    filterRules().text = rules;
}

bool QLoggingCategory::isEnabled(QtMsgType type) const {
    bool enabled = seriousnessOf(type) >= seriousnessOf(m_lowest);
    for (const QString &rule : currentFilterRules()) {
        const QString value = rule.section('=', 1).trimmed();
        if ((value == "true" || value == "false")
            && ruleCovers(rule.section('=', 0, 0).trimmed(), m_name, type))
            enabled = value == "true";
    }
    return enabled;
}

void QtPrivate::CategoryMessage::print(Unused, const char *format, ...) const {
    va_list arguments;
    va_start(arguments, format);
    const QString text = QString::vasprintf(format, arguments);
    va_end(arguments);
    qt_message_output(m_type, m_context, text);
}
