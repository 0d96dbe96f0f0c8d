/// @file
/// Qt's names for `std::atomic`. The end of a function's name gives its memory order; `Ordered`
/// means both acquire and release.
/// Include as: <QAtomicInt> <QAtomicInteger> <QAtomicPointer>
#pragma once

#include "global/qglobal.h"

#include <atomic>

/// @cond
#define MINIQT_ATOMIC_CHANGES(Order, order)                             \
    bool testAndSet##Order(T expected, T value) {                       \
        return m_value.compare_exchange_strong(expected, value, order); \
    }                                                                   \
    bool testAndSet##Order(T expected, T value, T &current) {           \
        current = expected;                                             \
        return m_value.compare_exchange_strong(current, value, order);  \
    }                                                                   \
    T fetchAndStore##Order(T value) {                                   \
        return m_value.exchange(value, order);                          \
    }                                                                   \
    T fetchAndAdd##Order(Step step) {                                   \
        return m_value.fetch_add(step, order);                          \
    }                                                                   \
    T fetchAndSub##Order(Step step) {                                   \
        return m_value.fetch_sub(step, order);                          \
    }                                                                   \
    T fetchAndAnd##Order(T bits) {                                      \
        return m_value.fetch_and(bits, order);                          \
    }                                                                   \
    T fetchAndOr##Order(T bits) {                                       \
        return m_value.fetch_or(bits, order);                           \
    }                                                                   \
    T fetchAndXor##Order(T bits) {                                      \
        return m_value.fetch_xor(bits, order);                          \
    }
/// @endcond

namespace miniqt {

/// What atomic integers and pointers share. @p Step is what can be added to a @p T.
template <typename T, typename Step>
class Atomic {
public:
    /// Starts with @p value.
    constexpr Atomic(T value = T()) noexcept : m_value(value) {}

    /// Starts with the value that @p other has.
    Atomic(const Atomic &other) noexcept : m_value(other.loadAcquire()) {}
    /// Reads @p other and then writes this, which is two steps.
    Atomic &operator=(const Atomic &other) noexcept {
        storeRelease(other.loadAcquire());
        return *this;
    }

    /// The same as loadAcquire().
    operator T() const { return loadAcquire(); }
    /// The same as loadRelaxed().
    T load() const { return loadRelaxed(); }
    /// Reads the value, in no order with other reads.
    T loadRelaxed() const { return m_value.load(std::memory_order_relaxed); }
    /// Reads the value, and sees all that was written before it was released.
    T loadAcquire() const { return m_value.load(std::memory_order_acquire); }
    /// The same as storeRelaxed().
    void store(T value) { storeRelaxed(value); }
    /// Writes @p value, in no order with other writes.
    void storeRelaxed(T value) { m_value.store(value, std::memory_order_relaxed); }
    /// Writes @p value, after all that this thread has written so far.
    void storeRelease(T value) { m_value.store(value, std::memory_order_release); }

    /// @name Changes that return the old value, or whether it was the expected one
    /// @{
    MINIQT_ATOMIC_CHANGES(Relaxed, std::memory_order_relaxed)
    MINIQT_ATOMIC_CHANGES(Acquire, std::memory_order_acquire)
    MINIQT_ATOMIC_CHANGES(Release, std::memory_order_release)
    MINIQT_ATOMIC_CHANGES(Ordered, std::memory_order_acq_rel)
    /// @}

    /// @name The operators of a plain value, each as one step
    /// @{
    T operator++() { return ++m_value; }                ///< Returns the new value.
    T operator--() { return --m_value; }                ///< Returns the new value.
    T operator++(int) { return m_value++; }             ///< Returns the old value.
    T operator--(int) { return m_value--; }             ///< Returns the old value.
    T operator+=(Step step) { return m_value += step; } ///< Returns the sum.
    T operator-=(Step step) { return m_value -= step; } ///< Returns the difference.
    T operator&=(T bits) { return m_value &= bits; }    ///< Keeps only these bits.
    T operator|=(T bits) { return m_value |= bits; }    ///< Sets these bits.
    T operator^=(T bits) { return m_value ^= bits; }    ///< Flips these bits.
    /// @}

private:
    std::atomic<T> m_value;
};

} // namespace miniqt

#undef MINIQT_ATOMIC_CHANGES

/// An integer that several threads may use without a lock.
template <typename T>
class QAtomicInteger : public miniqt::Atomic<T, T> {
public:
    using miniqt::Atomic<T, T>::Atomic;

    bool ref() { return ++*this != 0; }   ///< Adds one; returns whether the result is not zero.
    bool deref() { return --*this != 0; } ///< Subtracts one; returns the same.
};

/// A pointer that several threads may use without a lock.
template <typename T>
class QAtomicPointer : public miniqt::Atomic<T *, std::ptrdiff_t> {
public:
    using miniqt::Atomic<T *, std::ptrdiff_t>::Atomic;
};

/// The usual atomic integer.
using QAtomicInt = QAtomicInteger<int>;
/// Qt's type for a static one. QAtomicInt needs no code to initialize it either.
using QBasicAtomicInt = QAtomicInt;
/// The initializer of a QBasicAtomicInt.
#define Q_BASIC_ATOMIC_INITIALIZER(value) (value)
