// Views of one row of a meta-object's table. One that is not valid has no row to be asked about.
#pragma once

#include "qfunctionpointer.h"
#include "qobjectdefs.h"

#include <QList>
#include <QVariant>

/// One signal, slot or invokable method.
struct QMetaMethod {
    enum MethodType { Method, Signal, Slot };

    bool isValid() const { return mobj != nullptr; }
    int methodIndex() const { return mobj->methodOffset() + own; }
    MethodType methodType() const {
        return MethodType((data().flags & QMethodRow::MethodTypeMask) >> 2);
    }
    QByteArray name() const { return mobj->d.stringdata[data().name]; }
    const char *typeName() const { return typeAt(0); }
    int parameterCount() const { return data().argc; }
    QList<QByteArray> parameterTypes() const;
    QByteArray methodSignature() const { return signature(name(), parameterTypes()); }
    bool operator==(QMetaMethod other) const { return mobj == other.mobj && own == other.own; }

    /// The signal that a pointer such as `&Counter::valueChanged` names, or an invalid method.
    template <typename Pointer>
    static QMetaMethod fromSignal(Pointer signal) {
        // Only generated code knows the signals' addresses, so it makes the comparison.
        const QMetaObject &m = QtPrivate::ClassOf<Pointer>::staticMetaObject;
        int own = -1;
        void *argv[] = {&own, &signal};
        m.d.static_metacall(nullptr, QMetaObject::IndexOfMethod, 0, argv);
        return own < 0 ? QMetaMethod() : QMetaMethod{&m, own};
    }

    // The rest is for the library. Qt makes it private.

    /// Joins a name and types as in "move(int,int)".
    static QByteArray signature(const QByteArray &name, const QList<QByteArray> &types);
    const QMethodRow &data() const;
    const char *typeAt(int i) const {
        return mobj->d.stringdata[mobj->d.data[data().parameters + i]];
    }
    int signalIndex() const;
    /// `argv[0]` is the place for the result, or null. The arguments follow.
    void metacall(QObject *object, void **argv) const;

    const QMetaObject *mobj = nullptr; ///< The class that declares it.
    int own = 0;                       ///< Its index among the methods of that class.
};

/// One Q_PROPERTY.
struct QMetaProperty {
    bool isValid() const { return mobj != nullptr; }
    const char *name() const { return mobj->d.stringdata[data().name]; }
    const char *typeName() const { return mobj->d.stringdata[data().type]; }
    bool isWritable() const { return data().flags & QPropertyRow::Writable; }
    QVariant read(const QObject *object) const;
    /// Returns false if there is no setter, or if `value` cannot be converted.
    bool write(QObject *object, QVariant value) const;

    const QPropertyRow &data() const;

    const QMetaObject *mobj = nullptr;
    int own = 0;
};
