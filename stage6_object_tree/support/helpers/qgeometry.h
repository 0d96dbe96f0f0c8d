/// @file
/// Points, sizes and rectangles: the values that examples like to give to signals and properties.
/// Include as: <QPoint> <QPointF> <QSize> <QSizeF> <QRect> <QRectF>
#pragma once

#include "support/helpers/valuetype.h"

namespace QtPrivate {

/// Turns the result of a scaling into a coordinate: a whole one is rounded.
template <typename Number>
Number toCoordinate(qreal value) {
    if constexpr (std::is_integral_v<Number>)
        return qRound(value);
    else
        return value;
}

/// Whether two coordinates are equal, apart from the errors of rounding.
bool isSameCoordinate(qreal a, qreal b);

/// The arithmetic of a @p Pair of numbers, which is the same for points and sizes.
template <typename Pair, typename Number>
class NumberPair {
public:
    /// Makes the pair of @p a and @p b. It is not inline, so that using one links its registration.
    NumberPair(Number a, Number b);

    bool isNull() const { return m_a == 0 && m_b == 0; } ///< Whether both are 0.
    Pair transposed() const { return {m_b, m_a}; }       ///< With the two exchanged.

    /// @cond
    friend Pair operator+(Pair p, Pair q) { return {p.m_a + q.m_a, p.m_b + q.m_b}; }
    friend Pair operator-(Pair p, Pair q) { return {p.m_a - q.m_a, p.m_b - q.m_b}; }
    friend Pair operator*(Pair p, qreal factor) {
        return {toCoordinate<Number>(p.m_a * factor), toCoordinate<Number>(p.m_b * factor)};
    }
    friend Pair operator*(qreal factor, Pair p) { return p * factor; }
    friend Pair operator/(Pair p, qreal divisor) {
        return {toCoordinate<Number>(p.m_a / divisor), toCoordinate<Number>(p.m_b / divisor)};
    }
    friend Pair &operator+=(Pair &p, Pair q) { return p = p + q; }
    friend Pair &operator-=(Pair &p, Pair q) { return p = p - q; }
    friend Pair &operator*=(Pair &p, qreal factor) { return p = p * factor; }
    friend Pair &operator/=(Pair &p, qreal divisor) { return p = p / divisor; }
    friend bool operator==(Pair p, Pair q) {
        return isSameCoordinate(p.m_a, q.m_a) && isSameCoordinate(p.m_b, q.m_b);
    }
    friend bool operator!=(Pair p, Pair q) { return !(p == q); }
    /// @endcond

protected:
    Number m_a; ///< The x or the width.
    Number m_b; ///< The y or the height.
};

/// All that QPoint and QPointF have in common.
template <typename Point, typename Number>
class BasicPoint : public NumberPair<Point, Number> {
public:
    BasicPoint() : BasicPoint(0, 0) {} ///< Makes the origin.
    /// Makes the point at @p x and @p y.
    BasicPoint(Number x, Number y) : NumberPair<Point, Number>(x, y) {}

    Number x() const { return this->m_a; }                 ///< How far to the right it is.
    Number y() const { return this->m_b; }                 ///< How far down it is.
    Number &rx() { return this->m_a; }                     ///< The x, to change.
    Number &ry() { return this->m_b; }                     ///< The y, to change.
    void setX(Number x) { rx() = x; }                      ///< Changes the x.
    void setY(Number y) { ry() = y; }                      ///< Changes the y.
    Point operator-() const { return {0 - x(), 0 - y()}; } ///< The opposite point.
    /// The way from the origin, along the axes.
    Number manhattanLength() const { return qAbs(x()) + qAbs(y()); }
    /// The dot product of @p p and @p q.
    static Number dotProduct(Point p, Point q) { return p.x() * q.x() + p.y() * q.y(); }
};

/// All that QSize and QSizeF have in common.
template <typename Size, typename Number>
class BasicSize : public NumberPair<Size, Number> {
public:
    BasicSize() : BasicSize(-1, -1) {} ///< Makes an invalid size.
    /// Makes the size of @p width by @p height.
    BasicSize(Number width, Number height) : NumberPair<Size, Number>(width, height) {}

