#include "tokenizer.h"

#include <algorithm>
#include <cctype>
#include <string_view>

namespace {

// Each function that ends in Length measures the thing that `text` starts with.

bool opensWith(std::string_view text, std::string_view prefix) {
    return text.substr(0, prefix.size()) == prefix;
}

bool isDigitCharacter(char c) {
    return c >= '0' && c <= '9';
}

bool isWordCharacter(char c) {
    const auto byte = static_cast<unsigned char>(c);
    return std::isalnum(byte) || c == '_' || byte > 127;
}

/// Up to and including `closer`, or all of the text if it is never closed.
std::size_t lengthThrough(std::string_view text, std::string_view closer, std::size_t from) {
    const std::size_t at = text.find(closer, from);
    return at == std::string_view::npos ? text.size() : at + closer.size();
}

/// Blanks, comments and a backslash that joins two lines. Never a line's own end.
std::size_t blankLength(std::string_view text) {
    if (opensWith(text, "//"))
        return std::min(text.find('\n'), text.size());
    if (opensWith(text, "/*"))
        return lengthThrough(text, "*/", 2);
    if (opensWith(text, "\\\n") || opensWith(text, "\\\r\n"))
        return lengthThrough(text, "\n", 1);
    return text[0] != '\n' && std::isspace(static_cast<unsigned char>(text[0])) ? 1 : 0;
}

/// A literal that is not closed ends with its line, as an apostrophe in an `#error` does.
std::size_t quotedLength(std::string_view text) {
    for (std::size_t at = 1; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
        if (text[at] == text[0])
            return at + 1;
        if (text[at] == '\n')
            return at;
    }
    return text.size();
}

std::size_t rawStringLength(std::string_view text) {
    const std::size_t quote = text.find('"');
    const std::size_t open = text.find('(');
    const std::string delimiter(text.substr(quote + 1, open - quote - 1));
    return lengthThrough(text, ")" + delimiter + "\"", open);
}

std::size_t wordLength(std::string_view text) {
    return std::find_if_not(text.begin(), text.end(), isWordCharacter) - text.begin();
}

std::size_t numberLength(std::string_view text) {
    const auto continues = [](char c) { return isWordCharacter(c) || c == '.' || c == '\''; };
    return std::find_if_not(text.begin(), text.end(), continues) - text.begin();
}

Token firstToken(std::string_view text, int line) {
    const auto token = [&](Token::Kind kind, std::size_t length) {
        return Token{kind, std::string(text.substr(0, length)), line};
    };
    for (const char *opener : {"R\"", "LR\"", "uR\"", "UR\"", "u8R\""}) {
        if (opensWith(text, opener))
            return token(Token::Literal, rawStringLength(text));
    }
    if (text[0] == '"' || text[0] == '\'')
        return token(Token::Literal, quotedLength(text));
    if (isDigitCharacter(text[0]))
        return token(Token::Number, numberLength(text));
    if (isWordCharacter(text[0]))
        return token(Token::Word, wordLength(text));
    return token(Token::Symbol, opensWith(text, "::") ? 2 : 1);
}

} // namespace

std::vector<Token> tokenize(const std::string &source) {
    std::string_view rest = source;
    if (const std::string_view byteOrderMark = "\xEF\xBB\xBF"; opensWith(rest, byteOrderMark))
        rest.remove_prefix(byteOrderMark.size());

    std::vector<Token> tokens;
    int line = 1;
    bool inDirective = false;
    while (!rest.empty()) {
        std::size_t length = blankLength(rest);
        if (length == 0) {
            const Token token = firstToken(rest, line);
            length = token.text.size();
            inDirective = token.text == "#" || (inDirective && token.text != "\n");
            if (!inDirective && token.text != "\n")
                tokens.push_back(token);
        }
        line += int(std::count(rest.begin(), rest.begin() + length, '\n'));
        rest.remove_prefix(length);
    }
    tokens.push_back({Token::End, "", line});
    return tokens;
}
