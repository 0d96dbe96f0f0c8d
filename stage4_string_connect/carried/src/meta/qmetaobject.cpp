// Copied from stage3_moc_tables/src/meta/qmetaobject.cpp by ./course sync. Edit it there.
// Offsets, counts and lookups by name. Each class's table holds only what that class declares, so
// every question about the whole hierarchy is a walk up the chain of superClass().

#include "meta/qmetaobject_p.h"

namespace table = miniqt::table;

namespace {

/// One section of the table, so that the walks below are written once for all of them.
struct Section {
    int table::Header::*count;
    int table::Header::*start;
    int rowSize;

    int rowsIn(const QMetaObject *level) const { return QMetaObjectPrivate::get(level)->*count; }

    const uint *row(const QMetaObject *level, int index) const {
        return level->d.data + QMetaObjectPrivate::get(level)->*start + rowSize * index;
    }
};

constexpr Section methodSection{&table::Header::methodCount, &table::Header::methodData,
                                table::MethodSize};
constexpr Section propertySection{&table::Header::propertyCount, &table::Header::propertyData,
                                  table::PropertySize};
constexpr Section enumSection{&table::Header::enumeratorCount, &table::Header::enumeratorData,
                              table::EnumSize};
constexpr Section classInfoSection{&table::Header::classInfoCount, &table::Header::classInfoData,
                                   table::ClassInfoSize};

/// A class and a relative index. Without an owner it means "not found".
struct RowLocation {
    const QMetaObject *owner = nullptr;
    int index = -1;
};

//! [count-and-locate]
/// Counts the rows of @p level, which may be null, and of all its bases.
int countRows(const QMetaObject *level, const Section &section) {
    int count = 0;
    for (; level; level = level->superClass())
        count += section.rowsIn(level);
    return count;
}

/// Turns an absolute @p index into the class that has that row, and a relative index.
RowLocation locateRow(const QMetaObject *level, const Section &section, int index) {
    int offset = countRows(level, section);
    if (index < 0 || index >= offset)
        return {};
    for (;; level = level->superClass()) {
        offset -= section.rowsIn(level);
        if (index >= offset)
            return {level, index - offset};
    }
}
//! [count-and-locate]

/// Finds the last row whose @p column is the string @p name, so a subclass hides its bases.
RowLocation findRow(const QMetaObject *level, const Section &section, const char *name,
                    int column = 0) {
    if (!name)
        return {};
    const std::string_view wanted = name;
    for (; level; level = level->superClass()) {
        for (int index = section.rowsIn(level) - 1; index >= 0; --index) {
            if (miniqt::equals(level->d.stringdata[section.row(level, index)[column]], wanted))
                return {level, index};
        }
    }
    return {};
}

int absoluteIndexOfRow(RowLocation row, const Section &section) {
    return row.owner ? countRows(row.owner->superClass(), section) + row.index : -1;
}

} // namespace

const char *QMetaObject::className() const {
    return d.stringdata[QMetaObjectPrivate::get(this)->className];
}

int QMetaObject::methodOffset() const {
    return countRows(superClass(), methodSection);
}

int QMetaObject::propertyOffset() const {
    return countRows(superClass(), propertySection);
}

int QMetaObject::enumeratorOffset() const {
    return countRows(superClass(), enumSection);
}

int QMetaObject::classInfoOffset() const {
    return countRows(superClass(), classInfoSection);
}

int QMetaObject::methodCount() const {
    return countRows(this, methodSection);
}

int QMetaObject::propertyCount() const {
    return countRows(this, propertySection);
}

int QMetaObject::enumeratorCount() const {
    return countRows(this, enumSection);
}

int QMetaObject::classInfoCount() const {
    return countRows(this, classInfoSection);
}

int QMetaObject::constructorCount() const {
    return QMetaObjectPrivate::get(this)->constructorCount;
}

int QMetaObject::indexOfProperty(const char *name) const {
    return absoluteIndexOfRow(findRow(this, propertySection, name), propertySection);
}

int QMetaObject::indexOfEnumerator(const char *name) const {
    RowLocation row = findRow(this, enumSection, name, table::EnumName);
    if (!row.owner) // Flags also answer to the name of the enum that they combine.
        row = findRow(this, enumSection, name, table::EnumAlias);
    return absoluteIndexOfRow(row, enumSection);
}

int QMetaObject::indexOfClassInfo(const char *name) const {
    return absoluteIndexOfRow(findRow(this, classInfoSection, name), classInfoSection);
}

QMetaMethod QMetaObject::method(int index) const {
    const RowLocation row = locateRow(this, methodSection, index);
    return row.owner ? QMetaObjectPrivate::method(row.owner, row.index) : QMetaMethod();
}

QMetaMethod QMetaObject::constructor(int index) const {
    const bool exists = index >= 0 && index < constructorCount();
    return exists ? QMetaObjectPrivate::constructor(this, index) : QMetaMethod();
}

QMetaProperty QMetaObject::property(int index) const {
    const RowLocation row = locateRow(this, propertySection, index);
    return row.owner ? QMetaObjectPrivate::property(row.owner, row.index) : QMetaProperty();
}

QMetaEnum QMetaObject::enumerator(int index) const {
    const RowLocation row = locateRow(this, enumSection, index);
    return row.owner ? QMetaObjectPrivate::enumerator(row.owner, row.index) : QMetaEnum();
}

QMetaClassInfo QMetaObject::classInfo(int index) const {
    const RowLocation row = locateRow(this, classInfoSection, index);
    return row.owner ? QMetaObjectPrivate::classInfo(row.owner, row.index) : QMetaClassInfo();
}

QMetaProperty QMetaObject::userProperty() const {
    for (int index = propertyCount() - 1; index >= 0; --index) {
        if (property(index).isUser())
            return property(index);
    }
    return {};
}

QMetaProperty QMetaObjectPrivate::findProperty(const QMetaObject *metaObject, const char *name) {
    const RowLocation row = findRow(metaObject, propertySection, name);
    return row.owner ? property(row.owner, row.index) : QMetaProperty();
}
