#include "qstring.h"

#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>

namespace {

template <typename Number>
Number checked(Number value, bool valid, bool *ok) {
    if (ok)
        *ok = valid;
    return valid ? value : 0;
}

/// Whether a number was read from `text`, fits, and has only blanks after its `end`.
bool isWholeNumber(const std::string &text, const char *end) {
    return errno == 0 && end != text.c_str()
           && text.find_first_not_of(" \t\r\n", end - text.c_str()) == std::string::npos;
}

} // namespace

template <typename Self>
Self QTextBase<Self>::number(double value) {
    char digits[32];
    std::snprintf(digits, sizeof digits, "%g", value);
    return digits;
}

template <typename Self>
int QTextBase<Self>::toInt(bool *ok) const {
    bool valid = false;
    const qint64 value = toLongLong(&valid);
    return int(checked(value, valid && value >= INT_MIN && value <= INT_MAX, ok));
}

template <typename Self>
qint64 QTextBase<Self>::toLongLong(bool *ok) const {
    char *end = nullptr;
    errno = 0;
    const qint64 value = std::strtoll(m_text.c_str(), &end, 10);
    return checked(value, isWholeNumber(m_text, end), ok);
}

template <typename Self>
double QTextBase<Self>::toDouble(bool *ok) const {
    char *end = nullptr;
    errno = 0;
    const double value = std::strtod(m_text.c_str(), &end);
    return checked(value, isWholeNumber(m_text, end), ok);
}

template <typename Self>
Self QTextBase<Self>::mid(int from, int count) const {
    if (from > size())
        return Self();
    return fromStdString(m_text.substr(from < 0 ? 0 : from, count < 0 ? size() : count));
}

template <typename Self>
Self QTextBase<Self>::toUpper() const {
    Self upper;
    for (const char c : m_text)
        upper += c >= 'a' && c <= 'z' ? char(c - 'a' + 'A') : c;
    return upper;
}

template class QTextBase<QByteArray>;
template class QTextBase<QString>;

QString QString::arg(const QString &value) const {
    for (char digit = '1'; digit <= '9'; ++digit) {
        const QString marker = QString("%") + digit;
        if (!contains(marker))
            continue;
        QString result = *this;
        for (int at = indexOf(marker); at >= 0; at = result.indexOf(marker, at + value.size()))
            result.m_text.replace(at, marker.size(), value.m_text);
        return result;
    }
    qWarning("QString::arg: Argument missing: %s, %s", m_text.c_str(), value.m_text.c_str());
    return *this;
}
