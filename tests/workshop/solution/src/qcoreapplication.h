#pragma once

#include "qcoreevent.h"
#include "qobject.h"

#define qApp QCoreApplication::instance()

/// The one object that stands for the program.
class QCoreApplication : public QObject {
    Q_OBJECT

public:
    QCoreApplication(int &, char **) { self = this; }
    ~QCoreApplication() override { self = nullptr; }
    static QCoreApplication *instance() { return self; }

    /// Delivers `event` now. It stays the caller's.
    static bool sendEvent(QObject *receiver, QEvent *event);
    /// Takes `event` over, for the receiver's event loop to deliver.
    static void postEvent(QObject *receiver, QEvent *event);
    /// One turn of the loop, without waiting.
    static void processEvents();
    static int exec();
    static void exit(int returnCode = 0);

public slots:
    static void quit() { exit(0); }

private:
    static inline QCoreApplication *self = nullptr;
};
