/// @file
/// A sender and a receiver whose parameter types do not match exactly.
#pragma once

#include <QObject>
#include <QString>

#include <cstdio>

/// Announces temperatures.
class Sensor : public QObject {
    Q_OBJECT

signals:
    /// A reading of @p degrees was taken in @p room.
    void measured(int degrees, const QString &room);
    /// The sensor failed with an error number.
    void failed(int code);
    /// The sensor failed with an explanation.
    void failed(const QString &reason);
};

/// Has neither `Q_OBJECT` nor a `slots` section: a member pointer needs no table.
class Display : public QObject {
public:
    /// Prints @p degrees.
    void show(double degrees) const { std::printf("  the display shows %.1f\n", degrees); }
};
