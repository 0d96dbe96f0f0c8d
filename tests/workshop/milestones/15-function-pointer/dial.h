#pragma once

#include <QMetaMethod>
#include <QObject>

class Dial : public QObject {
    Q_OBJECT

public:
    bool isHeard(const QMetaMethod &signal) const { return isSignalConnected(signal); }
    int angle() const { return 0; }
    void lock() noexcept {}
    bool isLocked() const noexcept { return false; }

public slots:
    void turn(int) {}

signals:
    void clicked(bool isDouble = false);
    void turned(int angle);
    void turned(const QString &label);
    void stopped(int angle);
};

class FineDial : public Dial {
    Q_OBJECT

signals:
    void nudged();
};
