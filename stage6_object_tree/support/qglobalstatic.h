/// @file
/// A global object that is made on first use, and that can say whether it is still there.
/// Include as: <QGlobalStatic>
#pragma once

#include <atomic>

/// What Q_GLOBAL_STATIC() declares. It is used like a pointer, from any thread. @p Holder derives
/// from QtPrivate::GlobalStaticGuard, and has the object as its `value`.
template <typename T, typename Holder>
struct QGlobalStatic {
    /// The class of the object.
    using Type = T;

    /// Whether the object has been made, and not yet destroyed.
    bool exists() const { return Holder::phase == Holder::Alive; }
    /// Whether the end of the program has destroyed the object.
    bool isDestroyed() const { return Holder::phase == Holder::Destroyed; }

    /// Returns the object, making it first if need be; or null once it has been destroyed.
    T *operator()() const {
        if (isDestroyed())
            return nullptr;
        static Holder holder;
        [[maybe_unused]] static const auto made = Holder::phase = Holder::Alive;
        return &holder.value;
    }
    operator T *() const { return (*this)(); }  ///< The same.
    T *operator->() const { return (*this)(); } ///< The same, for an object that is not destroyed.
    T &operator*() const { return *(*this)(); } ///< The same, as a reference.
};

namespace QtPrivate {

/// A base of @p Holder, and so destroyed after the object that it holds.
template <typename Holder>
struct GlobalStaticGuard {
    /// The ages of the object.
    enum Phase {
        Unmade,   ///< It has not been used.
        Alive,    ///< Its constructor has returned.
        Destroyed ///< So has its destructor.
    };
    static inline std::atomic<int> phase{Unmade}; ///< Its present age.

    /// A constructor that throws leaves the object to be made again.
    ~GlobalStaticGuard() {
        if (phase == Alive)
            phase = Destroyed;
    }
};

} // namespace QtPrivate

/// Declares @p name, a QGlobalStatic for a @p Type made from @p arguments, in parentheses.
#define Q_GLOBAL_STATIC_WITH_ARGS(Type, name, arguments)                 \
    namespace {                                                          \
    struct name##_Holder : QtPrivate::GlobalStaticGuard<name##_Holder> { \
        using Value = Type;                                              \
        name##_Holder() : value arguments {}                             \
        Value value;                                                     \
    };                                                                   \
    }                                                                    \
    [[maybe_unused]] static QGlobalStatic<Type, name##_Holder> name;

/// Declares @p name, a QGlobalStatic for a default-constructed @p Type. Use it outside functions.
#define Q_GLOBAL_STATIC(Type, name) Q_GLOBAL_STATIC_WITH_ARGS(Type, name, ())
