/// @file
/// A value within a range, which the mouse wheel can move.
#pragma once

#include <QObject>

/// Something that wants to hear of the mouse wheel.
class WheelListener {
public:
    virtual ~WheelListener() = default;
    /// Called when the wheel has turned by @p notches.
    virtual void wheelTurned(int notches) = 0;
};

class SliderPrivate;

/// Starts at 50 in a range of 0 to 100, and moves by 5 for each notch of the wheel.
class Slider : public QObject {
    Q_DECLARE_PRIVATE(Slider)

public:
    /// Makes a slider in the middle of its range.
    Slider();

    /// Returns the lowest value.
    int minimum() const;
    /// Returns the highest value.
    int maximum() const;
    /// Returns the current value.
    int value() const;
    /// Returns the object to tell when the wheel turns.
    WheelListener *wheelListener();
};
