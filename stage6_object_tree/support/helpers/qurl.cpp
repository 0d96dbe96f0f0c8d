#include "support/helpers/qurl.h"

#include "support/helpers/valuetype_p.h"

namespace {

[[maybe_unused]] const bool urlIsKnown = miniqt::introduceValueTypes<QUrl>()
                                         && QMetaType::registerConverter<QString, QUrl>()
                                         && QMetaType::registerConverter(&QUrl::toString);

// Removes from `text` the mark at `index` and what follows, and returns the latter.
QString cutOffAt(QString &text, int index) {
    return index < 0 ? QString() : std::exchange(text, text.left(index)).mid(index + 1);
}

} // namespace

/// @cond
MINIQT_DEFINE_VALUE_TYPE(QUrl)

QUrl::QUrl() = default;
/// @endcond

QUrl::QUrl(const QString &text) : m_path(text) {
    m_fragment = cutOffAt(m_path, m_path.indexOf('#'));
    m_query = cutOffAt(m_path, m_path.indexOf('?'));
    if (m_path.section('/', 0, 0).contains(':')) {
        setScheme(m_path.section(':', 0, 0));
        m_path = m_path.section(':', 1);
    }
    if (!m_path.startsWith("//"))
        return;
    const QString authority = m_path.section('/', 2, 2);
    m_path.remove(0, 2 + authority.size());
    m_userInfo = authority.left(qMax(authority.indexOf('@'), 0));
    setHost(authority.section('@', -1));
    if (m_host.contains(':') && !m_host.endsWith(']'))
        m_port = cutOffAt(m_host, m_host.lastIndexOf(':')).toInt();
}

QUrl QUrl::fromLocalFile(const QString &path) {
    QUrl url;
    url.m_scheme = "file";
    url.m_path = path;
    return url;
}

QString QUrl::toString() const {
    QString text = isRelative() ? QString() : m_scheme + ':';
    if (!m_host.isEmpty() || (isLocalFile() && m_path.startsWith('/')))
        text += "//" + (m_userInfo.isEmpty() ? QString() : m_userInfo + '@') + m_host;
    if (m_port >= 0)
        text += ':' + QString::number(m_port);
    text += m_path;
    if (!m_query.isEmpty())
        text += '?' + m_query;
    return m_fragment.isEmpty() ? text : text + '#' + m_fragment;
}

QString QUrl::toLocalFile() const {
    return isLocalFile() ? m_path : QString();
}

bool QUrl::operator==(const QUrl &other) const {
    return toString() == other.toString();
}

bool QUrl::operator<(const QUrl &other) const {
    return toString() < other.toString();
}

QDebug operator<<(QDebug debug, const QUrl &url) {
    const QDebugStateSaver saver(debug);
    return debug.nospace() << "QUrl(" << url.toString() << ')';
}
