#pragma once

#include "harness.h"

#include <QObject>

#include <utility>

class Phone : public QObject {
    Q_OBJECT

public:
    explicit Phone(const char *name) { setObjectName(name); }
    QString caller() const { return sender() ? sender()->objectName() : QString("nobody"); }

    /// The next answer() runs this, once.
    Action action;

public slots:
    void answer() {
        note(caller());
        if (const auto once = std::exchange(action, {}))
            once();
    }
    void ring(int times = 2, const QString &tune = QString("la, la").mid(0, 2)) {
        note(times, tune);
    }
    void dial(int number = std::pair<int, int>(1, 2).second) { note(number); }

signals:
    void called(int number = 110);
    void hungUp();
};
