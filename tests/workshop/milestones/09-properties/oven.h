#pragma once

#include "harness.h"

#include <QObject>

class Oven : public QObject {
    Q_OBJECT
    Q_PROPERTY(int heat READ heat WRITE setHeat NOTIFY heatChanged)
    Q_PROPERTY(QString brand READ brand CONSTANT)
    Q_PROPERTY(QObject *cook READ cook WRITE hire)

public:
    int heat() const { return m_heat; }
    void setHeat(int heat) {
        note("setHeat", heat);
        m_heat = heat;
    }
    QString brand() const { return "a brand with a name that is long"; }
    QObject *cook() const { return m_cook; }
    void hire(QObject *cook) { m_cook = cook; }

signals:
    void heatChanged();

private:
    int m_heat = 20;
    QObject *m_cook = nullptr;
};

class FanOven : public Oven {
    Q_OBJECT
    Q_PROPERTY(bool fan READ hasFan)

public:
    bool hasFan() const { return true; }
};
