#include "support/helpers/qtextstream.h"

QTextStream::QTextStream(std::FILE *file) : m_file(file) {}

QTextStream::QTextStream(QString *text) : m_text(text ? text : &m_lineOfFile) {}

QTextStream::~QTextStream() {
    flush();
}

void QTextStream::flush() {
    if (m_unwritten.isEmpty())
        return;
    const QByteArray bytes = std::exchange(m_unwritten, QString()).toUtf8();
    std::fwrite(bytes.constData(), 1, bytes.size(), m_file);
    std::fflush(m_file);
}

void QTextStream::setCodec(const char *name) {
    if (QString(name).remove('-').toUpper() != "UTF8")
        qWarning("QTextStream::setCodec: MiniQt has only UTF-8, not %s", name);
}

void QTextStream::setRealNumberNotation(RealNumberNotation notation) {
    m_format.notation = notation == FixedNotation ? u'f' : notation == SmartNotation ? u'g' : u'e';
}

QTextStream &QTextStream::operator<<(const QString &text) {
    constexpr int mostThatWaits = 16384;
    (m_file ? m_unwritten : *m_text) += m_format.padded(text);
    if (m_unwritten.size() > mostThatWaits)
        flush();
    return *this;
}

QTextStream &QTextStream::operator<<(const QByteArray &utf8) {
    return *this << QString::fromUtf8(utf8, utf8.size());
}
QTextStream &QTextStream::operator<<(const char *latin1) {
    return *this << QString::fromLatin1(latin1);
}
QTextStream &QTextStream::operator<<(char character) {
    return *this << QString(character);
}
QTextStream &QTextStream::operator<<(int value) {
    return *this << qlonglong(value);
}
QTextStream &QTextStream::operator<<(uint value) {
    return *this << qulonglong(value);
}
QTextStream &QTextStream::operator<<(long value) {
    return *this << qlonglong(value);
}
QTextStream &QTextStream::operator<<(ulong value) {
    return *this << qulonglong(value);
}
QTextStream &QTextStream::operator<<(qlonglong value) {
    return *this << m_format.integer(value);
}
QTextStream &QTextStream::operator<<(qulonglong value) {
    return *this << m_format.integer(value);
}
QTextStream &QTextStream::operator<<(double value) {
    return *this << m_format.real(value);
}
QTextStream &QTextStream::operator<<(const void *address) {
    return *this << "0x" + QString::number(reinterpret_cast<quintptr>(address), 16);
}

QTextStream &QTextStream::operator<<(QTextStreamManipulator change) {
    m_format.*change.setting = change.value;
    return *this;
}

// A file is read one line at a time, so that a program can answer each line as it is typed.
bool QTextStream::atEnd() {
    if (m_file && m_readSoFar == m_lineOfFile.size()) {
        std::string line;
        for (int byte = 0; byte != '\n' && (byte = std::fgetc(m_file)) != EOF;)
            line += static_cast<char>(byte);
        m_lineOfFile = QString::fromStdString(line);
        m_readSoFar = 0;
    }
    return m_readSoFar >= m_text->size();
}

QString QTextStream::readLine() {
    if (atEnd())
        return {};
    const int ending = m_text->indexOf('\n', m_readSoFar);
    QString line = m_text->mid(m_readSoFar, ending < 0 ? -1 : ending - m_readSoFar);
    m_readSoFar = ending < 0 ? m_text->size() : ending + 1;
    if (line.endsWith('\r'))
        line.chop(1);
    return line;
}

bool QTextStream::readLineInto(QString *line) {
    const QString read = readLine();
    if (line)
        *line = read;
    return !read.isNull();
}

QString QTextStream::readAll() {
    QString rest;
    while (!atEnd())
        rest += m_text->mid(std::exchange(m_readSoFar, m_text->size()));
    return rest;
}

void QTextStream::skipWhiteSpace() {
    while (!atEnd() && m_text->at(m_readSoFar).isSpace())
        ++m_readSoFar;
}

QTextStream &QTextStream::operator>>(QString &word) {
    skipWhiteSpace();
    word.clear();
    while (!atEnd() && !m_text->at(m_readSoFar).isSpace())
        word += m_text->at(m_readSoFar++);
    if (word.isEmpty())
        fail(ReadPastEnd);
    return *this;
}

QTextStream &QTextStream::operator>>(QChar &character) {
    if (atEnd())
        fail(ReadPastEnd);
    character = atEnd() ? QChar() : m_text->at(m_readSoFar++);
    return *this;
}

template <typename Number, typename Parse>
QTextStream &QTextStream::readNumber(Number &number, Parse parse) {
    QString word;
    *this >> word;
    bool ok = false;
    number = static_cast<Number>(parse(word, &ok));
    if (!ok) {
        fail(ReadCorruptData);
        m_readSoFar = qMax(0, m_readSoFar - word.size()); // It can still be read as a word.
    }
    return *this;
}

QTextStream &QTextStream::operator>>(qlonglong &number) {
    return readNumber(number, [](const QString &word, bool *ok) { return word.toLongLong(ok, 0); });
}
QTextStream &QTextStream::operator>>(int &number) {
    return readNumber(number, [](const QString &word, bool *ok) { return word.toInt(ok, 0); });
}
QTextStream &QTextStream::operator>>(float &number) {
    return readNumber(number, [](const QString &word, bool *ok) { return word.toFloat(ok); });
}
QTextStream &QTextStream::operator>>(double &number) {
    return readNumber(number, [](const QString &word, bool *ok) { return word.toDouble(ok); });
}

void QTextStream::fail(Status status) {
    if (m_status == Ok)
        m_status = status;
}

QTextStream &Qt::endl(QTextStream &stream) {
    return flush(stream << '\n');
}

QTextStream &Qt::flush(QTextStream &stream) {
    stream.flush();
    return stream;
}
