// Copied from stage3_moc_tables/src/meta/qobjectmacro.h by ./course sync. Edit it there.
/// @file
/// The Q_OBJECT macro.
#pragma once

#include "meta/qmetamacros.h"

#include <cstring> // for the generated qt_metacast()

#ifndef Q_MOC_RUN
// NOLINTBEGIN(modernize-use-override): in QObject itself these functions override nothing.

//! [object-macro]
/// Declares the members that the generator defines for a QObject subclass:
///
/// - `staticMetaObject`, the tables, and `metaObject()`, which finds those of the actual class;
/// - `qt_metacast()`, which turns a class name into a pointer to that part of the object;
/// - `qt_metacall()`, which finds the class that an absolute index belongs to;
/// - `qt_static_metacall()`, which turns an index within this class into a real call.
///
/// Only the class itself can emit a signal whose last parameter is a `QPrivateSignal`.
/// What follows the macro is private.
#define Q_OBJECT                                                                \
public:                                                                         \
    static const QMetaObject staticMetaObject;                                  \
    MINIQT_BEGIN_UNMARKED_OVERRIDES                                             \
    virtual const QMetaObject *metaObject() const;                              \
    virtual void *qt_metacast(const char *);                                    \
    virtual int qt_metacall(QMetaObject::Call, int, void **);                   \
    MINIQT_END_UNMARKED_OVERRIDES                                               \
                                                                                \
private:                                                                        \
    static void qt_static_metacall(QObject *, QMetaObject::Call, int, void **); \
    struct QPrivateSignal {};
//! [object-macro]

// NOLINTEND(modernize-use-override)
#endif // Q_MOC_RUN