    Number width() const { return this->m_a; }            ///< The width.
    Number height() const { return this->m_b; }           ///< The height.
    Number &rwidth() { return this->m_a; }                ///< The width, to change.
    Number &rheight() { return this->m_b; }               ///< The height, to change.
    void setWidth(Number width) { rwidth() = width; }     ///< Changes the width.
    void setHeight(Number height) { rheight() = height; } ///< Changes the height.
    /// Whether neither side is negative.
    bool isValid() const { return width() >= 0 && height() >= 0; }
    /// Whether it has no area.
    bool isEmpty() const { return width() <= 0 || height() <= 0; }
    /// The larger width and the larger height of this and @p other.
    Size expandedTo(Size other) const {
        return {qMax(width(), other.width()), qMax(height(), other.height())};
    }
    /// The smaller width and the smaller height of this and @p other.
    Size boundedTo(Size other) const {
        return {qMin(width(), other.width()), qMin(height(), other.height())};
    }
};

} // namespace QtPrivate

/// A point with whole coordinates.
class QPoint : public QtPrivate::BasicPoint<QPoint, int> {
public:
    using BasicPoint::BasicPoint;
};

/// A point with real coordinates.
class QPointF : public QtPrivate::BasicPoint<QPointF, qreal> {
public:
    using BasicPoint::BasicPoint;
    QPointF();              ///< Makes the default value.
    QPointF(QPoint point);  ///< The same point.
    QPoint toPoint() const; ///< The nearest QPoint.
};

/// A whole width and height.
class QSize : public QtPrivate::BasicSize<QSize, int> {
public:
    using BasicSize::BasicSize;
};

/// A real width and height.
class QSizeF : public QtPrivate::BasicSize<QSizeF, qreal> {
public:
    using BasicSize::BasicSize;
    QSizeF();             ///< Makes the default value.
    QSizeF(QSize size);   ///< The same size.
    QSize toSize() const; ///< The nearest QSize.
};

namespace QtPrivate {

/// All that QRect and QRectF have in common. One with a negative side counts as empty.
template <typename Rect, typename Point, typename Size, typename Number>
class BasicRect {
    // How far short of the far side the right and the bottom are.
    static constexpr Number Inset = std::is_integral_v<Number> ? 1 : 0;

public:
    BasicRect() : BasicRect(0, 0, 0, 0) {} ///< Makes a null rectangle.
    /// Makes the rectangle of @p width by @p height whose top left is at @p x and @p y.
    BasicRect(Number x, Number y, Number width, Number height)
        : m_corner(x, y), m_size(width, height) {}
    /// Makes it from a corner and a size.
    BasicRect(Point topLeft, Size size) : m_corner(topLeft), m_size(size) {}
    /// Makes it from two corners.
    BasicRect(Point topLeft, Point bottomRight)
        : m_corner(topLeft), m_size(bottomRight.x() - x() + Inset, bottomRight.y() - y() + Inset) {}

    Number x() const { return m_corner.x(); }                  ///< The same as left().
    Number y() const { return m_corner.y(); }                  ///< The same as top().
    Number width() const { return m_size.width(); }            ///< The width.
    Number height() const { return m_size.height(); }          ///< The height.
    Number left() const { return x(); }                        ///< An edge.
    Number top() const { return y(); }                         ///< An edge.
    Number right() const { return x() + (width() - Inset); }   ///< An edge.
    Number bottom() const { return y() + (height() - Inset); } ///< An edge.
    Size size() const { return m_size; }                       ///< The width and the height.
    Point topLeft() const { return m_corner; }                 ///< A corner.
    Point topRight() const { return {right(), top()}; }        ///< A corner.
    Point bottomLeft() const { return {left(), bottom()}; }    ///< A corner.
    Point bottomRight() const { return {right(), bottom()}; }  ///< A corner.
    /// The middle. A QRect's is rounded towards 0.
    Point center() const {
        return {Number((qreal(left()) + right()) / 2), Number((qreal(top()) + bottom()) / 2)};
    }
    bool isNull() const { return m_size.isNull(); }   ///< Whether both sides are 0.
    bool isEmpty() const { return m_size.isEmpty(); } ///< Whether it has no area.
    bool isValid() const { return !isEmpty(); }       ///< Whether it has an area.

