// Hides a function of any type behind one interface, which takes its arguments as `void **`.
#pragma once

#include "qfunctionpointer.h"

#include <memory>

class QObject;

namespace QtPrivate {

/// One function pointer does the work of a vtable, which every instance of the template would
/// otherwise add to the program.
struct QSlotObjectBase {
    enum Operation { Destroy, Call, Compare };

    void destroy() { impl(Destroy, this, nullptr, nullptr); }
    void call(QObject *receiver, void **argv) { impl(Call, this, receiver, argv); }

    bool compare(QSlotObjectBase *other) {
        void *argv[] = {other};
        return impl == other->impl && impl(Compare, this, nullptr, argv);
    }

    bool (*impl)(Operation, QSlotObjectBase *self, QObject *receiver, void **argv);
};

using SlotObject = std::shared_ptr<QSlotObjectBase>;

/// Takes `object` over; its last owner calls destroy(). Qt counts the owners by hand.
SlotObject adopt(QSlotObjectBase *object);

/// The receiver of a member function must be of its class. A functor takes any object as context.
template <typename Func>
using ReceiverOf =
    ClassOf<std::conditional_t<std::is_member_function_pointer_v<Func>, Func, void (QObject::*)()>>;

/// Holds a member function, a lambda or any other functor. Qt 5 has a class for each kind.
template <typename Signal, typename Func>
struct QSlotObject : QSlotObjectBase {
    static constexpr bool isMember = std::is_member_function_pointer_v<Func>;
    using Arguments = typename FunctionPointer<Signal>::Arguments;
    template <std::size_t I>
    using Argument = std::remove_reference_t<std::tuple_element_t<I, Arguments>>;

    explicit QSlotObject(Func f) : QSlotObjectBase{dispatch}, function(std::move(f)) {}

    /// Passes the signal's arguments `I...`, or fewer if the function does not take so many. Each
    /// is read with the signal's type, since that is what is in memory; the call converts it.
    template <std::size_t... I>
    void invoke(QObject *receiver, [[maybe_unused]] void **argv, std::index_sequence<I...>) {
        [[maybe_unused]] auto *object = static_cast<ReceiverOf<Func> *>(receiver);
        if constexpr (isMember && std::is_invocable_v<Func, decltype(object), Argument<I> &...>)
            (object->*function)(*static_cast<Argument<I> *>(argv[I + 1])...);
        else if constexpr (!isMember && std::is_invocable_v<Func &, Argument<I> &...>)
            function(*static_cast<Argument<I> *>(argv[I + 1])...);
        else if constexpr (sizeof...(I) > 0)
            invoke(receiver, argv, std::make_index_sequence<sizeof...(I) - 1>());
        else
            static_assert(sizeof...(I) > 0, "Signal and slot arguments are not compatible.");
    }

    static bool dispatch(Operation which, QSlotObjectBase *base, QObject *receiver, void **argv) {
        auto *self = static_cast<QSlotObject *>(base);
        if (which == Destroy)
            delete self;
        else if (which == Call)
            self->invoke(receiver, argv, std::make_index_sequence<std::tuple_size_v<Arguments>>());
        else if constexpr (isMember) // Lambdas cannot be compared.
            return self->function == static_cast<QSlotObject *>(argv[0])->function;
        return false;
    }

    Func function;
};

} // namespace QtPrivate
