#pragma once

#include "words.h"

#include <stdexcept>

/// A place in the input, which moves forwards.
class Tokens {
public:
    explicit Tokens(const std::string &source) : m_tokens(tokenize(source)) {}

    const Token &peek() const { return m_tokens[m_index]; }
    bool at(const char *text) const { return peek().text == text; }

    [[noreturn]] void error(const std::string &message) const {
        throw std::runtime_error(std::to_string(peek().line) + ": " + message);
    }

    /// Every loop takes its tokens from here, so none can run past the end.
    std::string next() {
        if (peek().kind == Token::End)
            error("unexpected end of file");
        return m_tokens[m_index++].text;
    }

    /// Takes the next token if it is `text`.
    bool test(const char *text) { return at(text) && !next().empty(); }

    /// Takes one token, or all from an opening bracket to the one that closes it.
    void skip() {
        const std::string first = next();
        while ((first == "{" && !test("}")) || (first == "(" && !test(")")))
            skip();
    }

    /// Returns the words before `closing`, and takes that too.
    Words until(const char *closing) {
        const std::size_t first = m_index;
        while (!test(closing)) {
            if (at(";"))
                error(std::string("expected ") + closing);
            skip();
        }
        Words words;
        for (std::size_t i = first; i + 1 < m_index; ++i)
            words.push_back(m_tokens[i].text);
        return words;
    }

private:
    std::vector<Token> m_tokens;
    std::size_t m_index = 0;
};
