// Macros for classes that have an identity and a hidden half.
#pragma once

#define Q_DISABLE_COPY(Class)      \
    Class(const Class &) = delete; \
    Class &operator=(const Class &) = delete;

// ClassPrivate is incomplete where this is expanded, so only reinterpret_cast compiles.
#define Q_DECLARE_PRIVATE(Class)                                       \
    Class##Private *d_func() {                                         \
        return reinterpret_cast<Class##Private *>(d_ptr.data());       \
    }                                                                  \
    const Class##Private *d_func() const {                             \
        return reinterpret_cast<const Class##Private *>(d_ptr.data()); \
    }                                                                  \
    friend class Class##Private;

#define Q_DECLARE_PUBLIC(Class)                   \
    Class *q_func() {                             \
        return static_cast<Class *>(q_ptr);       \
    }                                             \
    const Class *q_func() const {                 \
        return static_cast<const Class *>(q_ptr); \
    }                                             \
    friend class Class;

#define Q_D(Class) Class##Private *const d = d_func()
#define Q_Q(Class) Class *const q = q_func()
