// Given: QVariant, one value of any type that QMetaType knows.
#pragma once

#include "qmetatype.h"

class QVariant {
public:
    /// An invalid variant, which holds nothing.
    QVariant() = default;
    /// Holds a copy of `*copy`, or a default value if that is null. Invalid for an unknown id.
    QVariant(int typeId, const void *copy);
    QVariant(bool value) : QVariant(QMetaType::Bool, &value) {}
    QVariant(int value) : QVariant(QMetaType::Int, &value) {}
    QVariant(uint value) : QVariant(QMetaType::UInt, &value) {}
    QVariant(qint64 value) : QVariant(QMetaType::LongLong, &value) {}
    QVariant(double value) : QVariant(QMetaType::Double, &value) {}
    QVariant(const char *value) : QVariant(QString(value)) {}
    QVariant(const QString &value) : QVariant(QMetaType::QString, &value) {}
    QVariant(const QByteArray &value) : QVariant(QMetaType::QByteArray, &value) {}
    /// Without this, any pointer would become a bool. Use fromValue().
    QVariant(const void *) = delete;

    QVariant(const QVariant &other) : QVariant(other.m_type, other.m_value) {}
    QVariant(QVariant &&other) noexcept { swap(other); }
    QVariant &operator=(QVariant other) noexcept {
        swap(other);
        return *this;
    }
    ~QVariant();

    template <typename T>
    static QVariant fromValue(const T &value) {
        return QVariant(qMetaTypeId<T>(), &value);
    }

    /// The value converted to `T`, or `T()` if it cannot be.
    template <typename T>
    T value() const {
        QVariant copy = *this;
        return copy.convert(qMetaTypeId<T>()) ? *static_cast<T *>(copy.data()) : T();
    }
    bool toBool() const;
    int toInt() const;
    double toDouble() const;
    QString toString() const;

    bool isValid() const { return m_value != nullptr; }
    int userType() const { return m_type; }
    const char *typeName() const { return QMetaType::typeName(m_type); }
    /// The address of the value, or null.
    void *data() { return m_value; }
    const void *constData() const { return m_value; }

    /// Converts among numbers, bool and strings. If it cannot, returns false and changes nothing.
    bool convert(int typeId);

    /// Compares after converting `other`. Values of registered types are never equal.
    bool operator==(const QVariant &other) const;
    bool operator!=(const QVariant &other) const { return !(*this == other); }

private:
    void swap(QVariant &other) noexcept;

    void *m_value = nullptr;
    int m_type = QMetaType::UnknownType;
};

/// Prints as `QVariant(int, 42)`.
QDebug operator<<(QDebug debug, const QVariant &variant);
