#include "meta/qmetaobject.h"
#include "tree/treewalk_p.h"

namespace {

// Returns the signal of `source` that is `wanted`, or else all that only add parameters to it.
std::vector<QMetaMethod> signalsMatching(const QObject *source, const QByteArray &wanted) {
    const QMetaObject *metaObject = source->metaObject();
    if (const int exact = metaObject->indexOfSignal(wanted.constData()); exact >= 0)
        return {metaObject->method(exact)};
    std::vector<QMetaMethod> found;
    const QByteArray upToLastParameter = wanted.left(wanted.size() - 1);
    for (int index = 0; index < metaObject->methodCount(); ++index) {
        const QMetaMethod method = metaObject->method(index);
        if (method.methodType() == QMetaMethod::Signal
            && method.methodSignature().startsWith(upToLastParameter)
            && QMetaObject::checkConnectArgs(method.methodSignature().constData(),
                                             wanted.constData()))
            found.push_back(method);
    }
    return found;
}

void warnOfChoice(const QMetaMethod &slot, const std::vector<QMetaMethod> &candidates) {
    QByteArray list;
    for (const QMetaMethod &signal : candidates)
        list += (list.isEmpty() ? "\"" : ", \"") + signal.methodSignature() + '"';
    qWarning("QMetaObject::connectSlotsByName: Connecting slot %s with the first of the following "
             "compatible signals: (%s)",
             slot.methodSignature().constData(), list.constData());
}

//! [connect-by-name]
// Connects a slot called on_<object>_<signal> to the first of `sources` that fits.
bool connectByName(QObject *receiver, const QMetaMethod &slot,
                   const std::vector<QObject *> &sources) {
    const QByteArray signature = slot.methodSignature();
    for (const QObject *source : sources) {
        const QByteArray prefix = "on_" + source->objectName().toUtf8() + '_';
        if (!signature.startsWith(prefix))
            continue;
        const auto fitting = signalsMatching(source, signature.mid(prefix.size()));
        if (fitting.empty())
            continue;
        if (fitting.size() > 1)
            warnOfChoice(slot, fitting);
        return QMetaObject::connect(source, fitting[0].methodIndex(), receiver, slot.methodIndex());
    }
    return false;
}
//! [connect-by-name]

bool isClone(const QMetaMethod &method) {
    return (method.attributes() & QMetaMethod::Cloned) != 0;
}

} // namespace

void QMetaObject::connectSlotsByName(QObject *object) {
    if (!object)
        return;
    std::vector<QObject *> sources = miniqt::subtreeOf(object);
    std::rotate(sources.begin(), sources.begin() + 1, sources.end()); // descendants go first

    // A slot with default arguments has several rows, of which at most one is connected.
    const QMetaObject *metaObject = object->metaObject();
    bool isConnected = false;
    QMetaMethod declared;
    for (int index = 0; index < metaObject->methodCount(); ++index) {
        const QMetaMethod slot = metaObject->method(index);
        if (!slot.name().startsWith("on_") || (isConnected && isClone(slot)))
            continue;
        if (!isClone(slot))
            declared = slot;
        isConnected = connectByName(object, slot, sources);
        const bool namesSignal = slot.name().mid(3).contains("_");
        if (!isConnected && namesSignal && !isClone(metaObject->method(index + 1))) {
            qWarning("QMetaObject::connectSlotsByName: No matching signal for %s",
                     declared.methodSignature().constData());
        }
    }
}
