/// @file
/// The Q_OBJECT macro.
/// Include as: <qobjectdefs.h> <QGenericArgument> <QGenericReturnArgument> <QArgument>
/// Include as: <QReturnArgument>
#pragma once

#include "connect/qsignalmacros.h"
#include "meta/qmetamacros.h"
#include "support/qobjectmarkers.h"
#include "support/qstring.h"
#include "support/qtenums.h"

#include <cstring> // for the generated qt_metacast()

/// Marks @p text for translation without translating it yet.
#define QT_TR_NOOP(text) text

#ifndef Q_MOC_RUN
/// Defines `tr()` and its old name. They are static, so the context is the class in which the call
/// is written, whatever the class of the object.
#define QT_TR_FUNCTIONS                                                                  \
    static QString tr(const char *text, const char *comment = nullptr, int n = -1) {     \
        return staticMetaObject.tr(text, comment, n);                                    \
    }                                                                                    \
    static QString trUtf8(const char *text, const char *comment = nullptr, int n = -1) { \
        return tr(text, comment, n);                                                     \
    }

// NOLINTBEGIN(modernize-use-override): in QObject itself these functions override nothing.

/// Declares the members that the generator defines for a QObject subclass:
///
/// - `staticMetaObject`, the tables, and `metaObject()`, which finds those of the actual class;
/// - `qt_metacast()`, which turns a class name into a pointer to that part of the object;
/// - `qt_metacall()`, which finds the class that an absolute index belongs to;
/// - `qt_static_metacall()`, which turns an index within this class into a real call.
///
/// It also defines `tr()`, which translates a text with the class name as its context.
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
    QT_TR_FUNCTIONS                                                             \
                                                                                \
private:                                                                        \
    static void qt_static_metacall(QObject *, QMetaObject::Call, int, void **); \
    struct QPrivateSignal {};

// NOLINTEND(modernize-use-override)
#endif // Q_MOC_RUN
