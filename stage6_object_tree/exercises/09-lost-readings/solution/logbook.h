/// @file
/// A source of readings, and a place to keep them.
#pragma once

#include <QObject>
#include <QString>

/// One measurement.
struct Reading {
    QString place;   ///< Where it was taken.
    int degrees = 0; ///< How warm it was.
};

Q_DECLARE_METATYPE(Reading)

/// Takes readings, in whichever thread it lives in.
class Thermometer : public QObject {
    Q_OBJECT

signals:
    /// A @p reading has been taken.
    void measured(const Reading &reading);
};

/// Keeps readings. It has no lock, so only its own thread may use it.
class Logbook : public QObject {
public:
    /// Writes down every reading of @p thermometer from now on.
    void watch(const Thermometer *thermometer);
    /// Returns what has been written.
    QString text() const { return m_text; }

private:
    void write(const Reading &reading);

    QString m_text;
};
