// The senders and receivers of W10 and the milestones after it.
#pragma once

#include "harness.h"

#include <QObject>

#include <utility>

class Button : public QObject {
    Q_OBJECT

public:
    int count(const char *signal) const { return receivers(signal); }

public slots:
    void enable() {}

signals:
    void pressed();
    void moved(int x);
    void typed(const QString &text, int times);
};

class BigButton : public Button {
    Q_OBJECT

signals:
    void held(int seconds);
};

class Lamp : public QObject {
    Q_OBJECT

public:
    explicit Lamp(const char *name = "lamp") : m_name(name) {}

    /// The next flash() runs this, once.
    Action action;

public slots:
    void flash() {
        note(m_name);
        if (const auto once = std::exchange(action, {}))
            once();
    }
    void dim(int level) { note(m_name, level); }
    void show(const QString &text) { note(m_name, text); }
    void repeat(const QString &text, int times) { note(m_name, text, times); }
    int brightness() const {
        note(m_name, "is asked");
        return 60;
    }

private:
    const char *m_name;
};
