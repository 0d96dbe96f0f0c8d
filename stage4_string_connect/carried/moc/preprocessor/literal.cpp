// Copied from stage3_moc_tables/moc/preprocessor/literal.cpp by ./course sync. Edit it there.
// Works out what a string literal stands for. The emitter spells those bytes anew, so nothing in a
// header's text can turn into code.

#include "preprocessor/lexer.h"

#include "source/encoding.h"
#include "source/text.h"

#include <charconv>

namespace moc {
namespace {

// Takes at most `count` digits off the front of `text`.
unsigned takeDigits(std::string_view &text, size_t count, int base) {
    unsigned value = 0;
    const char *end = text.data() + std::min(count, text.size());
    text.remove_prefix(std::from_chars(text.data(), end, value, base).ptr - text.data());
    return value;
}

// escape = "\" (octal{1,3} | "x" hex+ | "u" hex{4} | "U" hex{8} | any)
void takeEscape(std::string_view &text, std::string &value) {
    constexpr std::string_view Letters = "abfnrtv";
    constexpr std::string_view Controls = "\a\b\f\n\r\t\v";
    const char c = text.front();
    if (c >= '0' && c <= '7') {
        value += static_cast<char>(takeDigits(text, 3, 8));
        return;
    }
    text.remove_prefix(1);
    if (c == 'x')
        value += static_cast<char>(takeDigits(text, text.size(), 16));
    else if (c == 'u' || c == 'U')
        appendUtf8(value, takeDigits(text, c == 'u' ? 4 : 8, 16));
    else if (const size_t letter = Letters.find(c); letter != std::string_view::npos)
        value += Controls[letter];
    else
        value += c;
}

} // namespace

std::string stringValue(const Token &token) {
    const size_t quote = token.text.find('"');
    std::string_view text = token.text.substr(quote + 1, token.text.size() - quote - 2);
    if (endsWith(token.text.substr(0, quote), "R")) {
        const size_t fence = text.find('(') + 1;
        return std::string(text.substr(fence, text.size() - 2 * fence));
    }
    std::string value;
    while (!text.empty()) {
        const bool isPair = token.where.source->isDoubleByte && isHighByte(text.front());
        const std::string_view character = text.substr(0, isPair ? 2 : 1);
        text.remove_prefix(character.size());
        if (character == "\\" && !text.empty())
            takeEscape(text, value);
        else
            value += character;
    }
    return value;
}

} // namespace moc
