/// @file
/// A value that can be computed from others, and then follows them.
#pragma once

#include <functional>
#include <set>

/// An `int`, or a binding that computes one.
class Property {
public:
    /// Makes a property that holds @p value.
    explicit Property(int value = 0) : m_value(value) {}
    Property(const Property &) = delete;
    Property &operator=(const Property &) = delete;
    ~Property();

    /// Returns the value. If a binding is running, that binding now depends on this property.
    int value() const;
    /// Removes any binding, and stores @p value.
    void setValue(int value);
    /// Makes @p binding compute the value, now and after each change of a property that it read.
    void setBinding(std::function<int()> binding);

private:
    /// Runs the binding, which finds its sources again, and stores the result.
    void evaluate();
    /// Stores @p value and, if that is a change, evaluates the dependents.
    void store(int value);
    /// Removes this property's dependencies on others, at both ends.
    void forgetSources();
    /// Removes the dependencies of others on this property, at both ends.
    void forgetDependents();

    static inline thread_local Property *evaluating = nullptr; // Whose binding is running.
    int m_value;
    std::function<int()> m_binding;
    std::set<const Property *> m_sources;      // What the latest run of the binding has read.
    mutable std::set<Property *> m_dependents; // Those that have this one among their sources.
};
