// The part of Counter that its author would write in any case.

#include "counter.h"

int Counter::value() const {
    return m_value;
}

int Counter::add(int step) {
    setValue(m_value + step);
    return m_value;
}

void Counter::setValue(int value) {
    if (value == m_value)
        return;
    m_value = value;
    emit valueChanged(value);
}
