// Copied from stage3_moc_tables/support/qstringlist.cpp by ./course sync. Edit it there.
#include "support/qstringlist.h"

#include "support/qhash.h"

QStringList::QStringList(const QString &text) {
    append(text);
}

QStringList::QStringList(QList<QString> texts) : QList(std::move(texts)) {}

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

void QStringList::sort(Qt::CaseSensitivity cs) {
    std::sort(begin(), end(),
              [cs](const QString &a, const QString &b) { return a.compare(b, cs) < 0; });
}

int QStringList::removeDuplicates() {
    QHash<QString, bool> seen; // It keeps the order of arrival.
    for (const QString &text : *this)
        seen.insert(text, true);
    const int removed = size() - seen.size();
    *this = seen.keys();
    return removed;
}

QStringList &QStringList::replaceInStrings(const QString &before, const QString &after) {
    for (QString &text : *this)
        text.replace(before, after);
    return *this;
}

QStringList &QStringList::operator<<(const QString &text) {
    append(text);
    return *this;
}

QStringList &QStringList::operator<<(const QList<QString> &texts) {
    append(texts);
    return *this;
}

QStringList QStringList::operator+(const QList<QString> &texts) const {
    return QList::operator+(texts);
}
