/// @file
/// Times of day and dates, for time stamps. Names of days and months are English.
/// Include as: <QDateTime> <QDate> <QTime>
#pragma once

#include "support/helpers/valuetype.h"
#include "support/qtenums.h"

namespace QtPrivate {
/// Gives @p T its six comparisons, by the number that its `rank()` returns.
template <typename T>
class Ranked {
    static qint64 rankOf(const T &value) { return value.rank(); }
    /// @cond
    friend bool operator==(const T &a, const T &b) { return rankOf(a) == rankOf(b); }
    friend bool operator!=(const T &a, const T &b) { return rankOf(a) != rankOf(b); }
    friend bool operator<(const T &a, const T &b) { return rankOf(a) < rankOf(b); }
    friend bool operator<=(const T &a, const T &b) { return rankOf(a) <= rankOf(b); }
    friend bool operator>(const T &a, const T &b) { return rankOf(a) > rankOf(b); }
    friend bool operator>=(const T &a, const T &b) { return rankOf(a) >= rankOf(b); }
    /// @endcond
};
} // namespace QtPrivate

/// A time of day, to the millisecond. An invalid one has -1 for each part, and stays invalid.
class QTime : QtPrivate::Ranked<QTime> {
public:
    QTime();                                                   ///< Makes an invalid time.
    QTime(int hour, int minute, int second = 0, int msec = 0); ///< Invalid if out of range.
    static QTime currentTime();                                ///< Reads the local clock.
    static QTime fromMSecsSinceStartOfDay(int msecs);          ///< So long after midnight.
    static QTime fromString(const QString &text, Qt::DateFormat format);  ///< Reads ISO text only.
    static QTime fromString(const QString &text, const QString &pattern); ///< Reads numbers only.

    bool isValid() const { return m_msecs >= 0; } ///< Whether it is a time at all.
    bool isNull() const { return !isValid(); }    ///< The opposite of isValid().
    int hour() const;                             ///< 0 to 23.
    int minute() const;                           ///< 0 to 59.
    int second() const;                           ///< 0 to 59.
    int msec() const;                             ///< 0 to 999.
    int msecsSinceStartOfDay() const;             ///< The time since midnight.

    QTime addSecs(int secs) const;   ///< So much later, wrapping at midnight.
    QTime addMSecs(int msecs) const; ///< So much later, wrapping at midnight.
    int secsTo(QTime other) const;   ///< How much later in the same day @p other is.
    int msecsTo(QTime other) const;  ///< How much later in the same day @p other is.
    void start();                    ///< Becomes the current time.
    int elapsed() const;             ///< Milliseconds since this time last came round.
    int restart();                   ///< Returns elapsed(), and starts.

    QString toString(Qt::DateFormat format = Qt::TextDate) const; ///< As `03:04:05`.
    QString toString(const QString &pattern) const;               ///< See QDateTime::toString().

private:
    friend Ranked;
    qint64 rank() const { return m_msecs; }

    int m_msecs = -1;
};

/// A day of the Gregorian calendar, from the year 1 on. An invalid one has 0 for each part.
class QDate : QtPrivate::Ranked<QDate> {
public:
    QDate();                             ///< Makes an invalid date.
    QDate(int year, int month, int day); ///< Invalid if there is no such day.
    static QDate currentDate();          ///< Reads the local clock.
    static bool isLeapYear(int year);    ///< Whether @p year has 366 days.
    static QDate fromString(const QString &text, Qt::DateFormat format);  ///< Reads ISO text only.
    static QDate fromString(const QString &text, const QString &pattern); ///< Reads numbers only.

    bool isValid() const { return m_year > 0; } ///< Whether it is a date at all.
    bool isNull() const { return !isValid(); }  ///< The opposite of isValid().
    int year() const { return m_year; }         ///< From 1.
    int month() const { return m_month; }       ///< 1 to 12.
    int day() const { return m_day; }           ///< 1 to 31.
    int dayOfWeek() const;                      ///< 1 for Monday to 7 for Sunday.
    int dayOfYear() const;                      ///< 1 to 366.
    int daysInMonth() const;                    ///< 28 to 31.

    QDate addDays(qint64 days) const;  ///< So much later.
    QDate addMonths(int months) const; ///< So much later, or the last day of that month.
    QDate addYears(int years) const;   ///< So much later, or the last day of that month.
    qint64 daysTo(QDate other) const;  ///< How much later @p other is.

