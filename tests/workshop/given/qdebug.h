// Given: `qDebug() << value`.
#pragma once

#include "qlist.h"
#include "qstring.h"

/// Collects one message, and sends it when the last copy dies. Items are separated by a space.
class QDebug {
public:
    explicit QDebug(QtMsgType type);
    QDebug(const QDebug &other);
    QDebug &operator=(const QDebug &) = delete;
    ~QDebug();

    QDebug &space();
    QDebug &nospace();
    /// Strings that follow are written without quotation marks.
    QDebug &noquote();

    QDebug &operator<<(bool value) { return write(value ? "true" : "false"); }
    QDebug &operator<<(char value) { return write(QString(&value, 1)); }
    QDebug &operator<<(int value) { return write(QString::number(value)); }
    QDebug &operator<<(uint value) { return write(QString::number(value)); }
    QDebug &operator<<(long value) { return write(QString::number(value)); }
    QDebug &operator<<(unsigned long value) { return write(QString::number(value)); }
    QDebug &operator<<(qint64 value) { return write(QString::number(value)); }
    QDebug &operator<<(unsigned long long value) { return *this << std::to_string(value).c_str(); }
    QDebug &operator<<(double value) { return write(QString::number(value)); }
    QDebug &operator<<(const char *text) { return write(text); }
    QDebug &operator<<(const QByteArray &bytes) { return *this << QString(bytes); }
    QDebug &operator<<(const QString &text);
    QDebug &operator<<(const void *pointer);

    template <typename T>
    QDebug &operator<<(const QList<T> &items) {
        const bool spaces = std::exchange(m_stream->spaces, false);
        write("(");
        for (int index = 0; index < items.size(); ++index)
            write(index == 0 ? "" : ", ") << items.at(index);
        m_stream->spaces = spaces;
        return write(")");
    }

private:
    struct Stream {
        QtMsgType type;
        QString text = {};
        int copies = 1;
        bool spaces = true;
        bool quotes = true;
    };

    QDebug &write(const QString &text);

    Stream *m_stream;
};

QDebug qDebug();
QDebug qInfo();
QDebug qWarning();
QDebug qCritical();
