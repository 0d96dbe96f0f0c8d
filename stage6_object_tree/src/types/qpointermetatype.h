/// @file
/// Gives every QPointer a type id, so that one can be queued or put in a QVariant as it is.
#pragma once

#include "types/qmetatype.h"

template <typename T>
class QPointer;

/// Does for each QPointer what Q_DECLARE_METATYPE() does for one type.
template <typename T>
struct QMetaTypeId<QPointer<T>> {
    /// Whether @p T is known to be a QObject, whose meta-object can give its name.
    static constexpr bool Defined = QtPrivate::isObjectPointer<T *>;

    /// Returns the id, and registers it the first time.
    static int qt_metatype_id() {
        static const int id = QtPrivate::registerType(
            (QByteArray("QPointer<") + T::staticMetaObject.className() + '>').constData(),
            QtPrivate::operationsOf<QPointer<T>>);
        return id;
    }
};
