#include "qobject_p.h"

std::shared_ptr<ExternalRefCountData> ExternalRefCountData::of(const QObject *object) {
    QObjectPrivate *d = QObjectPrivate::get(object);
    if (!d->sharedRefcount && !d->wasDeleted)
        d->sharedRefcount = std::make_shared<ExternalRefCountData>();
    return d->sharedRefcount;
}
