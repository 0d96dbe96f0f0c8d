// Copied from stage3_moc_tables/support/qstring.cpp by ./course sync. Edit it there.
// Searching, cutting and editing a QString.
#include "support/qstring.h"

#include "support/qstringlist.h"
#include "support/textrange_p.h"

namespace {

// Case is ignored unit by unit, so that a search costs only as much as it looks at.
bool isSameIgnoringCase(QChar a, QChar b) {
    return a.toLower() == b.toLower();
}

} // namespace

// These are here, trivial as they are, so that no program has to compile std::u16string's members.
QString::QString() noexcept = default;
QString::QString(const QString &other) = default;
QString::QString(QString &&other) noexcept = default;
QString &QString::operator=(const QString &other) = default;
QString &QString::operator=(QString &&other) noexcept = default;
QString::~QString() = default;

QString::QString(int size, QChar fill) : m_text(qMax(size, 0), fill.unicode()), m_isNull(false) {}

std::u16string QString::toStdU16String() const {
    return m_text;
}

int QString::indexOf(const QString &part, int from, Case cs) const {
    if (cs == Qt::CaseSensitive || part.isEmpty())
        return miniqt::indexIn(m_text, part.m_text, from);
    const char16_t *start = begin() + qBound(0, from < 0 ? from + size() : from, size());
    const char16_t *found = std::search(start, end(), part.begin(), part.end(), isSameIgnoringCase);
    return found == end() ? -1 : static_cast<int>(found - begin());
}

int QString::lastIndexOf(const QString &part) const {
    return isEmpty() ? -1 : static_cast<int>(m_text.rfind(part.m_text, size() - 1));
}

int QString::count(const QString &part) const {
    int found = 0;
    for (int index = indexOf(part); index >= 0; index = indexOf(part, index + 1))
        ++found;
    return found;
}

bool QString::contains(const QString &part, Case cs) const {
    return indexOf(part, 0, cs) >= 0;
}

bool QString::startsWith(const QString &part, Case cs) const {
    return m_isNull ? part.m_isNull : left(part.size()).compare(part, cs) == 0;
}

bool QString::endsWith(const QString &part, Case cs) const {
    return m_isNull ? part.m_isNull : right(part.size()).compare(part, cs) == 0;
}

int QString::compare(const QString &other, Case cs) const {
    if (cs == Qt::CaseSensitive)
        return m_text.compare(other.m_text);
    const auto [own, others] =
        std::mismatch(begin(), end(), other.begin(), other.end(), isSameIgnoringCase);
    if (own == end() || others == other.end())
        return size() - other.size();
    return QChar(*own).toLower().unicode() - QChar(*others).toLower().unicode();
}

QString QString::mid(int from, int count) const {
    std::optional<std::u16string> middle = miniqt::middleOf(m_text, from, count);
    return middle && !m_isNull ? fromStdU16String(std::move(*middle)) : QString();
}

QString QString::left(int count) const {
    return mid(0, count);
}

QString QString::right(int count) const {
    return count < 0 ? *this : mid(size() - count);
}

QString QString::section(const QString &separator, int first, int last) const {
    const QStringList pieces = split(separator);
    const int start = qMax(0, first < 0 ? first + pieces.size() : first);
    const int stop = qMin(last < 0 ? last + pieces.size() : last, pieces.size() - 1);
    return QStringList(pieces.mid(start, qMax(0, stop - start + 1))).join(separator);
}

QString QString::trimmed() const {
    int start = 0;
    int stop = size();
    while (start < stop && at(start).isSpace())
        ++start;
    while (start < stop && at(stop - 1).isSpace())
        --stop;
    return mid(start, stop - start);
}

QString QString::simplified() const {
    QString result = trimmed();
    std::u16string &units = result.m_text;
    std::replace_if(
        units.begin(), units.end(), [](QChar c) { return c.isSpace(); }, u' ');
    const auto bothSpaces = [](char16_t a, char16_t b) { return a == ' ' && b == ' '; };
    units.erase(std::unique(units.begin(), units.end(), bothSpaces), units.end());
    return result;
}

QString QString::toUpper() const {
    QString result = *this;
    for (char16_t &unit : result.m_text)
        unit = QChar(unit).toUpper().unicode();
    return result;
}

QString QString::toLower() const {
    QString result = *this;
    for (char16_t &unit : result.m_text)
        unit = QChar(unit).toLower().unicode();
    return result;
}

QString QString::repeated(int times) const {
    QString result;
    for (int i = 0; i < times; ++i)
        result += *this;
    return result;
}

QString QString::leftJustified(int width, QChar fill) const {
    return width > size() ? *this + QString(width - size(), fill) : *this;
}

QString QString::rightJustified(int width, QChar fill) const {
    return width > size() ? QString(width - size(), fill) + *this : *this;
}

QStringList QString::split(const QString &separator, Qt::SplitBehavior behavior) const {
    // An empty separator matches everywhere, so the search must be made to move on.
    const int step = qMax(separator.size(), 1);
    QStringList pieces;
    int start = 0;
    for (int stop = indexOf(separator); stop >= 0; stop = indexOf(separator, stop + step)) {
        pieces.append(mid(start, stop - start));
        start = stop + separator.size();
    }
    pieces.append(mid(start));
    if (behavior == Qt::SkipEmptyParts)
        pieces.removeAll(QString());
    return pieces;
}

QString &QString::insert(int index, const QString &text) {
    if (index < 0 || text.m_isNull)
        return *this;
    if (index > size() && !text.isEmpty())
        return append(text.rightJustified(index - size() + text.size()));
    m_text.insert(qMin(index, size()), text.m_text);
    m_isNull = false;
    return *this;
}

QString &QString::replace(const QString &before, const QString &after) {
    return *this = split(before).join(after);
}

QString &QString::remove(int from, int count) {
    const int start = from < 0 ? from + size() : from;
    if (start >= 0 && start < size() && count > 0)
        m_text.erase(start, count);
    return *this;
}

void QString::truncate(int size) {
    m_text.resize(qBound(0, size, this->size()));
}

QString &QString::replace(int from, int count, const QString &after) {
    if (from >= 0 && from <= size())
        m_text.replace(from, qMax(count, 0), after.m_text);
    m_isNull = m_isNull && isEmpty();
    return *this;
}

QString &QString::fill(QChar character, int size) {
    return *this = QString(size < 0 ? this->size() : size, character);
}

void QString::resize(int size) {
    m_text.resize(qMax(size, 0));
    m_isNull = false;
}

void QString::reserve(int size) {
    m_text.reserve(qMax(size, 0));
}

void QString::swap(QString &other) noexcept {
    std::swap(*this, other);
}

/// @cond
std::size_t std::hash<QString>::operator()(const QString &text) const noexcept {
    return std::hash<std::u16string_view>()(std::u16string_view(text.begin(), text.size()));
}
/// @endcond
