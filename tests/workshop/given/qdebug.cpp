#include "qdebug.h"

#include <atomic>
#include <cstdarg>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace {

std::atomic<QtMessageHandler> messageHandler{nullptr};

void printMessage(QtMsgType, const QMessageLogContext &, const QString &message) {
    std::fprintf(stderr, "%s\n", qPrintable(message));
}

void formatMessage(QtMsgType type, const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    const int size = std::vsnprintf(nullptr, 0, format, copy);
    va_end(copy);
    std::string text(size < 0 ? 0 : size, ' ');
    std::vsnprintf(text.data(), text.size() + 1, format, arguments);
    qt_message_output(type, QString::fromStdString(text));
}

QString escaped(char c) {
    switch (c) {
    case '"':
        return "\\\"";
    case '\\':
        return "\\\\";
    case '\n':
        return "\\n";
    case '\r':
        return "\\r";
    case '\t':
        return "\\t";
    default:
        return QString(&c, 1);
    }
}

} // namespace

QtMessageHandler qInstallMessageHandler(QtMessageHandler handler) {
    const QtMessageHandler old = messageHandler.exchange(handler);
    return old ? old : printMessage;
}

void qt_message_output(QtMsgType type, const QString &message) {
    const QtMessageHandler handler = messageHandler;
    (handler ? handler : printMessage)(type, {}, message);
}

// Only a macro can reach the arguments of the function that it stands in.
#define FORMAT_MESSAGE(type)                \
    va_list arguments;                      \
    va_start(arguments, format);            \
    formatMessage(type, format, arguments); \
    va_end(arguments)

void qDebug(const char *format, ...) {
    FORMAT_MESSAGE(QtDebugMsg);
}

void qInfo(const char *format, ...) {
    FORMAT_MESSAGE(QtInfoMsg);
}

void qWarning(const char *format, ...) {
    FORMAT_MESSAGE(QtWarningMsg);
}

void qCritical(const char *format, ...) {
    FORMAT_MESSAGE(QtCriticalMsg);
}

void qFatal(const char *format, ...) {
    FORMAT_MESSAGE(QtFatalMsg);
    std::abort();
}

QDebug qDebug() {
    return QDebug(QtDebugMsg);
}

QDebug qInfo() {
    return QDebug(QtInfoMsg);
}

QDebug qWarning() {
    return QDebug(QtWarningMsg);
}

QDebug qCritical() {
    return QDebug(QtCriticalMsg);
}

QDebug::QDebug(QtMsgType type) : m_stream(new Stream{type}) {}

QDebug::QDebug(const QDebug &other) : m_stream(other.m_stream) {
    ++m_stream->copies;
}

QDebug::~QDebug() {
    if (--m_stream->copies > 0)
        return;
    const QString &text = m_stream->text;
    const bool endsInSeparator = m_stream->spaces && text.endsWith(' ');
    qt_message_output(m_stream->type, endsInSeparator ? text.left(text.size() - 1) : text);
    delete m_stream;
}

QDebug &QDebug::space() {
    m_stream->spaces = true;
    return write("");
}

QDebug &QDebug::nospace() {
    m_stream->spaces = false;
    return *this;
}

QDebug &QDebug::noquote() {
    m_stream->quotes = false;
    return *this;
}

QDebug &QDebug::operator<<(const QString &text) {
    if (!m_stream->quotes)
        return write(text);
    QString quoted = "\"";
    for (const char c : text.toStdString())
        quoted += escaped(c);
    return write(quoted + '"');
}

QDebug &QDebug::operator<<(const void *pointer) {
    char address[32];
    std::snprintf(address, sizeof address, "0x%jx",
                  std::uintmax_t(reinterpret_cast<std::uintptr_t>(pointer)));
    return write(address);
}

QDebug &QDebug::write(const QString &text) {
    m_stream->text += m_stream->spaces ? text + ' ' : text;
    return *this;
}
