/// @file
/// Lets a program find out which build of the library it was given when it started.
#pragma once

/// Returns 1, or 2 if the library was built with the headers in version2/.
int libraryVersion();
