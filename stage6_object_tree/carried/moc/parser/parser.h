// Copied from stage3_moc_tables/moc/parser/parser.h by ./course sync. Edit it there.
/// @file
/// Finds the marked classes in a stream of tokens.
///
/// This is no C++ parser. It follows namespaces and classes to know where it is, reads closely
/// what a marker such as `signals` or Q_PROPERTY points at, and skips all else.
#pragma once

#include "parser/model.h"
#include "preprocessor/token.h"

namespace moc {

/// What the parser found in the input. Included files only lend their knowledge.
struct ParseResult {
    std::vector<Class> classes; ///< Those that get a meta-object.
    std::string warnings;       ///< Ready to print.
};

/// Parses @p tokens, whose last is the Token::End of the input.
ParseResult parse(const Tokens &tokens);

} // namespace moc
