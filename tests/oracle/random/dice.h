/// @file
/// Random numbers that are the same on every platform, which `<random>`'s distributions are not.
#pragma once

#include <cstdint>
#include <iterator>

/// A 64-bit linear congruential generator, of whose state only the well-mixed high half is used.
class Dice {
public:
    /// Starts the sequence that belongs to @p seed.
    explicit Dice(std::uint64_t seed) : m_state(seed) {
        // Neighbouring seeds would otherwise open with related numbers.
        for (int round = 0; round < 3; ++round)
            m_state ^= next();
    }

    /// Returns a number from 0 up to but excluding @p limit.
    int below(std::size_t limit) { return static_cast<int>(next() * limit >> 32); }

    /// Returns true once in @p times.
    bool oneIn(int times) { return below(times) == 0; }

    /// Returns an element of @p choices, which must not be empty.
    template <typename Choices>
    auto among(const Choices &choices) {
        return choices[below(std::size(choices))];
    }

private:
    std::uint64_t next() {
        m_state = m_state * 6364136223846793005U + 1442695040888963407U;
        return m_state >> 32;
    }

    std::uint64_t m_state;
};
