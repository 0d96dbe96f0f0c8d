#include "support/helpers/qiterable.h"

int QAssociativeIterable::size() const {
    return m_keysAndValues.size() / 2;
}

QAssociativeIterable::const_iterator QAssociativeIterable::begin() const {
    return {m_keysAndValues.begin()};
}

QAssociativeIterable::const_iterator QAssociativeIterable::end() const {
    return {m_keysAndValues.end()};
}

QAssociativeIterable::const_iterator QAssociativeIterable::find(const QVariant &key) const {
    const_iterator item = begin();
    while (item != end() && item.key() != key)
        ++item;
    return item;
}

QVariant QAssociativeIterable::value(const QVariant &key) const {
    const const_iterator item = find(key);
    return item == end() ? QVariant() : *item;
}

/// @cond
template <>
QSequentialIterable QVariant::value<QSequentialIterable>() const {
    const QVariantList items = toList();
    return QSequentialIterable(items.begin(), items.end());
}

template <>
QAssociativeIterable QVariant::value<QAssociativeIterable>() const {
    QAssociativeIterable iterable;
    if (const auto list = typeFunction(QtPrivate::TypeFunctionKind::KeysAndValues, m_type)) {
        list(constData(), &iterable.m_keysAndValues);
        return iterable;
    }
    const QVariantMap map = toMap();
    for (auto item = map.begin(); item != map.end(); ++item)
        iterable.m_keysAndValues << item.key() << item.value();
    return iterable;
}

template <>
bool QVariant::canConvert<QSequentialIterable>() const {
    return canConvert<QVariantList>();
}

template <>
bool QVariant::canConvert<QAssociativeIterable>() const {
    return canConvert<QVariantMap>();
}
/// @endcond
