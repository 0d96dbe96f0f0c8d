// Copied from stage3_moc_tables/src/meta/qmetaclassinfo.h by ./course sync. Edit it there.
/// @file
/// A name and a value attached to a class by Q_CLASSINFO().
#pragma once

#include "meta/qobjectdefs.h"

/// A view of one class info row in a class's table.
class QMetaClassInfo {
public:
    /// Makes an item whose name and value are null.
    constexpr QMetaClassInfo() = default;

    /// Returns the first string of the Q_CLASSINFO().
    const char *name() const { return column(0); }
    /// Returns the second.
    const char *value() const { return column(1); }
    /// Returns the meta-object of the class that declares the item.
    const QMetaObject *enclosingMetaObject() const { return m_metaObject; }

private:
    friend struct QMetaObjectPrivate;
    QMetaClassInfo(const QMetaObject *metaObject, const uint *row)
        : m_metaObject(metaObject), m_row(row) {}

    const char *column(int index) const {
        return m_metaObject ? m_metaObject->d.stringdata[m_row[index]] : nullptr;
    }

    const QMetaObject *m_metaObject = nullptr;
    const uint *m_row = nullptr;
};
