#include "remote.h"

#include "heater.h"

bool pressOff(QObject *device) {
    return QMetaObject::invokeMethod(device, "switchOff");
}

bool pressWarmer(QObject *device) {
    return QMetaObject::invokeMethod(device, "raiseBy", Q_ARG(double, 0.5));
}

bool pressEco(QObject *device) {
    return QMetaObject::invokeMethod(device, "setMode", Q_ARG(Heater::Mode, Heater::Eco));
}
