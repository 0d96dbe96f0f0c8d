#include "slider.h"

#include <algorithm>
#include <private/qobject_p.h>

class SliderPrivate : public QObjectPrivate, public WheelListener {
public:
    void wheelTurned(int notches) override {
        value = std::clamp(value + notches * step, minimum, maximum);
    }

    int minimum = 0;
    int maximum = 100;
    int value = 50;
    int step = 5;
};

Slider::Slider() : QObject(*new SliderPrivate) {}

int Slider::minimum() const {
    Q_D(const Slider);
    return d->minimum;
}

int Slider::maximum() const {
    Q_D(const Slider);
    return d->maximum;
}

int Slider::value() const {
    Q_D(const Slider);
    return d->value;
}

WheelListener *Slider::wheelListener() {
    Q_D(Slider);
    return d;
}
