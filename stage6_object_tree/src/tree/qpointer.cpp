#include "tree/qpointer.h"

#include "ground/objectlock_p.h"
#include "object/extradata_p.h"
#include "object/qobject_p.h"

//! [lifetime]
// The object holds the only strong reference to a token. The pointers hold weak ones, which keep
// the count alive after the object has gone; the object needs no list of them.
std::weak_ptr<const void> QtPrivate::watchLifetime(const QObject *object) {
    if (!object || QObjectPrivate::get(object)->wasDeleted)
        return {};
    miniqt::ExtraData &extra = QObjectPrivate::get(object)->ensureExtra();
    const std::lock_guard lock(miniqt::signalSlotLock(object));
    if (!extra.lifetime)
        extra.lifetime = std::make_shared<char>();
    return extra.lifetime;
}

void QtPrivate::endLifetime(QObject *object) {
    if (miniqt::ExtraData *extra = QObjectPrivate::get(object)->extra()) {
        const std::lock_guard lock(miniqt::signalSlotLock(object));
        extra->lifetime.reset();
    }
}
//! [lifetime]
