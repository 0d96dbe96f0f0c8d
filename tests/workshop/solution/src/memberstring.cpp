// From a string such as "2valueChanged(int)" to a row of the method table.
#include "connection_p.h"

QMetaMethod findMember(const QObject *object, const char *member, const char *function) {
    const bool isSignal = member[0] == '2';
    if (!isSignal && member[0] != '1') {
        qWarning("QObject::%s: Use the SLOT or SIGNAL macro for %s", function, member);
        return {};
    }
    const QMetaObject *m = object->metaObject();
    const QByteArray signature = QMetaObject::normalizedSignature(member + 1);
    const int index =
        isSignal ? m->indexOfSignal(signature.data()) : m->indexOfSlot(signature.data());
    if (index < 0) {
        qWarning("QObject::%s: No such %s %s::%s", function, isSignal ? "signal" : "slot",
                 m->className(), member + 1);
    }
    return m->method(index);
}
