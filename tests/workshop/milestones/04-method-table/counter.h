// byhand/moc_counter.cpp defines what Q_OBJECT declares in these classes.
#pragma once

#include <QObject>

class Counter : public QObject {
    Q_OBJECT

public:
    int value() const { return m_value; }
    Q_INVOKABLE int between(int low, int high) const {
        return m_value < low ? low : m_value > high ? high : m_value;
    }

public slots:
    void setValue(int value) {
        m_value = value;
        emit valueChanged(value);
    }
    void reset() { setValue(0); }

signals:
    void valueChanged(int value);

private:
    int m_value = 0;
};

class Countdown : public Counter {
    Q_OBJECT

public slots:
    void reset() { setValue(10); }
    QString say(QString unit) { return QString::number(value()) + " " + unit; }

signals:
    void finished();
};
