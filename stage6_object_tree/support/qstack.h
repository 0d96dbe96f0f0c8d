/// @file
/// A list that is last in, first out.
/// Include as: <QStack>
#pragma once

#include "types/qmetatype.h"

/// A QList with the words of a stack.
template <typename T>
class QStack : public QList<T> {
public:
    void push(const T &value) { this->append(value); } ///< Puts @p value on top.
    T pop() { return this->takeLast(); }               ///< Removes the top and returns it.
    T &top() { return this->last(); }                  ///< The newest element.
    const T &top() const { return this->last(); }      ///< The newest element.
};

/// @cond
template <typename T>
struct QMetaTypeId<QStack<T>> : QtPrivate::ContainerTypeId<QStack<T>, T> {
    static int qt_metatype_id() { return QMetaTypeId::idAs("QStack"); }
};
template <typename T>
inline constexpr bool QtPrivate::hasEquality<QStack<T>> = QtPrivate::hasEquality<T>;
/// @endcond
