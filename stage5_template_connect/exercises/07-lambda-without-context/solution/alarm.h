#pragma once

#include <QObject>

#include <string>

class Thermometer : public QObject {
    Q_OBJECT

signals:
    void measured(int degrees);
};

/// For as long as it lives, notes each reading that is above a limit.
class Alarm : public QObject {
public:
    /// Appends to @p log, which must outlive both the alarm and @p thermometer.
    Alarm(const Thermometer *thermometer, int limit, std::string *log);
};
