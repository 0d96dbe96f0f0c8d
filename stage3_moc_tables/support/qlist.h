/// @file
/// A contiguous list with Qt's member names.
/// Include as: <QList> <QVector> <QtAlgorithms>
#pragma once

#include "global/qglobal.h"
#include "support/qliststorage.h"

#include <algorithm>
#include <initializer_list>
#include <iterator>

#ifdef MINIQT_QT5_VECTOR
template <typename T>
class QVector;
#else
template <typename T>
class QList;
/// Another name for QList, as in Qt 6.
template <typename T>
using QVector = QList<T>;
#endif

/// A sequence of @p T. Adding or removing an element moves those between it and the nearer end, so
/// at either end it takes amortised constant time. An index must be in range, and first() and its
/// kin need an element, unless a member says otherwise.
template <typename T>
class QList {
public:
    using value_type = T;                 ///< The type of the elements.
    using size_type = int;                ///< The type of sizes and indexes.
    using iterator = T *;                 ///< Valid until an element is added or removed.
    using const_iterator = const T *;     ///< Valid until an element is added or removed.
    using Iterator = iterator;            ///< An older spelling.
    using ConstIterator = const_iterator; ///< An older spelling.
    using reference = T &;                ///< For the standard library.
    using const_reference = const T &;    ///< For the standard library.
    using reverse_iterator = std::reverse_iterator<T *>;             ///< Walks backwards.
    using const_reverse_iterator = std::reverse_iterator<const T *>; ///< Walks backwards.

    /// Makes an empty list, which allocates nothing.
    QList() = default;
    /// Copies @p values.
    QList(std::initializer_list<T> values) : QList(values.begin(), values.end()) {}
    /// Copies the range from @p from up to @p to.
    template <typename Input, typename = typename std::iterator_traits<Input>::value_type>
    QList(Input from, Input to) {
        for (; from != to; ++from)
            append(*from);
    }
    /// Makes @p count copies of @p value.
    explicit QList(int count, const T &value = T()) {
        while (size() < count)
            append(value);
    }

    int size() const { return m_items.size(); }          ///< The number of elements.
    int count() const { return size(); }                 ///< The same as size().
    int length() const { return size(); }                ///< The same as size().
    bool isEmpty() const { return m_items.size() == 0; } ///< Whether there is no element.
    bool empty() const { return isEmpty(); }             ///< The same as isEmpty().
    int capacity() const { return m_items.capacity(); }  ///< How many fit without moving.
    void reserve(int count) { m_items.reserve(count); }  ///< Makes room for @p count in all.

    T *begin() { return m_items.begin(); }                        ///< Points at the first element.
    T *end() { return m_items.end(); }                            ///< Points past the last element.
    const T *begin() const { return m_items.begin(); }            ///< Points at the first element.
    const T *end() const { return m_items.end(); }                ///< Points past the last element.
    const T *cbegin() const { return begin(); }                   ///< A read-only begin().
    const T *cend() const { return end(); }                       ///< A read-only end().
    const T *constBegin() const { return begin(); }               ///< A read-only begin().
    const T *constEnd() const { return end(); }                   ///< A read-only end().
    auto rbegin() { return reverse_iterator(end()); }             ///< Starts a walk backwards.
    auto rend() { return reverse_iterator(begin()); }             ///< Ends a walk backwards.
    auto rbegin() const { return const_reverse_iterator(end()); } ///< Starts a walk backwards.
    auto rend() const { return const_reverse_iterator(begin()); } ///< Ends a walk backwards.
    auto crbegin() const { return rbegin(); }                     ///< A read-only rbegin().
    auto crend() const { return rend(); }                         ///< A read-only rend().
    T *data() { return begin(); }                                 ///< The elements as an array.
    const T *data() const { return begin(); }                     ///< The elements as an array.
    const T *constData() const { return begin(); }                ///< A read-only data().

    T &operator[](int index) { return *element(index); }       ///< The element at @p index.
    const T &operator[](int index) const { return at(index); } ///< The element at @p index.
    const T &at(int index) const { return *element(index); }   ///< The element at @p index.
    T &first() { return *element(0); }                         ///< The first element.
    T &last() { return *element(size() - 1); }                 ///< The last element.
    const T &first() const { return at(0); }                   ///< The first element.
    const T &last() const { return at(size() - 1); }           ///< The last element.
    const T &constFirst() const { return first(); }            ///< A read-only first().
    const T &constLast() const { return last(); }              ///< A read-only last().
    T &front() { return first(); }                             ///< The same as first().
    T &back() { return last(); }                               ///< The same as last().
    const T &front() const { return first(); }                 ///< The same as first().
    const T &back() const { return last(); }                   ///< The same as last().

