#include "queued/argumenttypes_p.h"

#include "connect/connection_p.h"
#include "meta/qmetaobject_p.h"

#include <cstring>
#include <mutex>
#include <set>
#include <string>
#include <vector>

namespace miniqt {
namespace {

// Adds `value` to the program's one set of its type. Returns the element, and whether it is new.
template <typename Value>
std::pair<const Value &, bool> keepForEver(Value value) {
    struct Kept {
        std::mutex mutex;
        std::set<Value> values;
    };
    static auto *const kept = new Kept; // never destroyed: a static object may emit as it dies
    const std::lock_guard lock(kept->mutex);
    const auto [place, isNew] = kept->values.insert(std::move(value));
    return {*place, isNew};
}

const int *share(std::vector<int> types) {
    types.push_back(QMetaType::UnknownType);
    return keepForEver(std::move(types)).first.data();
}

void noteThatQtWouldRefuse(const char *name, int type) {
    if (!keepForEver(std::string(name)).second)
        return;
    const char *fullName = QMetaType::typeName(type);
    const std::string alias = std::strcmp(name, fullName) == 0 ? "" : '"' + std::string(name) + '"';
    qInfo("note: Qt 5.15 would refuse to queue arguments of type '%s'; call "
          "qRegisterMetaType<%s>(%s) first",
          name, fullName, alias.c_str());
}

} // namespace

//! [queued-type]
int queuedType(const QMetaMethod &signal, int index) {
    const char *name = QMetaObjectPrivate::parameterTypeName(signal, index);
    if (name[std::strlen(name) - 1] == '*')
        return QMetaType::VoidStar; // copying a pointer needs no knowledge of what it points at
    if (const int type = QMetaType::type(name); QtPrivate::operationsOfType(type))
        return type;

    // Qt 5.15 gives up here. We also ask the generated code, which can register a declared type.
    if (const int type = signal.parameterType(index); QtPrivate::operationsOfType(type)) {
        noteThatQtWouldRefuse(name, type);
        return type;
    }
    qWarning("QObject::connect: Cannot queue arguments of type '%s'\n"
             "(Make sure '%s' is registered using qRegisterMetaType().)",
             name, name);
    return QMetaType::UnknownType;
}
//! [queued-type]

const int *queuedConnectionTypes(const QMetaMethod &signal) {
    std::vector<int> types;
    for (int index = 0; index < signal.parameterCount(); ++index) {
        types.push_back(queuedType(signal, index));
        if (types.back() == QMetaType::UnknownType)
            return DirectConnectionOnly;
    }
    return share(std::move(types));
}

const int *lastingCopyOf(const int *types) {
    if (!types)
        return nullptr;
    std::vector<int> copy;
    for (; *types != QMetaType::UnknownType; ++types) {
        if (!QtPrivate::operationsOfType(*types))
            return nullptr;
        copy.push_back(*types);
    }
    return share(std::move(copy));
}

} // namespace miniqt

void QObject::setArgumentTypes(const QMetaObject::Connection &connection, const int *types) {
    if (connection.m_connection)
        connection.m_connection->rememberArgumentTypes(types);
}
