#include "events/qcoreapplication.h"

#include "ground/threaddata_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

namespace {

std::atomic<QCoreApplication *> theApplication{nullptr};

ThreadData &mainThreadOf(const QCoreApplication *application) {
    return *QObjectPrivate::get(application)->threadData;
}

void allowLoops(ThreadData &thread) {
    const std::lock_guard lock(thread.mutex);
    thread.isQuitting = false;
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

QCoreApplication::QCoreApplication(int &argc, char **argv) {
    if (instance())
        qFatal("QCoreApplication: there should be only one application object");
    for (int index = 0; index < argc; ++index)
        m_arguments.append(QString::fromUtf8(argv[index]));
    mainThreadOf(this).hasEventLoop = true;
    theApplication = this;
}

QCoreApplication::~QCoreApplication() {
    theApplication = nullptr;
    mainThreadOf(this).endEventLoop();
    removePostedEvents(nullptr);
}

QCoreApplication *QCoreApplication::instance() {
    return theApplication;
}

QStringList QCoreApplication::arguments() {
    return instance() ? instance()->m_arguments : QStringList();
}

//! [application-exec]
int QCoreApplication::exec() {
    QCoreApplication *application = instance();
    if (!canExec(application))
        return -1;

    allowLoops(mainThreadOf(application));
    const int code = QEventLoop().exec();
    allowLoops(mainThreadOf(application));

    emit application->aboutToQuit(QPrivateSignal());
    sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return code;
}
//! [application-exec]

void QCoreApplication::exit(int code) {
    if (const QCoreApplication *application = instance()) {
        ThreadData &thread = mainThreadOf(application);
        const std::lock_guard lock(thread.mutex);
        thread.exitAllLoops(code);
    }
}

void QCoreApplication::processEvents(QEventLoop::ProcessEventsFlags flags) {
    ThreadData &thread = *ThreadData::current();
    if (thread.hasEventLoop)
        thread.processEvents(flags.testFlag(QEventLoop::WaitForMoreEvents));
}

bool QCoreApplication::event(QEvent *event) {
    if (event->type() != QEvent::Quit)
        return QObject::event(event);
    quit();
    return true;
}
