// Copied from stage3_moc_tables/support/qbytearray.h by ./course sync. Edit it there.
/// @file
/// A string of bytes, and Qt's null-tolerant versions of the C string functions.
/// Include as: <QByteArray> <QByteArrayList>
#pragma once

#include "support/qlist.h"

#include <cstring>
#include <string>
#include <string_view>

/// Like strlen, but null has length 0.
inline uint qstrlen(const char *text) {
    return text ? static_cast<uint>(std::strlen(text)) : 0;
}

/// Like strcmp, but null sorts before everything else.
inline int qstrcmp(const char *a, const char *b) {
    return a && b ? std::strcmp(a, b) : (a ? 1 : 0) - (b ? 1 : 0);
}

/// Bytes, always followed by a '\0' that size() does not count. A null array was never given any;
/// it is empty too, and equals any other empty array.
class QByteArray {
    // The conversion to a pointer would make `bytes == "text"` a comparison of addresses, unless
    // an operator matches both sides exactly. Templates do.
    template <typename A, typename B>
    using IfBytes =
        std::enable_if_t<std::is_convertible_v<
                             const A &, QByteArray> && std::is_convertible_v<const B &, QByteArray>,
                         bool>;

public:
    /// Makes a null array.
    QByteArray() noexcept;
    QByteArray(const QByteArray &other);                ///< Copies the bytes.
    QByteArray(QByteArray &&other) noexcept;            ///< Takes the bytes.
    QByteArray &operator=(const QByteArray &other);     ///< Copies the bytes.
    QByteArray &operator=(QByteArray &&other) noexcept; ///< Takes the bytes.
    ~QByteArray();
    /// Copies @p size of @p bytes; up to the first '\0' if @p size is negative. Null gives null.
    QByteArray(const char *bytes, int size = -1);
    /// Makes @p size copies of @p fill.
    QByteArray(int size, char fill);
    /// Copies @p bytes.
    static QByteArray fromStdString(std::string bytes);
    /// Writes @p value in @p base.
    template <typename Integer, typename = std::enable_if_t<!std::is_floating_point_v<Integer>>>
    static QByteArray number(Integer value, int base = 10) {
        using Wide = std::conditional_t<std::is_unsigned_v<Integer>, quint64, qint64>;
        return fromInteger(static_cast<Wide>(value), base);
    }
    /// Writes @p value as printf would with @p format ('e', 'f' or 'g') and @p precision.
    static QByteArray number(double value, char format = 'g', int precision = 6);

    bool isNull() const { return m_isNull; }         ///< Whether it was never given any bytes.
    bool isEmpty() const { return m_bytes.empty(); } ///< Whether size() is 0.
    int size() const { return static_cast<int>(m_bytes.size()); } ///< The number of bytes.
    int length() const { return size(); }                         ///< The same as size().
    int count() const { return size(); }                          ///< The same as size().

    char *data() { return m_bytes.data(); }             ///< The bytes; never null.
    const char *data() const { return m_bytes.data(); } ///< The bytes; never null.
    const char *constData() const { return data(); }    ///< A read-only data().
    operator const char *() const { return data(); }    ///< The same as constData().
    const char *begin() const { return data(); }        ///< Points at the first byte.
    const char *end() const { return data() + size(); } ///< Points past the last byte.
    char at(int index) const { return m_bytes[index]; } ///< The byte at @p index.
    /// The byte at @p index.
    template <typename Index>
    char &operator[](Index index) {
        return m_bytes[index];
    }
    std::string toStdString() const { return m_bytes; } ///< A copy of the bytes.

    /// Returns the first index of @p part from @p from on (negative: from the end), or -1.
    int indexOf(const QByteArray &part, int from = 0) const;
    /// Returns the first index of @p byte from @p from on (negative: from the end), or -1.
    int indexOf(char byte, int from = 0) const { return indexOf(QByteArray(1, byte), from); }
    /// Returns the last index of @p part, a byte or several, or -1.
    template <typename Part>
    int lastIndexOf(const Part &part) const {
        return static_cast<int>(m_bytes.rfind(view(part)));
    }
    /// Whether @p part, a byte or several, occurs.
    template <typename Part>
    bool contains(const Part &part) const {
        return indexOf(part) >= 0;
    }
    /// Whether @p part, a byte or several, comes first.
    template <typename Part>
    bool startsWith(const Part &part) const {
        return m_bytes.rfind(view(part), 0) == 0;
    }
    /// Whether @p part, a byte or several, comes last.
    template <typename Part>
    bool endsWith(const Part &part) const {
        return view(right(static_cast<int>(view(part).size()))) == view(part);
    }

