/// @file
/// Random numbers. A seed gives the numbers that it gives in Qt.
/// Include as: <QRandomGenerator>
#pragma once

#include "global/qglobal.h"

/// A std::mt19937 behind a lock, so any thread may use it. It is not for secrets.
class QRandomGenerator {
public:
    using result_type = quint32; ///< For the standard distributions.

    QRandomGenerator(quint32 seed = 1);                         ///< Starts from @p seed.
    QRandomGenerator(const QRandomGenerator &other);            ///< Goes on as @p other will.
    QRandomGenerator &operator=(const QRandomGenerator &other); ///< Goes on as @p other will.
    ~QRandomGenerator();

    static QRandomGenerator *global();        ///< A shared one, seeded anew in each run.
    static QRandomGenerator securelySeeded(); ///< A new one, seeded by std::random_device.

    void seed(quint32 seed = 1); ///< Starts again from @p seed.
    quint32 generate();          ///< Returns 32 random bits.
    quint64 generate64();        ///< Returns 64 random bits.
    double generateDouble();     ///< Returns a number from 0 to below 1.

    double bounded(double limit);                   ///< From 0 to below @p limit.
    quint32 bounded(quint32 limit);                 ///< From 0 to below @p limit.
    int bounded(int limit);                         ///< From 0 to below @p limit.
    quint32 bounded(quint32 lowest, quint32 limit); ///< From @p lowest to below @p limit.
    int bounded(int lowest, int limit);             ///< From @p lowest to below @p limit.

    quint32 operator()() { return generate(); }           ///< The same as generate().
    static constexpr quint32 min() { return 0; }          ///< The lowest that generate() returns.
    static constexpr quint32 max() { return 0xffffffff; } ///< The highest that generate() returns.

private:
    struct Engine;
    Engine *m_engine;
};