    void setWidth(Number width) { m_size.setWidth(width); }        ///< Moves the right edge.
    void setHeight(Number height) { m_size.setHeight(height); }    ///< Moves the bottom edge.
    void setSize(Size size) { m_size = size; }                     ///< Moves both of those.
    void moveTo(Number x, Number y) { m_corner = {x, y}; }         ///< Keeps the size.
    void moveTo(Point topLeft) { m_corner = topLeft; }             ///< Keeps the size.
    void moveTopLeft(Point topLeft) { m_corner = topLeft; }        ///< The same as moveTo().
    void translate(Number dx, Number dy) { m_corner += {dx, dy}; } ///< Moves it by so much.
    void translate(Point offset) { m_corner += offset; }           ///< Moves it by so much.
    /// Returns a copy that is moved by so much.
    Rect translated(Number dx, Number dy) const { return translated({dx, dy}); }
    /// Returns a copy that is moved by @p offset.
    Rect translated(Point offset) const { return {m_corner + offset, m_size}; }
    /// Moves each edge.
    void adjust(Number dLeft, Number dTop, Number dRight, Number dBottom) {
        *this = adjusted(dLeft, dTop, dRight, dBottom);
    }
    /// Returns a copy with each edge moved.
    Rect adjusted(Number dLeft, Number dTop, Number dRight, Number dBottom) const {
        return {topLeft() + Point(dLeft, dTop), bottomRight() + Point(dRight, dBottom)};
    }

    /// Whether that point is inside, or on an edge.
    bool contains(Number x, Number y) const {
        return x >= left() && x <= right() && y >= top() && y <= bottom();
    }
    /// Whether @p point is inside, or on an edge.
    bool contains(Point point) const { return contains(point.x(), point.y()); }
    /// Whether @p other has an area, all of it inside.
    bool contains(const Rect &other) const {
        return other.isValid() && contains(other.topLeft()) && contains(other.bottomRight());
    }
    /// Whether they share an area.
    bool intersects(const Rect &other) const { return intersected(other).isValid(); }
    /// Returns the area that they share, or a null rectangle.
    Rect intersected(const Rect &other) const {
        const Rect shared(Point(qMax(left(), other.left()), qMax(top(), other.top())),
                          Point(qMin(right(), other.right()), qMin(bottom(), other.bottom())));
        return shared.isValid() ? shared : Rect();
    }
    /// Returns the smallest rectangle round both.
    Rect united(const Rect &other) const {
        if (isNull() || other.isNull())
            return isNull() ? other : Rect(m_corner, m_size);
        return {Point(qMin(left(), other.left()), qMin(top(), other.top())),
                Point(qMax(right(), other.right()), qMax(bottom(), other.bottom()))};
    }

    /// @cond
    friend bool operator==(const Rect &a, const Rect &b) {
        return a.m_corner == b.m_corner && a.m_size == b.m_size;
    }
    friend bool operator!=(const Rect &a, const Rect &b) { return !(a == b); }
    /// @endcond

private:
    Point m_corner;
    Size m_size;
};

} // namespace QtPrivate

/// A rectangle of whole cells. As in Qt, right() and bottom() are the last cells inside it.
class QRect : public QtPrivate::BasicRect<QRect, QPoint, QSize, int> {
public:
    using BasicRect::BasicRect;
};

/// A rectangle with real coordinates.
class QRectF : public QtPrivate::BasicRect<QRectF, QPointF, QSizeF, qreal> {
public:
    using BasicRect::BasicRect;
    QRectF();                  ///< Makes the default value.
    QRectF(const QRect &rect); ///< Covers the cells of @p rect.
    QRect toRect() const;      ///< The nearest QRect.
};

QDebug operator<<(QDebug debug, const QPoint &point);  ///< Writes `QPoint(3,4)`.
QDebug operator<<(QDebug debug, const QPointF &point); ///< Writes `QPointF(3.5,4)`.
QDebug operator<<(QDebug debug, const QSize &size);    ///< Writes `QSize(3, 4)`.
QDebug operator<<(QDebug debug, const QSizeF &size);   ///< Writes `QSizeF(3.5, 4)`.
QDebug operator<<(QDebug debug, const QRect &rect);    ///< Writes `QRect(1,2 3x4)`.
QDebug operator<<(QDebug debug, const QRectF &rect);   ///< Writes `QRectF(1,2 3.5x4)`.

/// @cond
MINIQT_DECLARE_VALUE_TYPE(QPoint)
MINIQT_DECLARE_VALUE_TYPE(QPointF)
MINIQT_DECLARE_VALUE_TYPE(QSize)
MINIQT_DECLARE_VALUE_TYPE(QSizeF)
MINIQT_DECLARE_VALUE_TYPE(QRect)
MINIQT_DECLARE_VALUE_TYPE(QRectF)
/// @endcond
