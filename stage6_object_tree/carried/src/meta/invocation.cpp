// Copied from stage3_moc_tables/src/meta/invocation.cpp by ./course sync. Edit it there.
// The steps of a call chosen at run time: find the method, check the arguments, and hand their
// addresses to the generated code as an array of `void *`.

#include "meta/qmetaobject_p.h"
#include "object/qobject.h"

namespace {

using QtPrivate::ArgumentList;

QByteArray signatureOfCall(const char *name, ArgumentList arguments) {
    QByteArray signature = QByteArray(name) + '(';
    for (int i = 0; i < arguments.size(); ++i) {
        if (i > 0)
            signature += ',';
        signature += arguments[i].name();
    }
    return signature + ')';
}

//! [find-for-call]
/// Returns the index that @p find gives for @p name and the types of @p arguments.
template <typename Find>
int findForCall(const char *name, ArgumentList arguments, Find find) {
    QArgumentTypeArray types;
    for (int i = 0; i < arguments.size(); ++i)
        types.append(arguments[i].name());
    if (const int index = find(name, types); index >= 0)
        return index;

    // Normalising is slow, and most callers spell their types as the tables do. So it comes second.
    const QByteArray signature =
        QMetaObject::normalizedSignature(signatureOfCall(name, arguments).constData());
    const auto normalizedName =
        QMetaObjectPrivate::decodeMethodSignature(signature.constData(), types);
    return find(normalizedName, types);
}
//! [find-for-call]

void warnNoSuchMethod(const QMetaObject *metaObject, const char *name, ArgumentList arguments) {
    QByteArray candidates;
    for (int index = 0; index < metaObject->methodCount(); ++index) {
        const QMetaMethod method = metaObject->method(index);
        if (method.name() == name)
            candidates += "\n    " + method.methodSignature();
    }
    qWarning("QMetaObject::invokeMethod: No such method %s::%s%s%s", metaObject->className(),
             signatureOfCall(name, arguments).constData(),
             candidates.isEmpty() ? "" : "\nCandidates are:", candidates.constData());
    if (std::strchr(name, '('))
        qInfo("note: pass the method's name alone, without parentheses or SLOT()");
    else if (candidates.isEmpty())
        qInfo("note: only signals, slots and Q_INVOKABLE methods of a class with Q_OBJECT count");
}

bool acceptsResult(const QMetaMethod &method, const QGenericArgument &result) {
    if (!result.data())
        return true;
    if (result.name() && std::strcmp(result.name(), method.typeName()) == 0)
        return true;
    return QMetaObjectPrivate::isSameType(QMetaObject::normalizedType(result.name()).constData(),
                                          method.typeName());
}

bool acceptsArguments(const QMetaMethod &method, ArgumentList arguments) {
    return method.isValid() && method.methodType() != QMetaMethod::Constructor
           && arguments.size() >= method.parameterCount()
           && acceptsResult(method, arguments.result());
}

//! [call-with-argv]
/// Has the generated code of the class that declares @p method perform @p call.
void callWithArgv(const QMetaMethod &method, QObject *object, QMetaObject::Call call, void *result,
                  ArgumentList arguments) {
    miniqt::SmallArray<void *> argv;
    argv.append(result);
    for (int i = 0; i < arguments.size(); ++i)
        argv.append(arguments[i].data());
    const int index = QMetaObjectPrivate::relativeIndex(method);
    method.enclosingMetaObject()->d.static_metacall(object, call, index, argv.data());
}
//! [call-with-argv]

} // namespace

QMetaMethod QMetaObjectPrivate::findInvokable(const QObject *object, const char *name,
                                              ArgumentList arguments) {
    if (!object || !name || !*name)
        return {};
    const QMetaObject *owner = object->metaObject();
    const int index = findForCall(name, arguments, [&](std::string_view wanted, const auto &types) {
        return indexOfMethodRelative(&owner, wanted, types);
    });
    if (index >= 0)
        return method(owner, index);
    warnNoSuchMethod(owner, name, arguments);
    return {};
}

bool QMetaObjectPrivate::canInvoke(const QMetaMethod &method, const QObject *object,
                                   ArgumentList arguments) {
    if (!object || !acceptsArguments(method, arguments))
        return false;
    // The generated code casts the object to its own class without looking.
    const QMetaObject *owner = method.enclosingMetaObject();
    if (owner->cast(object))
        return true;
    qWarning("QMetaMethod::invoke: Cannot call %s::%s on an object of class %s", owner->className(),
             method.methodSignature().constData(), object->metaObject()->className());
    return false;
}

void QMetaObjectPrivate::invokeDirectly(const QMetaMethod &method, QObject *object,
                                        ArgumentList arguments) {
    callWithArgv(method, object, QMetaObject::InvokeMetaMethod, arguments.result().data(),
                 arguments);
}

bool QMetaMethod::invokeOnGadgetImpl(void *gadget, ArgumentList arguments) const {
    if (!gadget || !acceptsArguments(*this, arguments))
        return false;
    QMetaObjectPrivate::invokeDirectly(*this, static_cast<QObject *>(gadget), arguments);
    return true;
}

QObject *QMetaObject::newInstanceImpl(ArgumentList arguments) const {
    if (!inherits(&QObject::staticMetaObject)) {
        qWarning("QMetaObject::newInstance: type %s does not inherit QObject", className());
        return nullptr;
    }
    const char *lastColon = std::strrchr(className(), ':');
    const char *name = lastColon ? lastColon + 1 : className();
    const int index = findForCall(name, arguments, [&](std::string_view wanted, const auto &types) {
        return QMetaObjectPrivate::indexOfConstructor(this, wanted, types);
    });
    QObject *instance = nullptr;
    if (index >= 0)
        callWithArgv(constructor(index), nullptr, CreateInstance, &instance, arguments);
    return instance;
}
