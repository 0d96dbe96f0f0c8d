// Copied from stage3_moc_tables/support/qstring.h by ./course sync. Edit it there.
/// @file
/// Unicode text.
/// Include as: <QString> <QLatin1String>
#pragma once

#include "support/qbytearray.h"
#include "support/qchar.h"

#include <cstdarg>
#include <string>

class QStringList;

/// Constants that belong to no one class.
namespace Qt {
/// Whether a search or comparison tells capitals from small letters.
enum CaseSensitivity {
    CaseInsensitive, ///< It does not.
    CaseSensitive    ///< It does.
};

/// What QString::split() does where two separators meet.
enum SplitBehavior {
    KeepEmptyParts, ///< It yields an empty string.
    SkipEmptyParts  ///< It yields nothing.
};
} // namespace Qt

/// Marks a C string, which it does not own, as Latin-1.
class QLatin1String {
public:
    /// Refers to @p size bytes of @p text; up to the first '\0' if @p size is negative.
    constexpr explicit QLatin1String(const char *text = nullptr, int size = -1)
        : m_text(text), m_size(!text       ? 0
                               : size >= 0 ? size
                                           : static_cast<int>(std::string_view(text).size())) {}
    /// Refers to @p bytes.
    explicit QLatin1String(const QByteArray &bytes) : QLatin1String(bytes.constData()) {}

    constexpr const char *data() const { return m_text; }   ///< The bytes.
    constexpr const char *latin1() const { return m_text; } ///< The same as data().
    constexpr int size() const { return m_size; }           ///< The number of bytes.

private:
    const char *m_text;
    int m_size;
};

/// Text in UTF-16, whose units are what sizes and indexes count. A null string was never given
/// any text; it is empty too, and equals any other empty string.
class QString {
    template <typename T>
    using IfInteger =
        std::enable_if_t<(std::is_integral_v<T> || std::is_enum_v<T>)&&!std::is_same_v<T, char>>;
    template <typename... T>
    using IfStrings = std::enable_if_t<(std::is_convertible_v<const T &, QString> && ...)>;
    using Case = Qt::CaseSensitivity;

public:
    using SplitBehavior = Qt::SplitBehavior;                            ///< An older spelling.
    static constexpr SplitBehavior KeepEmptyParts = Qt::KeepEmptyParts; ///< An older spelling.
    static constexpr SplitBehavior SkipEmptyParts = Qt::SkipEmptyParts; ///< An older spelling.

    /// Makes a null string.
    QString() noexcept;
    QString(const QString &other);                ///< Copies the text.
    QString(QString &&other) noexcept;            ///< Takes the text.
    QString &operator=(const QString &other);     ///< Copies the text.
    QString &operator=(QString &&other) noexcept; ///< Takes the text.
    ~QString();
    /// Decodes @p utf8. Null gives null.
    QString(const char *utf8) : QString(fromUtf8(utf8)) {}
    /// Decodes @p utf8 up to its first '\0'.
    QString(const QByteArray &utf8) : QString(utf8.constData()) {}
    /// Decodes @p text.
    QString(QLatin1String text) : QString(fromLatin1(text.data(), text.size())) {}
    /// Holds just @p character.
    QString(QChar character) : QString(1, character) {}
    /// Holds just @p character, so that a char serves wherever a string does. No other integer
    /// does.
    template <typename Char, typename = std::enable_if_t<std::is_same_v<Char, char>>>
    QString(Char character) : QString(1, character) {}
    /// Makes @p size copies of @p fill.
    QString(int size, QChar fill);

    /// Decodes @p size bytes, or a C string if it is negative. A bad byte becomes U+FFFD.
    static QString fromUtf8(const char *bytes, int size = -1);
    /// Decodes @p size bytes, or a C string if it is negative.
    static QString fromLatin1(const char *bytes, int size = -1);
    /// The same as fromUtf8().
    static QString fromLocal8Bit(const char *bytes, int size = -1) { return fromUtf8(bytes, size); }
    static QString fromStdString(const std::string &utf8); ///< Decodes all of @p utf8.
    static QString fromStdU16String(std::u16string text);  ///< Copies @p text.
    /// Formats much as printf does, but alike on every system and in every locale.
    MINIQT_PRINTF(1, 2) static QString asprintf(const char *format, ...);
    /// The same, for @p arguments that another function's `...` has gathered.
    MINIQT_PRINTF(1, 0) static QString vasprintf(const char *format, va_list arguments);
    /// Writes @p value in @p base.
    template <typename Integer, typename = std::enable_if_t<!std::is_floating_point_v<Integer>>>
    static QString number(Integer value, int base = 10) {
        return QByteArray::number(value, base);
    }
    /// Writes @p value as printf would with @p format ('e', 'f' or 'g') and @p precision.
    static QString number(double value, char format = 'g', int precision = 6);

