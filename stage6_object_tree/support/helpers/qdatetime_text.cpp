// Dates and times as text: patterns, ready-made formats and qDebug().
#include "support/helpers/qdatetime.h"

#include "support/qdebug.h"

namespace {

// One piece of a pattern: a letter repeated `count` times, or with a count of 0 text to copy.
struct PatternPiece {
    QString text;
    int count;

    char letter() const { return count > 0 ? text.at(0).toLatin1() : '\0'; }
};

// How many letters from the start of `rest` make one field.
int fieldLengthOf(const QString &rest) {
    for (const QString &field : QString("yyyy yy MMMM MMM MM M dddd ddd dd d hh h HH H mm m ss s "
                                        "zzz z AP A ap a t")
                                    .split(' ')) {
        if (rest.startsWith(field))
            return field.size();
    }
    return 0;
}

QList<PatternPiece> piecesOf(const QString &pattern) {
    QList<PatternPiece> pieces;
    bool isQuoted = false;
    for (int at = 0; at < pattern.size();) {
        const QString rest = pattern.mid(at, 4);
        const int count = isQuoted ? 0 : fieldLengthOf(rest);
        const bool isDoubledQuote = rest.startsWith("''");
        if (rest.startsWith('\'') && !isDoubledQuote)
            isQuoted = !isQuoted;
        else
            pieces.append({rest.left(qMax(count, 1)), count});
        at += isDoubledQuote ? 2 : qMax(count, 1);
    }
    return pieces;
}

// There are no locales, so every other format is taken for Qt::TextDate.
bool isIsoFormat(Qt::DateFormat format) {
    return format == Qt::ISODate || format == Qt::ISODateWithMs;
}

QString withDigits(int number, int digits) {
    return QString::number(number).rightJustified(digits, '0');
}

QString nameAmong(const QString &names, int number, int letters) {
    return names.section(' ', number - 1, number - 1).left(letters == 3 ? 3 : -1);
}

QString dateField(const PatternPiece &piece, QDate date) {
    switch (piece.letter()) {
    case 'y':
        return withDigits(piece.count == 2 ? date.year() % 100 : date.year(), piece.count);
    case 'M':
        return piece.count < 3 ? withDigits(date.month(), piece.count)
                               : nameAmong("January February March April May June July August "
                                           "September October November December",
                                           date.month(), piece.count);
    case 'd':
        return piece.count < 3
                   ? withDigits(date.day(), piece.count)
                   : nameAmong("Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
                               date.dayOfWeek(), piece.count);
    default:
        return {};
    }
}

QString timeField(const PatternPiece &piece, QTime time, bool hasHalfDays) {
    switch (piece.letter()) {
    case 'h':
        return withDigits(hasHalfDays ? (time.hour() + 11) % 12 + 1 : time.hour(), piece.count);
    case 'H':
        return withDigits(time.hour(), piece.count);
    case 'm':
        return withDigits(time.minute(), piece.count);
    case 's':
        return withDigits(time.second(), piece.count);
    case 'z': // One z leaves out trailing zeros.
        return withDigits(time.msec(), 3)
            .left(piece.count == 3 || time.msec() % 10 ? 3
                  : time.msec() % 100                  ? 2
                                                       : 1);
    case 'A':
        return time.hour() < 12 ? "AM" : "PM";
    case 'a':
        return time.hour() < 12 ? "am" : "pm";
    default:
        return {};
    }
}

// A field for which there is no date, time or zone stays as it is.
QString filledPattern(const QString &pattern, QDate date, QTime time, const QString &zone = {}) {
    if (!date.isValid() && !time.isValid())
        return {};
    const QList<PatternPiece> pieces = piecesOf(pattern);
    const bool hasHalfDays = std::any_of(pieces.begin(), pieces.end(), [](const auto &piece) {
        return piece.letter() == 'A' || piece.letter() == 'a';
    });
    QString result;
    for (const PatternPiece &piece : pieces) {
        QString field = piece.letter() == 't' ? zone : QString();
        if (date.isValid())
            field += dateField(piece, date);
        if (time.isValid())
            field += timeField(piece, time, hasHalfDays);
        result += field.isEmpty() ? piece.text : field;
    }
    return result;
}

// Returns the date and time in `text`; invalid ones if it does not fit `pattern`.
std::pair<QDate, QTime> parsedByPattern(QString text, const QString &pattern) {
    const QString letters = "yMdhmsz";
    int fields[] = {1900, 1, 1, 0, 0, 0, 0};
    for (const PatternPiece &piece : piecesOf(pattern)) {
        const int field =
            piece.count == 0 ? -1 : letters.indexOf(piece.letter() == 'H' ? 'h' : piece.letter());
        int length = 0;
        while (length < qMin(qMax(piece.count, 2), text.size()) && text.at(length).isDigit())
            ++length;
        if (field < 0 ? !text.startsWith(piece.text) : length < piece.count)
            return {};
        if (field >= 0)
            fields[field] = text.left(length).toInt() + (piece.text == "yy" ? 1900 : 0);
        text.remove(0, field < 0 ? piece.text.size() : length);
    }
    if (!text.isEmpty())
        return {};
    return {{fields[0], fields[1], fields[2]}, {fields[3], fields[4], fields[5], fields[6]}};
}

} // namespace

