/// @file
/// How a tool follows the mechanism step by step. This is ours; Qt has nothing as detailed.
///
/// The recorder of `./course try --view` is an Observer. Only a library that is compiled with
/// `MINIQT_OBSERVABLE` can have one. In any other the pointer is a null constant, so the compiler
/// removes every call of tell().
#pragma once

#include "global/qglobal.h"

class QMetaMethod;
class QObject;
struct QMetaObject;

namespace miniqt {

struct Connection;
struct SlotKey;

/// Is told of each step, by the thread that takes it, which may hold any of the library's locks.
/// So it must call nothing that connects, emits or posts.
class Observer {
public:
    virtual ~Observer() = default;

    /// A step that contains others begins. The next call says which.
    virtual void entering() = 0;
    /// The innermost such step ends.
    virtual void leaving() = 0;

    /// QObject's constructor has begun.
    virtual void constructing(const QObject *object) = 0;
    /// Its destructor has begun. Contains others.
    virtual void destroying(const QObject *object) = 0;

    /// A connect has begun. Contains others.
    virtual void connecting(const QObject *sender, const QObject *receiver) = 0;
    /// A string from SIGNAL() or SLOT() is read. Contains others.
    virtual void decoding(const char *text) = 0;
    /// That string was not found, and has been normalised.
    virtual void retrying(const char *normalized) = 0;
    /// A search of @p metaObject has ended. @p found may be invalid.
    virtual void lookedUp(const QMetaObject *metaObject, const QMetaMethod &found) = 0;

    /// A connection joins both of its lists.
    virtual void linking(const Connection &c, const SlotKey &key) = 0;
    /// A connection loses its receiver.
    virtual void removing(const Connection &c) = 0;
    /// The sender releases a connection that was removed.
    virtual void releasing(const Connection &c) = 0;

    /// A signal's body has called activate(). Contains others.
    virtual void emitting(const QObject *sender, const QMetaMethod &signal, void **argv) = 0;
    /// The emit calls the slot of @p c. Contains others.
    virtual void calling(const Connection &c) = 0;
};

namespace trace {

#ifdef MINIQT_OBSERVABLE
/// The observer of this @p Kind, or null. Set it while only one thread is running.
template <typename Kind>
inline Kind *observer = nullptr;
#else
template <typename Kind>
inline constexpr Kind *observer = nullptr;
#endif

/// Calls @p step of the observer, if there is one.
template <typename Kind, typename... Parameters, typename... Arguments>
void tell(void (Kind::*step)(Parameters...), const Arguments &...arguments) {
    if (Kind *const listener = observer<Kind>)
        (listener->*step)(arguments...);
}

/// Tells the observer of a step that lasts for as long as this object lives.
class Span {
    Q_DISABLE_COPY_MOVE(Span)

public:
    /// Begins @p step.
    template <typename Step, typename... Arguments>
    explicit Span(Step step, const Arguments &...arguments) {
        tell(&Observer::entering);
        tell(step, arguments...);
    }
    ~Span() { tell(&Observer::leaving); }
};

} // namespace trace
} // namespace miniqt
