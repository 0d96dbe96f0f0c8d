// Copied from stage3_moc_tables/support/qlogging.h by ./course sync. Edit it there.
/// @file
/// qDebug(), qWarning() and their kin, and the handler that receives what they print.
/// Include as: <QMessageLogContext> <QMessageLogger>
#pragma once

class QDebug;
class QString;

#if defined(__GNUC__)
#define Q_FUNC_INFO __PRETTY_FUNCTION__
#else
/// The name of the enclosing function, with its signature where the compiler offers that.
#define Q_FUNC_INFO __func__
#endif

#if defined(__MINGW32__) && !defined(__clang__)
#define MINIQT_PRINTF(format, first) [[gnu::__format__(__gnu_printf__, format, first)]]
#elif defined(__GNUC__)
#define MINIQT_PRINTF(format, first) [[gnu::__format__(__printf__, format, first)]]
#else
/// Has the compiler, if it can, check the arguments from @p first on against parameter @p format.
#define MINIQT_PRINTF(format, first)
#endif

/// How serious a message is.
enum QtMsgType {
    QtDebugMsg,    ///< From qDebug().
    QtWarningMsg,  ///< From qWarning().
    QtCriticalMsg, ///< From qCritical().
    QtFatalMsg,    ///< From qFatal(). The program ends when the handler returns.
    QtInfoMsg      ///< From qInfo().
};

/// Where a message comes from.
class QMessageLogContext {
public:
    const char *file = nullptr;       ///< The source file.
    int line = 0;                     ///< The line in it.
    const char *function = nullptr;   ///< The enclosing function.
    const char *category = "default"; ///< The name of its QLoggingCategory.
};

/// A function that receives messages, in the thread that printed them.
using QtMessageHandler = void (*)(QtMsgType, const QMessageLogContext &, const QString &);

/// Sends all messages to @p handler, or to standard error if it is null. Returns the previous one.
QtMessageHandler qInstallMessageHandler(QtMessageHandler handler);

/// Chooses what the default handler prints. It fills in `%{message}`, `%{type}`, `%{category}`,
/// `%{file}`, `%{line}` and `%{function}`, and obeys `%{if-warning}` and its kin up to `%{endif}`.
void qSetMessagePattern(const QString &pattern);
/// Returns what the default handler would print.
QString qFormatLogMessage(QtMsgType type, const QMessageLogContext &context,
                          const QString &message);

/// Hands @p message to the handler. Aborts afterwards if it is fatal, or if it is a warning or
/// worse and the environment variable `QT_FATAL_WARNINGS` is set: a debugger then stops at the
/// cause.
void qt_message_output(QtMsgType type, const QMessageLogContext &context, const QString &message);

/// What qDebug and the others expand to. It lets one macro be followed by either form of call.
class QMessageLogger {
public:
    /// Remembers where the message comes from.
    QMessageLogger(const char *file, int line, const char *function)
        : m_context{file, line, function} {}

    /// Prints a debug message, formatted as by printf.
    MINIQT_PRINTF(2, 3) void debug(const char *format, ...) const;
    /// Prints information, formatted as by printf.
    MINIQT_PRINTF(2, 3) void info(const char *format, ...) const;
    /// Prints a warning, formatted as by printf.
    MINIQT_PRINTF(2, 3) void warning(const char *format, ...) const;
    /// Prints an error, formatted as by printf.
    MINIQT_PRINTF(2, 3) void critical(const char *format, ...) const;
    /// Prints an error, formatted as by printf, and aborts.
    MINIQT_PRINTF(2, 3)
    [[noreturn]] void fatal(const char *format, ...) const;

    QDebug debug() const; ///< Starts a debug message. Needs support/qdebug.h, as the next three do.
    QDebug info() const;  ///< Starts a message of information.
    QDebug warning() const;  ///< Starts a warning.
    QDebug critical() const; ///< Starts an error message.

private:
    QMessageLogContext m_context;
};

/// Stands in for a QDebug whose messages are switched off. It takes a value of any type.
class QNoDebug {
public:
    QNoDebug &space() { return *this; }                           ///< Does nothing.
    QNoDebug &nospace() { return *this; }                         ///< Does nothing.
    QNoDebug &maybeSpace() { return *this; }                      ///< Does nothing.
    QNoDebug &quote() { return *this; }                           ///< Does nothing.
    QNoDebug &noquote() { return *this; }                         ///< Does nothing.
    QNoDebug &operator<<(QDebug &(*)(QDebug &)) { return *this; } ///< Does nothing.
    /// Does nothing.
    template <typename T>
    QNoDebug &operator<<(const T &) {
        return *this;
    }
};

namespace QtPrivate {
/// Takes the arguments of either form of qDebug, and prints nothing.
template <typename... Arguments>
QNoDebug noDebug(const Arguments &...) {
    return {};
}
} // namespace QtPrivate

#ifdef QT_NO_MESSAGELOGCONTEXT
#define MINIQT_LOGGER QMessageLogger(nullptr, 0, nullptr)
#else
/// A logger for the place where the macro stands.
#define MINIQT_LOGGER QMessageLogger(__FILE__, __LINE__, Q_FUNC_INFO)
#endif

/// What a message becomes when it is switched off. The rest of the statement is never evaluated.
#define MINIQT_NO_OUTPUT \
    while (false)        \
    QtPrivate::noDebug

#ifdef QT_NO_DEBUG_OUTPUT
#define qDebug MINIQT_NO_OUTPUT
#else
/// Prints a debug message: `qDebug("%d", n)` or `qDebug() << n`.
#define qDebug MINIQT_LOGGER.debug
#endif

#ifdef QT_NO_INFO_OUTPUT
#define qInfo MINIQT_NO_OUTPUT
#else
/// Prints information, in either form of qDebug.
#define qInfo MINIQT_LOGGER.info
#endif

#ifdef QT_NO_WARNING_OUTPUT
#define qWarning MINIQT_NO_OUTPUT
#else
/// Prints a warning, in either form of qDebug.
#define qWarning MINIQT_LOGGER.warning
#endif

/// Prints an error, in either form of qDebug.
#define qCritical MINIQT_LOGGER.critical
/// Prints an error, formatted as by printf, and aborts.
#define qFatal MINIQT_LOGGER.fatal
