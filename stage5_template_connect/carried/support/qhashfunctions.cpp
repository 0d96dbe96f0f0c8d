// Copied from stage3_moc_tables/support/qhashfunctions.cpp by ./course sync. Edit it there.
#include "support/qhashfunctions.h"

uint qHash(double key, uint seed) {
    return qHash(std::hash<double>()(key), seed);
}

uint qHash(QChar key, uint seed) {
    return qHash(key.unicode(), seed);
}

uint qHash(const QString &key, uint seed) {
    return qHash(std::hash<QString>()(key), seed);
}

uint qHash(const QByteArray &key, uint seed) {
    return qHash(std::hash<std::string_view>()(std::string_view(key.data(), key.size())), seed);
}