QTime QTime::fromString(const QString &text, Qt::DateFormat) {
    return fromString(text, QString("HH:mm:ss.zzz").left(qMax(text.size(), 5)));
}

QDate QDate::fromString(const QString &text, Qt::DateFormat format) {
    return isIsoFormat(format) ? fromString(text.left(10), "yyyy-MM-dd") : QDate();
}

QDateTime QDateTime::fromString(const QString &text, Qt::DateFormat format) {
    const bool isUtc = text.endsWith('Z');
    const QString rest = text.left(text.size() - isUtc).mid(11);
    const QTime time = rest.isEmpty() ? QTime(0, 0) : QTime::fromString(rest, format);
    if (!time.isValid())
        return {};
    return {QDate::fromString(text, format), time, isUtc ? Qt::UTC : Qt::LocalTime};
}

QTime QTime::fromString(const QString &text, const QString &pattern) {
    return parsedByPattern(text, pattern).second;
}

QString QTime::toString(Qt::DateFormat format) const {
    return toString(format == Qt::ISODateWithMs ? "HH:mm:ss.zzz" : "HH:mm:ss");
}

QString QTime::toString(const QString &pattern) const {
    return filledPattern(pattern, {}, *this);
}

QDate QDate::fromString(const QString &text, const QString &pattern) {
    return parsedByPattern(text, pattern).first;
}

QString QDate::toString(Qt::DateFormat format) const {
    return toString(isIsoFormat(format) ? "yyyy-MM-dd" : "ddd MMM d yyyy");
}

QString QDate::toString(const QString &pattern) const {
    return filledPattern(pattern, *this, {});
}

QDateTime QDateTime::fromString(const QString &text, const QString &pattern) {
    const auto [date, time] = parsedByPattern(text, pattern);
    return time.isValid() ? QDateTime(date, time) : QDateTime();
}

QString QDateTime::toString(Qt::DateFormat format) const {
    const bool isUtc = m_spec == Qt::UTC;
    if (!isIsoFormat(format))
        return toString(QString("ddd MMM d HH:mm:ss yyyy") + (isUtc ? " 'GMT'" : ""));
    return toString(QString("yyyy-MM-ddTHH:mm:ss") + (format == Qt::ISODateWithMs ? ".zzz" : "")
                    + (isUtc ? "Z" : ""));
}

QString QDateTime::toString(const QString &pattern) const {
    return filledPattern(pattern, m_date, m_time, timeZoneAbbreviation());
}

QDebug operator<<(QDebug debug, QTime time) {
    const QDebugStateSaver saver(debug);
    if (!time.isValid())
        return debug.nospace() << "QTime(Invalid)";
    return debug.nospace() << "QTime(" << time.toString(Qt::ISODateWithMs) << ')';
}

QDebug operator<<(QDebug debug, QDate date) {
    const QDebugStateSaver saver(debug);
    if (!date.isValid())
        return debug.nospace() << "QDate(Invalid)";
    return debug.nospace() << "QDate(" << date.toString(Qt::ISODate) << ')';
}

QDebug operator<<(QDebug debug, const QDateTime &moment) {
    const QDebugStateSaver saver(debug);
    if (!moment.isValid())
        return debug.nospace() << "QDateTime(Invalid)";
    return debug.nospace().noquote()
           << "QDateTime(" << moment.toString("yyyy-MM-dd HH:mm:ss.zzz t")
           << (moment.timeSpec() == Qt::UTC ? " Qt::UTC)" : " Qt::LocalTime)");
}
