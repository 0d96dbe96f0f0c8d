// Copied from stage3_moc_tables/moc/generate.h by ./course sync. Edit it there.
/// @file
/// One run of the generator, from the name of a file to the text of its output.
#pragma once

#include "options.h"

namespace moc {

/// What a run produces. Nothing has been written yet.
struct Output {
    std::string text;                   ///< The C++, or the explanation.
    std::string warnings;               ///< Ready to print.
    std::vector<std::string> filesRead; ///< The input and all that it includes.
    bool hasClasses = false;            ///< Whether anything was marked.
};

/// Runs the generator as @p options say. Throws Error if the input is at fault.
Output generate(const Options &options);

} // namespace moc
