// Copied from stage3_moc_tables/support/qstring_encoding.cpp by ./course sync. Edit it there.
// QString to and from bytes.
#include "support/qstring.h"

namespace {

constexpr char32_t byteOrderMark = 0xfeff;
constexpr char32_t replacementCharacter = 0xfffd;
constexpr char32_t firstSupplementary = 0x10000; // From here on, UTF-16 needs two units.
constexpr char32_t firstHighSurrogate = 0xd800;
constexpr char32_t firstLowSurrogate = 0xdc00;

bool isSurrogate(char32_t unit) {
    return unit >= firstHighSurrogate && unit <= 0xdfff;
}
bool isLowSurrogate(char32_t unit) {
    return isSurrogate(unit) && unit >= firstLowSurrogate;
}

std::size_t utf8LengthOf(char32_t code) {
    return code < 0x80 ? 1 : code < 0x800 ? 2 : code < firstSupplementary ? 3 : 4;
}

// Takes one character off the front of bytes, or just one byte if they do not start with one.
char32_t takeUtf8(std::string_view &bytes) {
    const auto lead = static_cast<uchar>(bytes.front());
    bytes.remove_prefix(1);
    if (lead < 0x80)
        return lead;
    const std::size_t following = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    if (lead < 0xc0 || lead >= 0xf8 || bytes.size() < following)
        return replacementCharacter;
    char32_t code = lead & (0x3f >> following);
    for (const char byte : bytes.substr(0, following)) {
        if ((byte & 0xc0) != 0x80)
            return replacementCharacter;
        code = code << 6 | (byte & 0x3f);
    }
    if (utf8LengthOf(code) != following + 1 || isSurrogate(code) || code > 0x10ffff)
        return replacementCharacter;
    bytes.remove_prefix(following);
    return code;
}

// Takes one character off the front of units. Half a surrogate pair becomes a question mark.
char32_t takeUtf16(std::u16string_view &units) {
    const char32_t first = units.front();
    units.remove_prefix(1);
    if (!isSurrogate(first))
        return first;
    if (isLowSurrogate(first) || units.empty() || !isLowSurrogate(units.front()))
        return '?';
    const char32_t second = units.front();
    units.remove_prefix(1);
    return firstSupplementary + ((first - firstHighSurrogate) << 10) + (second - firstLowSurrogate);
}

void appendUtf8(std::string &bytes, char32_t code) {
    constexpr uchar leadBits[] = {0x00, 0xc0, 0xe0, 0xf0};
    std::size_t following = utf8LengthOf(code) - 1;
    bytes += static_cast<char>(leadBits[following] | code >> (6 * following));
    while (following-- > 0)
        bytes += static_cast<char>(0x80 | (code >> (6 * following) & 0x3f));
}

void appendUtf16(std::u16string &units, char32_t code) {
    if (code < firstSupplementary) {
        units += static_cast<char16_t>(code);
        return;
    }
    units += static_cast<char16_t>(firstHighSurrogate + ((code - firstSupplementary) >> 10));
    units += static_cast<char16_t>(firstLowSurrogate + (code & 0x3ff));
}

std::string_view bytesAt(const char *bytes, int size) {
    return size < 0 ? std::string_view(bytes) : std::string_view(bytes, size);
}

} // namespace

QString QString::fromStdU16String(std::u16string text) {
    QString result;
    result.m_text = std::move(text);
    result.m_isNull = false;
    return result;
}

QString QString::fromUtf8(const char *bytes, int size) {
    if (!bytes)
        return {};
    std::u16string units;
    for (std::string_view rest = bytesAt(bytes, size); !rest.empty();)
        appendUtf16(units, takeUtf8(rest));
    if (!units.empty() && units.front() == byteOrderMark)
        units.erase(0, 1);
    return fromStdU16String(std::move(units));
}

QString QString::fromLatin1(const char *bytes, int size) {
    if (!bytes)
        return {};
    std::u16string units;
    for (const QChar character : bytesAt(bytes, size))
        units += static_cast<char16_t>(character.unicode());
    return fromStdU16String(std::move(units));
}

QString QString::fromStdString(const std::string &utf8) {
    return fromUtf8(utf8.data(), static_cast<int>(utf8.size()));
}

std::string QString::toStdString() const {
    std::string bytes;
    for (std::u16string_view rest = m_text; !rest.empty();)
        appendUtf8(bytes, takeUtf16(rest));
    return bytes;
}

QByteArray QString::toUtf8() const {
    return m_isNull ? QByteArray() : QByteArray::fromStdString(toStdString());
}

QByteArray QString::toLatin1() const {
    std::string bytes;
    for (const char16_t unit : m_text)
        bytes += unit > 0xff ? '?' : static_cast<char>(unit);
    return m_isNull ? QByteArray() : QByteArray::fromStdString(std::move(bytes));
}
