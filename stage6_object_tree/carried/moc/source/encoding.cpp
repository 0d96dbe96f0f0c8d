// Copied from stage3_moc_tables/moc/source/encoding.cpp by ./course sync. Edit it there.
#include "source/encoding.h"

#include "source/text.h"

namespace moc {
namespace {

struct WideEncoding {
    size_t unitSize;
    bool isBigEndian;
};

constexpr char32_t ByteOrderMark = 0xFEFF;

char32_t unitAt(std::string_view bytes, size_t position, WideEncoding encoding) {
    char32_t unit = 0;
    for (size_t i = 0; i < encoding.unitSize; ++i) {
        const size_t next = encoding.isBigEndian ? i : encoding.unitSize - 1 - i;
        unit = unit << 8 | static_cast<unsigned char>(bytes[position + next]);
    }
    return unit;
}

// A header opens with a byte-order mark or with an ASCII character, and either gives it away.
bool isEncodedAs(std::string_view bytes, WideEncoding encoding) {
    if (bytes.size() < encoding.unitSize)
        return false;
    const char32_t first = unitAt(bytes, 0, encoding);
    return first == ByteOrderMark || (first >= '\t' && first <= '~');
}

std::string wideToUtf8(std::string_view bytes, WideEncoding encoding) {
    std::string text;
    char32_t highSurrogate = 0;
    for (size_t i = 0; i + encoding.unitSize <= bytes.size(); i += encoding.unitSize) {
        const char32_t unit = unitAt(bytes, i, encoding);
        const bool isHigh = unit >= 0xD800 && unit < 0xDC00;
        const bool isLow = unit >= 0xDC00 && unit < 0xE000;
        if (isLow && highSurrogate != 0)
            appendUtf8(text, 0x10000 + ((highSurrogate - 0xD800) << 10) + (unit - 0xDC00));
        else if (!isHigh)
            appendUtf8(text, unit);
        highSurrogate = isHigh ? unit : 0;
    }
    return text;
}

bool isUtf8(std::string_view text) {
    int missing = 0;
    for (const unsigned char byte : text) {
        if (byte < 0x80 && missing == 0)
            continue;
        const bool continues = (byte & 0xC0) == 0x80;
        if (continues != (missing > 0))
            return false;
        missing = continues ? missing - 1 : (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
    }
    return missing == 0;
}

} // namespace

std::string decode(std::string bytes) {
    for (const WideEncoding encoding : {WideEncoding{4, false}, {4, true}, {2, false}, {2, true}}) {
        if (isEncodedAs(bytes, encoding)) {
            bytes = wideToUtf8(bytes, encoding);
            break;
        }
    }
    if (startsWith(bytes, "\xEF\xBB\xBF"))
        bytes.erase(0, 3);
    return bytes;
}

bool isDoubleByteText(std::string_view text) {
    if (isUtf8(text))
        return false;
    for (size_t i = 0; i < text.size(); ++i) {
        if (!isHighByte(text[i]))
            continue;
        if (++i == text.size() || static_cast<unsigned char>(text[i]) < '0')
            return false;
    }
    return true;
}

void appendUtf8(std::string &text, char32_t codePoint) {
    constexpr unsigned FirstByte[] = {0x00, 0xC0, 0xE0, 0xF0};
    int following = (codePoint >= 0x80) + (codePoint >= 0x800) + (codePoint >= 0x10000);
    text += static_cast<char>(FirstByte[following] | codePoint >> 6 * following);
    while (following-- > 0)
        text += static_cast<char>(0x80 | (codePoint >> 6 * following & 0x3F));
}

} // namespace moc