    /// Returns up to @p count bytes from @p from on; all of them if @p count is negative.
    QByteArray mid(int from, int count = -1) const;
    QByteArray left(int count) const;  ///< The first @p count bytes.
    QByteArray right(int count) const; ///< The last @p count bytes.
    QByteArray trimmed() const;        ///< A copy without white space at either end.
    QByteArray toUpper() const;        ///< A copy in capitals.
    QByteArray toLower() const;        ///< A copy in small letters.
    QByteArray toBase64() const;       ///< Four letters for each three bytes.
    static QByteArray fromBase64(const QByteArray &text); ///< Undoes toBase64(), skipping junk.
    static QByteArray fromHex(const QByteArray &text);    ///< Undoes toHex(), skipping junk.
    QByteArray toHex(char separator = 0) const;           ///< Two hexadecimal digits for each byte.
    QList<QByteArray> split(char separator) const;        ///< The pieces between separators.

    /// Reads an int in @p base. On failure returns 0 and sets @p ok to false.
    int toInt(bool *ok = nullptr, int base = 10) const;
    uint toUInt(bool *ok = nullptr, int base = 10) const;          ///< Like toInt().
    qlonglong toLongLong(bool *ok = nullptr, int base = 10) const; ///< Like toInt().
    /// Reads a double. On failure returns 0 and sets @p ok to false.
    double toDouble(bool *ok = nullptr) const;

    QByteArray &append(const QByteArray &bytes); ///< Adds @p bytes at the end.
    QByteArray &append(char byte) { return append(QByteArray(1, byte)); } ///< Adds @p byte.
    /// Adds @p size of @p bytes at the end.
    QByteArray &append(const char *bytes, int size) { return append(QByteArray(bytes, size)); }
    /// Adds @p part, a byte or several, at the start.
    template <typename Part>
    QByteArray &prepend(const Part &part) {
        m_bytes.insert(0, view(part));
        m_isNull = m_isNull && m_bytes.empty();
        return *this;
    }
    QByteArray &operator+=(const QByteArray &bytes) { return append(bytes); } ///< Appends.
    QByteArray &operator+=(char byte) { return append(byte); }                ///< Appends.
    void push_back(char byte) { append(byte); } ///< The same as append().
    /// Puts @p after in the place of each @p before.
    QByteArray &replace(const QByteArray &before, const QByteArray &after);
    QByteArray &remove(int from, int count);    ///< Drops up to @p count bytes from @p from on.
    QByteArray &fill(char byte, int size = -1); ///< Becomes copies of @p byte.
    void reserve(int size);                     ///< Makes room for @p size bytes.
    void resize(int size);   ///< Cuts the array, or pads it with '\0', to @p size bytes.
    void truncate(int size); ///< Keeps the first @p size bytes.
    void chop(int count) { truncate(size() - qMax(count, 0)); } ///< Drops the last @p count bytes.
    void clear() { *this = QByteArray(); }                      ///< Makes the array null.

    /// Joins @p a and @p b.
    friend QByteArray operator+(QByteArray a, const QByteArray &b) { return std::move(a += b); }
    /// Joins @p a and @p b.
    friend QByteArray operator+(QByteArray a, char b) { return std::move(a += b); }
    /// Joins @p a and @p b.
    friend QByteArray operator+(char a, const QByteArray &b) { return QByteArray(1, a) += b; }

    /// Compares the bytes of two arrays, or of an array and a C string.
    template <typename A, typename B>
    friend IfBytes<A, B> operator==(const A &a, const B &b) {
        return view(a) == view(b);
    }
    /// Compares bytes, like operator==().
    template <typename A, typename B>
    friend IfBytes<A, B> operator!=(const A &a, const B &b) {
        return view(a) != view(b);
    }
    /// Compares bytes, like operator==().
    template <typename A, typename B>
    friend IfBytes<A, B> operator<(const A &a, const B &b) {
        return view(a) < view(b);
    }
    /// Compares bytes, like operator==().
    template <typename A, typename B>
    friend IfBytes<A, B> operator<=(const A &a, const B &b) {
        return view(a) <= view(b);
    }
    /// Compares bytes, like operator==().
    template <typename A, typename B>
    friend IfBytes<A, B> operator>(const A &a, const B &b) {
        return view(a) > view(b);
    }
    /// Compares bytes, like operator==().
    template <typename A, typename B>
    friend IfBytes<A, B> operator>=(const A &a, const B &b) {
        return view(a) >= view(b);
    }

private:
    static std::string_view view(const QByteArray &bytes) { return bytes.m_bytes; }
    static std::string_view view(const char *text) { return text ? text : ""; }
    static std::string_view view(const char &byte) { return {&byte, 1}; }
    static QByteArray fromInteger(qint64 value, int base);
    static QByteArray fromInteger(quint64 value, int base);

    std::string m_bytes;
    bool m_isNull = true;
};

/// A list of byte arrays.
using QByteArrayList = QList<QByteArray>;

/// Makes a QByteArray of a string literal, with any '\0' inside it.
#define QByteArrayLiteral(literal) QByteArray(literal, sizeof(literal) - 1)
