// Copied from stage3_moc_tables/src/meta/qmetaobject.h by ./course sync. Edit it there.
/// @file
/// QMetaObject together with the classes that its functions return.
/// As in Qt, each of their names brings in all of them.
/// Include as: <QMetaObject> <QMetaMethod> <QMetaProperty> <QMetaEnum> <QMetaClassInfo>
#pragma once

#include "meta/qmetaclassinfo.h"
#include "meta/qmetaenum.h"
#include "meta/qmetamethod.h"
#include "meta/qmetaproperty.h"
#include "meta/qobjectdefs.h"
#include "object/qobject.h"
