// Copied from stage4_string_connect/src/connect/qsignalblocker.h by ./course sync. Edit it there.
/// @file
/// Blocking an object's signals for the length of a scope.
/// Include as: <QSignalBlocker>
#pragma once

#include <utility>

class QObject;

/// Blocks an object's signals, and puts back the state that it found, so that blockers nest.
class QSignalBlocker {
public:
    /// Blocks the signals of @p object, if it is not null.
    explicit QSignalBlocker(QObject *object) : m_object(object) { reblock(); }
    /// Blocks the signals of @p object.
    explicit QSignalBlocker(QObject &object) : QSignalBlocker(&object) {}
    /// Takes over from @p other.
    QSignalBlocker(QSignalBlocker &&other) noexcept
        : m_object(std::exchange(other.m_object, {})), m_wasBlocked(other.m_wasBlocked),
          m_isBlocking(other.m_isBlocking) {}
    /// Lets go of its own object, and takes over from @p other.
    QSignalBlocker &operator=(QSignalBlocker &&other) noexcept;
    /// Calls unblock().
    ~QSignalBlocker() { unblock(); }

    /// Puts back the earlier state for now.
    void unblock();
    /// Blocks again after unblock().
    void reblock();

private:
    QObject *m_object;
    bool m_wasBlocked = false;
    bool m_isBlocking = false;
};
