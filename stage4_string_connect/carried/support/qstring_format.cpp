// Copied from stage3_moc_tables/support/qstring_format.cpp by ./course sync. Edit it there.
// QString to and from numbers, and arg().
#include "support/qstring.h"

#include "support/numbertext_p.h"

#include <cmath>

namespace {

// One "%1" to "%99" in a pattern. "%L1" asks for the locale's digits, and MiniQt has one locale.
struct ArgMarker {
    int position;
    int length;
    int number;
};

QList<ArgMarker> argMarkersIn(const QString &pattern) {
    const auto digitAt = [&](int index) {
        return index < pattern.size() && pattern[index].isDigit();
    };
    QList<ArgMarker> markers;
    for (int at = pattern.indexOf('%'); at >= 0; at = pattern.indexOf('%', at + 1)) {
        const int first = at + (pattern.mid(at + 1, 1) == 'L' ? 2 : 1);
        const int digits = !digitAt(first) ? 0 : digitAt(first + 1) ? 2 : 1;
        if (digits > 0)
            markers.append({at, first + digits - at, pattern.mid(first, digits).toInt()});
    }
    return markers;
}

QList<int> ascendingNumbersOf(const QList<ArgMarker> &markers) {
    QList<int> numbers;
    for (const ArgMarker &marker : markers) {
        if (!numbers.contains(marker.number))
            numbers.append(marker.number);
    }
    std::sort(numbers.begin(), numbers.end());
    return numbers;
}

} // namespace

QString QString::number(double value, char format, int precision) {
    return QByteArray::number(value, format, precision);
}

QString &QString::sprintf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    *this = vasprintf(format, arguments);
    va_end(arguments);
    return *this;
}

int QString::toInt(bool *ok, int base) const {
    return toUtf8().toInt(ok, base);
}

uint QString::toUInt(bool *ok, int base) const {
    return miniqt::numberOrZero<uint>(miniqt::parseUnsigned(toStdString(), base), ok);
}

long QString::toLong(bool *ok, int base) const {
    return miniqt::numberOrZero<long>(miniqt::parseSigned(toStdString(), base), ok);
}

ulong QString::toULong(bool *ok, int base) const {
    return miniqt::numberOrZero<ulong>(miniqt::parseUnsigned(toStdString(), base), ok);
}

short QString::toShort(bool *ok, int base) const {
    return miniqt::numberOrZero<short>(miniqt::parseSigned(toStdString(), base), ok);
}

ushort QString::toUShort(bool *ok, int base) const {
    return miniqt::numberOrZero<ushort>(miniqt::parseUnsigned(toStdString(), base), ok);
}

qlonglong QString::toLongLong(bool *ok, int base) const {
    return miniqt::numberOrZero<qlonglong>(miniqt::parseSigned(toStdString(), base), ok);
}

qulonglong QString::toULongLong(bool *ok, int base) const {
    return miniqt::numberOrZero<qulonglong>(miniqt::parseUnsigned(toStdString(), base), ok);
}

double QString::toDouble(bool *ok) const {
    return toLower().toUtf8().toDouble(ok);
}

float QString::toFloat(bool *ok) const {
    const double value = toDouble(ok);
    if (ok && std::isfinite(value) && qAbs(value) > std::numeric_limits<float>::max())
        *ok = false;
    return static_cast<float>(value);
}

QString QString::arg(const QString &text, int width, QChar fill) const {
    if (argMarkersIn(*this).isEmpty()) {
        qWarning("QString::arg: Argument missing: %s, %s", qPrintable(*this), qPrintable(text));
        return *this;
    }
    return argAll(
        {width < 0 ? text.leftJustified(-width, fill) : text.rightJustified(width, fill)});
}

QString QString::arg(double value, int width, char format, int precision, QChar fill) const {
    return argNumber(number(value, format, precision), width, fill);
}

// Qt words this warning in one way for an integer, and in another for everything else.
bool QString::lacksMarkerFor(const QString &integer) const {
    const bool lacks = argMarkersIn(*this).isEmpty();
    if (lacks)
        qWarning(R"(QString::arg: Argument missing: "%s" , %s)", qPrintable(*this),
                 qPrintable(integer));
    return lacks;
}

QString QString::argNumber(const QString &digits, int width, QChar fill) const {
    const bool zerosFollowTheSign = fill == '0' && width > 0 && digits.startsWith('-');
    return arg(zerosFollowTheSign ? '-' + digits.mid(1).rightJustified(width - 1, fill) : digits,
               width, fill);
}

QString QString::argAll(const QList<QString> &texts) const {
    const QList<ArgMarker> markers = argMarkersIn(*this);
    const QList<int> numbers = ascendingNumbersOf(markers).mid(0, texts.size());
    if (numbers.size() < texts.size())
        qWarning("QString::arg: %d argument(s) missing in %s", texts.size() - numbers.size(),
                 qPrintable(*this));
    QString result;
    int copied = 0;
    for (const ArgMarker &marker : markers) {
        if (const int rank = numbers.indexOf(marker.number); rank >= 0) {
            result += mid(copied, marker.position - copied) + texts[rank];
            copied = marker.position + marker.length;
        }
    }
    return result + mid(copied);
}
