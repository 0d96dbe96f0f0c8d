#pragma once

#include "qobject.h"

/// Shared by an object and all its QPointers, so it outlives the object.
struct ExternalRefCountData {
    static std::shared_ptr<ExternalRefCountData> of(const QObject *object);

    bool isAlive = true;
};

/// A pointer that becomes null when its object is deleted.
template <typename T>
class QPointer {
public:
    QPointer(T *p = nullptr) : d(p ? ExternalRefCountData::of(p) : nullptr), value(p) {}

    T *data() const { return d && d->isAlive ? value : nullptr; }
    operator T *() const { return data(); }
    T *operator->() const { return data(); }
    bool isNull() const { return !data(); }

private:
    std::shared_ptr<ExternalRefCountData> d;
    T *value;
};
