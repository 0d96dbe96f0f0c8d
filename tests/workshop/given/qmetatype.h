// Given: QMetaType, which gives a type a number, and copies values when only the number is known.
#pragma once

#include "qstring.h"

class QObject;

/// All of it may be called from any thread.
class QMetaType {
public:
    /// The built-in types, with Qt's numbers. Registered types count from `User`.
    enum Type {
        UnknownType = 0,
        Bool = 1,
        Int = 2,
        UInt = 3,
        LongLong = 4,
        Double = 6,
        QString = 10,
        QByteArray = 12,
        VoidStar = 31,
        QObjectStar = 39,
        Void = 43,
        User = 1024,
    };

    /// The id of the type with exactly this name, such as "int" or "QObject*", or `UnknownType`.
    static int type(const char *name);
    static int type(const ::QByteArray &name) { return type(name.constData()); }
    /// Null for an unknown id.
    static const char *typeName(int id);

    /// A new value: a copy of `*copy`, or `T()` if that is null. Null for void or an unknown id.
    static void *create(int id, const void *copy = nullptr);
    /// Frees what create() made.
    static void destroy(int id, void *value);

    /// What the registry keeps for a type.
    struct Operations {
        void *(*create)(const void *copy);
        void (*destroy)(void *value);
    };

    template <typename T>
    static constexpr Operations operationsOf = {
        [](const void *copy) -> void * {
            return copy ? new T(*static_cast<const T *>(copy)) : new T();
        },
        [](void *value) { delete static_cast<T *>(value); }};

    /// Use qRegisterMetaType(). A type that is registered again keeps its id and gains a name.
    static int registerType(const char *name, const Operations *operations);
};

template <typename T>
struct QMetaTypeId {
    static_assert(sizeof(T) == 0,
                  "Type is not registered, please use the Q_DECLARE_METATYPE macro");
};

/// The id of a type that is built in or has a Q_DECLARE_METATYPE. The first call registers it.
template <typename T>
int qMetaTypeId() {
    return QMetaTypeId<T>::id();
}

/// Makes `T` known to QMetaType::type() by this name. Blanks before a `*` do not count.
template <typename T>
int qRegisterMetaType(const char *name) {
    return QMetaType::registerType(name, &QMetaType::operationsOf<T>);
}

template <typename T>
int qRegisterMetaType() {
    return qMetaTypeId<T>();
}

#define Q_DECLARE_METATYPE(Type)                                   \
    template <>                                                    \
    struct QMetaTypeId<Type> {                                     \
        static int id() { return qRegisterMetaType<Type>(#Type); } \
    };

Q_DECLARE_METATYPE(bool)
Q_DECLARE_METATYPE(int)
Q_DECLARE_METATYPE(uint)
Q_DECLARE_METATYPE(qint64)
Q_DECLARE_METATYPE(double)
Q_DECLARE_METATYPE(QString)
Q_DECLARE_METATYPE(QByteArray)
Q_DECLARE_METATYPE(QObject *)
