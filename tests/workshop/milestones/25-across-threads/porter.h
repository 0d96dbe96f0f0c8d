#pragma once

#include <QMetaType>
#include <QObject>

#include <functional>

/// Runs `whenCopied` when it is copied. The copy does not.
struct Luggage {
    Luggage() = default;
    Luggage(const Luggage &other) {
        if (other.whenCopied)
            other.whenCopied();
    }

    std::function<void()> whenCopied;
};

class Porter : public QObject {
    Q_OBJECT

signals:
    void carried(const Luggage &luggage);
};
