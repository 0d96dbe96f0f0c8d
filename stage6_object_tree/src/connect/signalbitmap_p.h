/// @file
/// The quick test that lets a signal without connections return at once, in any thread.
#pragma once

#include <atomic>
#include <cstdint>

namespace miniqt {

/// One bit for each of the first 64 signals: whether it has ever been connected.
/// A clear bit is a certain "no". A set bit is only a "maybe", because bits are never cleared.
class SignalBitmap {
public:
    /// Records that @p signalIndex has a connection. Needs the sender's lock.
    void add(int signalIndex) {
        if (signalIndex < Size)
            m_bits.store(bits() | std::uint64_t{1} << signalIndex, std::memory_order_relaxed);
    }

    /// Returns false only if @p signalIndex has no connection.
    bool mayContain(int signalIndex) const {
        return signalIndex >= Size || (bits() >> signalIndex & 1) != 0;
    }

private:
    std::uint64_t bits() const { return m_bits.load(std::memory_order_relaxed); }

    static constexpr int Size = 64;
    std::atomic<std::uint64_t> m_bits{0};
};

} // namespace miniqt
