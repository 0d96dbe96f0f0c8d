/// @file
/// The application object, through which every event passes.
/// Include as: <QCoreApplication>
#pragma once

#include "events/qeventloop.h"
#include "support/qstringlist.h"

class QAbstractEventDispatcher;
class QTranslator;

namespace Qt {

/// For QCoreApplication::setAttribute(). Each is for a window system, so none has an effect here.
enum ApplicationAttribute {
    AA_UseHighDpiPixmaps = 13,    ///< Icons may be sharper than their size.
    AA_ShareOpenGLContexts = 18,  ///< Windows share OpenGL's resources.
    AA_EnableHighDpiScaling = 20, ///< Sizes follow the screen's density.
};

} // namespace Qt

using QtStartUpFunction = void (*)(); ///< A pre routine.
using QtCleanUpFunction = void (*)(); ///< A post routine.

/// Has each application call @p routine when it is made, the newest first; and now, if one exists.
void qAddPreRoutine(QtStartUpFunction routine);
/// Has the application call @p routine once, just before it is destroyed, the newest first.
void qAddPostRoutine(QtCleanUpFunction routine);
/// Undoes qAddPostRoutine().
void qRemovePostRoutine(QtCleanUpFunction routine);
/// Returns the program's name, as the command line has it.
QString qAppName();

/// Makes @p function a pre routine. Use it outside any function.
#define Q_COREAPP_STARTUP_FUNCTION(function) \
    [[maybe_unused]] static const bool function##_isPreRoutine = (qAddPreRoutine(function), true);

/// The one application object.
#define qApp QCoreApplication::instance()

