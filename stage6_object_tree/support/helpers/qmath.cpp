#include "support/helpers/qmath.h"

#include <cmath>

int qFloor(qreal value) {
    return static_cast<int>(std::floor(value));
}

int qCeil(qreal value) {
    return static_cast<int>(std::ceil(value));
}

qreal qFabs(qreal value) {
    return std::fabs(value);
}

qreal qSqrt(qreal value) {
    return std::sqrt(value);
}

qreal qPow(qreal base, qreal exponent) {
    return std::pow(base, exponent);
}

qreal qExp(qreal exponent) {
    return std::exp(exponent);
}

qreal qLn(qreal value) {
    return std::log(value);
}

qreal qSin(qreal radians) {
    return std::sin(radians);
}

qreal qCos(qreal radians) {
    return std::cos(radians);
}

qreal qDegreesToRadians(qreal degrees) {
    return degrees * (M_PI / 180);
}
