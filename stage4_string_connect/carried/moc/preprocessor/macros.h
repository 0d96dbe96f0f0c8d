// Copied from stage3_moc_tables/moc/preprocessor/macros.h by ./course sync. Edit it there.
/// @file
/// The macros that are defined, and how their uses are replaced.
#pragma once

#include "preprocessor/token.h"

#include <deque>
#include <functional>
#include <optional>
#include <unordered_map>

namespace moc {

/// What one `#define` says.
struct Macro {
    bool isFunctionLike = false;              ///< Whether a use needs parentheses.
    bool isVariadic = false;                  ///< Whether the last parameter takes all the rest.
    std::vector<std::string_view> parameters; ///< `...` is listed as `__VA_ARGS__`.
    Tokens body;                              ///< What a use is replaced with.
    bool isMarker = false;                    ///< The parser needs to see it, so it never expands.
    bool isExpanding = false;                 ///< Whether its expansion is being read right now.
};

/// Owns every macro, and the text that `#` and `##` make.
class MacroTable {
public:
    /// Defines or redefines @p name.
    void define(std::string_view name, Macro macro);
    /// Forgets @p name.
    void undefine(std::string_view name) { m_byName.erase(name); }
    /// Returns the macro called @p name, or null.
    Macro *find(std::string_view name) const;
    /// Stores @p text for as long as the table lives.
    std::string_view keep(std::string text, Location where);
    /// Counts @p bytes against limits::ExpansionBytes.
    void charge(size_t bytes, Location where);

private:
    std::deque<Macro> m_macros; // Never shrinks: a macro may be undefined while it expands.
    std::unordered_map<std::string_view, Macro *> m_byName;
    std::deque<std::string> m_texts;
    size_t m_bytesCharged = 0;
};

/// Hands out tokens with the macros among them expanded.
class MacroExpander {
public:
    /// Expands the tokens that @p read returns, up to Token::End.
    MacroExpander(MacroTable &macros, std::function<Token()> read);
    /// Expands @p tokens, which lie inside @p depth macro calls.
    MacroExpander(MacroTable &macros, const Tokens &tokens, size_t depth);
    /// Ends the expansions that were not read to their end.
    ~MacroExpander();

    /// Returns the next token that is no macro.
    Token next();
    /// Returns the next token as it is.
    Token nextUnexpanded();

private:
    struct Expansion {
        Macro *macro;
        size_t pendingBefore; // It is over once m_pending is back at this size.
    };
    struct Argument {
        Tokens written;
        std::optional<Tokens> expanded;
    };
    struct Call {
        const Macro &macro;
        Location where;
        std::vector<Argument> arguments;
        Argument *argumentFor(const Token &parameter);
    };

    bool expand(Macro &macro, const Token &name);
    void readArguments(Call &call, const Token &name);
    Tokens substitute(Call &call);
    Tokens operand(Call &call, size_t &position);
    const Tokens &expanded(Argument &argument, Location where);
    Token stringize(const Tokens &tokens, Location where);
    void paste(Token &left, const Token &right);
    void append(Tokens &tokens, Token token, Location where);

    MacroTable &m_macros;
    std::function<Token()> m_read;
    size_t m_depth = 0;
    Tokens m_pending; // A stack: the next token to hand out is the last.
    std::vector<Expansion> m_expansions;
};

} // namespace moc
