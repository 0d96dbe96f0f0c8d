// Copied from stage3_moc_tables/src/types/qvariant.h by ./course sync. Edit it there.
/// @file
/// A value of any registered type.
/// Include as: <QVariant> <QVariantList> <QVariantMap> <QVariantHash>
/// Also found as: "support/qvariant.h"
#pragma once

#include "support/qhash.h"
#include "support/qmap.h"
#include "types/qmetatype.h"

#include <memory>

/// A type id and a value of that type. It is how a property's value travels when the caller knows
/// the property only by name.
///
/// A small, trivially copyable value lives inside the variant. Any other lives on the heap, where
/// copies of the variant share it until one of them calls data().
class QVariant {
public:
    /// Older names for some QMetaType::Type ids.
    enum Type : int {
        Invalid = QMetaType::UnknownType,                  ///< No value.
        Bool = QMetaType::Bool,                            ///< bool
        Int = QMetaType::Int,                              ///< int
        UInt = QMetaType::UInt,                            ///< uint
        LongLong = QMetaType::LongLong,                    ///< qlonglong
        ULongLong = QMetaType::ULongLong,                  ///< qulonglong
        Double = QMetaType::Double,                        ///< double
        Char = QMetaType::QChar,                           ///< QChar
        List = QMetaType::QVariantList,                    ///< QVariantList
        Map = QMetaType::QVariantMap,                      ///< QVariantMap
        Hash = QMetaType::QVariantHash,                    ///< QVariantHash
        String = QMetaType::QString,                       ///< QString
        StringList = QMetaType::QStringList,               ///< QStringList
        ByteArray = QMetaType::QByteArray,                 ///< QByteArray
        Date = QMetaType::QDate,                           ///< QDate
        Time = QMetaType::QTime,                           ///< QTime
        DateTime = QMetaType::QDateTime,                   ///< QDateTime
        Point = QMetaType::QPoint,                         ///< QPoint
        PointF = QMetaType::QPointF,                       ///< QPointF
        Size = QMetaType::QSize,                           ///< QSize
        SizeF = QMetaType::QSizeF,                         ///< QSizeF
        Rect = QMetaType::QRect,                           ///< QRect
        RectF = QMetaType::QRectF,                         ///< QRectF
        Url = QMetaType::QUrl,                             ///< QUrl
        RegExp = QMetaType::QRegExp,                       ///< QRegExp
        RegularExpression = QMetaType::QRegularExpression, ///< QRegularExpression
        UserType = QMetaType::User,                        ///< Any type that is not built in.
        LastType = -1 ///< What QMetaProperty::type() may say of a property that is a QVariant.
    };

    /// Makes an invalid variant, which holds nothing.
    QVariant() = default;
    /// Holds a copy of the value of @p type at @p copy, or a default value if that is null.
    QVariant(int type, const void *copy);
    /// Holds a default value of @p type.
    QVariant(Type type) : QVariant(type, nullptr) {}

    QVariant(bool value) { store(value); }       ///< Holds @p value.
    QVariant(int value) { store(value); }        ///< Holds @p value.
    QVariant(uint value) { store(value); }       ///< Holds @p value.
    QVariant(qlonglong value) { store(value); }  ///< Holds @p value.
    QVariant(qulonglong value) { store(value); } ///< Holds @p value.
    QVariant(float value) { store(value); }      ///< Holds @p value.
    QVariant(double value) { store(value); }     ///< Holds @p value.
    QVariant(QChar value) { store(value); }      ///< Holds @p value.
    QVariant(const QString &value);              ///< Holds @p value.
    QVariant(const char *value);                 ///< Holds @p value as a QString.
    QVariant(QLatin1String value);               ///< Holds @p value as a QString.
    QVariant(const QByteArray &value);           ///< Holds @p value.
    QVariant(const QStringList &value);          ///< Holds @p value.
    QVariant(const QVariantList &value);         ///< Holds @p value.
    QVariant(const QVariantMap &value);          ///< Holds @p value.
    QVariant(const QVariantHash &value);         ///< Holds @p value.
    /// Holds a date, a point or the like. A template, since those are only declared here.
    template <typename T, std::enable_if_t<QtPrivate::isVariantValue<T>, int> = 0>
    QVariant(const T &value) : QVariant(qMetaTypeId<T>(), &value) {}
    QVariant(void *) = delete;          ///< A pointer would become a bool: use fromValue().
    QVariant(QMetaType::Type) = delete; ///< An id would become an int: use QVariant(id, nullptr).

    QVariant(const QVariant &) = default; ///< Copies the value.
    QVariant &operator=(const QVariant &other) { return *this = QVariant(other); } ///< Copies it.
    QVariant(QVariant &&other) noexcept { swap(other); } ///< Leaves @p other invalid.
    /// Takes the value of @p other.
    QVariant &operator=(QVariant &&other) noexcept {
        QVariant(std::move(other)).swap(*this);
        return *this;
    }

