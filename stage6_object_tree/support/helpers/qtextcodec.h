/// @file
/// The one codec that MiniQt has. Programs from Qt 4's time choose it in their first line.
/// Include as: <QTextCodec>
#pragma once

#include "support/qstring.h"

/// Converts between text and UTF-8.
class QTextCodec {
    Q_DISABLE_COPY(QTextCodec)

public:
    /// Returns the codec for "UTF-8", however that is spelled, and null for any other name.
    static QTextCodec *codecForName(const QByteArray &name) {
        return QString(name).remove('-').toLower() == "utf8" ? codecForLocale() : nullptr;
    }

    /// Returns the codec for UTF-8.
    static QTextCodec *codecForLocale() {
        static QTextCodec utf8;
        return &utf8;
    }

    /// Changes nothing, since there is no other codec to choose.
    static void setCodecForLocale(QTextCodec *) {}

    QByteArray name() const { return "UTF-8"; }                                 ///< Its name.
    QString toUnicode(const QByteArray &bytes) const { return bytes; }          ///< Decodes.
    QByteArray fromUnicode(const QString &text) const { return text.toUtf8(); } ///< Encodes.

private:
    QTextCodec() = default;
};