    /// Returns the element at @p index, or @p fallback if there is none.
    T value(int index, const T &fallback = T()) const { return has(index) ? at(index) : fallback; }
    /// Returns up to @p count elements from @p from on; all of them if @p count is negative.
    QList mid(int from, int count = -1) const {
        const qint64 stop = count < 0 ? size() : qMin<qint64>(size(), qint64(from) + count);
        const int start = qMax(from, 0);
        return start < stop ? QList(begin() + start, begin() + stop) : QList();
    }
    /// Returns the elements, which are byte arrays or strings, with @p separator between them.
    template <typename Separator = T>
    T join(const Separator &separator = Separator()) const {
        T joined;
        for (const T &item : *this) {
            if (&item != begin())
                joined += separator;
            joined += item;
        }
        return joined;
    }
    QList toList() const { return *this; }                      ///< A copy.
    static QList fromList(const QList &list) { return list; }   ///< A copy.
    static QList fromVector(const QList &list) { return list; } ///< A copy.
    QVector<T> toVector() const { return *this; }               ///< A copy.

    /// Returns the first index of @p value from @p from on (negative: from the end), or -1.
    int indexOf(const T &value, int from = 0) const {
        const int start = qBound(0, from < 0 ? from + size() : from, size());
        const T *found = std::find(begin() + start, end(), value);
        return found == end() ? -1 : static_cast<int>(found - begin());
    }
    /// Returns the last index of @p value, or -1.
    int lastIndexOf(const T &value) const {
        return static_cast<int>(rend() - std::find(rbegin(), rend(), value)) - 1;
    }
    /// Whether some element equals @p value.
    bool contains(const T &value) const { return indexOf(value) >= 0; }
    bool startsWith(const T &value) const { return !isEmpty() && first() == value; } ///< If first.
    bool endsWith(const T &value) const { return !isEmpty() && last() == value; }    ///< If last.
    /// Returns how many elements equal @p value.
    int count(const T &value) const { return static_cast<int>(std::count(begin(), end(), value)); }

    void append(const T &value) { m_items.append(value); }       ///< Adds @p value at the end.
    void append(T &&value) { m_items.append(std::move(value)); } ///< Adds @p value at the end.
    /// Adds the elements of @p other, which may be this list, at the end.
    void append(const QList &other) {
        for (int index = 0, count = other.size(); index < count; ++index)
            append(other.at(index));
    }
    void push_back(T value) { append(std::move(value)); }   ///< The same as append().
    void prepend(T value) { insert(0, std::move(value)); }  ///< Adds @p value at the start.
    void push_front(T value) { prepend(std::move(value)); } ///< The same as prepend().
    /// Adds @p value so that it is at @p index. Out of range, it warns and takes the nearer end.
    void insert(int index, T value) {
        if (index < 0 || index > size())
            warnOutOfRange("insert");
        index = qBound(0, index, size());
        if (index < size() - index) {
            m_items.prepend(std::move(value));
            std::rotate(begin(), begin() + 1, begin() + index + 1);
        } else {
            append(std::move(value));
            std::rotate(begin() + index, end() - 1, end());
        }
    }
    /// Overwrites the element at @p index.
    void replace(int index, const T &value) { *element(index) = value; }
    /// Exchanges the elements at @p a and @p b.
    void swapItemsAt(int a, int b) { std::iter_swap(element(a), element(b)); }
    void swap(int a, int b) { swapItemsAt(a, b); } ///< An older spelling.
    /// Moves the element at @p from so that it is at @p to.
    void move(int from, int to) { insert(to, takeAt(from)); }
    /// Becomes @p count copies of @p value; as many as there are if @p count is negative.
    QList &fill(const T &value, int count = -1) {
        return *this = QList(count < 0 ? size() : count, value);
    }
    /// Removes elements from the end, or adds default ones, until there are @p count.
    void resize(int count) {
        m_items.dropBack(size() - qBound(0, count, size()));
        while (size() < count)
            append(T());
    }

