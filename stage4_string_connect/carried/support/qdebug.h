// Copied from stage3_moc_tables/support/qdebug.h by ./course sync. Edit it there.
/// @file
/// The stream behind `qDebug() << value`.
/// Include as: <QDebug> <QtDebug> <QDebugStateSaver>
#pragma once

#include "support/qtextformat.h"
#include "types/qvariant.h"

#include <utility>
#include <vector>

/// Collects one message, with a space after each item. Its copies all add to the same message,
/// which goes to the handler when the last of them is destroyed.
class QDebug {
public:
    /// Starts a message of @p type.
    explicit QDebug(QtMsgType type, const QMessageLogContext &context = {});
    /// Appends to @p target instead of printing.
    explicit QDebug(QString *target);
    QDebug(const QDebug &other);     ///< Adds to the message of @p other.
    QDebug &operator=(QDebug other); ///< Adds to the message of @p other from now on.
    ~QDebug();

    QDebug &space();                   ///< Writes a space, and one after each item from now on.
    QDebug &nospace();                 ///< Stops writing spaces.
    QDebug &maybeSpace();              ///< Writes a space unless nospace() is in force.
    QDebug &quote();                   ///< Quotes and escapes strings from now on, as at the start.
    QDebug &noquote();                 ///< Writes strings as they are.
    bool autoInsertSpaces() const;     ///< Whether a space follows each item.
    void setAutoInsertSpaces(bool on); ///< Turns the spaces on or off, and writes none now.
    QDebug &setIntegerBase(int base);  ///< Writes integers in @p base from now on.
    QDebug &resetFormat();             ///< Goes back to the settings of the start.

    QDebug &operator<<(bool value);                    ///< Writes `true` or `false`.
    QDebug &operator<<(char value);                    ///< Writes the character.
    QDebug &operator<<(int value);                     ///< Writes the number.
    QDebug &operator<<(uint value);                    ///< Writes the number.
    QDebug &operator<<(long value);                    ///< Writes the number.
    QDebug &operator<<(ulong value);                   ///< Writes the number.
    QDebug &operator<<(qlonglong value);               ///< Writes the number.
    QDebug &operator<<(qulonglong value);              ///< Writes the number.
    QDebug &operator<<(double value);                  ///< Writes six significant digits.
    QDebug &operator<<(const char *utf8);              ///< Writes the text, never quoted.
    QDebug &operator<<(QChar character);               ///< Writes the character in single quotes.
    QDebug &operator<<(const QString &text);           ///< Writes the text in quotes.
    QDebug &operator<<(QLatin1String text);            ///< Writes the text in quotes.
    QDebug &operator<<(const QByteArray &bytes);       ///< Writes the bytes in quotes.
    QDebug &operator<<(const void *address);           ///< Writes the address in hexadecimal.
    QDebug &operator<<(std::nullptr_t);                ///< Writes `(nullptr)`.
    QDebug &operator<<(QTextStreamManipulator change); ///< Changes a setting.
    /// Applies a @p manipulator such as Qt::hex.
    QDebug &operator<<(QDebug &(*manipulator)(QDebug &)) { return manipulator(*this); }

private:
    friend class QDebugStateSaver;
    struct Message;
    struct Format : QtPrivate::TextFormat {
        bool spaces = true;
        bool quotes = true;
    };

    QDebug &write(const QString &item);

    Message *m_message; // Counts its streams.
};

/// Lets an `operator<<` change a stream's format, and puts it back at the end of the scope.
class QDebugStateSaver {
    Q_DISABLE_COPY_MOVE(QDebugStateSaver)

public:
    /// Remembers the format of @p debug.
    explicit QDebugStateSaver(QDebug &debug);
    /// Restores it, and ends the item with a space if that format wants one.
    ~QDebugStateSaver();

private:
    QDebug m_debug;
    QDebug::Format m_format;
};

/// Writes the class, the address and any name of @p object.
QDebug operator<<(QDebug debug, const QObject *object);

