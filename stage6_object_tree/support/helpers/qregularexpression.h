/// @file
/// Regular expressions, over std::regex. So the syntax is ECMAScript's, with named groups added.
/// Include as: <QRegularExpression> <QRegularExpressionMatch> <QRegularExpressionMatchIterator>
/// Include as: <QRegExp>
#pragma once

#include "support/helpers/valuetype.h"

class QRegularExpressionMatchIterator;

/// What a pattern found in a text. Group 0 is the whole match.
class QRegularExpressionMatch {
public:
    QRegularExpressionMatch();                                                ///< Is no match.
    QRegularExpressionMatch(const QRegularExpressionMatch &other);            ///< Copies @p other.
    QRegularExpressionMatch &operator=(const QRegularExpressionMatch &other); ///< Copies @p other.
    ~QRegularExpressionMatch();

    bool hasMatch() const;                       ///< Whether anything was found.
    int lastCapturedIndex() const;               ///< The last group that took part, or -1.
    QString captured(int group = 0) const;       ///< The text of @p group, or a null string.
    QString captured(const QString &name) const; ///< The text of the group called @p name.
    QStringList capturedTexts() const;           ///< The text of each group.
    int capturedStart(int group = 0) const;      ///< Where @p group begins, or -1.
    int capturedEnd(int group = 0) const;        ///< Where @p group ends, or -1.
    int capturedLength(int group = 0) const;     ///< How long @p group is.

private:
    friend class QRegularExpression;

    QStringList m_names;
    QStringList m_texts;
    QList<int> m_starts;
};

/// A pattern to look for in text. QString, QStringList and QObject::findChildren() take one.
class QRegularExpression {
public:
    /// Changes what a pattern means.
    enum PatternOption {
        NoPatternOption = 0,      ///< Changes nothing.
        CaseInsensitiveOption = 1 ///< Capitals of ASCII match small letters.
    };
    using PatternOptions = QFlags<PatternOption>; ///< A combination of those.
    using Expression =
        QRegularExpression; ///< Marks it for the functions that take a string or a pattern.

    QRegularExpression(); ///< Matches anywhere.
    /// Looks for @p pattern.
    explicit QRegularExpression(const QString &pattern, PatternOptions options = NoPatternOption);
    /// Returns a pattern that matches just @p text.
    static QString escape(const QString &text);
    /// Returns a pattern that matches a text only if @p pattern matches all of it.
    static QString anchoredPattern(const QString &pattern);

    QString pattern() const { return m_pattern; }               ///< The pattern as it was given.
    PatternOptions patternOptions() const { return m_options; } ///< The options.
    void setPattern(const QString &pattern);                    ///< Changes the pattern.
    void setPatternOptions(PatternOptions options);             ///< Changes the options.
    bool isValid() const { return m_compiled != nullptr; } ///< Whether the pattern could be read.
    int captureCount() const; ///< The number of groups besides the whole, or -1.

    /// Returns the first match in @p text from @p from on. Warns if the pattern is not valid.
    QRegularExpressionMatch match(const QString &text, int from = 0) const;
    /// Returns all matches in @p text that do not overlap.
    QRegularExpressionMatchIterator globalMatch(const QString &text, int from = 0) const;
    /// What QString::replace() makes of @p text. In @p after, `\1` to `\9` stand for the groups.
    QString replacedIn(const QString &text, const QString &after) const;
    /// What QString::split() makes of @p text.
    QStringList piecesOf(const QString &text, Qt::SplitBehavior behavior) const;

    bool operator==(const QRegularExpression &other) const; ///< Compares pattern and options.
    bool operator!=(const QRegularExpression &other) const {
        return !(*this == other);
    } ///< If not.

private:
    struct Compiled;

    QString m_pattern;
    PatternOptions m_options;
    std::shared_ptr<const void> m_compiled;
};

/// Hands out the matches of QRegularExpression::globalMatch().
class QRegularExpressionMatchIterator {
public:
    bool hasNext() const;           ///< Whether a match is left.
    QRegularExpressionMatch next(); ///< Takes the next match.

private:
    friend class QRegularExpression;

    QList<QRegularExpressionMatch> m_matches;
};

/// The older class for patterns, which remembers its last match.
class QRegExp {
public:
    /// How a pattern is written.
    enum PatternSyntax {
        RegExp,      ///< As for QRegularExpression.
        Wildcard,    ///< With `*`, `?` and `[...]`.
        FixedString, ///< As the text itself.
        RegExp2,     ///< The same as RegExp.
        WildcardUnix ///< The same as Wildcard.
    };
    using Expression =
        QRegularExpression; ///< Marks it for the functions that take a string or a pattern.

    QRegExp(); ///< Matches anywhere.
    /// Looks for @p pattern.
    explicit QRegExp(const QString &pattern, Qt::CaseSensitivity cs = Qt::CaseSensitive,
                     PatternSyntax syntax = RegExp);
    /// Returns a pattern that matches just @p text.
    static QString escape(const QString &text);

    QString pattern() const { return m_pattern; }                ///< The pattern as it was given.
    Qt::CaseSensitivity caseSensitivity() const { return m_cs; } ///< Whether case matters.
    PatternSyntax patternSyntax() const { return m_syntax; }     ///< How the pattern is written.
    void setPattern(const QString &pattern);                     ///< Changes the pattern.
    void setCaseSensitivity(Qt::CaseSensitivity cs);             ///< Chooses whether case matters.
    void setPatternSyntax(PatternSyntax syntax);            ///< Chooses how the pattern is written.
    bool isValid() const { return m_expression.isValid(); } ///< Whether the pattern could be read.
    int captureCount() const { return m_expression.captureCount(); } ///< The number of groups.

    bool exactMatch(const QString &text) const;           ///< Whether it matches all of @p text.
    int indexIn(const QString &text, int from = 0) const; ///< Where it first matches, or -1.
    int matchedLength() const;                            ///< The length of the last match, or -1.
    QString cap(int group = 0) const;  ///< The text of @p group in the last match.
    int pos(int group = 0) const;      ///< Where that begins, or -1.
    QStringList capturedTexts() const; ///< The text of each group in the last match.

    /// Lets the functions that take a pattern treat both classes alike.
    explicit operator QRegularExpression() const { return m_expression; }
    bool operator==(const QRegExp &other) const; ///< Whether both look for the same.
    bool operator!=(const QRegExp &other) const { return !(*this == other); } ///< If not.

private:
    QString m_pattern;
    Qt::CaseSensitivity m_cs = Qt::CaseSensitive;
    PatternSyntax m_syntax = RegExp;
    QRegularExpression m_expression;
    mutable QRegularExpressionMatch m_lastMatch;
};

QDebug operator<<(QDebug debug, const QRegularExpression &expression); ///< Writes it.
QDebug operator<<(QDebug debug, const QRegExp &expression);            ///< Writes it.

/// @cond
MINIQT_DECLARE_VALUE_TYPE(QRegularExpression)
MINIQT_DECLARE_VALUE_TYPE(QRegExp)
/// @endcond
