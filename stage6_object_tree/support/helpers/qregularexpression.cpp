#include "support/helpers/qregularexpression.h"

#include "support/helpers/valuetype_p.h"

#include <regex>

struct QRegularExpression::Compiled {
    std::wregex expression;
    QStringList groupNames{QString()};
};

namespace {

[[maybe_unused]] const bool patternsAreKnown =
    miniqt::introduceValueTypes<QRegularExpression, QRegExp>();

// One wchar_t for each UTF-16 unit, so that positions stay those of the QString.
std::wstring wideUnitsOf(const QString &text) {
    return {text.begin(), text.end()};
}

// Returns `pattern` in the syntax of std::regex, and adds each group's name, or none, to `names`.
QString withoutGroupNames(const QString &pattern, QStringList &names) {
    QString plain;
    bool isInBrackets = false;
    for (int at = 0; at < pattern.size(); ++at) {
        const QChar unit = pattern.at(at);
        const QString next = pattern.mid(at + 1, 3);
        plain += unit;
        if (unit == '\\') {
            plain += pattern.mid(++at, 1);
        } else if (unit == '[' || unit == ']') {
            isInBrackets = unit == '[';
        } else if (unit == '(' && !isInBrackets) {
            const bool isNamed =
                next == "?P<" || (next.startsWith("?<") && next != "?<=" && next != "?<!");
            const int nameEnd = isNamed ? pattern.indexOf('>', at) : -1;
            if (nameEnd >= 0)
                names.append(pattern.mid(at, nameEnd - at).section('<', 1));
            else if (!next.startsWith('?'))
                names.append(QString());
            at = qMax(at, nameEnd);
        }
    }
    return plain;
}

QString withGroupsFilledIn(const QString &after, const QRegularExpressionMatch &match) {
    QString filled;
    for (int at = 0; at < after.size(); ++at) {
        const int group = after.at(at) == '\\' ? after.mid(at + 1, 1).toInt() : 0;
        filled += group > 0 ? match.captured(group) : after.at(at);
        at += group > 0;
    }
    return filled;
}

QString patternOfWildcard(const QString &wildcard) {
    QString pattern;
    bool isInBrackets = false;
    for (const QChar unit : wildcard) {
        isInBrackets = isInBrackets || unit == '[';
        if (isInBrackets)
            pattern += unit;
        else
            pattern += unit == '*' ? ".*" : unit == '?' ? "." : QRegularExpression::escape(unit);
        isInBrackets = isInBrackets && unit != ']';
    }
    return pattern;
}

} // namespace

/// @cond
MINIQT_DEFINE_VALUE_TYPE(QRegularExpression)
MINIQT_DEFINE_VALUE_TYPE(QRegExp)

QRegularExpressionMatch::QRegularExpressionMatch() = default;
QRegularExpressionMatch::QRegularExpressionMatch(const QRegularExpressionMatch &) = default;
QRegularExpressionMatch &
QRegularExpressionMatch::operator=(const QRegularExpressionMatch &) = default;
QRegularExpressionMatch::~QRegularExpressionMatch() = default;
/// @endcond

bool QRegularExpressionMatch::hasMatch() const {
    return !m_texts.isEmpty();
}

int QRegularExpressionMatch::lastCapturedIndex() const {
    return m_texts.size() - 1;
}

QString QRegularExpressionMatch::captured(int group) const {
    return m_texts.value(group);
}

QString QRegularExpressionMatch::captured(const QString &name) const {
    return captured(m_names.indexOf(name));
}

QStringList QRegularExpressionMatch::capturedTexts() const {
    return m_texts;
}

int QRegularExpressionMatch::capturedStart(int group) const {
    return m_starts.value(group, -1);
}

int QRegularExpressionMatch::capturedEnd(int group) const {
    return capturedStart(group) + capturedLength(group);
}

int QRegularExpressionMatch::capturedLength(int group) const {
    return captured(group).size();
}

bool QRegularExpressionMatchIterator::hasNext() const {
    return !m_matches.isEmpty();
}

QRegularExpressionMatch QRegularExpressionMatchIterator::next() {
    return hasNext() ? m_matches.takeFirst() : QRegularExpressionMatch();
}

QRegularExpression::QRegularExpression() : QRegularExpression(QString()) {}

QRegularExpression::QRegularExpression(const QString &pattern, PatternOptions options)
    : m_pattern(pattern), m_options(options) {
    auto compiled = std::make_shared<Compiled>();
    auto flags = std::regex::ECMAScript;
    if (options.testFlag(CaseInsensitiveOption))
        flags |= std::regex::icase;
    try {
        compiled->expression.assign(wideUnitsOf(withoutGroupNames(pattern, compiled->groupNames)),
                                    flags);
        m_compiled = std::move(compiled);
    } catch (const std::regex_error &) {
        m_compiled = nullptr; // That is what isValid() reports.
    }
}

QString QRegularExpression::escape(const QString &text) {
    QString escaped;
    for (const QChar unit : text)
        escaped += (unit.unicode() < 128 && !unit.isLetterOrNumber() && unit != '_' ? "\\" : "")
                   + QString(unit);
    return escaped;
}

QString QRegularExpression::anchoredPattern(const QString &pattern) {
    return "^(?:" + pattern + ")$";
}

void QRegularExpression::setPattern(const QString &pattern) {
    *this = QRegularExpression(pattern, m_options);
}

void QRegularExpression::setPatternOptions(PatternOptions options) {
    *this = QRegularExpression(m_pattern, options);
}

int QRegularExpression::captureCount() const {
    return isValid() ? static_cast<const Compiled *>(m_compiled.get())->groupNames.size() - 1 : -1;
}

