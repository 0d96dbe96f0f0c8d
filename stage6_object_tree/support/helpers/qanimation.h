/// @file
/// A value, or a property of an object, that changes over time.
/// Include as: <QAbstractAnimation> <QVariantAnimation> <QPropertyAnimation> <QEasingCurve>
#pragma once

#include "ground/qevent.h"
#include "object/qobject.h"
#include "tree/qpointer.h"
#include "types/qvariant.h"

/// How the progress of an animation follows its time.
class QEasingCurve {
    Q_GADGET

public:
    /// Each curve is slow at the start (`In`), the end (`Out`), both ends or the middle.
    enum Type {
        // clang-format off
        Linear,
        InQuad, OutQuad, InOutQuad, OutInQuad,
        InCubic, OutCubic, InOutCubic, OutInCubic,
        InQuart, OutQuart, InOutQuart, OutInQuart,
        InQuint, OutQuint, InOutQuint, OutInQuint,
        InSine, OutSine, InOutSine, OutInSine,
        InCirc = 25, OutCirc, InOutCirc, OutInCirc,
        InBack = 33, OutBack,
        InBounce = 37, OutBounce, InOutBounce
        // clang-format on
    };
    Q_ENUM(Type)

    QEasingCurve(Type type = Linear) : m_type(type) {} ///< Is the curve of @p type.
    Type type() const { return m_type; }               ///< Which curve it is.
    void setType(Type type) { m_type = type; }         ///< Becomes another.
    qreal valueForProgress(qreal progress) const;      ///< Takes 0 to 0, and 1 to 1.
    bool operator==(const QEasingCurve &other) const {
        return m_type == other.m_type;
    } ///< If same.
    bool operator!=(const QEasingCurve &other) const { return m_type != other.m_type; } ///< If not.

private:
    Type m_type;
};

/// A clock that runs for duration() milliseconds, loopCount() times. The event loop drives it.
class QAbstractAnimation : public QObject {
    Q_OBJECT
    Q_PROPERTY(State state READ state NOTIFY stateChanged)
    Q_PROPERTY(int loopCount READ loopCount WRITE setLoopCount)
    Q_PROPERTY(int currentTime READ currentTime WRITE setCurrentTime)
    Q_PROPERTY(int currentLoop READ currentLoop NOTIFY currentLoopChanged)
    Q_PROPERTY(Direction direction READ direction WRITE setDirection NOTIFY directionChanged)
    Q_PROPERTY(int duration READ duration)

public:
    /// Which way the time runs.
    enum Direction { Forward, Backward };
    Q_ENUM(Direction)
    /// Whether it runs.
    enum State { Stopped, Paused, Running };
    Q_ENUM(State)
    /// What becomes of it when it stops.
    enum DeletionPolicy { KeepWhenStopped, DeleteWhenStopped };

    explicit QAbstractAnimation(QObject *parent = nullptr); ///< Makes one that is stopped.

    State state() const { return m_state; }               ///< Whether it runs.
    Direction direction() const { return m_direction; }   ///< Which way the time runs.
    void setDirection(Direction direction);               ///< Chooses that.
    int loopCount() const { return m_loopCount; }         ///< How often it runs; -1 for ever.
    void setLoopCount(int count) { m_loopCount = count; } ///< Chooses that.
    int currentLoop() const { return m_loop; }            ///< Which time this is, from 0.
    int currentTime() const { return m_time; }            ///< The time, over all loops.
    int currentLoopTime() const { return m_loopTime; }    ///< The time within this loop.
    virtual int duration() const = 0; ///< The length of one loop; -1 if it has no end.
    int totalDuration() const;        ///< The length of all loops, or -1.

Q_SIGNALS:
    void finished(); ///< It has stopped at its end.
    /// Its state has changed.
    void stateChanged(QAbstractAnimation::State newState, QAbstractAnimation::State oldState);
    void currentLoopChanged(int currentLoop);             ///< Another loop has begun.
    void directionChanged(QAbstractAnimation::Direction); ///< It has been turned round.

public Q_SLOTS:
    /// Runs it, from the beginning unless it is paused.
    void start(QAbstractAnimation::DeletionPolicy policy = KeepWhenStopped);
    void pause();                   ///< Holds the time.
    void resume();                  ///< Lets it run on.
    void setPaused(bool paused);    ///< Calls pause() or resume().
    void stop();                    ///< Stops it where it is.
    void setCurrentTime(int msecs); ///< Goes to that time, and stops if it is the end.

protected:
    bool event(QEvent *event) override;               ///< Moves the time on.
    virtual void updateCurrentTime(int loopTime) = 0; ///< Called whenever the time is set.
    /// Called just before stateChanged().
    virtual void updateState(QAbstractAnimation::State newState,
                             QAbstractAnimation::State oldState);

private:
    void setState(State state);
    bool isAtEnd() const;

