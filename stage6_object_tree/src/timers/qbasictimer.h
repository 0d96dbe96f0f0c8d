/// @file
/// A timer without a signal.
/// Include as: <QBasicTimer>
#pragma once

#include "global/qnamespace.h"

#include <utility>

class QObject;
template <typename T>
class QPointer;

/// Keeps the id that QObject::startTimer() returns, and kills that timer when it is destroyed.
class QBasicTimer {
public:
    QBasicTimer() = default;
    /// Takes over the timer of @p other.
    QBasicTimer(QBasicTimer &&other) noexcept { swap(other); }
    /// Stops its own timer, and takes over that of @p other.
    QBasicTimer &operator=(QBasicTimer other) noexcept {
        swap(other);
        return *this;
    }
    /// Stops the timer.
    ~QBasicTimer();

    /// Exchanges timers with @p other.
    void swap(QBasicTimer &other) noexcept {
        std::swap(m_id, other.m_id);
        std::swap(m_object, other.m_object);
    }

    bool isActive() const { return m_id != 0; } ///< Returns whether it is running.
    int timerId() const { return m_id; }        ///< Returns the id in its events, or 0.

    /// Sends @p object, which lives in this thread, a QTimerEvent every @p msec milliseconds.
    void start(int msec, QObject *object) { start(msec, Qt::CoarseTimer, object); }
    /// The same, with a @p type.
    void start(int msec, Qt::TimerType type, QObject *object);
    /// Stops the timer. Only the object's thread can.
    void stop();

private:
    int m_id = 0;
    QPointer<QObject> *m_object =
        nullptr; // owned; by pointer, so that <QTimer> need not include it
};
