// Part of class QString, in support/qstring.h. These are templates so that they need the classes of
// patterns only where a program uses one.

public:
    /// Returns the first index at which @p pattern matches from @p from on, or -1.
    template <typename Pattern, typename Expression = typename Pattern::Expression>
    int indexOf(const Pattern &pattern, int from = 0) const {
        return Expression(pattern).match(*this, from).capturedStart();
    }
    /// Whether @p pattern matches anywhere.
    template <typename Pattern, typename = typename Pattern::Expression>
    bool contains(const Pattern &pattern) const {
        return indexOf(pattern) >= 0;
    }
    /// Puts @p after in the place of each match of @p pattern.
    template <typename Pattern, typename Expression = typename Pattern::Expression>
    QString &replace(const Pattern &pattern, const QString &after) {
        return *this = Expression(pattern).replacedIn(*this, after);
    }
    /// Drops each match of @p pattern.
    template <typename Pattern, typename = typename Pattern::Expression>
    QString &remove(const Pattern &pattern) {
        return replace(pattern, QString());
    }
    /// Returns a QStringList of the pieces between the matches of @p pattern.
    template <typename Pattern, typename Expression = typename Pattern::Expression>
    auto split(const Pattern &pattern, Qt::SplitBehavior behavior = Qt::KeepEmptyParts) const {
        return Expression(pattern).piecesOf(*this, behavior);
    }
