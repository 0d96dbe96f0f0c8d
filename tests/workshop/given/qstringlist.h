// Given: QStringList.
#pragma once

#include "qlist.h"
#include "qstring.h"

class QStringList : public QList<QString> {
public:
    using QList::QList;
    QStringList() = default;
    QStringList(const QList<QString> &items) : QList(items) {}

    QString join(const QString &separator) const {
        QString joined;
        for (int index = 0; index < size(); ++index)
            joined += index == 0 ? at(index) : separator + at(index);
        return joined;
    }
};
