// Copied from stage3_moc_tables/support/qstringlist.cpp by ./course sync. Edit it there.
#include "support/qstringlist.h"

QString QStringList::join(const QString &separator) const {
    QString joined = value(0);
    for (int index = 1; index < size(); ++index)
        joined.append(separator).append(at(index));
    return joined;
}

bool QStringList::contains(const QString &text, Qt::CaseSensitivity cs) const {
    return std::any_of(begin(), end(), [&](const QString &own) {
        return own.size() == text.size() && own.compare(text, cs) == 0;
    });
}

QStringList QStringList::filter(const QString &part, Qt::CaseSensitivity cs) const {
    QStringList matches;
    for (const QString &text : *this) {
        if (text.contains(part, cs))
            matches.append(text);
    }
    return matches;
}

void QStringList::sort() {
    std::sort(begin(), end());
}