    State m_state = Stopped;
    Direction m_direction = Forward;
    DeletionPolicy m_policy = KeepWhenStopped;
    int m_loopCount = 1;
    int m_loop = 0;
    int m_time = 0;
    int m_loopTime = 0;
    int m_timerId = 0;
    qint64 m_lastTick = 0;
};

/// Moves a number, point, size or rectangle from one value to another.
class QVariantAnimation : public QAbstractAnimation {
    Q_OBJECT
    Q_PROPERTY(QVariant startValue READ startValue WRITE setStartValue)
    Q_PROPERTY(QVariant endValue READ endValue WRITE setEndValue)
    Q_PROPERTY(QVariant currentValue READ currentValue NOTIFY valueChanged)
    Q_PROPERTY(int duration READ duration WRITE setDuration)
    Q_PROPERTY(QEasingCurve easingCurve READ easingCurve WRITE setEasingCurve)

public:
    explicit QVariantAnimation(QObject *parent = nullptr); ///< Makes one of 250 milliseconds.
    ~QVariantAnimation() override;

    QVariant startValue() const;               ///< The value at step 0.
    void setStartValue(const QVariant &value); ///< Chooses that.
    QVariant endValue() const;                 ///< The value at step 1.
    void setEndValue(const QVariant &value);   ///< Chooses that.
    QVariant keyValueAt(qreal step) const;     ///< What setKeyValueAt() was given for @p step.
    void setKeyValueAt(qreal step, const QVariant &value); ///< Passes @p value at @p step, 0 to 1.
    QVariant currentValue() const;                         ///< The value at the current time.
    int duration() const override;                         ///< The length of one loop.
    void setDuration(int msecs);                           ///< Chooses that.
    QEasingCurve easingCurve() const { return m_curve; }   ///< How the steps follow the time.
    void setEasingCurve(const QEasingCurve &curve);        ///< Chooses that.

Q_SIGNALS:
    void valueChanged(const QVariant &value); ///< currentValue() has changed.

protected:
    void updateCurrentTime(int) override;                   ///< Works out the value.
    virtual void updateCurrentValue(const QVariant &value); ///< Called with each value.
    /// Returns the value at @p progress between two; an invalid one for a type that it lacks.
    virtual QVariant interpolated(const QVariant &from, const QVariant &to, qreal progress) const;

private:
    friend class QPropertyAnimation;

    void recalculate();

    QList<QPair<qreal, QVariant>> m_keyValues; // Sorted by step.
    QVariant m_fallback; // For the end that has no value: what the property held at the start.
    QVariant m_value;
    QEasingCurve m_curve;
    int m_duration = 250;
};

/// Writes each value to a property, which it knows only by name.
class QPropertyAnimation : public QVariantAnimation {
    Q_OBJECT
    Q_PROPERTY(QByteArray propertyName READ propertyName WRITE setPropertyName)
    Q_PROPERTY(QObject *targetObject READ targetObject WRITE setTargetObject)

public:
    explicit QPropertyAnimation(QObject *parent = nullptr); ///< Has no target yet.
    /// Will change the property @p name of @p target.
    QPropertyAnimation(QObject *target, const QByteArray &name, QObject *parent = nullptr);
    ~QPropertyAnimation() override; ///< Stops it.

    QObject *targetObject() const;                     ///< The object that it changes, or null.
    void setTargetObject(QObject *target);             ///< Chooses that.
    QByteArray propertyName() const { return m_name; } ///< The property that it changes.
    void setPropertyName(const QByteArray &name);      ///< Chooses that.

protected:
    void updateCurrentValue(const QVariant &value) override; ///< Writes the property.
    /// Reads the property at the start.
    void updateState(QAbstractAnimation::State newState,
                     QAbstractAnimation::State oldState) override;

private:
    void checkProperty() const;

    QPointer<QObject> m_target;
    QByteArray m_name;
};
