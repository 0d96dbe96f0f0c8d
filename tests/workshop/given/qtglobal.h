// Given: integer names, assertions and messages. Messages go to standard error.
#pragma once

class QDebug;
class QString;

using uint = unsigned int;
using qint64 = long long;

enum QtMsgType { QtDebugMsg, QtWarningMsg, QtCriticalMsg, QtFatalMsg, QtInfoMsg };

/// In Qt this says where a message came from. Here it only completes the handler's signature.
class QMessageLogContext {};

using QtMessageHandler = void (*)(QtMsgType, const QMessageLogContext &, const QString &);

/// Sends all messages to `handler`, or to standard error if it is null. Returns the old handler.
QtMessageHandler qInstallMessageHandler(QtMessageHandler handler);

/// Hands one finished message to the handler.
void qt_message_output(QtMsgType type, const QString &message);

// These format as printf does. <QDebug> has the forms that take no argument and use <<.
void qDebug(const char *format, ...);
void qInfo(const char *format, ...);
void qWarning(const char *format, ...);
void qCritical(const char *format, ...);
[[noreturn]] void qFatal(const char *format, ...);

#define Q_UNUSED(name) static_cast<void>(name);

#define Q_ASSERT(condition) \
    ((condition) ? void()   \
                 : qFatal("ASSERT: \"%s\" in file %s, line %d", #condition, __FILE__, __LINE__))

/// The characters of a QString, for `%s`. They last until the end of the statement.
#define qPrintable(string) QString(string).toUtf8().constData()
