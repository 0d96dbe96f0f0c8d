/// @file
/// A d-pointer for value classes: copies share their data until one of them writes.
/// Include as: <QSharedData> <QSharedDataPointer> <QExplicitlySharedDataPointer>
#pragma once

#include <atomic>
#include <utility>

/// The base of what a QSharedDataPointer points to.
class QSharedData {
public:
    QSharedData() = default;                              ///< Has no owner yet.
    QSharedData(const QSharedData &) {}                   ///< A copy has no owner yet either.
    QSharedData &operator=(const QSharedData &) = delete; ///< Owners cannot be assigned.

    mutable std::atomic<int> ref{0}; ///< How many pointers share it.
};

/// Shares a @p T, and copies it only when asked to detach().
template <typename T>
class QExplicitlySharedDataPointer {
    using Self = QExplicitlySharedDataPointer;

public:
    /// Becomes an owner of @p data, which may be null.
    explicit QExplicitlySharedDataPointer(T *data = nullptr) : m_data(data) {
        if (m_data)
            ++m_data->ref;
    }
    QExplicitlySharedDataPointer(const Self &other) : Self(other.m_data) {} ///< Shares.
    ~QExplicitlySharedDataPointer() {
        if (m_data && --m_data->ref == 0)
            delete m_data;
    }
    /// Shares the data of @p other.
    Self &operator=(Self other) {
        swap(other);
        return *this;
    }
    Self &operator=(T *data) { return *this = Self(data); } ///< Becomes an owner of @p data.

    /// Makes sure that no other pointer shares the data, by copying it if need be.
    void detach() {
        if (m_data && m_data->ref > 1)
            *this = new T(*m_data);
    }
    void reset() { *this = Self(); }                                     ///< Lets go of the data.
    void swap(Self &other) noexcept { std::swap(m_data, other.m_data); } ///< Exchanges the data.
    T *data() const { return m_data; }                                   ///< The data.
    const T *constData() const { return m_data; }                        ///< The data, read-only.
    T *operator->() const { return m_data; }                             ///< The data.
    T &operator*() const { return *m_data; }                             ///< The data.
    explicit operator bool() const { return m_data; }                    ///< Whether there is any.
    bool operator==(const Self &other) const { return m_data == other.m_data; } ///< If shared.
    bool operator!=(const Self &other) const { return m_data != other.m_data; } ///< If not.

private:
    T *m_data;
};

/// Shares a @p T, and detaches before every access that is not const.
template <typename T>
class QSharedDataPointer : public QExplicitlySharedDataPointer<T> {
public:
    using QExplicitlySharedDataPointer<T>::QExplicitlySharedDataPointer;
    using QExplicitlySharedDataPointer<T>::operator=;

    /// Detaches, and returns the data.
    T *data() {
        this->detach();
        return QExplicitlySharedDataPointer<T>::data();
    }
    T *operator->() { return data(); }                  ///< Detaches, and returns the data.
    T &operator*() { return *data(); }                  ///< Detaches, and returns the data.
    const T *data() const { return this->constData(); } ///< The data, still shared.
    const T *operator->() const { return data(); }      ///< The data, still shared.
    const T &operator*() const { return *data(); }      ///< The data, still shared.
};