namespace QtPrivate {

/// Whether a Q_ENUM or Q_FLAG covers the enum @p T, directly or through its QFlags.
template <typename T, typename = void>
inline constexpr bool hasEnumKeys = false;
/// @cond
template <typename T>
inline constexpr bool hasEnumKeys<T, std::void_t<decltype(qt_getEnumMetaObject(T()))>> =
    std::is_enum_v<T>;
/// @endcond

/// Writes the type and the value of @p variant.
QDebug debugVariant(QDebug debug, const QVariant &variant);
/// Writes the key for @p value of the enum called @p name in @p scope.
QDebug debugEnum(QDebug debug, int value, const QMetaObject *scope, const char *name);
/// Writes the keys for @p bits of the flags called @p name in @p scope; numbers if that is null.
QDebug debugFlags(QDebug debug, uint bits, const QMetaObject *scope, const char *name);

/// Returns the name that a Q_ENUM or Q_FLAG gave to @p value's enum.
template <typename Enum>
const char *enumNameOf(Enum value) {
    if constexpr (isMetaEnum<Enum>)
        return qt_getEnumName(value);
    else
        return qt_getEnumName(QFlags<Enum>(value));
}

/// Writes @p prefix and then @p items in parentheses.
template <typename Items>
QDebug debugSequence(QDebug debug, const char *prefix, const Items &items) {
    const bool spaces = debug.autoInsertSpaces();
    debug.nospace() << prefix << '(';
    const char *separator = "";
    for (const auto &item : items)
        debug << std::exchange(separator, ", ") << item;
    (debug << ')').setAutoInsertSpaces(spaces);
    return debug.maybeSpace();
}

/// Writes @p prefix and then each key and value of @p items in parentheses.
template <typename Items>
QDebug debugKeyed(QDebug debug, const char *prefix, const Items &items) {
    const bool spaces = debug.autoInsertSpaces();
    debug.nospace() << prefix << '(';
    for (auto item = items.begin(); item != items.end(); ++item)
        debug << '(' << item.key() << ", " << item.value() << ')';
    (debug << ')').setAutoInsertSpaces(spaces);
    return debug.maybeSpace();
}

} // namespace QtPrivate

/// Writes the type and the value of a QVariant. A template, so that nothing converts to one here.
template <typename Variant, std::enable_if_t<std::is_same_v<Variant, QVariant>, int> = 0>
QDebug operator<<(QDebug debug, const Variant &variant) {
    return QtPrivate::debugVariant(std::move(debug), variant);
}

/// Writes the name of @p type.
QDebug operator<<(QDebug debug, QVariant::Type type);

/// Writes the key of a Q_ENUM @p value.
template <typename Enum, std::enable_if_t<QtPrivate::hasEnumKeys<Enum>, int> = 0>
QDebug operator<<(QDebug debug, Enum value) {
    return QtPrivate::debugEnum(std::move(debug), static_cast<int>(value),
                                qt_getEnumMetaObject(value), QtPrivate::enumNameOf(value));
}

/// Writes the keys of @p flags, or their bits if no Q_FLAG names them.
template <typename Enum>
QDebug operator<<(QDebug debug, QFlags<Enum> flags) {
    if constexpr (QtPrivate::hasEnumKeys<Enum>)
        return QtPrivate::debugFlags(std::move(debug), flags, qt_getEnumMetaObject(Enum()),
                                     QtPrivate::enumNameOf(Enum()));
    else
        return QtPrivate::debugFlags(std::move(debug), flags, nullptr, nullptr);
}

/// Writes the elements of @p list.
template <typename T>
QDebug operator<<(QDebug debug, const QList<T> &list) {
    return QtPrivate::debugSequence(std::move(debug), "", list);
}

#ifdef MINIQT_QT5_VECTOR
/// Writes the elements of @p vector.
template <typename T>
QDebug operator<<(QDebug debug, const QVector<T> &vector) {
    return QtPrivate::debugSequence(std::move(debug), "QVector", vector);
}
#endif

/// Writes the elements of @p vector.
template <typename T>
QDebug operator<<(QDebug debug, const std::vector<T> &vector) {
    return QtPrivate::debugSequence(std::move(debug), "std::vector", vector);
}

/// Writes both halves of @p pair.
template <typename First, typename Second>
QDebug operator<<(QDebug debug, const std::pair<First, Second> &pair) {
    const QDebugStateSaver saver(debug);
    return debug.nospace() << "std::pair(" << pair.first << ',' << pair.second << ')';
}

/// Writes both halves of @p pair.
template <typename First, typename Second>
QDebug operator<<(QDebug debug, const QPair<First, Second> &pair) {
    const QDebugStateSaver saver(debug);
    return debug.nospace() << "QPair(" << pair.first << ',' << pair.second << ')';
}

/// Writes the keys and values of @p map.
template <typename Key, typename T>
QDebug operator<<(QDebug debug, const QMap<Key, T> &map) {
    return QtPrivate::debugKeyed(std::move(debug), "QMap", map);
}

/// Writes the keys and values of @p hash.
template <typename Key, typename T>
QDebug operator<<(QDebug debug, const QHash<Key, T> &hash) {
    return QtPrivate::debugKeyed(std::move(debug), "QHash", hash);
}