    /// Becomes what number() makes of @p arguments.
    template <typename... Arguments>
    QString &setNum(Arguments... arguments) {
        return *this = number(arguments...);
    }
    /// Becomes what asprintf() makes of the arguments.
    MINIQT_PRINTF(2, 3) QString &sprintf(const char *format, ...);

    QByteArray toUtf8() const;   ///< Encodes the text as UTF-8.
    QByteArray toLatin1() const; ///< Encodes the text as Latin-1, with '?' for what does not fit.
    QByteArray toLocal8Bit() const { return toUtf8(); } ///< The same as toUtf8().
    std::string toStdString() const;                    ///< Encodes the text as UTF-8.
    std::u16string toStdU16String() const;              ///< A copy of the units.

    /// Reads an int in @p base (0: as C would). On failure returns 0 and sets @p ok to false.
    int toInt(bool *ok = nullptr, int base = 10) const;
    uint toUInt(bool *ok = nullptr, int base = 10) const;            ///< Like toInt().
    long toLong(bool *ok = nullptr, int base = 10) const;            ///< Like toInt().
    ulong toULong(bool *ok = nullptr, int base = 10) const;          ///< Like toInt().
    short toShort(bool *ok = nullptr, int base = 10) const;          ///< Like toInt().
    ushort toUShort(bool *ok = nullptr, int base = 10) const;        ///< Like toInt().
    qlonglong toLongLong(bool *ok = nullptr, int base = 10) const;   ///< Like toInt().
    qulonglong toULongLong(bool *ok = nullptr, int base = 10) const; ///< Like toInt().
    double toDouble(bool *ok = nullptr) const; ///< Like toInt(), whatever the locale.
    float toFloat(bool *ok = nullptr) const;   ///< Like toDouble().

    bool isNull() const { return m_isNull; }        ///< Whether it was never given any text.
    bool isEmpty() const { return m_text.empty(); } ///< Whether size() is 0.
    int size() const { return static_cast<int>(m_text.size()); } ///< The number of UTF-16 units.
    int length() const { return size(); }                        ///< The same as size().
    int count() const { return size(); }                         ///< The same as size().
    QChar at(int index) const { return m_text[index]; }          ///< The unit at @p index.
    /// The unit at @p index; const, so that assigning to it is an error and not a silent no-op.
    const QChar operator[](int index) const { return at(index); }
    QChar front() const { return at(0); }                    ///< The first unit.
    QChar back() const { return at(size() - 1); }            ///< The last unit.
    const char16_t *begin() const { return m_text.data(); }  ///< Points at the first unit.
    const char16_t *end() const { return begin() + size(); } ///< Points past the last unit.

    /// Returns the first index of @p part from @p from on (negative: from the end), or -1.
    int indexOf(const QString &part, int from = 0, Case cs = Qt::CaseSensitive) const;
    /// Returns the last index of @p part, or -1.
    int lastIndexOf(const QString &part) const;
    /// Returns how often @p part occurs, overlaps included.
    int count(const QString &part) const;
    /// Whether @p part occurs.
    bool contains(const QString &part, Case cs = Qt::CaseSensitive) const;
    /// Whether @p part comes first.
    bool startsWith(const QString &part, Case cs = Qt::CaseSensitive) const;
    /// Whether @p part comes last.
    bool endsWith(const QString &part, Case cs = Qt::CaseSensitive) const;
    /// Returns a negative number, zero or a positive one as this sorts before, with or after @p
    /// other.
    int compare(const QString &other, Case cs = Qt::CaseSensitive) const;
    /// Returns `a.compare(b, cs)`.
    static int compare(const QString &a, const QString &b, Case cs = Qt::CaseSensitive) {
        return a.compare(b, cs);
    }

    /// Returns up to @p count units from @p from on; all of them if @p count is negative.
    QString mid(int from, int count = -1) const;
    QString left(int count) const;  ///< The first @p count units; all if it is negative.
    QString right(int count) const; ///< The last @p count units; all if it is negative.
    QString chopped(int count) const { return left(size() - count); } ///< All but the last units.
    /// Returns the pieces from @p first to @p last (negative: from the end) that split() would.
    QString section(const QString &separator, int first, int last = -1) const;
    QString trimmed() const;    ///< A copy without white space at either end.
    QString simplified() const; ///< Like trimmed(), with each run of white space made one space.
    QString toUpper() const;    ///< A copy in capitals.
    QString toLower() const;    ///< A copy in small letters.
    QString repeated(int times) const;                         ///< The text @p times over.
    QString leftJustified(int width, QChar fill = ' ') const;  ///< A copy padded at the end.
    QString rightJustified(int width, QChar fill = ' ') const; ///< A copy padded at the start.
    /// Returns the pieces between occurrences of @p separator.
    QStringList split(const QString &separator,
                      Qt::SplitBehavior behavior = Qt::KeepEmptyParts) const;

