// Given: QList, as a std::vector with Qt's names. Unlike Qt's, a copy copies at once.
#pragma once

#include "qtglobal.h"

#include <initializer_list>
#include <utility>
#include <vector>

template <typename T>
class QList {
public:
    using value_type = T;

    QList() = default;
    QList(std::initializer_list<T> items) : m_items(items) {}

    int size() const { return int(m_items.size()); }
    int count() const { return size(); }
    bool isEmpty() const { return m_items.empty(); }

    decltype(auto) at(int index) const { return m_items[checked(index)]; }
    decltype(auto) operator[](int index) const { return at(index); }
    decltype(auto) operator[](int index) { return m_items[checked(index)]; }
    decltype(auto) first() const { return at(0); }
    decltype(auto) first() { return (*this)[0]; }
    decltype(auto) last() const { return at(size() - 1); }
    decltype(auto) last() { return (*this)[size() - 1]; }
    /// The item at `index`, or `T()` if there is none.
    T value(int index) const { return index >= 0 && index < size() ? at(index) : T(); }

    /// The position of the first item equal to `item`, or -1.
    int indexOf(const T &item) const {
        for (int index = 0; index < size(); ++index) {
            if (at(index) == item)
                return index;
        }
        return -1;
    }
    bool contains(const T &item) const { return indexOf(item) >= 0; }

    void append(T item) { m_items.push_back(std::move(item)); }
    void append(const QList &items) {
        for (int index = 0, total = items.size(); index < total; ++index)
            append(items.at(index));
    }
    void prepend(T item) { m_items.insert(m_items.begin(), std::move(item)); }
    QList &operator<<(T item) {
        append(std::move(item));
        return *this;
    }

    void clear() { m_items.clear(); }
    void removeAt(int index) { m_items.erase(m_items.begin() + checked(index)); }
    /// Removes the first item equal to `item`, and says whether there was one.
    bool removeOne(const T &item) {
        const int index = indexOf(item);
        if (index >= 0)
            removeAt(index);
        return index >= 0;
    }
    /// Takes a copy, as `item` may be in the list. Returns how many it removed.
    int removeAll(T item) {
        int removed = 0;
        while (removeOne(item))
            ++removed;
        return removed;
    }
    T takeFirst() {
        T item = std::move(first());
        removeAt(0);
        return item;
    }

    auto begin() { return m_items.begin(); }
    auto end() { return m_items.end(); }
    auto begin() const { return m_items.begin(); }
    auto end() const { return m_items.end(); }

    bool operator==(const QList &other) const { return m_items == other.m_items; }
    bool operator!=(const QList &other) const { return !(*this == other); }

private:
    int checked(int index) const {
        if (index < 0 || index >= size())
            qFatal("QList: index %d is out of range: the size is %d", index, size());
        return index;
    }

    std::vector<T> m_items;
};
