// Copied from stage3_moc_tables/src/meta/methodlookup.cpp by ./course sync. Edit it there.
// Finding a method by its signature.
//
// No table holds a signature as one string. A lookup cuts the wanted signature into a name and
// types, and compares those with each row. The pieces are views into the caller's text, so nothing
// is copied.

#include "meta/normalize.h"
#include "meta/qmetaobject_p.h"
#include "types/qmetatype.h"

#include <algorithm>

namespace table = miniqt::table;

namespace {

std::string_view viewOfText(const char *text) {
    return text ? text : "";
}

/// Cuts @p list at its commas, except those inside a type such as `QMap<int,int>`.
void splitParameterTypes(std::string_view list, QArgumentTypeArray &types) {
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t i = 0; i < list.size(); ++i) {
        if (list[i] == '<' || list[i] == '(') {
            ++depth;
        } else if (list[i] == '>' || list[i] == ')') {
            --depth;
        } else if (list[i] == ',' && depth == 0) {
            types.append(list.substr(start, i - start));
            start = i + 1;
        }
    }
    if (!list.empty())
        types.append(list.substr(start));
}

QArgumentTypeArray parameterTypesOf(const QMetaMethod &method) {
    QArgumentTypeArray types;
    for (int i = 0; i < method.parameterCount(); ++i)
        types.append(QMetaObjectPrivate::parameterTypeName(method, i));
    return types;
}

enum class MethodKinds { All, Signals, AllButSignals };

//! [find-method]
int findMethodRow(const QMetaObject **metaObject, MethodKinds kinds, std::string_view name,
                  const QArgumentTypeArray &types) {
    for (const QMetaObject *level = *metaObject; level; level = level->superClass()) {
        // Signals come first in each table, so every kind of search is a range of rows.
        const QMetaObjectPrivate *header = QMetaObjectPrivate::get(level);
        const int first = kinds == MethodKinds::AllButSignals ? header->signalCount : 0;
        const int end = kinds == MethodKinds::Signals ? header->signalCount : header->methodCount;
        for (int index = end - 1; index >= first; --index) {
            const QMetaMethod method = QMetaObjectPrivate::method(level, index);
            if (QMetaObjectPrivate::methodMatches(method, name, types)) {
                *metaObject = level;
                return index;
            }
        }
    }
    return -1;
}
//! [find-method]

//! [index-of-method]
int absoluteMethodIndex(const QMetaObject *metaObject, MethodKinds kinds, const char *signature) {
    QArgumentTypeArray types;
    const auto name = QMetaObjectPrivate::decodeMethodSignature(viewOfText(signature), types);
    const int index = findMethodRow(&metaObject, kinds, name, types);
    return index < 0 ? -1 : metaObject->methodOffset() + index;
}
//! [index-of-method]

} // namespace

//! [decode-signature]
std::string_view QMetaObjectPrivate::decodeMethodSignature(std::string_view signature,
                                                           QArgumentTypeArray &types) {
    types.clear();
    const std::size_t open = signature.find('(');
    if (open == std::string_view::npos || signature.back() != ')')
        return {};
    splitParameterTypes(signature.substr(open + 1, signature.size() - open - 2), types);
    return signature.substr(0, open);
}
//! [decode-signature]

bool QMetaObjectPrivate::isSameType(std::string_view a, std::string_view b) {
    if (a == b)
        return true;
    // Only now is it worth asking the registry, which knows that `qreal` is `double`.
    const int id = QtPrivate::idOfExactName(a);
    return id != QMetaType::UnknownType && id == QtPrivate::idOfExactName(b);
}

//! [method-matches]
bool QMetaObjectPrivate::methodMatches(const QMetaMethod &method, std::string_view name,
                                       const QArgumentTypeArray &types) {
    const uint *row = method.m_row;
    if (static_cast<int>(row[table::MethodArgc]) != types.size()
        || !miniqt::equals(method.m_metaObject->d.stringdata[row[table::MethodName]], name))
        return false;
    for (int i = 0; i < types.size(); ++i) {
        if (!isSameType(parameterTypeName(method, i), types[i]))
            return false;
    }
    return true;
}
//! [method-matches]

int QMetaObjectPrivate::indexOfMethodRelative(const QMetaObject **metaObject, std::string_view name,
                                              const QArgumentTypeArray &types) {
    return findMethodRow(metaObject, MethodKinds::All, name, types);
}

int QMetaObjectPrivate::indexOfSignalRelative(const QMetaObject **metaObject, std::string_view name,
                                              const QArgumentTypeArray &types) {
    return findMethodRow(metaObject, MethodKinds::Signals, name, types);
}

int QMetaObjectPrivate::indexOfSlotRelative(const QMetaObject **metaObject, std::string_view name,
                                            const QArgumentTypeArray &types) {
    return findMethodRow(metaObject, MethodKinds::AllButSignals, name, types);
}

int QMetaObjectPrivate::indexOfConstructor(const QMetaObject *metaObject, std::string_view name,
                                           const QArgumentTypeArray &types) {
    for (int index = metaObject->constructorCount() - 1; index >= 0; --index) {
        if (methodMatches(constructor(metaObject, index), name, types))
            return index;
    }
    return -1;
}

//! [check-connect-args]
bool QMetaObjectPrivate::checkConnectArgs(const QArgumentTypeArray &signalTypes,
                                          const QArgumentTypeArray &methodTypes) {
    // A method may ignore arguments at the end: it simply never looks that far into argv.
    if (methodTypes.size() > signalTypes.size())
        return false;
    for (int i = 0; i < methodTypes.size(); ++i) {
        if (!isSameType(signalTypes[i], methodTypes[i]))
            return false;
    }
    return true;
}
//! [check-connect-args]

int QMetaObject::indexOfMethod(const char *signature) const {
    return absoluteMethodIndex(this, MethodKinds::All, signature);
}

int QMetaObject::indexOfSignal(const char *signature) const {
    return absoluteMethodIndex(this, MethodKinds::Signals, signature);
}

int QMetaObject::indexOfSlot(const char *signature) const {
    return absoluteMethodIndex(this, MethodKinds::AllButSignals, signature);
}

int QMetaObject::indexOfConstructor(const char *signature) const {
    QArgumentTypeArray types;
    const auto name = QMetaObjectPrivate::decodeMethodSignature(viewOfText(signature), types);
    return QMetaObjectPrivate::indexOfConstructor(this, name, types);
}

bool QMetaObject::checkConnectArgs(const char *signal, const char *method) {
    QArgumentTypeArray signalTypes;
    QArgumentTypeArray methodTypes;
    if (QMetaObjectPrivate::decodeMethodSignature(viewOfText(signal), signalTypes).empty()
        || QMetaObjectPrivate::decodeMethodSignature(viewOfText(method), methodTypes).empty()
        || methodTypes.size() > signalTypes.size())
        return false;
    // As in Qt, this overload compares the spelling alone: two names of one type differ.
    return std::equal(methodTypes.data(), methodTypes.data() + methodTypes.size(),
                      signalTypes.data());
}

bool QMetaObject::checkConnectArgs(const QMetaMethod &signal, const QMetaMethod &method) {
    if (signal.methodType() != QMetaMethod::Signal || !method.isValid())
        return false;
    return QMetaObjectPrivate::checkConnectArgs(parameterTypesOf(signal), parameterTypesOf(method));
}

QByteArray QMetaObject::normalizedSignature(const char *signature) {
    return miniqt::normalizeSignature(viewOfText(signature)).c_str();
}

QByteArray QMetaObject::normalizedType(const char *type) {
    return miniqt::normalizeType(viewOfText(type)).c_str();
}
