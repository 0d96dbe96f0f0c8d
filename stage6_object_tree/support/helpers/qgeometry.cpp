#include "support/helpers/qgeometry.h"

#include "support/helpers/valuetype_p.h"

namespace {

template <typename Whole, typename Real>
bool introduceGeometry(Whole (Real::*rounded)() const) {
    return miniqt::introduceValueTypes<Whole, Real>() && QMetaType::registerConverter<Whole, Real>()
           && QMetaType::registerConverter(rounded);
}

[[maybe_unused]] const bool geometryIsKnown = introduceGeometry(&QPointF::toPoint)
                                              && introduceGeometry(&QSizeF::toSize)
                                              && introduceGeometry(&QRectF::toRect);

template <typename... Parts>
QDebug debugGeometry(QDebug debug, const char *name, const Parts &...parts) {
    const QDebugStateSaver saver(debug);
    return ((debug.nospace() << name << '(') << ... << parts) << ')';
}

} // namespace

/// @cond
MINIQT_DEFINE_VALUE_TYPE(QPoint)
MINIQT_DEFINE_VALUE_TYPE(QPointF)
MINIQT_DEFINE_VALUE_TYPE(QSize)
MINIQT_DEFINE_VALUE_TYPE(QSizeF)
MINIQT_DEFINE_VALUE_TYPE(QRect)
MINIQT_DEFINE_VALUE_TYPE(QRectF)

template <typename Pair, typename Number>
QtPrivate::NumberPair<Pair, Number>::NumberPair(Number a, Number b) : m_a(a), m_b(b) {}

template class QtPrivate::NumberPair<QPoint, int>;
template class QtPrivate::NumberPair<QPointF, qreal>;
template class QtPrivate::NumberPair<QSize, int>;
template class QtPrivate::NumberPair<QSizeF, qreal>;

QPointF::QPointF() = default;
QSizeF::QSizeF() = default;
QRectF::QRectF() = default;
/// @endcond

// No two ints are close enough to pass for equal.
bool QtPrivate::isSameCoordinate(qreal a, qreal b) {
    const qreal scale = a == 0 || b == 0 ? 1 : qMin(qAbs(a), qAbs(b));
    return qAbs(a - b) <= scale * 1e-12;
}

QPointF::QPointF(QPoint point) : BasicPoint(point.x(), point.y()) {}

QPoint QPointF::toPoint() const {
    return {qRound(x()), qRound(y())};
}

QSizeF::QSizeF(QSize size) : BasicSize(size.width(), size.height()) {}

QSize QSizeF::toSize() const {
    return {qRound(width()), qRound(height())};
}

QRectF::QRectF(const QRect &rect) : BasicRect(rect.topLeft(), rect.size()) {}

QRect QRectF::toRect() const {
    return {topLeft().toPoint(), bottomRight().toPoint() - QPoint(1, 1)};
}

QDebug operator<<(QDebug debug, const QPoint &point) {
    return debugGeometry(debug, "QPoint", point.x(), ',', point.y());
}

QDebug operator<<(QDebug debug, const QPointF &point) {
    return debugGeometry(debug, "QPointF", point.x(), ',', point.y());
}

QDebug operator<<(QDebug debug, const QSize &size) {
    return debugGeometry(debug, "QSize", size.width(), ", ", size.height());
}

QDebug operator<<(QDebug debug, const QSizeF &size) {
    return debugGeometry(debug, "QSizeF", size.width(), ", ", size.height());
}

QDebug operator<<(QDebug debug, const QRect &rect) {
    return debugGeometry(debug, "QRect", rect.x(), ',', rect.y(), ' ', rect.width(), 'x',
                         rect.height());
}

QDebug operator<<(QDebug debug, const QRectF &rect) {
    return debugGeometry(debug, "QRectF", rect.x(), ',', rect.y(), ' ', rect.width(), 'x',
                         rect.height());
}
