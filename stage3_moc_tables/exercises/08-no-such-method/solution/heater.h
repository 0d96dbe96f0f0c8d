/// @file
/// A device for the remote control.
#pragma once

#include <QObject>

/// Keeps a room at a target temperature.
class Heater : public QObject {
    Q_OBJECT

public:
    enum Mode { Comfort, Eco };

    Q_INVOKABLE void switchOff() { isOn = false; }

    bool isOn = true;
    double target = 20;
    Mode mode = Comfort;

public slots:
    void raiseBy(double degrees) { target += degrees; }
    void setMode(Heater::Mode wanted) { mode = wanted; }
};
