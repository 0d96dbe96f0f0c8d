// Copied from stage3_moc_tables/support/qflags.h by ./course sync. Edit it there.
/// @file
/// A combination of enumerators that remembers which enum they came from.
/// Include as: <QFlags> <QFlag>
#pragma once

#include <cstddef>
#include <initializer_list>
#include <type_traits>

/// The step between a plain integer and a QFlags. C++ takes one such step unasked but never two,
/// so `Flags(3)` compiles and passing 3 where Flags are expected does not.
class QFlag {
public:
    /// Wraps @p bits.
    constexpr QFlag(int bits) noexcept : m_bits(bits) {}
    /// Returns the bits.
    constexpr operator int() const noexcept { return m_bits; }

private:
    int m_bits;
};

/// Any number of @p Enum values, or-ed together. It is laid out as an int, which QMetaProperty
/// relies on.
template <typename Enum>
class QFlags {
    static_assert(std::is_enum_v<Enum>, "QFlags needs an enum.");
    static_assert(sizeof(Enum) <= sizeof(int), "QFlags needs an enum that fits an int.");

public:
    /// The enum that the flags come from.
    using enum_type = Enum;
    /// The integer that holds them.
    using Int = std::conditional_t<std::is_signed_v<std::underlying_type_t<Enum>>, int, unsigned>;

    /// Sets no flag. The parameter lets a literal 0 mean the same.
    constexpr QFlags(std::nullptr_t = nullptr) noexcept {}
    /// Sets @p flag.
    constexpr QFlags(Enum flag) noexcept : m_bits(static_cast<Int>(flag)) {}
    /// Sets @p bits, whatever they mean.
    constexpr QFlags(QFlag bits) noexcept : m_bits(static_cast<Int>(bits)) {}
    /// Sets each of @p flags.
    constexpr QFlags(std::initializer_list<Enum> flags) noexcept {
        for (Enum flag : flags)
            *this |= flag;
    }

    /// Returns the bits.
    constexpr operator Int() const noexcept { return m_bits; }

    /// Whether every bit of @p flag is set. A flag of zero matches only when nothing is set.
    constexpr bool testFlag(Enum flag) const noexcept {
        const auto wanted = static_cast<Int>(flag);
        return wanted == 0 ? m_bits == 0 : (m_bits & wanted) == wanted;
    }
    /// Sets @p flag if @p on, and otherwise clears it.
    constexpr QFlags &setFlag(Enum flag, bool on = true) noexcept {
        return on ? *this |= flag : *this &= ~QFlags(flag);
    }

    /// Returns the flags in either.
    constexpr QFlags operator|(QFlags other) const noexcept { return of(m_bits | other.m_bits); }
    /// Returns these flags and @p flag.
    constexpr QFlags operator|(Enum flag) const noexcept { return *this | QFlags(flag); }
    /// Returns the flags in just one of the two.
    constexpr QFlags operator^(QFlags other) const noexcept { return of(m_bits ^ other.m_bits); }
    /// Returns these flags with @p flag toggled.
    constexpr QFlags operator^(Enum flag) const noexcept { return *this ^ QFlags(flag); }
    /// Returns the flags that are also in @p mask: other flags, an enumerator or an integer.
    template <typename Mask>
    constexpr QFlags operator&(Mask mask) const noexcept {
        return of(m_bits & static_cast<Int>(mask));
    }
    /// Returns every bit that is not set.
    constexpr QFlags operator~() const noexcept { return of(~m_bits); }

    /// Adds the flags in @p other.
    constexpr QFlags &operator|=(QFlags other) noexcept { return *this = *this | other; }
    /// Toggles the flags in @p other.
    constexpr QFlags &operator^=(QFlags other) noexcept { return *this = *this ^ other; }
    /// Keeps only the flags in @p mask.
    template <typename Mask>
    constexpr QFlags &operator&=(Mask mask) noexcept {
        return *this = *this & mask;
    }

private:
    static constexpr QFlags of(Int bits) noexcept { return QFlag(static_cast<int>(bits)); }

    Int m_bits = 0;
};

/// Declares @p Flags as the name for combinations of @p Enum.
#define Q_DECLARE_FLAGS(Flags, Enum) using Flags = QFlags<Enum>;

/// Makes `A | B` a @p Flags instead of an int. Use it outside any class.
#define Q_DECLARE_OPERATORS_FOR_FLAGS(Flags)                                                      \
    [[maybe_unused]] constexpr Flags operator|(Flags::enum_type a, Flags::enum_type b) noexcept { \
        return Flags(a) | b;                                                                      \
    }                                                                                             \
    [[maybe_unused]] constexpr Flags operator|(Flags::enum_type a, Flags b) noexcept {            \
        return b | a;                                                                             \
    }
