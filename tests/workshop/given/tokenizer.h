// Given: cuts C++ source into tokens. This interface is the workshop's own, not Qt's.
#pragma once

#include <string>
#include <vector>

struct Token {
    enum Kind {
        Word,    ///< A name or a keyword.
        Number,  ///< `42`, `1.5f`, `1'000`.
        Literal, ///< A string, raw string or character, with its quotation marks.
        Symbol,  ///< `::`, or any other single character: `>>` and `&&` are two tokens each.
        End,     ///< Follows the last token. Its text is empty.
    };

    Kind kind;
    std::string text;
    int line; ///< Counts from 1.
};

/// The tokens of `source`, then one of kind End. Comments and preprocessor lines are dropped, so
/// no macro is expanded and both branches of an `#if` are read.
std::vector<Token> tokenize(const std::string &source);
