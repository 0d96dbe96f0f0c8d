#include "extras/qdynamicmetaobject_p.h"

#include "object/qobjectdata.h"

QMetaObject *QObjectData::dynamicMetaObject() const {
    return metaObject->toDynamicMetaObject(q_ptr);
}
