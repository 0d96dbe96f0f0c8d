// Copied from stage3_moc_tables/moc/parser/cursor.cpp by ./course sync. Edit it there.
#include "parser/cursor.h"

#include "source/text.h"

namespace moc {
namespace {

char closerOf(char opener) {
    return opener == '(' ? ')' : opener == '[' ? ']' : opener == '{' ? '}' : '\0';
}

bool isOpener(const Token &token) {
    return token.kind == Token::Sign && token.text.size() == 1 && closerOf(token.text[0]) != '\0';
}

bool isCloser(const Token &token) {
    return token.is(")") || token.is("]") || token.is("}");
}

} // namespace

Cursor::Cursor(const Tokens &tokens) : m_tokens(tokens), m_closers(tokens.size()) {
    pairBrackets();
}

// Only a compiler can tell whether `<` opens template arguments or means "less". The guess here:
// it opens them if a `>` comes before the next `;`, `=` or closing bracket.
void Cursor::pairBrackets() {
    std::vector<unsigned> open;
    const auto innermostIs = [&](std::string_view sign) {
        return !open.empty() && at(open.back()).is(sign);
    };
    const auto allowsDefaults = [&] { return at(open.back() - 1).is("template"); };
    const auto closeInnermost = [&](unsigned position) {
        m_closers[open.back()] = position;
        open.pop_back();
    };

    for (unsigned i = 0; i < m_tokens.size(); ++i) {
        const Token &token = m_tokens[i];
        if (token.kind != Token::Sign)
            continue;
        if (isOpener(token) || token.is("<")) {
            open.push_back(i);
        } else if (token.is(">") || token.is(">>")) {
            for (size_t count = token.text.size(); count > 0 && innermostIs("<"); --count)
                closeInnermost(i);
        } else if (token.is("=")) {
            while (innermostIs("<") && !allowsDefaults())
                open.pop_back();
        } else if (token.is(";") || isCloser(token)) {
            while (innermostIs("<") || (token.is("}") && !open.empty() && !innermostIs("{")))
                open.pop_back();
            if (!open.empty() && closerOf(at(open.back()).text[0]) == token.text[0])
                closeInnermost(i);
        }
    }
}

const Token &Cursor::at(size_t position) const {
    return position < m_tokens.size() ? m_tokens[position] : m_tokens.back();
}

const Token &Cursor::take() {
    const Token &token = peek();
    if (token.kind != Token::End)
        ++m_position;
    return token;
}

bool Cursor::accept(std::string_view spelling) {
    const bool found = isAt(spelling);
    if (found)
        ++m_position;
    return found;
}

void Cursor::expect(std::string_view spelling, const char *form) {
    if (!accept(spelling))
        failExpecting(concat('\'', spelling, '\''), form);
}

std::string Cursor::expectWord(const char *what, const char *form) {
    if (peek().kind != Token::Word)
        failExpecting(what, form);
    return std::string(take().text);
}

void Cursor::failExpecting(const std::string &what, const char *form) const {
    const std::string found =
        peek().kind == Token::End ? "the end of the file" : concat('\'', peek().text, '\'');
    fail(peek().where, concat("expected ", what, " but found ", found), concat("write ", form));
}

bool Cursor::isAtGroup() const {
    return isOpener(peek()) || isClosed();
}

size_t Cursor::closer() const {
    if (!isClosed())
        fail(peek().where, concat("this '", peek().text, "' is never closed"),
             concat("add the missing '", closerOf(peek().text[0]), '\''));
    return m_closers[m_position];
}

void Cursor::skip() {
    if (isAtGroup())
        moveTo(closer());
    take();
}

void Cursor::skipTo(std::initializer_list<std::string_view> stops) {
    while (peek().kind != Token::End && !isCloser(peek()) && !isOneOf(peek().text, stops))
        skip();
}

void Cursor::skipAttributes() {
    while ((isAt("[") && peek(1).is("[")) || accept("alignas"))
        skip();
}

std::string Cursor::textFrom(size_t begin) const {
    std::string text;
    for (size_t i = begin; i < m_position; ++i) {
        appendCode(text, m_tokens[i].text);
        checkLength(text, m_tokens[begin].where);
    }
    return text;
}

std::string Cursor::takeText() {
    const size_t begin = m_position;
    skip();
    return textFrom(begin);
}

void appendCode(std::string &text, std::string_view piece) {
    if (!text.empty() && !piece.empty()) {
        const char left = text.back();
        const char right = piece.front();
        const bool followsType = isWordChar(left) || left == '>';
        if ((followsType && (isWordChar(right) || right == '*' || right == '&')) || left == ','
            || (left == '<' && right == ':') || (left == '/' && (right == '/' || right == '*')))
            text += ' ';
    }
    text += piece;
}

} // namespace moc
