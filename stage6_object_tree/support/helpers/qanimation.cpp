#include "support/helpers/qanimation.h"

#include "meta/qmetaobject.h"
#include "support/helpers/qgeometry.h"

#include <cmath>

namespace {

constexpr int msecsPerFrame = 16;

qint64 animationClock() {
    return std::chrono::steady_clock::now().time_since_epoch() / std::chrono::milliseconds(1);
}

// A fall and three bounces, each half as long as the one before. All are parts of one parabola.
qreal bouncedOut(qreal progress) {
    const qreal time = progress * 2.75;
    qreal top = 0;
    qreal reach = 1;
    while (time > top + reach && reach > 0.125) {
        top += reach * 1.5;
        reach /= 2;
    }
    return (time - top) * (time - top) + 1 - reach * reach;
}

// The types come in fours, and the other three of each are made from this first one.
qreal easedIn(int firstOfFour, qreal progress) {
    constexpr qreal overshoot = 1.70158;
    switch (firstOfFour) {
    case QEasingCurve::InSine:
        return progress == 1 ? 1 : 1 - std::cos(progress * std::acos(0.0));
    case QEasingCurve::InCirc:
        return 1 - std::sqrt(1 - progress * progress);
    case QEasingCurve::InBack:
        return progress * progress * (progress + overshoot * (progress - 1));
    case QEasingCurve::InBounce:
        return 1 - bouncedOut(1 - progress);
    default:
        const int power = 2 + firstOfFour / 4;
        return std::pow(progress, power);
    }
}

template <typename T>
T valueBetween(const T &from, const T &to, qreal progress) {
    return static_cast<T>(from + (to - from) * progress);
}

} // namespace

qreal QEasingCurve::valueForProgress(qreal progress) const {
    progress = qBound(0.0, progress, 1.0);
    if (m_type == Linear)
        return progress;
    const int form = (m_type - InQuad) % 4;
    const auto in = [&](qreal x) { return easedIn(m_type - form, x); };
    const auto out = [&](qreal x) { return 1 - in(1 - x); };
    if (form < 2)
        return form == 0 ? in(progress) : out(progress);
    if (progress < 0.5)
        return (form == 2 ? in(2 * progress) : out(2 * progress)) / 2;
    return (form == 2 ? out(2 * progress - 1) : in(2 * progress - 1)) / 2 + 0.5;
}

QAbstractAnimation::QAbstractAnimation(QObject *parent) : QObject(parent) {}

void QAbstractAnimation::setDirection(Direction direction) {
    if (std::exchange(m_direction, direction) == direction)
        return;
    if (m_state == Stopped) {
        m_loopTime = direction == Backward ? duration() : 0;
        m_loop = direction == Backward ? m_loopCount - 1 : 0;
    }
    emit directionChanged(direction);
}

int QAbstractAnimation::totalDuration() const {
    return duration() <= 0 ? duration() : m_loopCount < 0 ? -1 : duration() * m_loopCount;
}

void QAbstractAnimation::start(DeletionPolicy policy) {
    if (m_state == Running)
        return;
    m_policy = policy;
    setState(Running);
}

void QAbstractAnimation::pause() {
    if (m_state == Stopped)
        qWarning("QAbstractAnimation::pause: Cannot pause a stopped animation");
    else
        setState(Paused);
}

void QAbstractAnimation::resume() {
    if (m_state != Paused)
        qWarning("QAbstractAnimation::resume: Cannot resume an animation that is not paused");
    else
        setState(Running);
}

void QAbstractAnimation::setPaused(bool paused) {
    paused ? pause() : resume();
}

void QAbstractAnimation::stop() {
    setState(Stopped);
}