    /// Removes the range from @p from up to @p to. Returns where the element after it now is.
    T *erase(const T *from, const T *to) {
        const auto index = static_cast<int>(from - begin());
        const auto count = static_cast<int>(to - from);
        if (count == 0)
            return begin() + index;
        if (index <= end() - to) {
            std::move_backward(begin(), begin() + index, begin() + index + count);
            m_items.dropFront(count);
        } else {
            std::move(begin() + index + count, end(), begin() + index);
            m_items.dropBack(count);
        }
        return begin() + index;
    }
    /// Removes the element at @p position. Returns where the element after it now is.
    T *erase(const T *position) { return erase(position, position + 1); }
    /// Removes the element at @p index, or warns that there is none.
    void removeAt(int index) {
        if (has(index))
            remove(index);
        else
            warnOutOfRange("removeAt");
    }
    void remove(int index) { erase(element(index)); } ///< Removes the element at @p index.
    /// Removes @p count elements from @p index on.
    void remove(int index, int count) {
        Q_ASSERT_X(index >= 0 && count >= 0 && count <= size() - index, "QList<T>::remove",
                   "index out of range");
        erase(begin() + index, begin() + index + count);
    }
    void removeFirst() { remove(0); }         ///< Removes the first element.
    void removeLast() { remove(size() - 1); } ///< Removes the last element.
    void pop_front() { removeFirst(); }       ///< The same as removeFirst().
    void pop_back() { removeLast(); }         ///< The same as removeLast().
    /// Removes the first element that equals @p value. Returns whether there was one.
    bool removeOne(const T &value) {
        const int index = indexOf(value);
        if (index >= 0)
            remove(index);
        return index >= 0;
    }
    /// Removes every element that equals @p value, which may be one of them. Returns how many.
    int removeAll(T value) {
        const int before = size();
        erase(std::remove(begin(), end(), value), end());
        return before - size();
    }
    /// Removes the element at @p index and returns it.
    T takeAt(int index) {
        T taken = std::move(*element(index));
        remove(index);
        return taken;
    }
    T takeFirst() { return takeAt(0); }         ///< Removes the first element and returns it.
    T takeLast() { return takeAt(size() - 1); } ///< Removes the last element and returns it.
    void clear() { m_items = {}; }              ///< Removes every element and frees the memory.
    void swap(QList &other) noexcept { m_items.swap(other.m_items); } ///< Exchanges the elements.

    QList &operator<<(const T &value) { return *this += value; }     ///< Appends @p value.
    QList &operator<<(const QList &other) { return *this += other; } ///< Appends @p other.
    /// Appends @p value.
    QList &operator+=(const T &value) {
        append(value);
        return *this;
    }
    /// Appends the elements of @p other.
    QList &operator+=(const QList &other) {
        append(other);
        return *this;
    }
    /// Returns these elements followed by those of @p other.
    QList operator+(const QList &other) const {
        QList joined = *this;
        joined += other;
        return joined;
    }
    /// Whether both have equal elements in the same order.
    bool operator==(const QList &other) const {
        return std::equal(begin(), end(), other.begin(), other.end());
    }
    /// The opposite of operator==().
    bool operator!=(const QList &other) const { return !(*this == other); }

private:
    static void warnOutOfRange([[maybe_unused]] const char *function) {
#ifndef QT_NO_DEBUG
        qWarning("QList::%s(): Index out of range.", function);
#endif
    }
    bool has(int index) const {
        return index >= 0 && index < size();
    }
    T *element(int index) const {
        Q_ASSERT_X(has(index), "QList<T>::at", "index out of range");
        return m_items.begin() + index;
    }

    friend class QtPrivate::ListStorage<T>;
    QtPrivate::ListStorage<T> m_items;
};

#ifdef MINIQT_QT5_VECTOR
/// A QList that is a type of its own, as in Qt 5: it has its own id, and prints its name.
template <typename T>
class QVector : public QList<T> {
public:
    using QList<T>::QList;
    QVector() = default;                                  ///< Makes an empty vector.
    QVector(QList<T> list) : QList<T>(std::move(list)) {} ///< Takes the elements of @p list.

    static QVector fromList(const QList<T> &list) { return list; } ///< Copies the elements.
    /// See QList::mid().
    QVector mid(int from, int count = -1) const { return QList<T>::mid(from, count); }
    /// Appends @p value.
    QVector &operator<<(const T &value) { return static_cast<QVector &>(*this += value); }
    /// Appends the elements of @p other.
    QVector &operator<<(const QList<T> &other) { return static_cast<QVector &>(*this += other); }
};
#endif

/// Deletes what the pointers from @p from up to @p to point to.
template <typename Iterator>
void qDeleteAll(Iterator from, Iterator to) {
    for (; from != to; ++from)
        delete *from;
}

/// Deletes what @p pointers point to. It walks a copy, since a destructor may change the original.
template <typename Container>
void qDeleteAll(Container pointers) {
    qDeleteAll(pointers.begin(), pointers.end());
}

/// An older spelling of std::sort(), which takes the same @p arguments.
template <typename Iterator, typename... Arguments>
void qSort(Iterator from, Iterator to, Arguments... arguments) {
    std::sort(from, to, arguments...);
}

/// Sorts all of @p container in ascending order.
template <typename Container>
void qSort(Container &container) {
    std::sort(container.begin(), container.end());
}
