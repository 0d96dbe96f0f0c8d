// Copied from stage3_moc_tables/moc/preprocessor/preprocessor.h by ./course sync. Edit it there.
/// @file
/// Follows `#include`, `#if` and `#define`, so that the parser sees what the compiler will.
#pragma once

#include "preprocessor/lexer.h"
#include "preprocessor/macros.h"

#include <unordered_set>

namespace moc {

/// Turns one input file into tokens. They point into this object, which must outlive them.
class Preprocessor {
public:
    /// Searches @p includeFolders in order, and starts with @p definitions, each `name[=value]`.
    Preprocessor(std::vector<std::string> includeFolders,
                 const std::vector<std::string> &definitions);

    /// Returns the tokens of the file at @p path and of all it includes. The last is Token::End.
    Tokens run(const std::string &path);
    /// The canonical path of every file that was read.
    const std::vector<std::string> &filesRead() const { return m_filesRead; }

private:
    struct Conditional {
        Location where;
        bool isActive;  // The lines of the current branch count.
        bool isSettled; // No later branch can be taken.
    };
    struct OpenFile {
        Lexer lexer;
        std::vector<Conditional> conditionals;
    };

    Token nextActiveToken();
    void open(const std::string &path, const std::string &file, Location includedAt);
    void directive(Location where);
    void beginConditional(const Token &keyword, Location where);
    void continueConditional(const Token &keyword, Location where);
    bool holds(const Token &keyword, const Tokens &condition);
    void define();
    void readMacroParameters(Macro &macro);
    void include(Location where);
    bool tryInclude(const std::string &path, Location where);
    Token nextOnLine() { return counted(m_openFiles.back().lexer.nextOnLine()); }
    Tokens restOfLine();
    Token counted(const Token &token);
    bool isActive() const;

    std::vector<std::string> m_includeFolders;
    std::deque<Source> m_sources;
    std::vector<OpenFile> m_openFiles;
    MacroTable m_macros;
    std::unordered_set<std::string> m_namesSearched;
    std::unordered_set<std::string> m_filesSeen;
    std::vector<std::string> m_filesRead;
    size_t m_bytesRead = 0;
    size_t m_tokensRead = 0;
    size_t m_includesRead = 0;
};

} // namespace moc
