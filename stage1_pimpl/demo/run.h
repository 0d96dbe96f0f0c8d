/// @file
/// Starts another program, which is the only way to see what a different library does to it.
#pragma once

#include <string>
#include <vector>

/// Runs the program `words[0]` with the other @p words as its arguments, and waits for it.
/// Throws std::runtime_error if it fails.
void run(std::vector<std::string> words);
