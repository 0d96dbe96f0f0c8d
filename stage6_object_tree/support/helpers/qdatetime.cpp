// Clocks and the calendar. qdatetime_text.cpp writes and reads their values.
#include "support/helpers/qdatetime.h"

#include "support/helpers/valuetype_p.h"

#include <chrono>
#include <ctime>
#include <limits>

namespace {

constexpr int msecsPerDay = 24 * 60 * 60 * 1000;

// Unlike %, it is never negative.
int wrapped(qint64 value, int period) {
    return static_cast<int>((value % period + period) % period);
}

QDate epochDate() {
    return {1970, 1, 1};
}

std::tm localFieldsAt(qint64 msecs) {
    const auto secs = static_cast<std::time_t>((msecs - wrapped(msecs, 1000)) / 1000);
    std::tm fields{};
#ifdef _WIN32 // std::localtime() is not safe in threads, and its replacement has two names.
    localtime_s(&fields, &secs);
#else
    localtime_r(&secs, &fields);
#endif
    return fields;
}

qint64 localSecsSinceEpoch(QDate date, QTime time) {
    std::tm fields{};
    fields.tm_year = date.year() - 1900;
    fields.tm_mon = date.month() - 1;
    fields.tm_mday = date.day();
    fields.tm_hour = time.hour();
    fields.tm_min = time.minute();
    fields.tm_sec = time.second();
    fields.tm_isdst = -1;
    return std::mktime(&fields);
}

template <typename T>
bool introduceCalendarType() {
    const auto toText = [](const T &value) { return value.toString(Qt::ISODateWithMs); };
    const auto fromText = [](const QString &text) { return T::fromString(text, Qt::ISODate); };
    return miniqt::introduceValueTypes<T>() && QMetaType::registerConverter<T, QString>(toText)
           && QMetaType::registerConverter<QString, T>(fromText);
}

[[maybe_unused]] const bool calendarTypesAreKnown = introduceCalendarType<QTime>()
                                                    && introduceCalendarType<QDate>()
                                                    && introduceCalendarType<QDateTime>();

} // namespace

/// @cond
MINIQT_DEFINE_VALUE_TYPE(QTime)
MINIQT_DEFINE_VALUE_TYPE(QDate)
MINIQT_DEFINE_VALUE_TYPE(QDateTime)

QTime::QTime() = default;
/// @endcond

QTime::QTime(int hour, int minute, int second, int msec) {
    if (uint(hour) < 24 && uint(minute) < 60 && uint(second) < 60 && uint(msec) < 1000)
        m_msecs = ((hour * 60 + minute) * 60 + second) * 1000 + msec;
}

QTime QTime::currentTime() {
    return QDateTime::currentDateTime().time();
}

QTime QTime::fromMSecsSinceStartOfDay(int msecs) {
    return {msecs / 3600000, msecs / 60000 % 60, msecs / 1000 % 60, msecs % 1000};
}

int QTime::hour() const {
    return isValid() ? m_msecs / 3600000 : -1;
}
int QTime::minute() const {
    return isValid() ? m_msecs / 60000 % 60 : -1;
}
int QTime::second() const {
    return isValid() ? m_msecs / 1000 % 60 : -1;
}
int QTime::msec() const {
    return isValid() ? m_msecs % 1000 : -1;
}
int QTime::msecsSinceStartOfDay() const {
    return qMax(m_msecs, 0);
}

QTime QTime::addSecs(int secs) const {
    return addMSecs(secs % (msecsPerDay / 1000) * 1000);
}

QTime QTime::addMSecs(int msecs) const {
    return isValid() ? fromMSecsSinceStartOfDay(wrapped(qint64(m_msecs) + msecs, msecsPerDay))
                     : *this;
}

int QTime::secsTo(QTime other) const {
    return isValid() && other.isValid() ? other.m_msecs / 1000 - m_msecs / 1000 : 0;
}

int QTime::msecsTo(QTime other) const {
    return isValid() && other.isValid() ? other.m_msecs - m_msecs : 0;
}

void QTime::start() {
    *this = currentTime();
}

int QTime::elapsed() const {
    return wrapped(msecsTo(currentTime()), msecsPerDay);
}

int QTime::restart() {
    const QTime started = std::exchange(*this, currentTime());
    return wrapped(started.msecsTo(*this), msecsPerDay);
}

QDate::QDate() = default;

QDate::QDate(int year, int month, int day) : m_year(year), m_month(month), m_day(day) {
    if (month < 1 || month > 12 || day < 1 || day > daysInMonth())
        *this = QDate();
}

QDate QDate::currentDate() {
    return QDateTime::currentDateTime().date();
}

