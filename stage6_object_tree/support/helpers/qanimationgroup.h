/// @file
/// Animations that run others. The members of a group are those of its children that are
/// animations, in their order.
/// Include as: <QAnimationGroup> <QSequentialAnimationGroup> <QParallelAnimationGroup>
/// Include as: <QPauseAnimation>
#pragma once

#include "support/helpers/qanimation.h"

/// Lets time pass, and does nothing else.
class QPauseAnimation : public QAbstractAnimation {
    Q_OBJECT
    Q_PROPERTY(int duration READ duration WRITE setDuration)

public:
    explicit QPauseAnimation(QObject *parent = nullptr);   ///< Lasts 250 milliseconds.
    QPauseAnimation(int msecs, QObject *parent = nullptr); ///< Lasts @p msecs.

    int duration() const override { return m_duration; } ///< How long it lasts.
    void setDuration(int msecs);                         ///< Chooses that.

protected:
    void updateCurrentTime(int) override {} ///< Does nothing.

private:
    int m_duration;
};

/// Owns animations, and gives them their time.
class QAnimationGroup : public QAbstractAnimation {
    Q_OBJECT

public:
    explicit QAnimationGroup(QObject *parent = nullptr); ///< Makes an empty group.

    int animationCount() const;                                ///< How many members it has.
    QAbstractAnimation *animationAt(int index) const;          ///< That member, or null.
    int indexOfAnimation(QAbstractAnimation *animation) const; ///< Its position, or -1.
    void addAnimation(QAbstractAnimation *animation);          ///< Takes it over, as the last.
    void removeAnimation(QAbstractAnimation *animation);       ///< Gives it back to the caller.
    void clear();                                              ///< Deletes all members.

protected:
    /// Pauses, resumes or stops the members with it.
    void updateState(QAbstractAnimation::State newState,
                     QAbstractAnimation::State oldState) override;

private:
    friend class QParallelAnimationGroup;
    friend class QSequentialAnimationGroup;

    QList<QAbstractAnimation *> members() const;
    void restart(QAbstractAnimation *member);
    void advance(QAbstractAnimation *member, int time);
    void complete(QAbstractAnimation *member);

    int m_membersLoop = -1; // The loop for which the members were last started.
};

/// Runs its members one after the other.
class QSequentialAnimationGroup : public QAnimationGroup {
    Q_OBJECT
    Q_PROPERTY(
        QAbstractAnimation *currentAnimation READ currentAnimation NOTIFY currentAnimationChanged)

public:
    explicit QSequentialAnimationGroup(QObject *parent = nullptr); ///< Makes an empty group.

    QPauseAnimation *addPause(int msecs);         ///< Adds a pause, and returns it.
    QAbstractAnimation *currentAnimation() const; ///< The member whose turn it is, or null.
    int duration() const override;                ///< The sum of the members', or -1.

Q_SIGNALS:
    void currentAnimationChanged(QAbstractAnimation *current); ///< It is another member's turn.

protected:
    void updateCurrentTime(int loopTime) override; ///< Ends the members that the time has passed.

private:
    void makeCurrent(int index);
    void goTo(int index);

    int m_current = 0;
};

/// Runs its members at the same time.
class QParallelAnimationGroup : public QAnimationGroup {
    Q_OBJECT

public:
    explicit QParallelAnimationGroup(QObject *parent = nullptr); ///< Makes an empty group.

    int duration() const override; ///< That of the longest member, or -1.

protected:
    void updateCurrentTime(int loopTime) override; ///< Gives each member the time.
};
