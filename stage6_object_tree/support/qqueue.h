/// @file
/// A list that is first in, first out.
/// Include as: <QQueue>
#pragma once

#include "types/qmetatype.h"

/// A QList with the words of a queue.
template <typename T>
class QQueue : public QList<T> {
public:
    void enqueue(const T &value) { this->append(value); } ///< Adds @p value at the tail.
    T dequeue() { return this->takeFirst(); }             ///< Removes the head and returns it.
    T &head() { return this->first(); }                   ///< The oldest element.
    const T &head() const { return this->first(); }       ///< The oldest element.
};

/// @cond
template <typename T>
struct QMetaTypeId<QQueue<T>> : QtPrivate::ContainerTypeId<QQueue<T>, T> {
    static int qt_metatype_id() { return QMetaTypeId::idAs("QQueue"); }
};
template <typename T>
inline constexpr bool QtPrivate::hasEquality<QQueue<T>> = QtPrivate::hasEquality<T>;
/// @endcond