bool QDate::isLeapYear(int year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

qint64 QDate::rank() const {
    const qint64 years = m_year - 1;
    return isValid() ? years * 365 + years / 4 - years / 100 + years / 400 + dayOfYear() - 1 : -1;
}

int QDate::dayOfWeek() const {
    return static_cast<int>(rank() % 7) + 1;
}

int QDate::dayOfYear() const {
    int days = m_day;
    for (int month = 1; month < m_month; ++month)
        days += QDate(m_year, month, 1).daysInMonth();
    return days;
}

int QDate::daysInMonth() const {
    constexpr int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return isValid() ? days[m_month - 1] + (m_month == 2 && isLeapYear(m_year)) : 0;
}

QDate QDate::addDays(qint64 days) const {
    constexpr qint64 daysPer400Years = 146097;
    constexpr qint64 highestRank = std::numeric_limits<int>::max() * qint64(365);
    if (!isValid() || days < -rank() || days > highestRank - rank())
        return {};
    // Start from a month that is sure not to be too late, and walk.
    const qint64 wanted = rank() + days;
    QDate month(qMax(1, static_cast<int>(wanted * 400 / daysPer400Years)), 1, 1);
    while (wanted - month.rank() >= month.daysInMonth())
        month = month.addMonths(1);
    return {month.m_year, month.m_month, static_cast<int>(wanted - month.rank()) + 1};
}

QDate QDate::addMonths(int months) const {
    const qint64 count = qint64(m_year) * 12 + m_month - 1 + months;
    const QDate first(static_cast<int>(count / 12), wrapped(count, 12) + 1, 1);
    return {first.m_year, first.m_month, qMin(m_day, first.daysInMonth())};
}

QDate QDate::addYears(int years) const {
    const QDate first(static_cast<int>(qint64(m_year) + years), m_month, 1);
    return {first.m_year, m_month, qMin(m_day, first.daysInMonth())};
}

qint64 QDate::daysTo(QDate other) const {
    return isValid() && other.isValid() ? other.rank() - rank() : 0;
}

QDateTime::QDateTime() = default;

QDateTime::QDateTime(QDate date, QTime time, Qt::TimeSpec spec) : m_spec(spec) {
    if (!date.isValid())
        return;
    m_date = date;
    m_time = time.isValid() ? time : QTime(0, 0);
    m_msecs = spec == Qt::UTC
                  ? epochDate().daysTo(date) * msecsPerDay + m_time.msecsSinceStartOfDay()
                  : localSecsSinceEpoch(date, m_time) * 1000 + m_time.msec();
}

QDateTime QDateTime::currentDateTime() {
    return fromMSecsSinceEpoch(currentMSecsSinceEpoch());
}

QDateTime QDateTime::currentDateTimeUtc() {
    return fromMSecsSinceEpoch(currentMSecsSinceEpoch(), Qt::UTC);
}

qint64 QDateTime::currentMSecsSinceEpoch() {
    return std::chrono::system_clock::now().time_since_epoch() / std::chrono::milliseconds(1);
}

qint64 QDateTime::currentSecsSinceEpoch() {
    return currentMSecsSinceEpoch() / 1000;
}

QDateTime QDateTime::fromMSecsSinceEpoch(qint64 msecs, Qt::TimeSpec spec) {
    if (spec == Qt::UTC) {
        const int sinceMidnight = wrapped(msecs, msecsPerDay);
        return {epochDate().addDays((msecs - sinceMidnight) / msecsPerDay),
                QTime::fromMSecsSinceStartOfDay(sinceMidnight), spec};
    }
    // The number is kept, not worked out again: when summer time ends, a local time comes twice.
    const std::tm fields = localFieldsAt(msecs);
    QDateTime moment;
    moment.m_date = QDate(fields.tm_year + 1900, fields.tm_mon + 1, fields.tm_mday);
    moment.m_time = QTime(fields.tm_hour, fields.tm_min, fields.tm_sec, wrapped(msecs, 1000));
    moment.m_msecs = msecs;
    return moment;
}

QDateTime QDateTime::fromSecsSinceEpoch(qint64 secs, Qt::TimeSpec spec) {
    return fromMSecsSinceEpoch(secs * 1000, spec);
}

qint64 QDateTime::rank() const {
    return isValid() ? m_msecs : std::numeric_limits<qint64>::min();
}

QDateTime QDateTime::toUTC() const {
    return isValid() ? fromMSecsSinceEpoch(m_msecs, Qt::UTC) : *this;
}
QDateTime QDateTime::toLocalTime() const {
    return isValid() ? fromMSecsSinceEpoch(m_msecs) : *this;
}
QDateTime QDateTime::addMSecs(qint64 msecs) const {
    return isValid() ? fromMSecsSinceEpoch(m_msecs + msecs, m_spec) : *this;
}
QDateTime QDateTime::addSecs(qint64 secs) const {
    return addMSecs(secs * 1000);
}
QDateTime QDateTime::addDays(qint64 days) const {
    return {m_date.addDays(days), m_time, m_spec};
}
QDateTime QDateTime::addMonths(int months) const {
    return {m_date.addMonths(months), m_time, m_spec};
}
QDateTime QDateTime::addYears(int years) const {
    return {m_date.addYears(years), m_time, m_spec};
}
qint64 QDateTime::msecsTo(const QDateTime &other) const {
    return isValid() && other.isValid() ? other.m_msecs - m_msecs : 0;
}
qint64 QDateTime::secsTo(const QDateTime &other) const {
    return msecsTo(other) / 1000;
}
qint64 QDateTime::daysTo(const QDateTime &other) const {
    return m_date.daysTo(other.m_date);
}

QString QDateTime::timeZoneAbbreviation() const {
    if (m_spec == Qt::UTC)
        return "UTC";
    const std::tm fields = localFieldsAt(m_msecs);
    char name[64] = "";
    std::strftime(name, sizeof name, "%Z", &fields);
    return name;
}
