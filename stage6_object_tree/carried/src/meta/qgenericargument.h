// Copied from stage3_moc_tables/src/meta/qgenericargument.h by ./course sync. Edit it there.
/// @file
/// Arguments for a call that is chosen at run time: an address, and the name of its type.
/// Include as: <QGenericArgument> <QGenericReturnArgument> <QArgument> <QReturnArgument>
#pragma once

#include <array>
#include <cstddef>
#include <type_traits>

//! [generic-argument]
/// A value whose type is known only by name. It points at the value and does not own it.
class QGenericArgument {
public:
    /// Wraps @p data, a value of the type called @p name. Without a name it is no argument at all.
    QGenericArgument(const char *name = nullptr, const void *data = nullptr)
        : m_name(name), m_data(data) {}

    /// Returns the name of the type.
    const char *name() const { return m_name; }
    /// Returns the address of the value.
    void *data() const { return const_cast<void *>(m_data); }

private:
    const char *m_name;
    const void *m_data;
};
//! [generic-argument]

/// The place for a return value whose type is known only by name.
class QGenericReturnArgument : public QGenericArgument {
public:
    /// Wraps @p data, an object of the type called @p name. Without one, the result is dropped.
    QGenericReturnArgument(const char *name = nullptr, void *data = nullptr)
        : QGenericArgument(name, data) {}
};

/// What Q_ARG() makes. Its constructor converts the value to a @p T, or fails to compile.
template <typename T>
class QArgument : public QGenericArgument {
public:
    /// Wraps @p value. If @p T is a reference, `const T &` is that same reference.
    QArgument(const char *name, const T &value) : QGenericArgument(name, &value) {}
};

/// What Q_RETURN_ARG() makes.
template <typename T>
class QReturnArgument : public QGenericReturnArgument {
public:
    /// Wraps @p result.
    QReturnArgument(const char *name, T &result) : QGenericReturnArgument(name, &result) {}
};

//! [arg-macros]
/// Passes @p value as a @p Type. A temporary lives only until the end of the statement.
#define Q_ARG(Type, value) QArgument<Type>(#Type, value)

/// Has the return value stored in @p result, a variable of type @p Type.
#define Q_RETURN_ARG(Type, result) QReturnArgument<Type>(#Type, result)
//! [arg-macros]

namespace QtPrivate {

/// Whether the first of @p Arguments is the place for a return value.
template <typename... Arguments>
inline constexpr bool startsWithResult = false;

/// The case in which there is a first.
template <typename First, typename... Rest>
inline constexpr bool startsWithResult<First, Rest...> =
    std::is_base_of_v<QGenericReturnArgument, First>;

/// Returns @p arguments as an array in which element 0 is always the place for the result.
template <typename... Arguments>
auto packArguments(const Arguments &...arguments) {
    static_assert((std::is_base_of_v<QGenericArgument, Arguments> && ...),
                  "Wrap each argument in Q_ARG(Type, value)");
    constexpr std::size_t count = sizeof...(Arguments);
    if constexpr (startsWithResult<Arguments...>)
        return std::array<QGenericArgument, count>{arguments...};
    else
        return std::array<QGenericArgument, count + 1>{QGenericArgument(), arguments...};
}

/// A view of what packArguments() returns, so that the code behind it need not be a template.
class ArgumentList {
public:
    /// Views @p packed, up to its first argument without a type name.
    template <std::size_t Size>
    ArgumentList(const std::array<QGenericArgument, Size> &packed) : m_packed(packed.data()) {
        while (m_size + 1 < static_cast<int>(Size) && isGiven((*this)[m_size]))
            ++m_size;
    }

    /// Returns the place for the result; its data() is null if the caller wants none.
    const QGenericArgument &result() const { return m_packed[0]; }
    /// Returns the number of arguments, not counting the result.
    int size() const { return m_size; }
    /// Returns argument number @p index.
    const QGenericArgument &operator[](int index) const { return m_packed[index + 1]; }

private:
    static bool isGiven(const QGenericArgument &argument) {
        return argument.name() && *argument.name();
    }

    const QGenericArgument *m_packed;
    int m_size = 0;
};

} // namespace QtPrivate
