/// @file
/// A variable that has a value for each thread.
/// Include as: <QThreadStorage>
#pragma once

#include "global/qglobal.h"

#include <type_traits>
#include <utility>

/// The part of QThreadStorage that does not depend on the type.
class QThreadStorageData {
    Q_DISABLE_COPY_MOVE(QThreadStorageData)

public:
    /// Makes a variable whose values @p destroy deletes.
    explicit QThreadStorageData(void (*destroy)(void *));

    void *get() const;           ///< Returns this thread's value, or null.
    void set(void *value) const; ///< Replaces it, and deletes the old one.
    static void finish();        ///< Deletes this thread's value of every variable.

private:
    const quint64 m_id; // not the address, which a later variable may get
    void (*const m_destroy)(void *);
};

/// Holds a @p T for each thread, until that thread or its application ends. If @p T is a pointer,
/// it owns what that points at.
template <typename T>
class QThreadStorage {
public:
    /// Returns whether this thread has a value; for a pointer, one that is not null.
    bool hasLocalData() const {
        const T *value = find();
        if constexpr (std::is_pointer_v<T>)
            return value && *value;
        return value != nullptr;
    }
    /// Returns this thread's value, which is default-constructed if it had none.
    T &localData() { return findOrMake(); }
    /// Returns a copy of it.
    T localData() const { return findOrMake(); }
    /// Replaces this thread's value.
    void setLocalData(T value) { m_data.set(new T(std::move(value))); }

private:
    T *find() const { return static_cast<T *>(m_data.get()); }
    T &findOrMake() const {
        if (!find())
            m_data.set(new T());
        return *find();
    }
    static void destroy(void *value) {
        if constexpr (std::is_pointer_v<T>)
            delete *static_cast<T *>(value);
        delete static_cast<T *>(value);
    }

    QThreadStorageData m_data{&destroy};
};
