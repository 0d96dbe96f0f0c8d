#include "alarm.h"

Alarm::Alarm(const Thermometer *thermometer, int limit, std::string *log) {
    connect(thermometer, &Thermometer::measured, this, [limit, log](int degrees) {
        if (degrees > limit)
            *log += std::to_string(degrees) + '>' + std::to_string(limit) + ';';
    });
}
