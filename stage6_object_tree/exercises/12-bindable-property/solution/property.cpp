#include "property.h"

#include <utility>

//! [property]
Property::~Property() {
    forgetSources();
    forgetDependents();
}

int Property::value() const {
    if (evaluating) {
        m_dependents.insert(evaluating);
        evaluating->m_sources.insert(this);
    }
    return m_value;
}

void Property::setValue(int value) {
    forgetSources();
    m_binding = nullptr;
    store(value);
}

void Property::setBinding(std::function<int()> binding) {
    m_binding = std::move(binding);
    evaluate();
}

void Property::evaluate() {
    forgetSources();
    Property *const outer = std::exchange(evaluating, this);
    const int value = m_binding();
    evaluating = outer;
    store(value);
}

void Property::store(int value) {
    if (std::exchange(m_value, value) == value)
        return;
    // A copy, because each dependent leaves the set and joins it again.
    for (Property *dependent : std::set(m_dependents))
        dependent->evaluate();
}

void Property::forgetSources() {
    for (const Property *source : std::exchange(m_sources, {}))
        source->m_dependents.erase(this);
}

void Property::forgetDependents() {
    for (Property *dependent : m_dependents)
        dependent->m_sources.erase(this);
}
//! [property]
