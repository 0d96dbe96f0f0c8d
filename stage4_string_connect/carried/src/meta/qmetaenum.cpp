// Copied from stage3_moc_tables/src/meta/qmetaenum.cpp by ./course sync. Edit it there.
#include "meta/qmetaobject_p.h"
#include "support/numbertext_p.h"

namespace table = miniqt::table;

namespace {

int reportKeyLookup(bool found, int value, bool *ok) {
    if (ok)
        *ok = found;
    return found ? value : -1;
}

} // namespace

const char *QMetaEnum::name() const {
    return isValid() ? m_metaObject->d.stringdata[m_row[table::EnumName]] : nullptr;
}

const char *QMetaEnum::enumName() const {
    return isValid() ? m_metaObject->d.stringdata[m_row[table::EnumAlias]] : nullptr;
}

const char *QMetaEnum::scope() const {
    return isValid() ? m_metaObject->className() : nullptr;
}

bool QMetaEnum::isFlag() const {
    return isValid() && (m_row[table::EnumFlags] & table::EnumIsFlag);
}

bool QMetaEnum::isScoped() const {
    return isValid() && (m_row[table::EnumFlags] & table::EnumIsScoped);
}

int QMetaEnum::keyCount() const {
    return isValid() ? static_cast<int>(m_row[table::EnumKeyCount]) : 0;
}

//! [enum-keys]
const uint *QMetaEnum::keyRow(int index) const {
    if (index < 0 || index >= keyCount())
        return nullptr;
    return m_metaObject->d.data + m_row[table::EnumKeyData] + table::EnumKeySize * index;
}

const char *QMetaEnum::key(int index) const {
    const uint *row = keyRow(index);
    return row ? m_metaObject->d.stringdata[row[0]] : nullptr;
}

int QMetaEnum::value(int index) const {
    const uint *row = keyRow(index);
    return row ? static_cast<int>(row[1]) : -1;
}

const char *QMetaEnum::valueToKey(int value) const {
    for (int index = 0; index < keyCount(); ++index) {
        if (this->value(index) == value)
            return key(index);
    }
    return nullptr;
}
//! [enum-keys]

int QMetaEnum::indexOfKey(std::string_view wanted) const {
    if (const std::size_t colons = wanted.rfind("::"); colons != std::string_view::npos) {
        if (!isValid() || !miniqt::equals(scope(), wanted.substr(0, colons)))
            return -1;
        wanted.remove_prefix(colons + 2);
    }
    for (int index = 0; index < keyCount(); ++index) {
        if (miniqt::equals(key(index), wanted))
            return index;
    }
    return -1;
}

int QMetaEnum::keyToValue(const char *key, bool *ok) const {
    const int index = key ? indexOfKey(key) : -1;
    return reportKeyLookup(index >= 0, value(index), ok);
}

int QMetaEnum::keysToValue(const char *keys, bool *ok) const {
    std::string_view rest = keys ? keys : "";
    int combined = 0;
    while (true) {
        const std::size_t bar = rest.find('|');
        const int index = indexOfKey(miniqt::withoutOuterSpace(rest.substr(0, bar)));
        combined |= value(index);
        if (index < 0 || bar == std::string_view::npos)
            return reportKeyLookup(index >= 0, combined, ok);
        rest.remove_prefix(bar + 1);
    }
}

QByteArray QMetaEnum::valueToKeys(int value) const {
    // Keys for combinations are usually declared last. Going backwards lets them claim their bits
    // first, which gives the shorter answer.
    QByteArray keys;
    int unclaimed = value;
    for (int index = keyCount() - 1; index >= 0; --index) {
        const int bits = this->value(index);
        if (bits == value || (bits != 0 && (unclaimed & bits) == bits)) {
            unclaimed &= ~bits;
            keys = keys.isEmpty() ? QByteArray(key(index)) : QByteArray(key(index)) + '|' + keys;
        }
    }
    return keys;
}
