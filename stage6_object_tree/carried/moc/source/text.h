// Copied from stage3_moc_tables/moc/source/text.h by ./course sync. Edit it there.
/// @file
/// Small string helpers that every part of the generator uses.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

/// The generator, `miniqt-moc`. Start reading at generate.cpp.
namespace moc {

/// Appends @p part, which is text or an integer, to @p text.
template <typename Part>
void appendPart(std::string &text, const Part &part) {
    if constexpr (std::is_integral_v<Part> && !std::is_same_v<Part, char>)
        text += std::to_string(part);
    else
        text += part;
}

/// Returns @p parts, which are text or integers, as one string.
template <typename... Parts>
std::string concat(const Parts &...parts) {
    std::string text;
    (appendPart(text, parts), ...);
    return text;
}

/// Whether @p word is among @p words.
inline bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// Whether @p c is `0` to `9`.
inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Whether @p c is a byte of a character outside ASCII.
inline bool isHighByte(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

/// Whether @p c can be part of an identifier.
inline bool isWordChar(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c) || c == '$'
           || isHighByte(c);
}

/// Whether @p word has no lower-case letter, as is the custom for macros.
inline bool looksLikeMacro(std::string_view word) {
    return std::none_of(word.begin(), word.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

/// Whether @p text begins with @p prefix.
bool startsWith(std::string_view text, std::string_view prefix);

/// Whether @p text ends with @p suffix.
bool endsWith(std::string_view text, std::string_view suffix);

/// Returns @p parts with @p separator between them.
std::string join(const std::vector<std::string> &parts, std::string_view separator);

/// Returns @p text, filled with spaces on the right to @p width.
std::string padded(std::string text, size_t width);

/// Returns @p value as `0x` and at least @p digits hexadecimal digits.
std::string hexadecimal(unsigned value, int digits);

/// The most characters that stringLiteral() makes of one byte.
constexpr size_t LongestEscape = 4;

/// Returns the C++ string literal for @p bytes. It is pure ASCII on one line, so it means the same
/// to every compiler, and is safe inside a `//` comment too.
std::string stringLiteral(std::string_view bytes);

/// Like stringLiteral(), but for people: characters outside ASCII are left as they are.
std::string readableLiteral(std::string_view bytes);

/// Returns the one of @p candidates that @p word is probably a misspelling of, or an empty string.
std::string closestWord(std::string_view word, const std::vector<std::string> &candidates);

} // namespace moc
