// Copied from stage3_moc_tables/moc/preprocessor/lexer.cpp by ./course sync. Edit it there.
// The lexer also sees the text inside `#if 0`, which need not be C++. So it takes almost anything,
// and leaves it to the parser to object. Only an unclosed comment or raw string stops it.

#include "preprocessor/lexer.h"

#include "source/text.h"

namespace moc {

Token Lexer::next() {
    for (skipBlanks(); peek() == '\n'; skipBlanks()) {
        ++m_position;
        m_atLineStart = true;
    }
    return nextOnLine();
}

Token Lexer::nextOnLine() {
    skipBlanks();
    Token token;
    token.where = here();
    token.startsLine = m_atLineStart;
    token.kind = scanToken();
    token.text = m_text.substr(token.where.offset, m_position - token.where.offset);
    m_atLineStart = false;
    return token;
}

std::string_view Lexer::headerName() {
    skipBlanks();
    if (peek() != '<' && peek() != '"')
        return {};
    const size_t end = m_text.find_first_of(peek() == '<' ? ">\n" : "\"\n", m_position + 1);
    if (end == std::string_view::npos || m_text[end] == '\n')
        return {};
    const std::string_view name = m_text.substr(m_position, end + 1 - m_position);
    m_position = end + 1;
    return name;
}

size_t Lexer::blankLength() const {
    const char c = peek();
    if (!isHighByte(c))
        return c == ' ' || c == '\t' || c == '\f' || c == '\v' ? 1 : 0;
    // Code pasted from a web page brings no-break, ideographic and zero-width spaces along.
    for (const std::string_view blank :
         {"\xC2\xA0", "\xE3\x80\x80", "\xE2\x80\x8B", "\xEF\xBB\xBF"}) {
        if (startsWith(m_text.substr(m_position), blank))
            return blank.size();
    }
    return 0;
}

void Lexer::skipBlanks() {
    while (true) {
        if (const size_t length = blankLength())
            m_position += length;
        else if (peek() == '/' && peek(1) == '/')
            m_position = std::min(m_text.find('\n', m_position), m_text.size());
        else if (peek() == '/' && peek(1) == '*')
            skipBlockComment();
        else
            return;
    }
}

void Lexer::skipBlockComment() {
    const size_t end = m_text.find("*/", m_position + 2);
    if (end == std::string_view::npos)
        fail(here(), "this comment is never closed", "end it with */");
    m_position = end + 2;
}

//! [scan-token]
// token = number | word | string | character | sign
Token::Kind Lexer::scanToken() {
    const char c = peek();
    if (c == '\0' || c == '\n')
        return Token::End;
    if (isDigit(c) || (c == '.' && isDigit(peek(1))))
        return scanNumber();
    if (isWordChar(c))
        return scanWord();
    if (c == '"' || c == '\'')
        return scanQuoted();
    return scanSign();
}
//! [scan-token]

// word = (letter | "_") (letter | "_" | digit)*, unless it is the prefix of a literal
Token::Kind Lexer::scanWord() {
    const size_t start = m_position;
    while (isWordChar(peek()) && !(isHighByte(peek()) && blankLength() > 0))
        ++m_position;
    const std::string_view word = m_text.substr(start, m_position - start);
    if (peek() == '"' && isOneOf(word, {"R", "LR", "uR", "UR", "u8R"}))
        return scanRawString();
    if ((peek() == '"' || peek() == '\'') && isOneOf(word, {"L", "u", "U", "u8"}))
        return scanQuoted();
    return Token::Word;
}

// number = "."? digit (letter | digit | "." | "'" (letter | digit))*
Token::Kind Lexer::scanNumber() {
    while (isWordChar(peek()) || peek() == '.' || (peek() == '\'' && isWordChar(peek(1))))
        ++m_position;
    return Token::Number;
}

// string = '"' (escape | other)* '"'      character = "'" (escape | other)* "'"
Token::Kind Lexer::scanQuoted() {
    const char quote = m_text[m_position++];
    while (peek() != quote) {
        if (peek() == '\0' || peek() == '\n')
            return Token::Sign;
        const bool takesNext = peek() == '\\' || (m_source->isDoubleByte && isHighByte(peek()));
        m_position += takesNext && peek(1) != '\0' ? 2 : 1;
    }
    ++m_position;
    return quote == '"' ? Token::String : Token::Character;
}

// raw-string = 'R"' delimiter "(" anything ")" delimiter '"'
Token::Kind Lexer::scanRawString() {
    constexpr size_t LongestDelimiter = 16;
    const std::string_view head = m_text.substr(m_position + 1, LongestDelimiter + 1);
    const size_t length = head.find_first_of("() \\\n");
    if (length == std::string_view::npos || head[length] != '(')
        return Token::Word;
    const std::string closer = concat(')', head.substr(0, length), '"');
    const size_t end = m_text.find(closer, m_position + length + 2);
    if (end == std::string_view::npos)
        fail(here(), "this raw string is never closed", "end it with " + closer);
    m_position = end + closer.size();
    return Token::String;
}

// Only the signs that matter to a declaration or an #if are kept in one piece.
Token::Kind Lexer::scanSign() {
    const char first = peek();
    const char second = peek(1);
    const auto isAmong = [first](std::string_view signs) {
        return signs.find(first) != std::string_view::npos;
    };
    if (first == '.' && second == '.' && peek(2) == '.')
        m_position += 3;
    else if ((second == first && isAmong(":#&|<>")) || (second == '=' && isAmong("<>=!"))
             || (first == '-' && second == '>'))
        m_position += 2;
    else
        m_position += 1;
    return Token::Sign;
}

} // namespace moc
