// Copied from stage3_moc_tables/support/qscopedpointer.h by ./course sync. Edit it there.
/// @file
/// Qt's older name for a std::unique_ptr that cannot be moved.
/// Include as: <QScopedPointer>
#pragma once

#include "global/qglobal.h"

#include <memory>

/// Deletes the object that it points to when it goes out of scope.
template <typename T>
class QScopedPointer : public std::unique_ptr<T> {
    Q_DISABLE_COPY_MOVE(QScopedPointer)

public:
    /// Takes ownership of @p object.
    explicit QScopedPointer(T *object = nullptr) noexcept : std::unique_ptr<T>(object) {}

    /// Returns the object, and keeps it.
    T *data() const noexcept { return this->get(); }
    /// Returns the object, and gives it up.
    T *take() noexcept { return this->release(); }
    /// Whether there is no object.
    bool isNull() const noexcept { return !data(); }
};
