// Copied from stage3_moc_tables/moc/parser/cursor.h by ./course sync. Edit it there.
/// @file
/// The parser's place in the tokens, and the moves that every grammar rule is made of.
#pragma once

#include "preprocessor/token.h"

namespace moc {

/// Walks over tokens. It pairs all brackets first, so any group can be skipped in one step.
class Cursor {
public:
    /// Starts at the first of @p tokens, whose last is Token::End.
    explicit Cursor(const Tokens &tokens);

    /// The index of the next token.
    size_t position() const { return m_position; }
    /// Makes the token at @p position the next one.
    void moveTo(size_t position) { m_position = position; }
    /// Returns the token at @p position, or Token::End if there is none.
    const Token &at(size_t position) const;
    /// Returns the next token, or the one @p ahead places after it.
    const Token &peek(size_t ahead = 0) const { return at(m_position + ahead); }
    /// Whether the next token is spelled @p spelling.
    bool isAt(std::string_view spelling) const { return peek().is(spelling); }
    /// Whether the next token comes from the input itself, and not from a file it includes.
    bool isInInput() const { return peek().where.source == m_tokens.back().where.source; }

    /// Returns the next token and moves past it.
    const Token &take();
    /// Moves past the next token if it is spelled @p spelling, and says whether it was.
    bool accept(std::string_view spelling);
    /// Moves past @p spelling, or fails and shows @p form as the way to write it.
    void expect(std::string_view spelling, const char *form);
    /// Takes a word, or fails by saying that @p what was expected.
    std::string expectWord(const char *what, const char *form);
    /// Fails at the next token by saying that @p what was expected.
    [[noreturn]] void failExpecting(const std::string &what, const char *form) const;

    /// Whether the next token opens a group: `(`, `[`, `{`, or a `<` that has a `>`.
    bool isAtGroup() const;
    /// Whether the next token is a bracket that has a partner.
    bool isClosed() const { return m_closers[m_position] != 0; }
    /// The position of the bracket that closes the next token. Fails if there is none.
    size_t closer() const;
    /// Moves past the next token, or past the whole group that it opens.
    void skip();
    /// Moves to the next of @p stops outside any group, or to the end of the enclosing group.
    void skipTo(std::initializer_list<std::string_view> stops);
    /// Moves past any `[[attributes]]` and `alignas(...)`.
    void skipAttributes();
    /// Returns the tokens from position @p begin up to the cursor as C++ text.
    std::string textFrom(size_t begin) const;
    /// Like skip(), but returns the text that it passed.
    std::string takeText();

private:
    void pairBrackets();

    const Tokens &m_tokens;
    std::vector<unsigned> m_closers; // For each opening bracket its partner; 0 if there is none.
    size_t m_position = 0;
};

/// Appends @p piece to the C++ in @p text, with a space if one is needed or customary.
void appendCode(std::string &text, std::string_view piece);

} // namespace moc
