#include "inspect/describe_p.h"

#include "meta/qmetamethod.h"
#include "object/qobject.h"

std::string miniqt::describeObject(const QObject *object) {
    const std::string className = object->metaObject()->className();
    const std::string name = object->objectName().toStdString();
    return name.empty() ? className : className + " \"" + name + '"';
}

std::string miniqt::describeSlot(const QObject *receiver, int methodIndex) {
    const QMetaMethod method = receiver->metaObject()->method(methodIndex);
    if (method.isValid())
        return method.methodSignature().constData();
    return methodIndex < 0 ? "slot object" : "method " + std::to_string(methodIndex);
}
