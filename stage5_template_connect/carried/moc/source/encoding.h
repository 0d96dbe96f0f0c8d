// Copied from stage3_moc_tables/moc/source/encoding.h by ./course sync. Edit it there.
/// @file
/// Turns a file, however its editor saved it, into text that the lexer can read.
#pragma once

#include <string>
#include <string_view>

namespace moc {

/// Returns @p bytes without a byte-order mark, and with UTF-16 and UTF-32 turned into UTF-8. Any
/// other encoding is left alone: C++'s own words and signs are ASCII in all of them.
std::string decode(std::string bytes);

/// Whether @p text is in a two-byte code page such as GBK, where the second byte of a character
/// may look like a backslash.
bool isDoubleByteText(std::string_view text);

/// Appends @p codePoint to @p text as UTF-8.
void appendUtf8(std::string &text, char32_t codePoint);

} // namespace moc
