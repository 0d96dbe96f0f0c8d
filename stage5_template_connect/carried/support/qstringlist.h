// Copied from stage3_moc_tables/support/qstringlist.h by ./course sync. Edit it there.
/// @file
/// A list of strings. As in Qt, the headers of QList and QVector bring it too.
/// Include as: <QStringList> <QStringListIterator> <QList> <QVector>
#pragma once

#include "support/qiterator.h"
#include "support/qlist.h"
#include "support/qpair.h"
#include "support/qstring.h"

/// A QList of QString with a few members that only make sense for text.
class QStringList : public QList<QString> {
public:
    using QList::QList;
    /// Makes an empty list.
    QStringList() = default;
    /// Holds just @p text.
    explicit QStringList(const QString &text);
    /// Copies @p texts.
    QStringList(QList<QString> texts);

    /// Returns the strings as one, with @p separator between each two.
    QString join(const QString &separator) const;
    /// Whether some string equals @p text.
    bool contains(const QString &text, Qt::CaseSensitivity cs = Qt::CaseSensitive) const;
    /// Returns the strings in which @p part occurs.
    QStringList filter(const QString &part, Qt::CaseSensitivity cs = Qt::CaseSensitive) const;
    /// Returns the strings in which @p pattern, a QRegularExpression or a QRegExp, matches.
    template <typename Pattern, typename = typename Pattern::Expression>
    QStringList filter(const Pattern &pattern) const {
        QStringList found;
        for (const QString &text : *this) {
            if (text.contains(pattern))
                found.append(text);
        }
        return found;
    }
    /// Sorts the strings in ascending order.
    void sort(Qt::CaseSensitivity cs = Qt::CaseSensitive);
    /// Keeps only the first of equal strings. Returns how many went.
    int removeDuplicates();
    /// Puts @p after in the place of each @p before, in every string.
    QStringList &replaceInStrings(const QString &before, const QString &after);

    /// Appends @p text.
    QStringList &operator<<(const QString &text);
    /// Appends @p texts.
    QStringList &operator<<(const QList<QString> &texts);
    /// Returns these strings followed by @p texts.
    QStringList operator+(const QList<QString> &texts) const;
};

using QStringListIterator = QListIterator<QString>;               ///< Walks over a copy.
using QMutableStringListIterator = QMutableListIterator<QString>; ///< Walks over the original.
