/// @file
/// The functions of `<QtGlobal>` that the library itself does not need.
/// Include as: <QtGlobal> <QtNumeric> <QFunctionPointer> <qglobal.h> <qnumeric.h>
#pragma once

#include "global/qglobal.h"
#include "support/qglobalstatic.h"

#include <utility>

class QByteArray;
class QString;

/// A pointer to a function of any type, to be cast back before it is called.
using QFunctionPointer = void (*)();

/// What Q_DECLARE_TYPEINFO() can say of a type.
enum {
    Q_COMPLEX_TYPE = 0,    ///< It needs its constructors and destructor.
    Q_STATIC_TYPE = 0,     ///< It must stay where it is.
    Q_PRIMITIVE_TYPE = 1,  ///< It is plain bytes.
    Q_MOVABLE_TYPE = 2,    ///< Copying its bytes moves it.
    Q_DUMMY_TYPE = 4,      ///< It holds nothing.
    Q_RELOCATABLE_TYPE = 8 ///< Like Q_MOVABLE_TYPE.
};

/// Returns QT_VERSION_STR.
const char *qVersion() noexcept;

/// Exchanges @p a and @p b, with their own swap() if they have one.
template <typename T>
void qSwap(T &a, T &b) {
    using std::swap;
    swap(a, b);
}

/// Gives @p variable a new @p value, and returns the old one.
template <typename T, typename U = T>
T qExchange(T &variable, U &&value) {
    return std::exchange(variable, std::forward<U>(value));
}

/// Returns @p pointer, and ends the program if that is null.
template <typename T>
T *q_check_ptr(T *pointer) {
    Q_CHECK_PTR(pointer);
    return pointer;
}

bool qIsInf(double value);    ///< Whether @p value is an infinity.
bool qIsNaN(double value);    ///< Whether @p value is not a number.
bool qIsFinite(double value); ///< Whether @p value is neither.
bool qIsNull(double value);   ///< Whether @p value is exactly zero.
double qInf();                ///< Returns positive infinity.
double qQNaN();               ///< Returns a quiet NaN.
double qSNaN();               ///< Returns a signalling NaN.

/// Seeds qrand() for the current thread. Each thread starts with a seed of 1.
void qsrand(uint seed);
/// Returns a number from 0 to RAND_MAX. The sequence for a seed is not Qt's.
int qrand();

// These exclude each other, so any thread may call them; std::getenv() is not covered.

/// Returns the environment variable @p name, or a null array if it is not set.
QByteArray qgetenv(const char *name);
/// Sets the variable @p name to @p value; returns whether it could.
bool qputenv(const char *name, const QByteArray &value);
/// Removes the variable @p name; returns whether it could.
bool qunsetenv(const char *name);
/// Like qgetenv(), as a string.
QString qEnvironmentVariable(const char *name);
/// The same, with a @p fallback for a variable that is not set.
QString qEnvironmentVariable(const char *name, const QString &fallback);
/// Whether the variable @p name is set, even if to nothing.
bool qEnvironmentVariableIsSet(const char *name);
/// Whether the variable @p name is empty or not set.
bool qEnvironmentVariableIsEmpty(const char *name);
/// Returns the variable @p name as a C integer literal, or 0. @p ok says whether it is one.
int qEnvironmentVariableIntValue(const char *name, bool *ok = nullptr);
