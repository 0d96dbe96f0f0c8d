// Copied from stage4_string_connect/src/connect/signalbitmap_p.h by ./course sync. Edit it there.
/// @file
/// The quick test that lets a signal without connections return at once.
#pragma once

#include <cstdint>

namespace miniqt {

//! [signal-bitmap]
/// One bit for each of the first 64 signals: whether it has ever been connected.
/// A clear bit is a certain "no". A set bit is only a "maybe", because bits are never cleared.
class SignalBitmap {
public:
    /// Records that @p signalIndex has a connection.
    void add(int signalIndex) {
        if (signalIndex < Size)
            m_bits |= std::uint64_t{1} << signalIndex;
    }

    /// Returns false only if @p signalIndex has no connection.
    bool mayContain(int signalIndex) const {
        return signalIndex >= Size || (m_bits >> signalIndex & 1) != 0;
    }

private:
    static constexpr int Size = 64;
    std::uint64_t m_bits = 0;
};
//! [signal-bitmap]

} // namespace miniqt
