/// @file
/// The object that every workload uses. It builds against stages 5 and 6, Qt 5 and Qt 6.
#pragma once

#include <QObject>

/// A sender and receiver that counts what it is given.
class Node : public QObject {
    Q_OBJECT
    Q_PROPERTY(int value READ value WRITE take)

public:
    using QObject::QObject;
    int value() const { return static_cast<int>(total); }

    long long total = 0;

public slots:
    void take(int step) { total += step; }

signals:
    void fired(int step);
};
