// Copied from stage3_moc_tables/src/meta/qmetaenum.h by ./course sync. Edit it there.
/// @file
/// An enum, seen at run time: from keys to values and back.
#pragma once

#include "meta/qobjectdefs.h"
#include "support/qbytearray.h"

#include <string_view>
#include <type_traits>

namespace QtPrivate {

/// Whether @p T is named in a Q_ENUM(), a Q_FLAG() or their namespace forms.
template <typename T, typename = void>
inline constexpr bool hasMetaEnum = false;

/// The case in which it is.
template <typename T>
inline constexpr bool hasMetaEnum<T, std::void_t<decltype(qt_getEnumMetaObject(T()))>> = true;

} // namespace QtPrivate

/// A view of one enum row in a class's table.
class QMetaEnum {
public:
    /// Makes an invalid enum, which has no keys.
    constexpr QMetaEnum() = default;

    //! [enum-from-type]
    /// Returns the description of the enum or QFlags type @p T.
    template <typename T>
    static QMetaEnum fromType() {
        static_assert(QtPrivate::hasMetaEnum<T>,
                      "QMetaEnum::fromType only works with enums declared as Q_ENUM, Q_ENUM_NS, "
                      "Q_FLAG or Q_FLAG_NS");
        const QMetaObject *owner = qt_getEnumMetaObject(T());
        return owner->enumerator(owner->indexOfEnumerator(qt_getEnumName(T())));
    }
    //! [enum-from-type]

    /// Returns whether this refers to an enum.
    bool isValid() const { return m_metaObject != nullptr; }
    /// Returns the meta-object of the class or namespace that declares the enum.
    const QMetaObject *enclosingMetaObject() const { return m_metaObject; }

    const char *name() const;     ///< Returns the name given to Q_ENUM() or Q_FLAG().
    const char *enumName() const; ///< Returns the name of the C++ enum, which differs for flags.
    const char *scope() const;    ///< Returns the name of the class or namespace.
    bool isFlag() const;          ///< Returns whether the values can be combined.
    bool isScoped() const;        ///< Returns whether it is an `enum class`.

    int keyCount() const;             ///< Returns the number of keys.
    const char *key(int index) const; ///< Returns key number @p index, or null.
    int value(int index) const;       ///< Returns the value of key number @p index, or -1.

    /// Returns the value of @p key, which may start with `Scope::`, or -1. Since -1 can be a value
    /// too, @p ok says whether the key was found.
    int keyToValue(const char *key, bool *ok = nullptr) const;
    /// Returns the first key that has @p value, or null.
    const char *valueToKey(int value) const;
    /// Like keyToValue(), for @p keys joined by `|`.
    int keysToValue(const char *keys, bool *ok = nullptr) const;
    /// Returns the keys that make up @p value, joined by `|`. Bits without a key are left out.
    QByteArray valueToKeys(int value) const;

private:
    friend struct QMetaObjectPrivate;
    QMetaEnum(const QMetaObject *metaObject, const uint *row)
        : m_metaObject(metaObject), m_row(row) {}

    const uint *keyRow(int index) const;
    int indexOfKey(std::string_view wanted) const;

    const QMetaObject *m_metaObject = nullptr;
    const uint *m_row = nullptr;
};
