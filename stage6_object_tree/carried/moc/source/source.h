// Copied from stage3_moc_tables/moc/source/source.h by ./course sync. Edit it there.
/// @file
/// One file's text, places in it, and errors that point at such a place.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace moc {

/// A file as the lexer wants it: decoded, with `\n` for every kind of line ending, and with each
/// line that ends in a backslash joined to the next.
struct Source {
    /// Prepares @p bytes, the contents of the file @p filePath. Fails if they are not text.
    Source(std::string filePath, std::string bytes);

    std::string path;                  ///< As messages show it.
    std::string text;                  ///< Tokens point into this, so it never changes.
    std::vector<unsigned> joinedLines; ///< Where in #text a line was joined to the one before.
    bool isDoubleByte = false;         ///< See isDoubleByteText().
};

/// A place in a Source. Line and column are worked out only when a message needs them.
struct Location {
    const Source *source = nullptr; ///< The file.
    unsigned offset = 0;            ///< The position in its text.
};

/// Ends the run. `what()` is the whole message, ready to print.
struct Error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Returns `file:line:column: severity: problem`, the source line with a caret, and @p advice.
std::string diagnostic(Location where, const char *severity, const std::string &problem,
                       const std::string &advice);

/// Throws an Error that says what the @p problem is, @p where it is, and what to do about it.
[[noreturn]] void fail(Location where, const std::string &problem, const std::string &advice);

/// Throws an Error for a @p problem that has no place in a file.
[[noreturn]] void fail(const std::string &problem);

/// Fails if @p depth is above limits::Nesting. @p what names the things that nest.
void checkNesting(size_t depth, Location where, const char *what);

/// Fails if @p name, a type or the name of a file, is longer than limits::NameLength.
void checkLength(std::string_view name, Location where);

} // namespace moc
