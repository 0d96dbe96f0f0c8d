/// @file
/// A class whose tables come from the generator.
#pragma once

#include <QObject>

/// A lamp with three properties, which can be made and set up without naming its type.
class Lamp : public QObject {
    Q_OBJECT
    Q_PROPERTY(int brightness READ brightness WRITE setBrightness NOTIFY brightnessChanged)
    Q_PROPERTY(bool lit READ isLit)
    Q_PROPERTY(Colour colour MEMBER colour)

public:
    /// The colours that a lamp can show.
    enum Colour { Red, Amber, Green };
    Q_ENUM(Colour)

    /// Makes a lamp called @p name.
    Q_INVOKABLE explicit Lamp(const QString &name) { setObjectName(name); }

    /// Returns the brightness, from 0 to 100.
    int brightness() const { return m_brightness; }
    /// Sets the brightness to @p percent, or to the nearest value that is possible.
    void setBrightness(int percent) {
        const int possible = qBound(0, percent, 100);
        if (possible == m_brightness)
            return;
        m_brightness = possible;
        emit brightnessChanged(possible);
    }
    /// Returns whether it gives any light.
    bool isLit() const { return m_brightness > 0; }

    Colour colour = Red; ///< The colour shown now.

signals:
    /// Says that the brightness is now @p percent.
    void brightnessChanged(int percent);

private:
    int m_brightness = 0;
};
