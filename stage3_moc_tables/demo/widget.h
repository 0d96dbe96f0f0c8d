/// @file
/// Two classes whose tables come from the generator.
#pragma once

#include <QObject>

//! [marked-up-class]
/// The widget of the notes' property example, without a window.
class Widget : public QObject {
    Q_OBJECT
    Q_PROPERTY(int value2 MEMBER m_value2 READ getValue2 WRITE setValue2 NOTIFY value2Changed
                   DESIGNABLE true FINAL)

public:
    /// Returns the value.
    int getValue2() const { return m_value2; }
    /// Sets the value.
    void setValue2(int value) {
        m_value2 = value;
        emit value2Changed(value);
    }

signals:
    /// Says that the value was set.
    void value2Changed(int value);

private:
    int m_value2 = 0;
};
//! [marked-up-class]

/// A widget with an enum property, which can be made without naming its type.
class Lamp : public Widget {
    Q_OBJECT
    Q_PROPERTY(Colour colour MEMBER colour)

public:
    /// The colours that a lamp can show.
    enum Colour { Red, Amber, Green };
    Q_ENUM(Colour)

    /// Makes a lamp called @p name.
    Q_INVOKABLE explicit Lamp(const QString &name) { setObjectName(name); }

    Colour colour = Red; ///< The colour shown now.
};