    QString toString(Qt::DateFormat format = Qt::TextDate) const; ///< As `Thu Jan 2 2020`.
    QString toString(const QString &pattern) const;               ///< See QDateTime::toString().

private:
    friend Ranked;
    qint64 rank() const; // Days since the start of the year 1.

    int m_year = 0;
    int m_month = 0;
    int m_day = 0;
};

/// A moment, and the clock that it is read on. The epoch is the start of 1970, in UTC.
class QDateTime : QtPrivate::Ranked<QDateTime> {
public:
    QDateTime(); ///< Makes an invalid one.
    /// Is when the clock of @p spec shows @p date and @p time.
    QDateTime(QDate date, QTime time, Qt::TimeSpec spec = Qt::LocalTime);
    static QDateTime currentDateTime();     ///< Now, on the local clock.
    static QDateTime currentDateTimeUtc();  ///< Now, in UTC.
    static qint64 currentMSecsSinceEpoch(); ///< Now, as a number.
    static qint64 currentSecsSinceEpoch();  ///< Now, as a number.
    /// Returns the moment @p msecs after the epoch.
    static QDateTime fromMSecsSinceEpoch(qint64 msecs, Qt::TimeSpec spec = Qt::LocalTime);
    /// Returns the moment @p secs after the epoch.
    static QDateTime fromSecsSinceEpoch(qint64 secs, Qt::TimeSpec spec = Qt::LocalTime);
    /// Reads ISO text only, in local time or with a `Z`.
    static QDateTime fromString(const QString &text, Qt::DateFormat format);
    static QDateTime fromString(const QString &text,
                                const QString &pattern); ///< Reads numbers only.

    bool isValid() const { return m_date.isValid(); }          ///< Whether it is a moment at all.
    bool isNull() const { return !isValid(); }                 ///< The opposite of isValid().
    QDate date() const { return m_date; }                      ///< What the calendar shows.
    QTime time() const { return m_time; }                      ///< What the clock shows.
    Qt::TimeSpec timeSpec() const { return m_spec; }           ///< Which clock that is.
    qint64 toMSecsSinceEpoch() const { return m_msecs; }       ///< The moment as a number.
    qint64 toSecsSinceEpoch() const { return m_msecs / 1000; } ///< The moment as a number.
    uint toTime_t() const { return static_cast<uint>(toSecsSinceEpoch()); } ///< An older spelling.
    QString timeZoneAbbreviation() const; ///< Such as `UTC` or `CET`.
    QDateTime toUTC() const;              ///< The same moment in UTC.
    QDateTime toLocalTime() const;        ///< The same moment on the local clock.

    QDateTime addMSecs(qint64 msecs) const;       ///< So much later.
    QDateTime addSecs(qint64 secs) const;         ///< So much later.
    QDateTime addDays(qint64 days) const;         ///< The same time on a later date.
    QDateTime addMonths(int months) const;        ///< The same time on a later date.
    QDateTime addYears(int years) const;          ///< The same time on a later date.
    qint64 msecsTo(const QDateTime &other) const; ///< How much later @p other is.
    qint64 secsTo(const QDateTime &other) const;  ///< How much later @p other is.
    qint64 daysTo(const QDateTime &other) const;  ///< How much later the date of @p other is.

    QString toString(Qt::DateFormat format = Qt::TextDate) const; ///< In a ready-made format.
    /// Fills in `d` to `dddd`, `M` to `MMMM`, `yy`, `yyyy`, `h`, `hh`, `H`, `HH`, `m`, `mm`, `s`,
    /// `ss`, `z`, `zzz`, `AP`, `ap` and `t`. Text in single quotes stays as it is.
    QString toString(const QString &pattern) const;

private:
    friend Ranked;
    qint64 rank() const;

    QDate m_date;
    QTime m_time;
    Qt::TimeSpec m_spec = Qt::LocalTime;
    qint64 m_msecs = 0;
};

QDebug operator<<(QDebug debug, QTime time);              ///< Writes `QTime("03:04:05.006")`.
QDebug operator<<(QDebug debug, QDate date);              ///< Writes `QDate("2020-01-02")`.
QDebug operator<<(QDebug debug, const QDateTime &moment); ///< Writes it with its zone.

/// @cond
MINIQT_DECLARE_VALUE_TYPE(QTime)
MINIQT_DECLARE_VALUE_TYPE(QDate)
MINIQT_DECLARE_VALUE_TYPE(QDateTime)
/// @endcond
