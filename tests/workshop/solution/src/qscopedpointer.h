#pragma once

#include "qtclasshelpermacros.h"

#include <utility>

/// Owns one object on the heap. `T` need be complete only where the object is deleted.
template <typename T>
class QScopedPointer {
    Q_DISABLE_COPY(QScopedPointer)

public:
    explicit QScopedPointer(T *pointer = nullptr) : d(pointer) {}
    ~QScopedPointer() { delete d; }

    T *data() const { return d; }
    T *operator->() const { return d; }
    T &operator*() const { return *d; }
    bool isNull() const { return !d; }

    /// Gives the object up without deleting it.
    T *take() { return std::exchange(d, nullptr); }

    /// Deletes the object, and owns `other` in its place.
    void reset(T *other = nullptr) {
        if (other != d)
            delete std::exchange(d, other);
    }

private:
    T *d;
};
