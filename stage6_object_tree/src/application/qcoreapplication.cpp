#include "events/qcoreapplication.h"

#include "application/routines_p.h"
#include "ground/threaddata_p.h"
#include "object/qobject_p.h"
#include "timers/singleshot_p.h"

using namespace miniqt;

namespace {

std::atomic<QCoreApplication *> theApplication{nullptr};
std::atomic<bool> quitLockEnabled{true};

QThreadData &mainThreadOf(const QCoreApplication *application) {
    return *QObjectPrivate::get(application)->threadData;
}

void allowLoops(QThreadData &thread) {
    const std::lock_guard lock(thread.postEventList.mutex);
    thread.quitNow = false;
}

bool canExec(const QCoreApplication *application) {
    if (!application)
        qWarning("QApplication::exec: Please instantiate the QApplication object first");
    else if (!mainThreadOf(application).isCurrent())
        qWarning("QCoreApplication::exec: Must be called from the main thread");
    else if (mainThreadOf(application).loopLevel > 0)
        qWarning("QCoreApplication::exec: The event loop is already running");
    else
        return true;
    return false;
}

} // namespace

QCoreApplication::QCoreApplication(int &argc, char **argv, int) {
    if (instance())
        qFatal("QCoreApplication: there should be only one application object");
    for (int index = 0; index < argc; ++index)
        m_arguments.append(QString::fromUtf8(argv[index]));
    if (mainThreadOf(this).number != 0)
        qWarning("WARNING: QApplication was not created in the main() thread.");
    mainThreadOf(this).ensureEventDispatcher();
    theApplication = this;
    startApplication();
}

QCoreApplication::~QCoreApplication() {
    callPostRoutines();
    theApplication = nullptr;
    finishApplicationThreads();
    deletePendingSingleShots(mainThreadOf(this));
    mainThreadOf(this).destroyEventDispatcher();
    removePostedEvents(nullptr);
}

QCoreApplication *QCoreApplication::instance() {
    return theApplication;
}

QStringList QCoreApplication::arguments() {
    if (const QCoreApplication *application = instance())
        return application->m_arguments;
    qWarning("QCoreApplication::arguments: Please instantiate the QApplication object first");
    return {};
}

QAbstractEventDispatcher *QCoreApplication::eventDispatcher() {
    const QCoreApplication *application = instance();
    return application ? mainThreadOf(application).eventDispatcher.load() : nullptr;
}

bool QCoreApplication::isQuitLockEnabled() {
    return quitLockEnabled;
}

void QCoreApplication::setQuitLockEnabled(bool enabled) {
    quitLockEnabled = enabled;
}

//! [application-exec]
int QCoreApplication::exec() {
    QCoreApplication *application = instance();
    if (!canExec(application))
        return -1;

    allowLoops(mainThreadOf(application));
    application->m_isInExec = true;
    const int code = QEventLoop().exec();
    application->m_isInExec = false;
    allowLoops(mainThreadOf(application));

    emit application->aboutToQuit(QPrivateSignal());
    sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return code;
}
//! [application-exec]

void QCoreApplication::exit(int code) {
    if (const QCoreApplication *application = instance()) {
        QThreadData &thread = mainThreadOf(application);
        const std::lock_guard lock(thread.postEventList.mutex);
        thread.exitAllLoops(code);
    }
}

void QCoreApplication::processEvents(QEventLoop::ProcessEventsFlags flags) {
    QThreadData &thread = *QThreadData::current();
    if (thread.hasEventLoop)
        thread.processEvents(flags.testFlag(QEventLoop::WaitForMoreEvents));
}

void QCoreApplication::processEvents(QEventLoop::ProcessEventsFlags, int maxTime) {
    QThreadData::current()->processEventsFor(std::chrono::milliseconds(maxTime));
}

bool QCoreApplication::hasPendingEvents() {
    QPostEventList &list = QThreadData::current()->postEventList;
    const std::lock_guard lock(list.mutex);
    return !list.indexesFor(nullptr).empty();
}

bool QCoreApplication::event(QEvent *event) {
    if (event->type() != QEvent::Quit)
        return QObject::event(event);
    quit();
    return true;
}
