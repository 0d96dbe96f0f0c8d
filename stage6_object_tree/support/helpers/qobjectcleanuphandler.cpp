#include "support/helpers/qobjectcleanuphandler.h"

QObject *QObjectCleanupHandler::add(QObject *object) {
    if (object) {
        connect(object, SIGNAL(destroyed(QObject *)), this, SLOT(objectDestroyed(QObject *)));
        m_objects.prepend(object);
    }
    return object;
}

void QObjectCleanupHandler::remove(QObject *object) {
    if (m_objects.removeAll(object) > 0)
        disconnect(object, SIGNAL(destroyed(QObject *)), this, SLOT(objectDestroyed(QObject *)));
}

void QObjectCleanupHandler::clear() {
    while (!m_objects.isEmpty()) // One may take others with it.
        delete m_objects.takeFirst();
}

void QObjectCleanupHandler::objectDestroyed(QObject *object) {
    m_objects.removeAll(object);
}

#include "moc_qobjectcleanuphandler.cpp"
