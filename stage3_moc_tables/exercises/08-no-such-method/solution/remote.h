/// @file
/// The buttons of a remote control. Each returns whether the device understood it.
#pragma once

#include <QObject>

bool pressOff(QObject *device);
bool pressWarmer(QObject *device);
bool pressEco(QObject *device);
