#include "signalspy.h"

#include <QMetaMethod>

//! [spy]
SignalSpy::SignalSpy(const QObject *sender, const char *signal) {
    if (!sender || !signal || signal[0] - '0' != QSIGNAL_CODE)
        return;
    const QMetaObject *meta = sender->metaObject();
    const int index = meta->indexOfSignal(QMetaObject::normalizedSignature(signal + 1).constData());
    if (index < 0)
        return;

    const QMetaMethod method = meta->method(index);
    for (int i = 0; i < method.parameterCount(); ++i)
        m_types.append(method.parameterType(i));
    if (!m_types.contains(QMetaType::UnknownType))
        m_isValid = QMetaObject::connect(sender, index, this, staticMetaObject.methodCount());
}

int SignalSpy::qt_metacall(QMetaObject::Call call, int id, void **argv) {
    id = QObject::qt_metacall(call, id, argv);
    if (id != 0 || call != QMetaObject::InvokeMetaMethod)
        return id;

    QVariantList arguments;
    for (int i = 0; i < m_types.size(); ++i)
        arguments.append(QVariant(m_types[i], argv[i + 1]));
    m_emits.append(arguments);
    return -1;
}
//! [spy]
