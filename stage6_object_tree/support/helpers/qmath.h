/// @file
/// Qt's names for some functions of `<cmath>`. That header is slow to compile, so they are not
/// inline. Include as: <QtMath>
#pragma once

#include "global/qglobal.h"

#ifndef M_PI
#define M_PI 3.14159265358979323846 ///< Half a turn, in radians.
#endif

int qFloor(qreal value);                ///< Rounds down.
int qCeil(qreal value);                 ///< Rounds up.
qreal qFabs(qreal value);               ///< Drops the sign.
qreal qSqrt(qreal value);               ///< The square root.
qreal qPow(qreal base, qreal exponent); ///< The power.
qreal qExp(qreal exponent);             ///< The power of e.
qreal qLn(qreal value);                 ///< The natural logarithm.
qreal qSin(qreal radians);              ///< The sine.
qreal qCos(qreal radians);              ///< The cosine.
qreal qDegreesToRadians(qreal degrees); ///< The same angle in radians.
