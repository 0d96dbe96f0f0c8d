/// @file
/// A list of entries behind a d-pointer.
#pragma once

#include <string>

struct DiaryPrivate;

/// Keeps entries in the order that they were written.
class Diary {
public:
    /// Makes an empty diary.
    Diary();
    ~Diary();
    Diary(const Diary &) = delete;
    Diary &operator=(const Diary &) = delete;

    /// Adds @p entry at the end.
    void write(const std::string &entry);
    /// Returns the number of entries.
    int size() const;

private:
    DiaryPrivate *d;
};
