// Copied from stage3_moc_tables/support/qscopedpointer.h by ./course sync. Edit it there.
/// @file
/// Qt's older name for a std::unique_ptr that cannot be moved.
/// Include as: <QScopedPointer> <QScopedArrayPointer> <QScopedPointerDeleteLater>
#pragma once

#include "global/qglobal.h"

#include <cstdlib>
#include <memory>

/// Disposes of an object by `delete`.
template <typename T>
struct QScopedPointerDeleter {
    static void cleanup(T *object) { std::default_delete<T>()(object); } ///< Does it.
};

/// Disposes of an array by `delete[]`.
template <typename T>
struct QScopedPointerArrayDeleter {
    static void cleanup(T *array) { delete[] array; } ///< Does it.
};

/// Disposes of memory by `free()`.
struct QScopedPointerPodDeleter {
    static void cleanup(void *memory) { std::free(memory); } ///< Does it.
};

/// Disposes of an object by its `deleteLater()`.
struct QScopedPointerDeleteLater {
    /// Does it.
    template <typename T>
    static void cleanup(T *object) {
        if (object)
            object->deleteLater();
    }
};

namespace QtPrivate {
/// Lets a std::unique_ptr call `Cleanup::cleanup()`.
template <typename T, typename Cleanup>
struct CleanupCall {
    void operator()(T *object) const { Cleanup::cleanup(object); } ///< Calls it.
};

/// The std::unique_ptr that disposes of a @p T as @p Cleanup does.
template <typename T, typename Cleanup>
using UniquePointerWith =
    std::unique_ptr<T, std::conditional_t<std::is_same_v<Cleanup, QScopedPointerDeleter<T>>,
                                          std::default_delete<T>, CleanupCall<T, Cleanup>>>;
} // namespace QtPrivate

/// Hands the object that it points to to `Cleanup::cleanup()` when it goes out of scope.
template <typename T, typename Cleanup = QScopedPointerDeleter<T>>
class QScopedPointer : public QtPrivate::UniquePointerWith<T, Cleanup> {
    Q_DISABLE_COPY_MOVE(QScopedPointer)

public:
    /// Takes ownership of @p object.
    explicit QScopedPointer(T *object = nullptr) noexcept
        : QtPrivate::UniquePointerWith<T, Cleanup>(object) {}

    /// Returns the object, and keeps it.
    T *data() const noexcept { return this->get(); }
    /// Returns the object, and gives it up.
    T *take() noexcept { return this->release(); }
    /// Whether there is no object.
    bool isNull() const noexcept { return !data(); }
};

/// A QScopedPointer to an array.
template <typename T, typename Cleanup = QScopedPointerArrayDeleter<T>>
class QScopedArrayPointer : public QScopedPointer<T, Cleanup> {
public:
    using QScopedPointer<T, Cleanup>::QScopedPointer;

    T &operator[](int index) const { return this->data()[index]; } ///< The element at @p index.
};
