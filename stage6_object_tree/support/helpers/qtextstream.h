/// @file
/// Reading and writing text, on the standard streams and in strings.
/// As in Qt, QDebug's header brings it too.
/// Include as: <QTextStream> <QDebug> <QtDebug>
#pragma once

#include "object/qobject.h"
#include "support/qtextformat.h"
#include "types/qvariant.h"

#include <cstdio>

/// A stream of UTF-8 text. What is written to a file waits for flush(), Qt::endl or the destructor.
class QTextStream {
    Q_DISABLE_COPY_MOVE(QTextStream)

public:
    /// How reading has gone. The first failure stays until resetStatus().
    enum Status {
        Ok,             ///< Well.
        ReadPastEnd,    ///< There was nothing left.
        ReadCorruptData ///< There was no number.
    };
    /// Where an item stands in its field.
    enum FieldAlignment {
        AlignLeft,  ///< At the start.
        AlignRight, ///< At the end.
        AlignCenter ///< In the middle.
    };
    /// How real numbers are written.
    enum RealNumberNotation {
        SmartNotation,     ///< As by `%g`.
        FixedNotation,     ///< As by `%f`.
        ScientificNotation ///< As by `%e`.
    };

    explicit QTextStream(std::FILE *file); ///< Works on @p file, such as `stdout` or `stdin`.
    explicit QTextStream(QString *text);   ///< Reads @p text from its start, and appends to it.
    ~QTextStream();

    void flush();                                                 ///< Hands what waits to the file.
    QString *string() const { return m_file ? nullptr : m_text; } ///< The string, or null.
    Status status() const { return m_status; }                    ///< How reading has gone.
    void resetStatus() { m_status = Ok; }                         ///< Forgets a failure.
    void setCodec(const char *name); ///< Warns unless @p name is UTF-8, the only encoding.

    void setIntegerBase(int base) { m_format.base = base; }   ///< Writes integers in @p base.
    void setFieldWidth(int width) { m_format.width = width; } ///< Pads every item to @p width.
    void setPadChar(QChar pad) { m_format.padding = pad.unicode(); } ///< Pads with @p pad.
    void setFieldAlignment(FieldAlignment where) { m_format.alignment = where; } ///< Places items.
    void setRealNumberPrecision(int digits) { m_format.precision = digits; }     ///< As in printf.
    void setRealNumberNotation(RealNumberNotation notation); ///< Chooses the form.

    QTextStream &operator<<(const QString &text);    ///< Writes the text.
    QTextStream &operator<<(const QByteArray &utf8); ///< Writes the text.
    QTextStream &operator<<(const char *latin1);     ///< Writes the text, as Latin-1 like Qt 5.
    QTextStream &operator<<(char character);         ///< Writes the character.
    QTextStream &operator<<(int value);              ///< Writes the number.
    QTextStream &operator<<(uint value);             ///< Writes the number.
    QTextStream &operator<<(long value);             ///< Writes the number.
    QTextStream &operator<<(ulong value);            ///< Writes the number.
    QTextStream &operator<<(qlonglong value);        ///< Writes the number.
    QTextStream &operator<<(qulonglong value);       ///< Writes the number.
    QTextStream &operator<<(double value);           ///< Writes the number.
    QTextStream &operator<<(const void *address);    ///< Writes the address in hexadecimal.
    QTextStream &operator<<(QTextStreamManipulator change); ///< Changes a setting.
    /// Applies a @p manipulator such as Qt::endl.
    QTextStream &operator<<(QTextStream &(*manipulator)(QTextStream &)) {
        return manipulator(*this);
    }

    bool atEnd();       ///< Whether nothing is left to read. On a terminal it waits to find out.
    QString readLine(); ///< Returns the next line without its ending; null if there is none.
    bool readLineInto(QString *line); ///< Like readLine(). Returns whether there was a line.
    QString readAll();                ///< Returns all that is left.
    void skipWhiteSpace();            ///< Reads up to the next character that is not white space.
    QTextStream &operator>>(QString &word);     ///< Reads a word.
    QTextStream &operator>>(QChar &character);  ///< Reads a character, white space included.
    QTextStream &operator>>(int &number);       ///< Reads a word as a number; 0 if it is none.
    QTextStream &operator>>(qlonglong &number); ///< Reads a word as a number; 0 if it is none.
    QTextStream &operator>>(float &number);     ///< Reads a word as a number; 0 if it is none.
    QTextStream &operator>>(double &number);    ///< Reads a word as a number; 0 if it is none.

private:
    template <typename Number, typename Parse>
    QTextStream &readNumber(Number &number, Parse parse);
    void fail(Status status);

    std::FILE *m_file = nullptr;
    QString m_unwritten;
    QString m_lineOfFile;
    QString *m_text = &m_lineOfFile;
    int m_readSoFar = 0;
    Status m_status = Ok;
    QtPrivate::TextFormat m_format;
};

namespace Qt {
QTextStream &endl(QTextStream &stream);  ///< Ends the line and flushes.
QTextStream &flush(QTextStream &stream); ///< Flushes.
} // namespace Qt

/// The manipulators as they were spelled before Qt 5.14, without `Qt::`.
namespace QTextStreamFunctions {
using Qt::bin, Qt::oct, Qt::dec, Qt::hex, Qt::showbase, Qt::forcesign, Qt::uppercasedigits;
using Qt::endl, Qt::flush, Qt::fixed, Qt::scientific, Qt::left, Qt::right, Qt::center;
} // namespace QTextStreamFunctions
using namespace QTextStreamFunctions;
