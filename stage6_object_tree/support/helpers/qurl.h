/// @file
/// An address as a value for properties and signals. It is neither checked nor percent-encoded.
/// Include as: <QUrl>
#pragma once

#include "support/helpers/valuetype.h"

/// The parts of `scheme://user@host:port/path?query#fragment`.
class QUrl {
public:
    QUrl();                                         ///< Makes an empty address.
    QUrl(const QString &text);                      ///< Takes @p text apart.
    static QUrl fromLocalFile(const QString &path); ///< Makes a `file:` address.

    bool isEmpty() const { return toString().isEmpty(); }   ///< Whether it has no part.
    bool isValid() const { return !isEmpty(); }             ///< Whether it has any.
    bool isRelative() const { return m_scheme.isEmpty(); }  ///< Whether it has no scheme.
    bool isLocalFile() const { return m_scheme == "file"; } ///< Whether its scheme is `file`.
    QString toString() const;                               ///< The parts put together.
    QString url() const { return toString(); }              ///< The same as toString().
    QString toDisplayString() const { return toString(); }  ///< The same as toString().
    QString toLocalFile() const; ///< The path of a local file, or nothing.

    QString scheme() const { return m_scheme; }     ///< In small letters.
    QString userInfo() const { return m_userInfo; } ///< What comes before `@`.
    QString host() const { return m_host; }         ///< In small letters.
    int port(int fallback = -1) const { return m_port < 0 ? fallback : m_port; } ///< The port.
    QString path() const { return m_path; }                      ///< With its first slash.
    QString fileName() const { return m_path.section('/', -1); } ///< The end of the path.
    QString query() const { return m_query; }                    ///< What comes after `?`.
    QString fragment() const { return m_fragment; }              ///< What comes after `#`.
    void setScheme(const QString &scheme) { m_scheme = scheme.toLower(); } ///< Changes that part.
    void setHost(const QString &host) { m_host = host.toLower(); }         ///< Changes that part.
    void setPort(int port) { m_port = port; }                              ///< Changes that part.
    void setPath(const QString &path) { m_path = path; }                   ///< Changes that part.
    void setQuery(const QString &query) { m_query = query; }               ///< Changes that part.
    void setFragment(const QString &fragment) { m_fragment = fragment; }   ///< Changes that part.

    bool operator==(const QUrl &other) const;                              ///< Compares the texts.
    bool operator!=(const QUrl &other) const { return !(*this == other); } ///< Compares the texts.
    bool operator<(const QUrl &other) const;                               ///< Compares the texts.

private:
    QString m_scheme;
    QString m_userInfo;
    QString m_host;
    int m_port = -1;
    QString m_path;
    QString m_query;
    QString m_fragment;
};

QDebug operator<<(QDebug debug, const QUrl &url); ///< Writes `QUrl("...")`.

/// @cond
MINIQT_DECLARE_VALUE_TYPE(QUrl)
/// @endcond