void QAbstractAnimation::setCurrentTime(int msecs) {
    const int length = duration();
    m_time = qMax(0, totalDuration() < 0 ? msecs : qMin(msecs, totalDuration()));
    // The moment between two loops belongs to the later one, unless the time comes from there.
    const bool staysInEarlier =
        m_time > 0 && (m_direction == Backward || m_time == totalDuration());
    const int oldLoop = std::exchange(m_loop, length > 0 ? (m_time - staysInEarlier) / length : 0);
    m_loopTime = m_time - m_loop * length;
    updateCurrentTime(m_loopTime);
    if (m_loop != oldLoop)
        emit currentLoopChanged(m_loop);
    if (isAtEnd())
        stop();
}

bool QAbstractAnimation::isAtEnd() const {
    return m_time == (m_direction == Forward ? totalDuration() : 0);
}

bool QAbstractAnimation::event(QEvent *event) {
    if (event->type() != QEvent::Timer || static_cast<QTimerEvent *>(event)->timerId() != m_timerId)
        return QObject::event(event);
    const qint64 before = std::exchange(m_lastTick, animationClock());
    const auto passed = static_cast<int>(m_lastTick - before);
    setCurrentTime(m_time + (m_direction == Forward ? passed : -passed));
    return true;
}

void QAbstractAnimation::updateState(State, State) {}

void QAbstractAnimation::setState(State state) {
    if (state == m_state || m_loopCount == 0)
        return;
    const State old = std::exchange(m_state, state);
    if (old == Stopped)
        m_time = m_loopTime = m_direction == Forward ? 0 : qMax(duration(), totalDuration());
    if (m_timerId != 0)
        killTimer(std::exchange(m_timerId, 0));
    // A member of a group gets its time from there.
    if (state == Running && !(parent() && parent()->inherits("QAnimationGroup"))) {
        m_timerId = startTimer(msecsPerFrame, Qt::PreciseTimer);
        m_lastTick = animationClock();
    }

    // What is called from here on may delete the animation, or change its state again.
    const QPointer<QObject> self = this;
    updateState(state, old);
    if (self && m_state == state)
        emit stateChanged(state, old);
    if (!self || m_state != state)
        return;
    if (old == Stopped)
        return setCurrentTime(m_time);
    if (state == Stopped && m_policy == DeleteWhenStopped)
        deleteLater();
    if (state == Stopped && (isAtEnd() || totalDuration() < 0))
        emit finished();
}

QVariantAnimation::QVariantAnimation(QObject *parent) : QAbstractAnimation(parent) {}

QVariantAnimation::~QVariantAnimation() = default;

QVariant QVariantAnimation::startValue() const {
    return keyValueAt(0);
}

void QVariantAnimation::setStartValue(const QVariant &value) {
    setKeyValueAt(0, value);
}

QVariant QVariantAnimation::endValue() const {
    return keyValueAt(1);
}

void QVariantAnimation::setEndValue(const QVariant &value) {
    setKeyValueAt(1, value);
}

QVariant QVariantAnimation::keyValueAt(qreal step) const {
    for (const auto &key : m_keyValues) {
        if (key.first == step)
            return key.second;
    }
    return {};
}

void QVariantAnimation::setKeyValueAt(qreal step, const QVariant &value) {
    if (step < 0 || step > 1) {
        qWarning("QVariantAnimation::setValueAt: invalid step = %f", step);
        return;
    }
    int index = 0;
    while (index < m_keyValues.size() && m_keyValues.at(index).first < step)
        ++index;
    if (keyValueAt(step).isValid())
        m_keyValues.removeAt(index);
    if (value.isValid())
        m_keyValues.insert(index, {step, value});
    recalculate();
}

QVariant QVariantAnimation::currentValue() const {
    return m_value;
}

int QVariantAnimation::duration() const {
    return m_duration;
}

void QVariantAnimation::setDuration(int msecs) {
    if (msecs < 0)
        qWarning("QVariantAnimation::setDuration: cannot set a negative duration");
    else if (std::exchange(m_duration, msecs) != msecs)
        recalculate();
}

void QVariantAnimation::setEasingCurve(const QEasingCurve &curve) {
    m_curve = curve;
    recalculate();
}

