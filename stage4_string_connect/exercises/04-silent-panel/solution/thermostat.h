#pragma once

#include <QObject>

class Thermostat : public QObject {
    Q_OBJECT

signals:
    void measured(int degrees);
    void moved(const QString &room);
    void overheated(int degrees);
};
