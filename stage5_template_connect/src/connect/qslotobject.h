/// @file
/// The slot objects. Each keeps what only the call site of connect() knew: the types.
#pragma once

#include "connect/functionpointer.h"
#include "connect/functorcall.h"
#include "connect/qslotobjectbase.h"

#include <cstring>

namespace QtPrivate {

//! [member-slot-object]
/// A slot that is a member function. @p Arguments lists those parameters of the signal that the
/// slot takes, and @p Result is the signal's return type.
template <typename Function, typename Arguments, typename Result>
class QSlotObject : public QSlotObjectBase {
public:
    /// Wraps @p function.
    explicit QSlotObject(Function function) : QSlotObjectBase(&impl), m_function(function) {}

private:
    //! [member-slot-switch]
    static bool impl(Operation operation, QSlotObjectBase *base, QObject *receiver, void **argv) {
        auto *self = static_cast<QSlotObject *>(base);
        switch (operation) {
        case Destroy:
            delete self;
            break;
        case Call:
            self->callOn(static_cast<ObjectOf<Function> *>(receiver), argv);
            break;
        case Compare:
            return self->isStoredAt(argv);
        }
        return false;
    }
    //! [member-slot-switch]

    void callOn(ObjectOf<Function> *object, void **argv) const {
        const auto bound = [&](auto &...arguments) -> decltype(auto) {
            return (object->*m_function)(arguments...);
        };
        FunctorCall<Arguments, Result>::call(bound, argv);
    }

    // The other pointer may be of another type, so its bytes are copied rather than cast.
    bool isStoredAt(const void *address) const {
        Function other{};
        std::memcpy(&other, address, sizeof other);
        return other == m_function;
    }

    Function m_function;
};
//! [member-slot-object]

//! [functor-slot-object]
/// A slot that needs no receiver: a lambda or any other object that can be called.
template <typename Functor, typename Arguments, typename Result>
class QFunctorSlotObject : public QSlotObjectBase {
public:
    /// Takes over @p functor.
    explicit QFunctorSlotObject(Functor functor)
        : QSlotObjectBase(&impl), m_functor(std::move(functor)) {}

private:
    static bool impl(Operation operation, QSlotObjectBase *base, QObject *, void **argv) {
        auto *self = static_cast<QFunctorSlotObject *>(base);
        switch (operation) {
        case Destroy:
            delete self;
            break;
        case Call:
            FunctorCall<Arguments, Result>::call(self->m_functor, argv);
            break;
        case Compare: // lambdas have no ==, which is why UniqueConnection cannot apply to them
            break;
        }
        return false;
    }

    Functor m_functor;
};
//! [functor-slot-object]

/// A slot that is a free or static function. A pointer to one is called just as a functor is.
template <typename Function, typename Arguments, typename Result>
using QStaticSlotObject = QFunctorSlotObject<Function, Arguments, Result>;

} // namespace QtPrivate
