#pragma once

#include "qobject.h"

#include <atomic>

/// Delivers events until it is told to stop. A handler may run another loop inside this one.
class QEventLoop : public QObject {
    Q_OBJECT

public:
    int exec();
    void exit(int returnCode = 0);

public slots:
    void quit() { exit(0); }

private:
    std::atomic<bool> m_exit = false;
    std::atomic<int> m_returnCode = 0;
};
