// Copied from stage3_moc_tables/moc/source/limits.h by ./course sync. Edit it there.
/// @file
/// How much the generator accepts. The limits lie far above real use. They are there so that a
/// runaway macro or a file that is no header ends in an error, and not in a machine out of memory.
#pragma once

#include <cstddef>

/// The limits, each of which holds for one run.
namespace moc::limits {

constexpr std::size_t MiB = 1 << 20; ///< The unit of the sizes below.

constexpr std::size_t SourceBytes = 64 * MiB;     ///< The input and all that it includes.
constexpr std::size_t Tokens = 4'000'000;         ///< Read from the files, and after expansion.
constexpr std::size_t Includes = 100'000;         ///< `#include` lines followed or skipped.
constexpr std::size_t IncludeDepth = 200;         ///< Files open inside one another.
constexpr std::size_t Nesting = 256;              ///< Scopes, `#if`s, macro calls, operators.
constexpr std::size_t Parameters = 256;           ///< Of one macro or method.
constexpr std::size_t NameLength = 65'536;        ///< Of one type, qualified name or file name.
constexpr std::size_t ExpansionBytes = 128 * MiB; ///< Memory for all macro expansion.
constexpr std::size_t ModelBytes = 32 * MiB;      ///< Memory for classes and their members.

} // namespace moc::limits
