/// @file
/// When the `reinterpret_cast` in `d_func()` gives the right address, and when it does not.
#pragma once

#include "widget_p.h"

#include <cstdint>

//! [base-order]
/// A second base class for a private class, with virtual functions of its own.
class Observer {
public:
    /// Makes the class polymorphic.
    virtual ~Observer() = default;
};

/// Safe: the QObjectData part comes first.
class ObserverLastPrivate : public WidgetPrivate, public Observer {};

/// Unsafe: the Observer part comes first, and pushes the QObjectData part along.
class ObserverFirstPrivate : public Observer, public WidgetPrivate {};
//! [base-order]

//! [cast-error]
/// Returns by how many bytes `d_func()` would miss a private object of class @p Private.
/// The doubtful pointer is only compared, never followed.
template <typename Private>
long reinterpretCastError() {
    Private object;
    QObjectData *d_ptr = &object; // This conversion adjusts the address if it must.
    const auto *right = static_cast<Private *>(d_ptr);         // Adjusts it back.
    const auto *doubtful = reinterpret_cast<Private *>(d_ptr); // Never adjusts it.
    return static_cast<long>(reinterpret_cast<std::intptr_t>(doubtful)
                             - reinterpret_cast<std::intptr_t>(right));
}
//! [cast-error]
