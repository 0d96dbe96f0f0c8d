// Copied from stage3_moc_tables/moc/preprocessor/lexer.h by ./course sync. Edit it there.
/// @file
/// Cuts a Source into tokens, one at a time, and drops the comments.
#pragma once

#include "preprocessor/token.h"

namespace moc {

/// Reads the tokens of one file from front to back.
class Lexer {
public:
    /// Starts at the top of @p source, which must outlive the tokens.
    explicit Lexer(const Source &source)
        : m_source(&source), m_text(source.text), m_bytes(source.text.c_str()) {}

    /// Returns the next token, or Token::End at the end of the file.
    Token next();
    /// Returns the next token, or Token::End at the end of the line, as a directive needs.
    Token nextOnLine();
    /// Reads `<name>` or `"name"`, in which `//` and `\` are plain text. Else returns nothing.
    std::string_view headerName();
    /// Whether @p c comes next, with no blank before it.
    bool isAt(char c) const { return peek() == c; }

private:
    char peek(size_t ahead = 0) const { return m_bytes[m_position + ahead]; }
    Location here() const { return {m_source, static_cast<unsigned>(m_position)}; }
    size_t blankLength() const;
    void skipBlanks();
    void skipBlockComment();
    Token::Kind scanToken();
    Token::Kind scanWord();
    Token::Kind scanNumber();
    Token::Kind scanQuoted();
    Token::Kind scanRawString();
    Token::Kind scanSign();

    const Source *m_source;
    std::string_view m_text;
    const char *m_bytes; // The same text with its closing zero byte, which ends every scan.
    size_t m_position = 0;
    bool m_atLineStart = true;
};

/// Returns the bytes that the string literal @p token stands for, with its escapes worked out.
std::string stringValue(const Token &token);

} // namespace moc
