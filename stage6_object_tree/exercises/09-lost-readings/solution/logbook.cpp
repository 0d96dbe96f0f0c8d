#include "logbook.h"

void Logbook::watch(const Thermometer *thermometer) {
    qRegisterMetaType<Reading>();
    connect(thermometer, &Thermometer::measured, this, &Logbook::write);
}

void Logbook::write(const Reading &reading) {
    m_text += reading.place + " " + QString::number(reading.degrees) + ";";
}
