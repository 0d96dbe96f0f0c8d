/// @file
/// How qDebug() prints the helper classes. As in Qt, QDebug's header brings those classes too.
/// Include as: <QDebug> <QtDebug>
#pragma once

#include "support/qdebug.h"
#include "support/qset.h"
#include "support/qsharedpointer.h"

template <typename T>
class QStack;

/// Writes the elements of @p set.
template <typename T>
QDebug operator<<(QDebug debug, const QSet<T> &set) {
    return QtPrivate::debugSequence(std::move(debug), "QSet", set);
}

/// Writes the elements of @p stack, which in Qt is a QVector.
template <typename T>
QDebug operator<<(QDebug debug, const QStack<T> &stack) {
    return QtPrivate::debugSequence(std::move(debug), "QVector", stack);
}

/// Writes the object of @p owner, as its plain pointer would be written.
template <typename T>
QDebug operator<<(QDebug debug, const QSharedPointer<T> &owner) {
    const QDebugStateSaver saver(debug);
    return debug.nospace() << "QSharedPointer(" << owner.data() << ')';
}
