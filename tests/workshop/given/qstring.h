// Given: QByteArray and QString. Both hold a std::string, so sizes and positions count bytes.
#pragma once

#include "qtglobal.h"

#include <string>
#include <type_traits>

/// What the two string classes share. `Self` is the class that derives from it.
template <typename Self>
class QTextBase {
public:
    QTextBase() = default;
    QTextBase(const char *text, int size = -1) {
        if (text)
            m_text = size < 0 ? std::string(text) : std::string(text, size);
    }

    static Self fromStdString(const std::string &text) {
        return Self(text.data(), int(text.size()));
    }
    std::string toStdString() const { return m_text; }

    static Self number(int value) { return number(qint64(value)); }
    static Self number(uint value) { return number(qint64(value)); }
    static Self number(long value) { return number(qint64(value)); }
    static Self number(unsigned long value) { return fromStdString(std::to_string(value)); }
    static Self number(qint64 value) { return fromStdString(std::to_string(value)); }
    static Self number(double value);

    /// These give 0, and set `*ok` to false, unless the whole text is such a number.
    int toInt(bool *ok = nullptr) const;
    qint64 toLongLong(bool *ok = nullptr) const;
    double toDouble(bool *ok = nullptr) const;

    int size() const { return int(m_text.size()); }
    int length() const { return size(); }
    bool isEmpty() const { return m_text.empty(); }
    void clear() { m_text.clear(); }

    /// The first position of `part` at or after `from`, or -1.
    int indexOf(const Self &part, int from = 0) const {
        return int(m_text.find(part.m_text, from));
    }
    int indexOf(char part, int from = 0) const { return int(m_text.find(part, from)); }
    bool contains(const Self &part) const { return indexOf(part) >= 0; }
    bool contains(char part) const { return indexOf(part) >= 0; }
    bool startsWith(const Self &part) const { return left(part.size()) == part; }
    bool startsWith(char part) const { return !isEmpty() && m_text.front() == part; }
    bool endsWith(const Self &part) const {
        return size() >= part.size() && mid(size() - part.size()) == part;
    }
    bool endsWith(char part) const { return !isEmpty() && m_text.back() == part; }

    /// A negative or too large `count` means all that there is.
    Self left(int count) const { return mid(0, count); }
    Self mid(int from, int count = -1) const;
    /// Changes ASCII letters only.
    Self toUpper() const;

    Self &operator+=(const Self &more) {
        m_text += more.m_text;
        return static_cast<Self &>(*this);
    }
    Self &operator+=(char more) { return *this += Self(&more, 1); }

    friend Self operator+(Self a, const Self &b) { return a += b; }
    friend Self operator+(Self a, char b) { return a += b; }
    friend bool operator==(const Self &a, const Self &b) { return a.m_text == b.m_text; }
    friend bool operator!=(const Self &a, const Self &b) { return a.m_text != b.m_text; }
    friend bool operator<(const Self &a, const Self &b) { return a.m_text < b.m_text; }

protected:
    std::string m_text;
};

/// Bytes, always followed by a zero.
class QByteArray : public QTextBase<QByteArray> {
public:
    using QTextBase::QTextBase;

    const char *constData() const { return m_text.c_str(); }
    const char *data() const { return constData(); }
    char operator[](int position) const { return m_text[position]; }
};

/// Text. Qt holds it as UTF-16; this holds UTF-8.
class QString : public QTextBase<QString> {
public:
    using QTextBase::QTextBase;
    QString() = default;
    // A template, so that only a QByteArray itself converts, and not all that converts to one.
    template <typename Bytes, typename = std::enable_if_t<std::is_same_v<Bytes, QByteArray>>>
    QString(const Bytes &bytes) : QTextBase(bytes.constData(), bytes.size()) {}

    static QString fromUtf8(const QByteArray &bytes) { return bytes; }
    QByteArray toUtf8() const { return QByteArray::fromStdString(m_text); }

    /// A copy with `value` in place of the lowest of `%1` to `%9`.
    QString arg(const QString &value) const;
    template <typename Number, typename = std::enable_if_t<std::is_arithmetic_v<Number>>>
    QString arg(Number value) const {
        return arg(number(value));
    }
};

extern template class QTextBase<QByteArray>;
extern template class QTextBase<QString>;

#define QStringLiteral(text) QString(text)
