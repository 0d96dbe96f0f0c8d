// Functions that run when an application is made or destroyed.

#include "application/routines_p.h"

#include "events/qcoreapplication.h"
#include "support/qthreadstorage.h"
#include "threads/qthreadpool_p.h"

namespace {

using RoutineList = QList<QtCleanUpFunction>; // newest first

struct Routines {
    static Routines &instance() {
        static auto *const routines = new Routines; // never destroyed: an application may be static
        return *routines;
    }

    void add(RoutineList &list, QtCleanUpFunction routine) {
        const QMutexLocker lock(&mutex);
        list.prepend(routine);
    }
    RoutineList copyOfPre() {
        const QMutexLocker lock(&mutex);
        return pre;
    }
    QtCleanUpFunction takePost() {
        const QMutexLocker lock(&mutex);
        return post.isEmpty() ? nullptr : post.takeFirst();
    }

    QMutex mutex;
    RoutineList pre;
    RoutineList post;
};

enum class ApplicationPhase { Starting, Running, Closed };
std::atomic<ApplicationPhase> applicationPhase{ApplicationPhase::Starting};

} // namespace

void qAddPreRoutine(QtStartUpFunction routine) {
    if (qApp)
        routine();
    Routines::instance().add(Routines::instance().pre, routine);
}

void qAddPostRoutine(QtCleanUpFunction routine) {
    if (routine)
        Routines::instance().add(Routines::instance().post, routine);
}

void qRemovePostRoutine(QtCleanUpFunction routine) {
    const QMutexLocker lock(&Routines::instance().mutex);
    Routines::instance().post.removeAll(routine);
}

void miniqt::startApplication() {
    applicationPhase = ApplicationPhase::Starting;
    nameApplicationAfterProgram();
    for (const QtStartUpFunction routine : Routines::instance().copyOfPre())
        routine();
    applicationPhase = ApplicationPhase::Running;
}

void miniqt::callPostRoutines() {
    while (const QtCleanUpFunction routine = Routines::instance().takePost())
        routine();
    applicationPhase = ApplicationPhase::Closed;
}

void miniqt::finishApplicationThreads() {
    QThreadPoolPrivate::waitForGlobalInstance();
    QThreadStorageData::finish();
}

bool QCoreApplication::startingUp() {
    return applicationPhase != ApplicationPhase::Running;
}

bool QCoreApplication::closingDown() {
    return applicationPhase == ApplicationPhase::Closed;
}
