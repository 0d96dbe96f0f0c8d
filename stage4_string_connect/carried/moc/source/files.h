// Copied from stage3_moc_tables/moc/source/files.h by ./course sync. Edit it there.
/// @file
/// All that the generator asks of the file system. Paths are UTF-8, on Windows too.
#pragma once

#include <string>

namespace moc {

/// Returns the one true path of the regular file at @p path, or an empty string if there is none.
std::string canonicalFile(const std::string &path);

/// Returns the folder part of @p path, which is empty for a bare file name.
std::string folderOf(const std::string &path);

/// Returns the path of @p name in @p folder. An absolute @p name is returned as it is.
std::string pathIn(const std::string &folder, const std::string &name);

/// Returns @p path as seen from @p folder, with forward slashes.
std::string pathFrom(const std::string &folder, const std::string &path);

/// Returns the contents of a file, but stops reading soon after @p limit bytes.
std::string readFile(const std::string &path, size_t limit);

/// Replaces a file in one step, so that a failure never leaves half of it behind.
void writeFile(const std::string &path, const std::string &contents);

} // namespace moc
