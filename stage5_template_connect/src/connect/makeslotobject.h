/// @file
/// Checks a slot against a signal and wraps it in the right slot object.
///
/// Each check is asserted and then also guards the code that depends on it, so that a mistake gets
/// its one sentence and not a page of errors that follow from it.
#pragma once

#include "connect/qslotobject.h"
#include "connect/slotchecks.h"

namespace QtPrivate {

//! [wrap-slot]
/// Returns a new @p SlotObject for @p slot, which takes @p Arguments and returns @p SlotResult.
template <template <typename, typename, typename> class SlotObject, typename Signal,
          typename Arguments, typename SlotResult, typename Slot>
QSlotObjectBase *wrapSlot([[maybe_unused]] Slot slot) {
    using SignalResult = typename FunctionPointer<Signal>::ReturnType;
    constexpr bool resultFits = isResultCompatible<SlotResult, SignalResult>;
    static_assert(resultFits,
                  "Return type of the slot is not compatible with the return type of the signal.");
    if constexpr (resultFits)
        return new SlotObject<Slot, Arguments, SignalResult>(std::move(slot));
    return nullptr;
}
//! [wrap-slot]

//! [wrap-function]
/// Returns a new @p SlotObject for @p slot, a pointer whose type shows its parameters.
template <template <typename, typename, typename> class SlotObject, typename Signal, typename Slot>
QSlotObjectBase *wrapFunction([[maybe_unused]] Slot slot) {
    using SignalType = FunctionPointer<Signal>;
    using SlotType = FunctionPointer<Slot>;
    constexpr bool countFits = SlotType::ArgumentCount <= SignalType::ArgumentCount;
    static_assert(countFits, "The slot requires more arguments than the signal provides.");
    if constexpr (countFits) {
        using Used =
            typename List_Left<typename SignalType::Arguments, SlotType::ArgumentCount>::Value;
        constexpr bool typesFit = areArgumentsCompatible<Used, typename SlotType::Arguments>;
        static_assert(typesFit, "Signal and slot arguments are not compatible.");
        if constexpr (typesFit)
            return wrapSlot<SlotObject, Signal, Used, typename SlotType::ReturnType>(slot);
    }
    return nullptr;
}
//! [wrap-function]

/// Returns a new slot object for @p functor, whose parameters have to be found by trial.
template <typename Signal, typename Functor>
QSlotObjectBase *wrapFunctor([[maybe_unused]] Functor functor) {
    using Offered = typename FunctionPointer<Signal>::Arguments;
    constexpr int count = functorArgumentCount<Functor, Offered>();
    static_assert(count >= 0, "Signal and slot arguments are not compatible. The functor cannot be "
                              "called with the signal's arguments, nor with only the first ones.");
    if constexpr (count >= 0) {
        using Used = typename List_Left<Offered, count>::Value;
        using Result = typename FunctorReturnType<Functor, Used>::type;
        return wrapSlot<QFunctorSlotObject, Signal, Used, Result>(std::move(functor));
    }
    return nullptr;
}

/// Returns @p receiver as a QObject. One that is none compiles too, so that the only error is the
/// sentence in makeSlotObject().
template <typename Receiver>
const QObject *asQObject([[maybe_unused]] const Receiver *receiver) {
    if constexpr (std::is_base_of_v<QObject, Receiver>)
        return receiver;
    return nullptr;
}

//! [make-slot-object]
/// Returns a new slot object that calls @p slot with the arguments of a @p Signal.
template <typename Signal, typename Slot>
QSlotObjectBase *makeSlotObject(Slot slot) {
    if constexpr (FunctionPointer<Slot>::IsPointerToMemberFunction) {
        constexpr bool isObject = std::is_base_of_v<QObject, ObjectOf<Slot>>;
        static_assert(isObject, "The class of a member function slot must derive from QObject. "
                                "To call any other class, connect to a lambda.");
        if constexpr (isObject)
            return wrapFunction<QSlotObject, Signal>(slot);
        return nullptr;
    } else if constexpr (FunctionPointer<Slot>::ArgumentCount >= 0) {
        return wrapFunction<QStaticSlotObject, Signal>(slot);
    } else {
        return wrapFunctor<Signal>(std::move(slot));
    }
}
//! [make-slot-object]

} // namespace QtPrivate
