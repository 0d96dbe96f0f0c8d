#include "support/qlogging.h"

#include "support/qstring.h"

#include <atomic>
#include <cstdio>
#include <cstdlib>

namespace {

void printToStandardError(QtMsgType type, const QMessageLogContext &context,
                          const QString &message) {
    std::fprintf(stderr, "%s\n", qPrintable(qFormatLogMessage(type, context, message)));
    std::fflush(stderr);
}

std::atomic<QtMessageHandler> installedMessageHandler{printToStandardError};

// A message from inside the handler goes to standard error, or the handler would call itself.
thread_local bool insideMessageHandler = false;

struct MessageHandlerScope {
    MessageHandlerScope() { insideMessageHandler = true; }
    ~MessageHandlerScope() { insideMessageHandler = false; }
};

bool endsTheProgram(QtMsgType type) {
    if (type == QtDebugMsg || type == QtInfoMsg)
        return false;
    const QByteArray fatalWarnings = std::getenv("QT_FATAL_WARNINGS");
    return type == QtFatalMsg || (!fatalWarnings.isEmpty() && fatalWarnings != "0");
}

} // namespace

QtMessageHandler qInstallMessageHandler(QtMessageHandler handler) {
    return installedMessageHandler.exchange(handler ? handler : printToStandardError);
}

void qt_message_output(QtMsgType type, const QMessageLogContext &context, const QString &message) {
    if (insideMessageHandler) {
        printToStandardError(type, context, message);
    } else {
        const MessageHandlerScope scope;
        installedMessageHandler.load()(type, context, message);
    }
    if (endsTheProgram(type))
        std::abort();
}

// Only the function that has the "..." can open it, so this part cannot be a function of its own.
#define MINIQT_OUTPUT_FORMATTED(type)                           \
    va_list arguments;                                          \
    va_start(arguments, format);                                \
    const QString text = QString::vasprintf(format, arguments); \
    va_end(arguments);                                          \
    qt_message_output(type, m_context, text)

void QMessageLogger::debug(const char *format, ...) const {
    MINIQT_OUTPUT_FORMATTED(QtDebugMsg);
}

void QMessageLogger::info(const char *format, ...) const {
    MINIQT_OUTPUT_FORMATTED(QtInfoMsg);
}

void QMessageLogger::warning(const char *format, ...) const {
    MINIQT_OUTPUT_FORMATTED(QtWarningMsg);
}

void QMessageLogger::critical(const char *format, ...) const {
    MINIQT_OUTPUT_FORMATTED(QtCriticalMsg);
}

void QMessageLogger::fatal(const char *format, ...) const {
    MINIQT_OUTPUT_FORMATTED(QtFatalMsg);
    std::abort();
}

#undef MINIQT_OUTPUT_FORMATTED