/// Gives a class that is no QObject a `tr()` with this @p context. What follows is private.
#define Q_DECLARE_TR_FUNCTIONS(context)                                              \
public:                                                                              \
    static QString tr(const char *text, const char *comment = nullptr, int n = -1) { \
        return QCoreApplication::translate(#context, text, comment, n);              \
    }                                                                                \
                                                                                     \
private:

/// Runs the main thread's event loop. No event is delivered, in any thread, unless one exists.
class QCoreApplication : public QObject {
    Q_OBJECT
    Q_PROPERTY(QString applicationName READ applicationName WRITE setApplicationName NOTIFY
                   applicationNameChanged)
    Q_PROPERTY(QString applicationVersion READ applicationVersion WRITE setApplicationVersion NOTIFY
                   applicationVersionChanged)
    Q_PROPERTY(QString organizationName READ organizationName WRITE setOrganizationName NOTIFY
                   organizationNameChanged)
    Q_PROPERTY(QString organizationDomain READ organizationDomain WRITE setOrganizationDomain NOTIFY
                   organizationDomainChanged)
    Q_PROPERTY(bool quitLockEnabled READ isQuitLockEnabled WRITE setQuitLockEnabled)

public:
    /// The constructor's last argument, by which Qt learns what a program was built with.
    enum { ApplicationFlags = QT_VERSION };

    /// Makes the application, in what is from now on the main thread. There may be only one. Warns
    /// if another thread has used the library first.
    QCoreApplication(int &argc, char **argv, int = ApplicationFlags);
    /// Drops the main thread's timers and posted events. Other threads should have finished.
    ~QCoreApplication() override;

    /// Returns the application, or null.
    static QCoreApplication *instance();
    /// Returns the command line.
    static QStringList arguments();
    static bool startingUp();  ///< Returns whether there is no fully made application.
    static bool closingDown(); ///< Returns whether the latest one has begun to be destroyed.

    /// @{
    /// Names and settings, which need no application. The name is at first qAppName().
    static QString applicationName();
    static void setApplicationName(const QString &name);
    static QString applicationVersion();
    static void setApplicationVersion(const QString &version);
    static QString organizationName();
    static void setOrganizationName(const QString &name);
    static QString organizationDomain();
    static void setOrganizationDomain(const QString &domain);
    static bool testAttribute(Qt::ApplicationAttribute attribute);
    static void setAttribute(Qt::ApplicationAttribute attribute, bool on = true);
    /// @}

    /// Returns the program's absolute path. Except on Linux, that is worked out from the command
    /// line and the current folder.
    static QString applicationFilePath();
    static QString applicationDirPath(); ///< Returns the folder of that file.
    static qint64 applicationPid();      ///< Returns the id of the process.

    /// Runs the main loop until exit(), emits aboutToQuit(), carries out any deleteLater(), and
    /// returns the exit code.
    static int exec();
    /// Makes every loop of the main thread return @p code. Before exec() it has no effect on it.
    static void exit(int code = 0);
    /// Does one turn of the current thread's loop. @see QEventLoop::processEvents()
    static void processEvents(QEventLoop::ProcessEventsFlags flags = QEventLoop::AllEvents);
    /// Does turns until nothing is left or @p maxTime milliseconds have passed.
    static void processEvents(QEventLoop::ProcessEventsFlags flags, int maxTime);
    /// Returns whether an event has been posted to this thread and not delivered.
    static bool hasPendingEvents();
    /// Does nothing, as in a Qt program that has no window system to send anything to.
    static void flush() {}
    /// Returns the dispatcher of the application's thread, or null without an application.
    static QAbstractEventDispatcher *eventDispatcher();

    /// Returns whether the last QEventLoopLocker of the application ends exec(). At first it does.
    static bool isQuitLockEnabled();
    /// Sets that.
    static void setQuitLockEnabled(bool enabled);

    /// Delivers @p event to @p receiver, an object of this thread, before it returns. Returns
    /// whether the event was handled. The caller keeps the event.
    static bool sendEvent(QObject *receiver, QEvent *event);
    /// Takes ownership of @p event and queues it in the thread of @p receiver. Thread-safe.
    static void postEvent(QObject *receiver, QEvent *event, int priority = Qt::NormalEventPriority);
    /// Delivers this thread's posted events now; only those for @p receiver or of @p type, if
    /// given.
    static void sendPostedEvents(QObject *receiver = nullptr, int type = 0);
    /// Drops the posted events of @p receiver, or of all this thread's objects if it is null; only
    /// those of @p type, if given. Thread-safe.
    static void removePostedEvents(QObject *receiver, int type = 0);

    /// Runs the filters and then calls QObject::event(). Override it to see every event of every
    /// thread.
    virtual bool notify(QObject *receiver, QEvent *event);

    /// Has translate() ask @p translator before all others. Returns false if it is null or empty.
    static bool installTranslator(QTranslator *translator);
    /// Undoes installTranslator(); returns whether @p translator was installed.
    static bool removeTranslator(QTranslator *translator);
    /// Returns the first translation of @p text that is not null, or else the text itself. If @p n
    /// is not negative it replaces `%n`. Thread-safe.
    static QString translate(const char *context, const char *text, const char *comment = nullptr,
                             int n = -1);

public Q_SLOTS:
    /// The same as `exit(0)`.
    static void quit() { exit(0); }

Q_SIGNALS:
    /// Emitted when the main loop has ended, just before exec() returns.
    void aboutToQuit(QPrivateSignal);
    void organizationNameChanged();   ///< Emitted when organizationName() has changed.
    void organizationDomainChanged(); ///< The same for organizationDomain().
    void applicationNameChanged();    ///< The same for applicationName().
    void applicationVersionChanged(); ///< The same for applicationVersion().

protected:
    /// Quits on a QEvent::Quit.
    bool event(QEvent *event) override;

private:
    friend class QEventLoopLocker;

    std::atomic<int> m_quitLockRef{0};
    std::atomic<bool> m_isInExec{false};
    QStringList m_arguments;
    QList<QTranslator *> m_translators; // newest first; guarded in extras/qtranslator.cpp
};
