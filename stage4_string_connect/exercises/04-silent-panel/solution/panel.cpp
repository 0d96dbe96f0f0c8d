#include "panel.h"

Panel::Panel(const Thermostat *thermostat) {
    connect(thermostat, SIGNAL(measured(int)), this, SLOT(showDegrees(int)));
    connect(thermostat, SIGNAL(moved(QString)), this, SLOT(showRoom(QString)));
    connect(thermostat, SIGNAL(overheated(int)), this, SLOT(showAlarm()));
}

void Panel::showDegrees(int degrees) {
    m_degrees = degrees;
}

void Panel::showRoom(const QString &room) {
    m_room = room;
}

void Panel::showAlarm() {
    m_isAlarmed = true;
}
