// The arguments of invokeMethod(): each is the name of a type and the address of a value.
#pragma once

#include "qnamespace.h"

#include <QByteArray>
#include <QList>

struct QGenericArgument {
    const char *name;
    const void *data;
};

struct QGenericReturnArgument : QGenericArgument {};

/// A value that had to be converted to `T` lives until the end of the call's statement.
template <typename T>
QGenericArgument qArgument(const char *name, const T &value) {
    return {name, &value};
}

#define Q_ARG(Type, value) qArgument<Type>(#Type, value)
#define Q_RETURN_ARG(Type, place) (QGenericReturnArgument{{#Type, static_cast<Type *>(&place)}})

/// Gathers the options of one call. It is ours: Qt 5 has overloads with ten default arguments.
struct QInvocation {
    void add(Qt::ConnectionType how) { type = how; }
    void add(QGenericReturnArgument place) { result = place; }
    void add(QGenericArgument argument) { arguments.append(argument); }

    Qt::ConnectionType type = Qt::AutoConnection;
    QGenericReturnArgument result = {};
    QList<QGenericArgument> arguments;
};
