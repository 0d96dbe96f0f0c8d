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
/// An object whose private object is of class @p Private.
template <typename Private>
class CastProbe : public QObject {
public:
    /// Converting the `Private *` to the `QObjectData *` in `d_ptr` adjusts the address if it must.
    CastProbe() : QObject(*new Private) {}

    /// Returns by how many bytes a `d_func()` would miss. The bad address is never followed.
    long error() const {
        QObjectData *stored = qGetPtrHelper(d_ptr);
        const auto right = reinterpret_cast<std::intptr_t>(static_cast<Private *>(stored));
        const auto unadjusted = reinterpret_cast<std::intptr_t>(stored); // What d_func() returns.
        return static_cast<long>(unadjusted - right);
    }
};
//! [cast-error]
