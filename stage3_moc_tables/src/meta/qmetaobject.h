/// @file
/// QMetaObject together with the classes that its functions return.
/// Include as: <QMetaObject>
#pragma once

#include "meta/qmetaclassinfo.h"
#include "meta/qmetaenum.h"
#include "meta/qmetamethod.h"
#include "meta/qmetaproperty.h"
#include "meta/qobjectdefs.h"
