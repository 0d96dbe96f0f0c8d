// Copied from stage3_moc_tables/moc/options.h by ./course sync. Edit it there.
/// @file
/// The command line.
#pragma once

#include <string>
#include <vector>

namespace moc {

/// What the user asked for.
struct Options {
    std::string input;                       ///< The header or source file to read.
    std::string output;                      ///< `-o`; empty for standard output.
    std::string depfile;                     ///< `--depfile`; empty for none.
    std::vector<std::string> includeFolders; ///< Each `-I`.
    std::vector<std::string> definitions;    ///< Each `-D`.
    bool explain = false;                    ///< `--explain`.
    bool showsWarnings = true;               ///< Unless `--no-warnings`.
    bool help = false;                       ///< `--help`.
};

/// The text that `--help` prints.
extern const char *const Usage;

/// Reads @p arguments, which do not include the program's name. Fails if they make no sense.
Options parseOptions(const std::vector<std::string> &arguments);

} // namespace moc