void QVariantAnimation::updateCurrentTime(int) {
    recalculate();
}

void QVariantAnimation::updateCurrentValue(const QVariant &) {}

QVariant QVariantAnimation::interpolated(const QVariant &from, const QVariant &to,
                                         qreal progress) const {
    const auto as = [&](auto sample) {
        using T = decltype(sample);
        return valueBetween(from.value<T>(), to.value<T>(), progress);
    };
    switch (from.userType()) {
    case QMetaType::Int:
        return as(0);
    case QMetaType::UInt:
        return static_cast<uint>(as(0.0));
    case QMetaType::Float:
        return as(0.0F);
    case QMetaType::Double:
        return as(0.0);
    case QMetaType::QPoint:
        return as(QPoint());
    case QMetaType::QPointF:
        return as(QPointF());
    case QMetaType::QSize:
        return as(QSize());
    case QMetaType::QSizeF:
        return as(QSizeF());
    case QMetaType::QRect: {
        const auto edge = [&](auto of) {
            return valueBetween((from.toRect().*of)(), (to.toRect().*of)(), progress);
        };
        return QRect(QPoint(edge(&QRect::left), edge(&QRect::top)),
                     QPoint(edge(&QRect::right), edge(&QRect::bottom)));
    }
    case QMetaType::QRectF:
        return QRectF(valueBetween(from.toRectF().topLeft(), to.toRectF().topLeft(), progress),
                      valueBetween(from.toRectF().size(), to.toRectF().size(), progress));
    default:
        return {};
    }
}

void QVariantAnimation::recalculate() {
    auto keys = m_keyValues;
    if (keys.size() + m_fallback.isValid() < 2)
        return;
    if (keys.first().first > 0)
        keys.prepend({0, m_fallback});
    if (keys.last().first < 1)
        keys.append({1, m_fallback});
    const qreal step = m_curve.valueForProgress(
        m_duration > 0 ? qreal(currentLoopTime()) / m_duration : direction() == Forward);
    while (keys.size() > 2 && keys.at(1).first < step)
        keys.removeFirst();
    auto [fromStep, from] = keys.at(0);
    const auto &[toStep, to] = keys.at(1);
    if (m_fallback.isValid())
        from.convert(m_fallback.userType());
    const QVariant old =
        std::exchange(m_value, interpolated(from, to, (step - fromStep) / (toStep - fromStep)));
    updateCurrentValue(m_value);
    if (m_value != old)
        emit valueChanged(m_value);
}

QPropertyAnimation::QPropertyAnimation(QObject *parent) : QVariantAnimation(parent) {}

QPropertyAnimation::QPropertyAnimation(QObject *target, const QByteArray &name, QObject *parent)
    : QVariantAnimation(parent), m_target(target), m_name(name) {
    checkProperty();
}

QPropertyAnimation::~QPropertyAnimation() {
    stop();
}

QObject *QPropertyAnimation::targetObject() const {
    return m_target;
}

void QPropertyAnimation::setTargetObject(QObject *target) {
    m_target = target;
    checkProperty();
}

void QPropertyAnimation::setPropertyName(const QByteArray &name) {
    m_name = name;
    checkProperty();
}

void QPropertyAnimation::checkProperty() const {
    if (m_target && !m_name.isEmpty() && !m_target->property(m_name).isValid())
        qWarning("QPropertyAnimation: you're trying to animate a non-existing property %s of your "
                 "QObject",
                 m_name.constData());
}

void QPropertyAnimation::updateCurrentValue(const QVariant &value) {
    if (!m_target)
        stop();
    else if (state() != Stopped)
        m_target->setProperty(m_name, value);
}

void QPropertyAnimation::updateState(State, State oldState) {
    if (oldState != Stopped)
        return;
    if (m_target)
        m_fallback = m_target->property(m_name);
    else
        qWarning(
            "QPropertyAnimation::updateState (%s): Changing state of an animation without target",
            m_name.constData());
}

#include "moc_qanimation.cpp"
