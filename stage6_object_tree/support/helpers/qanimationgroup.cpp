#include "support/helpers/qanimationgroup.h"

QPauseAnimation::QPauseAnimation(QObject *parent) : QPauseAnimation(250, parent) {}

QPauseAnimation::QPauseAnimation(int msecs, QObject *parent)
    : QAbstractAnimation(parent), m_duration(qMax(0, msecs)) {}

void QPauseAnimation::setDuration(int msecs) {
    if (msecs < 0)
        qWarning("QPauseAnimation::setDuration: cannot set a negative duration");
    else
        m_duration = msecs;
}

QAnimationGroup::QAnimationGroup(QObject *parent) : QAbstractAnimation(parent) {}

QList<QAbstractAnimation *> QAnimationGroup::members() const {
    return findChildren<QAbstractAnimation *>(QString(), Qt::FindDirectChildrenOnly);
}

int QAnimationGroup::animationCount() const {
    return members().size();
}

QAbstractAnimation *QAnimationGroup::animationAt(int index) const {
    return members().value(index);
}

int QAnimationGroup::indexOfAnimation(QAbstractAnimation *animation) const {
    return members().indexOf(animation);
}

void QAnimationGroup::addAnimation(QAbstractAnimation *animation) {
    animation->setParent(nullptr); // So that one which is a member already moves to the end.
    animation->setParent(this);
}

void QAnimationGroup::removeAnimation(QAbstractAnimation *animation) {
    if (indexOfAnimation(animation) < 0)
        return qWarning("QAnimationGroup::remove: animation is not part of this group");
    animation->stop();
    animation->setParent(nullptr);
}

void QAnimationGroup::clear() {
    stop();
    qDeleteAll(members());
}

void QAnimationGroup::updateState(State newState, State oldState) {
    if (oldState == Stopped)
        m_membersLoop = -1;
    for (int index = 0; QAbstractAnimation *member = animationAt(index); ++index) {
        if (newState == Stopped)
            member->stop();
        else if (member->state() == oldState && oldState != Stopped)
            member->setPaused(newState == Paused);
    }
}

void QAnimationGroup::restart(QAbstractAnimation *member) {
    if (!member || state() == Stopped)
        return;
    member->stop();
    member->setDirection(direction());
    member->start();
    if (state() == Paused && member->state() == Running)
        member->pause();
}

// A member that has finished stays so. But the time of a stopped group can be set by hand.
void QAnimationGroup::advance(QAbstractAnimation *member, int time) {
    if (member && (member->state() != Stopped || state() == Stopped))
        member->setCurrentTime(time);
}

void QAnimationGroup::complete(QAbstractAnimation *member) {
    advance(member, member && direction() == Forward ? member->totalDuration() : 0);
}

QSequentialAnimationGroup::QSequentialAnimationGroup(QObject *parent) : QAnimationGroup(parent) {}

QPauseAnimation *QSequentialAnimationGroup::addPause(int msecs) {
    return new QPauseAnimation(msecs, this);
}

QAbstractAnimation *QSequentialAnimationGroup::currentAnimation() const {
    return animationAt(m_current);
}

int QSequentialAnimationGroup::duration() const {
    int sum = 0;
    for (const QAbstractAnimation *member : members()) {
        if (member->totalDuration() < 0)
            return -1;
        sum += member->totalDuration();
    }
    return sum;
}

void QSequentialAnimationGroup::makeCurrent(int index) {
    if (std::exchange(m_current, index) != index)
        emit currentAnimationChanged(currentAnimation());
    restart(currentAnimation());
}

// Each member on the way is run to its end, however little time there was for it.
void QSequentialAnimationGroup::goTo(int index) {
    while (m_current != index) {
        QAbstractAnimation *member = currentAnimation();
        advance(member, member && index > m_current ? member->totalDuration() : 0);
        makeCurrent(m_current + (index > m_current ? 1 : -1));
    }
}

void QSequentialAnimationGroup::updateCurrentTime(int loopTime) {
    const int last = animationCount() - 1;
    if (last < 0)
        return;
    if (const int before = std::exchange(m_membersLoop, currentLoop()); before != currentLoop()) {
        if (before >= 0) {
            goTo(direction() == Forward ? last : 0);
            complete(currentAnimation());
        }
        makeCurrent(direction() == Forward ? 0 : last);
    }
    int index = 0;
    for (const QAbstractAnimation *member : members()) {
        const int length = member->totalDuration();
        if (index == last || length < 0 || loopTime < length + (direction() == Backward))
            break;
        loopTime -= length;
        ++index;
    }
    goTo(index);
    advance(currentAnimation(), loopTime);
}

QParallelAnimationGroup::QParallelAnimationGroup(QObject *parent) : QAnimationGroup(parent) {}

int QParallelAnimationGroup::duration() const {
    int longest = 0;
    for (const QAbstractAnimation *member : members()) {
        if (member->totalDuration() < 0)
            return -1;
        longest = qMax(longest, member->totalDuration());
    }
    return longest;
}

void QParallelAnimationGroup::updateCurrentTime(int loopTime) {
    const int before = std::exchange(m_membersLoop, currentLoop());
    for (int index = 0; before != currentLoop() && index < animationCount(); ++index) {
        if (before >= 0)
            complete(animationAt(index));
        restart(animationAt(index));
    }
    for (int index = 0; index < animationCount(); ++index)
        advance(animationAt(index), loopTime);
}

#include "moc_qanimationgroup.cpp"