    /// Returns a variant that holds @p value. A variant is returned as it is.
    template <typename T>
    static QVariant fromValue(const T &value) {
        if constexpr (std::is_same_v<T, QVariant>)
            return value;
        else
            return QVariant(qMetaTypeId<T>(), std::addressof(value));
    }
    /// Holds @p value from now on.
    template <typename T>
    void setValue(const T &value) {
        *this = fromValue(value);
    }
    /// Makes the variant invalid.
    void clear() { *this = QVariant(); }
    /// Exchanges values with @p other.
    void swap(QVariant &other) noexcept;

    /// Returns the id of the value's type.
    int userType() const { return m_type; }
    /// Like userType(), but all types that are not built in give UserType.
    Type type() const { return m_type < UserType ? static_cast<Type>(m_type) : UserType; }
    /// Returns the name of the value's type, or null.
    const char *typeName() const { return QMetaType::typeName(m_type); }
    /// Returns the name of @p type, or null.
    static const char *typeToName(int type) { return QMetaType::typeName(type); }
    /// Returns the type called @p name; UserType if it is not built in.
    static Type nameToType(const char *name) {
        return Type(qMin<int>(QMetaType::type(name), UserType));
    }
    /// Whether it holds a value.
    bool isValid() const { return m_type != Invalid; }
    /// Whether it was given no value, or holds a null string or pointer.
    bool isNull() const;

    /// Returns the address of the value, to read from.
    const void *constData() const { return m_shared ? m_shared.get() : m_inline.bytes; }
    /// The same as constData().
    const void *data() const { return constData(); }
    /// Returns the address of the value, to write to. Copies made so far keep the old value.
    void *data();

    /// Returns the value as a @p T, converted if need be; a default value if that fails.
    template <typename T>
    T value() const {
        if constexpr (std::is_same_v<T, QVariant>) {
            return m_type == QMetaType::QVariant ? stored<QVariant>() : *this;
        } else {
            const int type = qMetaTypeId<T>();
            return type == m_type ? stored<T>() : converted(type).template stored<T>();
        }
    }

    /// Whether values of the type held can become a @p type. This value may still fail to.
    bool canConvert(int type) const;
    /// Whether values of the type held can become a @p T.
    template <typename T>
    bool canConvert() const {
        return canConvert(qMetaTypeId<T>());
    }
    /// Converts the value to @p type, and returns whether that worked. If not, the variant is left
    /// null, and also invalid unless canConvert() was true.
    bool convert(int type);

    /// Returns the value as an int. On failure returns 0 and sets @p ok to false.
    int toInt(bool *ok = nullptr) const;
    uint toUInt(bool *ok = nullptr) const;          ///< Like toInt().
    qlonglong toLongLong(bool *ok = nullptr) const; ///< Like toInt().
    /// Like toInt().
    qulonglong toULongLong(bool *ok = nullptr) const;
    float toFloat(bool *ok = nullptr) const;                        ///< Like toInt().
    double toDouble(bool *ok = nullptr) const;                      ///< Like toInt().
    qreal toReal(bool *ok = nullptr) const { return toDouble(ok); } ///< The same as toDouble().
    bool toBool() const;              ///< False for 0, "", "0" and "false".
    QChar toChar() const;             ///< The value as a character.
    QString toString() const;         ///< The value as text, or a null string.
    QByteArray toByteArray() const;   ///< The value as bytes, or a null array.
    QStringList toStringList() const; ///< The value as a list of strings, or an empty list.
    QVariantList toList() const;      ///< The value as a list of variants, or an empty list.
    QVariantMap toMap() const;        ///< The value as a map, or an empty one.
    QVariantHash toHash() const;      ///< The value as a hash, or an empty one.

    /// Whether the values are equal once one is converted to the other's type.
    friend bool operator==(const QVariant &a, const QVariant &b) { return a.equals(b); }
    /// The opposite of operator==().
    friend bool operator!=(const QVariant &a, const QVariant &b) { return !a.equals(b); }

private:
    struct InlineValue {
        alignas(8) unsigned char bytes[8];
    };

    template <typename T>
    void store(T value) {
        ::new (m_inline.bytes) T(value);
        m_type = qMetaTypeId<T>();
        m_isNull = false;
    }
    template <typename T>
    const T &stored() const {
        // An optimiser that sees a large T read from m_inline warns, although that never happens.
        constexpr bool isLarge = sizeof(T) > sizeof m_inline; // NOLINT(bugprone-sizeof-expression)
        return *static_cast<const T *>(isLarge ? m_shared.get() : constData());
    }
    template <typename T>
    T to(bool *ok) const {
        return ok ? converted(qMetaTypeId<T>(), ok).template stored<T>() : value<T>();
    }

    /// Always returns a value of @p type: a default one if the conversion fails.
    QVariant converted(int type, bool *ok = nullptr) const;
    bool equals(const QVariant &other) const;

    std::shared_ptr<void> m_shared; // Null while the value is in m_inline.
    InlineValue m_inline{};
    int m_type = Invalid;
    bool m_isNull = true;

// toDate(), toPoint() and the like:
#include "support/qvariant_values.inc"
};

/// The same as `variant.value<T>()`.
template <typename T>
T qvariant_cast(const QVariant &variant) {
    return variant.value<T>();
}

/// An older spelling of QVariant::fromValue().
template <typename T>
QVariant qVariantFromValue(const T &value) {
    return QVariant::fromValue(value);
}
