#pragma once

#include "thermostat.h"

/// Shows the latest news from a thermostat.
class Panel : public QObject {
    Q_OBJECT

public:
    explicit Panel(const Thermostat *thermostat);

    double degrees() const { return m_degrees; }
    QString room() const { return m_room; }
    bool isAlarmed() const { return m_isAlarmed; }

private slots:
    void showDegrees(int degrees);
    void showRoom(const QString &room);
    void showAlarm();

private:
    double m_degrees = 0;
    QString m_room;
    bool m_isAlarmed = false;
};
