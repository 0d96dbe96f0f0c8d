/// @file
/// A timer with a signal.
/// Include as: <QTimer>
#pragma once

#include "ground/qevent.h"
#include "object/qobject.h"
#include "timers/qbasictimer.h"

/// Turns the timer events of QObject::startTimer() into a signal. It can be started and stopped
/// only in the thread that it lives in; as a member, it follows its owner only if it is a child.
class QTimer : public QObject {
    Q_OBJECT
    Q_PROPERTY(bool singleShot READ isSingleShot WRITE setSingleShot)
    Q_PROPERTY(int interval READ interval WRITE setInterval)
    Q_PROPERTY(int remainingTime READ remainingTime)
    Q_PROPERTY(Qt::TimerType timerType READ timerType WRITE setTimerType)
    Q_PROPERTY(bool active READ isActive)

public:
    /// A length of time, given as an int of milliseconds or as a `std::chrono` duration.
    struct Interval {
        /// Takes @p milliseconds as it is.
        Interval(int milliseconds) : milliseconds(milliseconds) {}
        /// Takes any @p duration that is a whole number of milliseconds.
        template <typename Rep, typename Period>
        Interval(std::chrono::duration<Rep, Period> duration)
            : milliseconds(static_cast<int>(std::chrono::milliseconds(duration).count())) {}

        int milliseconds; ///< The length.
    };

    /// Makes a repeating timer that is not running.
    explicit QTimer(QObject *parent = nullptr) : QObject(parent) {}
    /// Stops the timer.
    ~QTimer() override { stop(); }

    bool isActive() const { return m_id != Inactive; } ///< Returns whether it is running.
    int timerId() const { return m_id; }               ///< Returns its id, or -1 if it is not.
    int remainingTime() const; ///< Returns the milliseconds to the next timeout(), or -1.
    /// The same, as a duration.
    std::chrono::milliseconds remainingTimeAsDuration() const {
        return std::chrono::milliseconds(remainingTime());
    }

    int interval() const { return m_interval; } ///< Returns the period in milliseconds.
    /// Returns the period.
    std::chrono::milliseconds intervalAsDuration() const {
        return std::chrono::milliseconds(m_interval);
    }
    /// Sets the period, and restarts a running timer. With 0 it fires at each turn of the loop.
    void setInterval(Interval interval);

    bool isSingleShot() const { return m_isSingleShot; }     ///< Whether it stops when it fires.
    void setSingleShot(bool once) { m_isSingleShot = once; } ///< Sets that.
    Qt::TimerType timerType() const { return m_type; }       ///< Returns the accuracy asked for.
    void setTimerType(Qt::TimerType type) { m_type = type; } ///< Sets that.

    /// Sets the period and starts the timer.
    void start(std::chrono::milliseconds interval) { start(static_cast<int>(interval.count())); }

    /// Connects timeout(); @p arguments are those of QObject::connect() that follow the signal.
    template <typename... Arguments>
    QMetaObject::Connection callOnTimeout(Arguments &&...arguments) {
        return connect(this, &QTimer::timeout, std::forward<Arguments>(arguments)...);
    }

    /// Calls @p member, a SLOT() of @p receiver, once after @p delay. A delay of 0 is a queued
    /// call.
    static void singleShot(Interval delay, const QObject *receiver, const char *member);
    /// The same; MiniQt ignores the type.
    static void singleShot(Interval delay, Qt::TimerType, const QObject *receiver,
                           const char *member) {
        singleShot(delay, receiver, member);
    }

    /// Calls @p function, a member of @p context or any functor, once after @p delay, in the thread
    /// of @p context; but not if that object has been destroyed by then.
    template <typename Function, typename = QtPrivate::ResultOf<Function>>
    static void singleShot(Interval delay, const QtPrivate::ContextOf<Function> *context,
                           Function function) {
        singleShotImpl(delay, context, QtPrivate::makeNullarySlotObject(std::move(function)));
    }
    /// The same; MiniQt ignores the type.
    template <typename Function, typename = QtPrivate::ResultOf<Function>>
    static void singleShot(Interval delay, Qt::TimerType,
                           const QtPrivate::ContextOf<Function> *context, Function function) {
        singleShot(delay, context, std::move(function));
    }

    /// Calls @p function once after @p delay, in this thread.
    template <typename Function, typename = std::invoke_result_t<Function &>>
    static void singleShot(Interval delay, Function function) {
        singleShotImpl(delay, nullptr, QtPrivate::makeNullarySlotObject(std::move(function)));
    }
    /// The same; MiniQt ignores the type.
    template <typename Function, typename = std::invoke_result_t<Function &>>
    static void singleShot(Interval delay, Qt::TimerType, Function function) {
        singleShot(delay, std::move(function));
    }

public Q_SLOTS:
    /// Sets the period to @p msec milliseconds and starts the timer.
    void start(int msec);
    /// Starts the timer, from the beginning if it was running.
    void start();
    /// Stops the timer.
    void stop();

Q_SIGNALS:
    /// Emitted each time the period has passed.
    void timeout(QPrivateSignal);

protected:
    /// Emits timeout().
    void timerEvent(QTimerEvent *event) override;

private:
    static void singleShotImpl(Interval delay, const QObject *context,
                               QtPrivate::QSlotObjectBase *slotObject);

    static constexpr int Inactive = -1;
    int m_id = Inactive;
    int m_interval = 0;
    Qt::TimerType m_type = Qt::CoarseTimer;
    bool m_isSingleShot = false;
};
