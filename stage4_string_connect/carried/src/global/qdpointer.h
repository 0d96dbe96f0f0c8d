// Copied from stage2_macros/src/global/qdpointer.h by ./course sync. Edit it there.
/// @file
/// The macros that lead from a public class to its private class (`d`) and back (`q`).
///
/// A whole class hierarchy shares one `d_ptr` and one `q_ptr`, typed as the root classes. Each
/// level gets accessors that cast them to its own types.
#pragma once

//! [get-ptr-helper]
/// Returns @p pointer, so that the macros below work with a raw `d_ptr`.
template <typename T>
T *qGetPtrHelper(T *pointer) {
    return pointer;
}

/// Returns the raw pointer inside @p pointer, so that they work with a smart `d_ptr` too.
template <typename SmartPointer>
auto qGetPtrHelper(const SmartPointer &pointer) -> decltype(pointer.operator->()) {
    return pointer.operator->();
}
//! [get-ptr-helper]

// A public header only declares ClassPrivate, so the compiler cannot see what it derives from and
// would refuse a static_cast. A reinterpret_cast never adjusts the address: it is right only while
// the class that Dptr points to sits at the very start of ClassPrivate.

//! [declare-private]
/// Gives @p Class a `d_func()` that returns @p Dptr as a pointer to `ClassPrivate`.
#define Q_DECLARE_PRIVATE_D(Dptr, Class)                                      \
    friend class Class##Private;                                              \
    Class##Private *d_func() {                                                \
        return reinterpret_cast<Class##Private *>(qGetPtrHelper(Dptr));       \
    }                                                                         \
    const Class##Private *d_func() const {                                    \
        return reinterpret_cast<const Class##Private *>(qGetPtrHelper(Dptr)); \
    }

/// Q_DECLARE_PRIVATE_D() for the usual case: the pointer is called `d_ptr`.
#define Q_DECLARE_PRIVATE(Class) Q_DECLARE_PRIVATE_D(d_ptr, Class)
//! [declare-private]

//! [declare-public]
/// Gives a private class a `q_func()` that returns `q_ptr` as a pointer to @p Class.
/// A private header sees the whole public class, so this direction can use a static_cast.
#define Q_DECLARE_PUBLIC(Class)                   \
    friend class Class;                           \
    Class *q_func() {                             \
        return static_cast<Class *>(q_ptr);       \
    }                                             \
    const Class *q_func() const {                 \
        return static_cast<const Class *>(q_ptr); \
    }
//! [declare-public]

//! [d-and-q]
/// Declares `d`, the private object. In a const member function write `Q_D(const Class)`.
#define Q_D(Class) Class##Private *const d = d_func()

/// Declares `q`, the public object. In a const member function write `Q_Q(const Class)`.
#define Q_Q(Class) Class *const q = q_func()
//! [d-and-q]
