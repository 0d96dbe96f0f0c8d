#pragma once

#include "action.h"

#include <QMetaType>
#include <QObject>

/// Runs `whenCopied` when it is copied. The copy does not.
struct Luggage {
    Luggage() = default;
    Luggage(const Luggage &other) {
        if (other.whenCopied)
            other.whenCopied();
    }

    Action whenCopied;
};

class Porter : public QObject {
    Q_OBJECT

signals:
    void carried(const Luggage &luggage);
};
