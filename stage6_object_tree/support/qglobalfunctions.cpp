#include "support/qglobalfunctions.h"

#include "support/qstring.h"

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <mutex>

namespace {

std::mutex environmentMutex;
thread_local std::uint64_t qrandState = 1;

} // namespace

const char *qVersion() noexcept {
    return QT_VERSION_STR;
}

bool qIsInf(double value) {
    return std::isinf(value);
}

bool qIsNaN(double value) {
    return std::isnan(value);
}

bool qIsFinite(double value) {
    return std::isfinite(value);
}

bool qIsNull(double value) {
    return value == 0;
}

double qInf() {
    return std::numeric_limits<double>::infinity();
}

double qQNaN() {
    return std::numeric_limits<double>::quiet_NaN();
}

double qSNaN() {
    return std::numeric_limits<double>::signaling_NaN();
}

void qsrand(uint seed) {
    qrandState = seed;
}

// Knuth's linear congruential generator, whose high bits are the good ones. <random> has it too,
// but takes longer to compile than the rest of this file.
int qrand() {
    qrandState = qrandState * 6364136223846793005U + 1442695040888963407U;
    return static_cast<int>((qrandState >> 33) % (std::uint64_t{RAND_MAX} + 1));
}

QByteArray qgetenv(const char *name) {
    const std::lock_guard lock(environmentMutex);
    return std::getenv(name);
}

// The standard can read the environment, but not write it.
bool qputenv(const char *name, const QByteArray &value) {
    const std::lock_guard lock(environmentMutex);
#ifdef _WIN32
    return _putenv_s(name, value.constData()) == 0;
#else
    return setenv(name, value.constData(), 1) == 0;
#endif
}

bool qunsetenv(const char *name) {
    const std::lock_guard lock(environmentMutex);
#ifdef _WIN32
    return _putenv_s(name, "") == 0;
#else
    return unsetenv(name) == 0;
#endif
}

QString qEnvironmentVariable(const char *name) {
    return qEnvironmentVariable(name, QString());
}

QString qEnvironmentVariable(const char *name, const QString &fallback) {
    const QByteArray value = qgetenv(name);
    return value.isNull() ? fallback : QString::fromUtf8(value);
}

bool qEnvironmentVariableIsSet(const char *name) {
    return !qgetenv(name).isNull();
}

bool qEnvironmentVariableIsEmpty(const char *name) {
    return qgetenv(name).isEmpty();
}

int qEnvironmentVariableIntValue(const char *name, bool *ok) {
    return qgetenv(name).toInt(ok, 0);
}