    /// Returns a copy with @p text for the lowest of the markers `%1` to `%99`, padded to @p width
    /// at the start, or at the end if @p width is negative.
    QString arg(const QString &text, int width = 0, QChar fill = ' ') const;
    /// Fills a marker with @p character.
    QString arg(char character, int width = 0, QChar fill = ' ') const {
        return arg(QString(character), width, fill);
    }
    /// Fills a marker with @p value, written in @p base.
    template <typename Integer, typename = IfInteger<Integer>>
    QString arg(Integer value, int width = 0, int base = 10, QChar fill = ' ') const {
        return lacksMarkerFor(number(value)) ? *this : argNumber(number(value, base), width, fill);
    }
    /// Fills a marker with @p value, written as by number().
    QString arg(double value, int width = 0, char format = 'g', int precision = -1,
                QChar fill = ' ') const;
    /// Fills several markers at once, so that a marker inside an argument stays as it is.
    template <typename Second, typename... More, typename = IfStrings<Second, More...>>
    QString arg(const QString &first, const Second &second, const More &...more) const {
        return argAll({first, QString(second), QString(more)...});
    }

    QString &insert(int index, const QString &text); ///< Adds @p text, padding up to @p index.
    QString &append(const QString &text) { return insert(size(), text); } ///< Adds at the end.
    QString &prepend(const QString &text) { return insert(0, text); }     ///< Adds at the start.
    QString &operator+=(const QString &text) { return append(text); }     ///< The same as append().
    /// Puts @p after in the place of each @p before.
    QString &replace(const QString &before, const QString &after);
    /// Puts @p after in the place of up to @p count units from @p from on.
    QString &replace(int from, int count, const QString &after);
    QString &fill(QChar character, int size = -1);          ///< Becomes copies of @p character.
    void push_back(const QString &text) { append(text); }   ///< The same as append().
    void push_front(const QString &text) { prepend(text); } ///< The same as prepend().
    void resize(int size);              ///< Cuts the text, or pads it with null characters.
    void swap(QString &other) noexcept; ///< Exchanges the texts.
    QString &remove(const QString &part) { return replace(part, {}); } ///< Drops each @p part.
    QString &remove(int from, int count); ///< Drops up to @p count units from @p from on.
    void truncate(int size);              ///< Keeps the first @p size units.
    void chop(int count) { truncate(size() - qMax(count, 0)); } ///< Drops the last @p count units.
    void reserve(int size);                                     ///< Makes room for @p size units.
    void clear() { *this = QString(); }                         ///< Makes the string null.

private:
    bool lacksMarkerFor(const QString &integer) const;
    QString argNumber(const QString &digits, int width, QChar fill) const;
    QString argAll(const QList<QString> &texts) const;

    std::u16string m_text;
    bool m_isNull = true;

// The overloads that take a QRegularExpression or a QRegExp:
#include "support/qstring_patterns.inc"
};

/// Joins @p a and @p b.
inline QString operator+(QString a, const QString &b) {
    a += b;
    return a;
}

/// Compares unit by unit.
inline bool operator==(const QString &a, const QString &b) {
    return a.size() == b.size() && a.compare(b) == 0;
}
/// Compares unit by unit.
inline bool operator!=(const QString &a, const QString &b) {
    return !(a == b);
}
/// Compares unit by unit.
inline bool operator<(const QString &a, const QString &b) {
    return a.compare(b) < 0;
}
/// Compares unit by unit.
inline bool operator<=(const QString &a, const QString &b) {
    return a.compare(b) <= 0;
}
/// Compares unit by unit.
inline bool operator>(const QString &a, const QString &b) {
    return a.compare(b) > 0;
}
/// Compares unit by unit.
inline bool operator>=(const QString &a, const QString &b) {
    return a.compare(b) >= 0;
}

/// @cond
// Lets a QString be the key of an unordered container.
template <>
struct std::hash<QString> {
    std::size_t operator()(const QString &text) const noexcept;
};
/// @endcond

/// Makes a QString of a string literal.
#define QStringLiteral(literal) QString::fromUtf8(literal, sizeof(literal) - 1)
/// Gives @p text as a C string in UTF-8, which lives until the end of the statement.
#define qUtf8Printable(text) QString(text).toUtf8().constData()
/// The same as qUtf8Printable().
#define qPrintable(text) qUtf8Printable(text)