QRegularExpressionMatch QRegularExpression::match(const QString &text, int from) const {
    QRegularExpressionMatch result;
    if (!isValid())
        qWarning(
            "QRegularExpressionPrivate::doMatch(): called on an invalid QRegularExpression object");
    from += from < 0 ? text.size() : 0;
    if (!isValid() || from < 0 || from > text.size())
        return result;
    const auto &compiled = *static_cast<const Compiled *>(m_compiled.get());
    const std::wstring units = wideUnitsOf(text);
    std::wsmatch groups;
    std::regex_search(units.begin() + from, units.end(), groups, compiled.expression,
                      from > 0 ? std::regex_constants::match_prev_avail
                                     | std::regex_constants::match_not_bol
                               : std::regex_constants::match_default);
    int count = static_cast<int>(groups.size());
    while (count > 0 && !groups[count - 1].matched)
        --count;
    for (int group = 0; group < count; ++group) {
        const int start =
            groups[group].matched ? static_cast<int>(groups[group].first - units.begin()) : -1;
        result.m_starts.append(start);
        result.m_texts.append(start < 0 ? QString()
                                        : text.mid(start, static_cast<int>(groups.length(group))));
    }
    result.m_names = compiled.groupNames;
    return result;
}

QRegularExpressionMatchIterator QRegularExpression::globalMatch(const QString &text,
                                                                int from) const {
    QRegularExpressionMatchIterator all;
    for (auto found = match(text, from); found.hasMatch(); found = match(text, from)) {
        from = found.capturedStart() + qMax(found.capturedLength(), 1);
        all.m_matches.append(found);
    }
    return all;
}

QString QRegularExpression::replacedIn(const QString &text, const QString &after) const {
    QString result;
    int done = 0;
    for (const QRegularExpressionMatch &found : globalMatch(text).m_matches) {
        result += text.mid(done, found.capturedStart() - done) + withGroupsFilledIn(after, found);
        done = found.capturedEnd();
    }
    return result + text.mid(done);
}

QStringList QRegularExpression::piecesOf(const QString &text, Qt::SplitBehavior behavior) const {
    QStringList pieces;
    int done = 0;
    for (const QRegularExpressionMatch &found : globalMatch(text).m_matches) {
        pieces.append(text.mid(done, found.capturedStart() - done));
        done = found.capturedEnd();
    }
    pieces.append(text.mid(done));
    if (behavior == Qt::SkipEmptyParts)
        pieces.removeAll(QString());
    return pieces;
}

bool QRegularExpression::operator==(const QRegularExpression &other) const {
    return m_pattern == other.m_pattern && m_options == other.m_options;
}

QRegExp::QRegExp() : QRegExp(QString()) {}

QRegExp::QRegExp(const QString &pattern, Qt::CaseSensitivity cs, PatternSyntax syntax)
    : m_pattern(pattern), m_cs(cs), m_syntax(syntax),
      m_expression(syntax == FixedString                          ? escape(pattern)
                   : syntax == Wildcard || syntax == WildcardUnix ? patternOfWildcard(pattern)
                                                                  : pattern,
                   cs == Qt::CaseSensitive ? QRegularExpression::NoPatternOption
                                           : QRegularExpression::CaseInsensitiveOption) {}

QString QRegExp::escape(const QString &text) {
    return QRegularExpression(R"(([$()*+.?[\\\]^{|}]))").replacedIn(text, R"(\\1)");
}

void QRegExp::setPattern(const QString &pattern) {
    *this = QRegExp(pattern, m_cs, m_syntax);
}

void QRegExp::setCaseSensitivity(Qt::CaseSensitivity cs) {
    *this = QRegExp(m_pattern, cs, m_syntax);
}

void QRegExp::setPatternSyntax(PatternSyntax syntax) {
    *this = QRegExp(m_pattern, m_cs, syntax);
}

bool QRegExp::exactMatch(const QString &text) const {
    const QRegularExpression whole(QRegularExpression::anchoredPattern(m_expression.pattern()),
                                   m_expression.patternOptions());
    m_lastMatch = isValid() ? whole.match(text) : QRegularExpressionMatch();
    return m_lastMatch.hasMatch();
}

int QRegExp::indexIn(const QString &text, int from) const {
    m_lastMatch = isValid() ? m_expression.match(text, from) : QRegularExpressionMatch();
    return pos();
}

int QRegExp::matchedLength() const {
    return m_lastMatch.hasMatch() ? m_lastMatch.capturedLength() : -1;
}

QString QRegExp::cap(int group) const {
    return m_lastMatch.captured(group);
}

int QRegExp::pos(int group) const {
    return m_lastMatch.capturedStart(group);
}

QStringList QRegExp::capturedTexts() const {
    QStringList texts = m_lastMatch.capturedTexts();
    texts.resize(captureCount() + 1);
    return texts;
}

bool QRegExp::operator==(const QRegExp &other) const {
    return m_pattern == other.m_pattern && m_cs == other.m_cs && m_syntax == other.m_syntax;
}

QDebug operator<<(QDebug debug, const QRegularExpression &expression) {
    const QDebugStateSaver saver(debug);
    const char *options = expression.patternOptions() ? "CaseInsensitiveOption" : "NoPatternOption";
    return debug.nospace() << "QRegularExpression(" << expression.pattern()
                           << ", QRegularExpression::PatternOptions(\"" << options << "\"))";
}

QDebug operator<<(QDebug debug, const QRegExp &expression) {
    const QDebugStateSaver saver(debug);
    return debug.nospace() << "QRegExp(patternSyntax=" << expression.patternSyntax()
                           << ", pattern='" << expression.pattern() << "')";
}
