// Copied from stage2_macros/src/global/qdisablecopy.h by ./course sync. Edit it there.
/// @file
/// Macros for classes whose objects have an identity, so that a copy would make no sense.
#pragma once

//! [disable-copy]
/// Deletes the copy constructor and copy assignment of @p Class.
#define Q_DISABLE_COPY(Class)      \
    Class(const Class &) = delete; \
    Class &operator=(const Class &) = delete;

/// Deletes the move constructor and move assignment of @p Class.
#define Q_DISABLE_MOVE(Class) \
    Class(Class &&) = delete; \
    Class &operator=(Class &&) = delete;

/// Deletes all four. Q_DISABLE_COPY() alone already prevents moves; this one says so.
#define Q_DISABLE_COPY_MOVE(Class) \
    Q_DISABLE_COPY(Class)          \
    Q_DISABLE_MOVE(Class)
//! [disable-copy]
