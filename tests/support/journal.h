/// @file
/// A record of what happened and in which order, which a test compares as one line of text.
#pragma once

#include <string>
#include <utility>

/// The entries recorded since the last takeJournal(), separated by spaces. Not thread-safe.
inline std::string journal;

/// Appends @p entry to the journal.
inline void record(const std::string &entry) {
    journal += journal.empty() ? entry : ' ' + entry;
}

/// Returns the journal and empties it.
inline std::string takeJournal() {
    return std::exchange(journal, {});
}
