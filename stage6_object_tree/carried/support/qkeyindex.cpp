// Copied from stage3_moc_tables/support/qkeyindex.cpp by ./course sync. Edit it there.
#include "support/qkeyindex.h"

#include <map>
#include <unordered_map>
#include <utility>

namespace QtPrivate {

// Only one of the two tables is ever filled.
struct KeyIndex::Tables {
    explicit Tables(const KeyRules &rules)
        : sorted(rules.less), hashed(0, rules.hash, rules.equal), isSorted(rules.less) {}

    template <typename Table>
    KeyedLink *itemAt(const Table &table, typename Table::const_iterator position) {
        return position == table.end() ? &end : position->second;
    }

    std::map<const void *, KeyedLink *, decltype(KeyRules::less)> sorted;
    std::unordered_map<const void *, KeyedLink *, decltype(KeyRules::hash),
                       decltype(KeyRules::equal)>
        hashed;
    bool isSorted;
    KeyedLink end;
};

KeyIndex::~KeyIndex() {
    delete m_tables;
}

int KeyIndex::size() const {
    return m_tables ? static_cast<int>(m_tables->sorted.size() + m_tables->hashed.size()) : 0;
}

KeyedLink *KeyIndex::begin() const {
    return m_tables ? m_tables->end.next : nullptr;
}

KeyedLink *KeyIndex::end() const {
    return m_tables ? &m_tables->end : nullptr;
}

KeyedLink *KeyIndex::find(const void *key) const {
    if (!m_tables)
        return nullptr;
    return m_tables->isSorted ? m_tables->itemAt(m_tables->sorted, m_tables->sorted.find(key))
                              : m_tables->itemAt(m_tables->hashed, m_tables->hashed.find(key));
}

KeyedLink *KeyIndex::lowerBound(const void *key) const {
    return m_tables ? m_tables->itemAt(m_tables->sorted, m_tables->sorted.lower_bound(key))
                    : nullptr;
}

KeyedLink *KeyIndex::upperBound(const void *key) const {
    return m_tables ? m_tables->itemAt(m_tables->sorted, m_tables->sorted.upper_bound(key))
                    : nullptr;
}

void KeyIndex::add(KeyedLink *item, const KeyRules &rules) {
    if (!m_tables)
        m_tables = new Tables(rules);
    if (m_tables->isSorted) {
        const auto position = m_tables->sorted.insert({item->key, item}).first;
        item->next = m_tables->itemAt(m_tables->sorted, std::next(position));
    } else {
        m_tables->hashed.insert({item->key, item});
        item->next = end();
    }
    item->previous = std::exchange(item->next->previous, item);
    item->previous->next = item;
}

void KeyIndex::remove(KeyedLink *item) {
    if (m_tables->isSorted)
        m_tables->sorted.erase(item->key);
    else
        m_tables->hashed.erase(item->key);
    item->previous->next = item->next;
    item->next->previous = item->previous;
}

void KeyIndex::swap(KeyIndex &other) noexcept {
    std::swap(m_tables, other.m_tables);
}

} // namespace QtPrivate
