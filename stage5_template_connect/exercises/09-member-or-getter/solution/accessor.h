/// @file
/// Reads a value through a pointer to a data member or to a getter.
#pragma once

/// What the type @p Pointer says about a value. This general case is for any other type.
template <typename Pointer>
struct Accessor {
    using Object = void;                    ///< There is no class.
    using Value = void;                     ///< There is no value.
    static constexpr bool IsGetter = false; ///< It is not.
};

//! [accessor]
/// A pointer to a data member.
template <typename Class, typename Type>
struct Accessor<Type Class::*> {
    using Object = Class;                   ///< The class that declares it.
    using Value = Type;                     ///< The member's type.
    static constexpr bool IsGetter = false; ///< It is not.
};

/// A pointer to a getter.
template <typename Class, typename Type>
struct Accessor<Type (Class::*)() const> {
    using Object = Class;                  ///< The class that declares it.
    using Value = Type;                    ///< What it returns.
    static constexpr bool IsGetter = true; ///< It is.
};

/// Returns the value that @p pointer names in @p object.
template <typename Class, typename Pointer>
typename Accessor<Pointer>::Value valueOf(const Class &object, Pointer pointer) {
    if constexpr (Accessor<Pointer>::IsGetter)
        return (object.*pointer)();
    else
        return object.*pointer;
}
//! [accessor]
