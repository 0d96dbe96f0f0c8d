#pragma once

#include "harness.h"

#include <QObject>

/// Counts how many of it exist.
struct Parcel {
    Parcel() { ++alive; }
    Parcel(const Parcel &other) : weight(other.weight) { ++alive; }
    ~Parcel() { --alive; }

    int weight = 0;
    static inline int alive = 0;
};

/// Never registered.
struct Secret {};

class Courier : public QObject {
    Q_OBJECT

public slots:
    void take(const Parcel &parcel) { note("parcel", parcel.weight); }
    void keep(Secret) { note("secret"); }
    void greet() { note(sender() ? sender()->objectName() : QString("nobody")); }

signals:
    void sent(const Parcel &parcel);
    void whispered(Secret secret);
    void pointed(Secret *where);
    void arrived();
};
