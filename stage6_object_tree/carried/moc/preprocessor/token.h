// Copied from stage3_moc_tables/moc/preprocessor/token.h by ./course sync. Edit it there.
/// @file
/// The smallest piece of C++ that the generator deals in.
#pragma once

#include "source/source.h"

#include <string_view>
#include <vector>

namespace moc {

//! [token]
/// A word, number, literal or sign. Keywords are words like any other.
struct Token {
    /// What the lexer took the text for.
    enum Kind : unsigned char {
        End,       ///< There is nothing more to read.
        Word,      ///< An identifier or keyword.
        Number,    ///< An integer or floating-point literal.
        String,    ///< A string literal, with its prefix and quotes.
        Character, ///< A character literal.
        Sign,      ///< An operator, a bracket, or anything else.
    };

    std::string_view text;     ///< The spelling.
    Location where;            ///< For a token that comes out of a macro, where the macro was used.
    Kind kind = End;           ///< The sort of token.
    bool startsLine = false;   ///< Whether only blanks stand before it on its line.
    bool neverExpands = false; ///< Set on a macro's name found inside its own expansion.

    /// Whether the token is spelled @p spelling.
    bool is(std::string_view spelling) const { return text == spelling; }
};
//! [token]

/// A run of tokens.
using Tokens = std::vector<Token>;

} // namespace moc
