#include "tree/qpointer.h"

#include "object/qobject_p.h"

using QtSharedPointer::ExternalRefCountData;

//! [lifetime]
ExternalRefCountData *ExternalRefCountData::getAndRef(const QObject *object) {
    if (!object || QObjectPrivate::get(object)->wasDeleted)
        return nullptr;
    auto &sharedRefcount = QObjectPrivate::get(object)->sharedRefcount;
    ExternalRefCountData *shared = sharedRefcount;
    if (!shared) {
        // Two threads may make the first QPointer at once. The second uses the first's record.
        auto made = std::make_unique<ExternalRefCountData>();
        if (sharedRefcount.compare_exchange_strong(shared, made.get()))
            shared = made.release();
    }
    ++shared->weakref;
    return shared;
}

void QtPrivate::endLifetime(QObject *object) {
    if (ExternalRefCountData *shared = QObjectPrivate::get(object)->sharedRefcount) {
        shared->strongref = 0;
        shared->deref();
    }
}

void ExternalRefCountData::deref() {
    if (--weakref == 0)
        delete this;
}
//! [lifetime]
