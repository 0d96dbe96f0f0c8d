/// @file
/// The work that both programs do: make SLOT_TYPES different types of slot object, and use each.
#pragma once

#include <cstddef>
#include <utility>

/// A slot whose type differs for each @p Number, as the type of every lambda does.
template <std::size_t Number>
struct Adder {
    /// Adds @p value to #total, in a way that no other Adder's code can share.
    void operator()(int value) const { *total += value + Number; }
    /// Whether both add to the same total.
    bool operator==(const Adder &other) const { return total == other.total; }

    std::size_t *total; ///< What the slot has captured.
};

/// Calls and destroys one slot object of each type. Returns whether all of them worked.
template <typename Base, template <typename> class Slot, std::size_t... Numbers>
bool useSlots(std::index_sequence<Numbers...>) {
    std::size_t total = 0;
    // Volatile, so that the optimiser knows as little about each type as QMetaObject::activate
    // does.
    Base *volatile slotObjects[] = {new Slot<Adder<Numbers>>({&total})...};
    int value = 1;
    void *arguments[] = {nullptr, &value};
    for (Base *slot : slotObjects) {
        slot->call(arguments);
        slot->destroy();
    }
    return total == ((1 + Numbers) + ...);
}

/// Runs useSlots() with SLOT_TYPES types.
template <typename Base, template <typename> class Slot>
bool useManySlots() {
    return useSlots<Base, Slot>(std::make_index_sequence<SLOT_TYPES>());
}
