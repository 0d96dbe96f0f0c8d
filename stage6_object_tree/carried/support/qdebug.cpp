// Copied from stage3_moc_tables/support/qdebug.cpp by ./course sync. Edit it there.
#include "support/qdebug.h"

struct QDebug::Message {
    Q_DISABLE_COPY_MOVE(Message)

    Message(QtMsgType type, const QMessageLogContext &context) : type(type), context(context) {}
    explicit Message(QString *target) : text(target) {}
    ~Message() {
        if (text != &ownText)
            return;
        dropTrailingSpace();
        qt_message_output(type, context, ownText);
    }

    void dropTrailingSpace() {
        if (format.spaces && text->endsWith(' '))
            text->remove(-1, 1);
    }

    QtMsgType type = QtDebugMsg;
    QMessageLogContext context;
    QString ownText;
    QString *text = &ownText;
    Format format;
    int streams = 1;
};

namespace {

// Returns C's short escape for character, or a null string if it has none.
QString shortEscapeOf(QChar character) {
    const int index = QString("\"\\\b\f\n\r\t").indexOf(character);
    return index < 0 ? QString() : QString('\\') + "\"\\bfnrt"[index];
}

QString hexadecimalCodeOf(QChar character, int digits) {
    return QString::number(character.unicode(), 16).rightJustified(digits, '0');
}

bool isControlCharacter(QChar character) {
    return character.unicode() < 0x20
           || (character.unicode() >= 0x7f && character.unicode() < 0xa0);
}

QString quotedText(const QString &text) {
    QString result = '"';
    for (const QChar character : text) {
        if (const QString escape = shortEscapeOf(character); !escape.isNull())
            result += escape;
        else if (isControlCharacter(character))
            result += "\\u" + hexadecimalCodeOf(character, 4).toUpper();
        else
            result += character;
    }
    return result + '"';
}

QString quotedBytes(const QByteArray &bytes) {
    QString result = '"';
    bool followsCode = false;
    for (const QChar byte : bytes) {
        // Read as C++, a digit would run on from the code before it, so the literal is cut there.
        if (followsCode && QString("0123456789abcdefABCDEF").contains(byte))
            result += "\"\"";
        const QString escape = shortEscapeOf(byte);
        followsCode = escape.isNull() && (byte.unicode() < 0x20 || byte.unicode() >= 0x7f);
        if (followsCode)
            result += "\\x" + hexadecimalCodeOf(byte, 2).toUpper();
        else
            result += escape.isNull() ? byte : escape;
    }
    return result + '"';
}

} // namespace

QDebug QMessageLogger::debug() const {
    return QDebug(QtDebugMsg, m_context);
}
QDebug QMessageLogger::info() const {
    return QDebug(QtInfoMsg, m_context);
}
QDebug QMessageLogger::warning() const {
    return QDebug(QtWarningMsg, m_context);
}
QDebug QMessageLogger::critical() const {
    return QDebug(QtCriticalMsg, m_context);
}

QDebug::QDebug(QtMsgType type, const QMessageLogContext &context)
    : m_message(new Message(type, context)) {}

QDebug::QDebug(QString *target) : m_message(new Message(target)) {}

QDebug::QDebug(const QDebug &other) : m_message(other.m_message) {
    ++m_message->streams;
}

QDebug &QDebug::operator=(QDebug other) {
    std::swap(m_message, other.m_message);
    return *this;
}

QDebug::~QDebug() {
    if (--m_message->streams == 0)
        delete m_message;
}

QDebug &QDebug::write(const QString &item) {
    m_message->text->append(m_message->format.padded(item));
    return maybeSpace();
}

QDebug &QDebug::maybeSpace() {
    if (autoInsertSpaces())
        m_message->text->append(m_message->format.padded(' '));
    return *this;
}

QDebug &QDebug::space() {
    setAutoInsertSpaces(true);
    return maybeSpace();
}

QDebug &QDebug::nospace() {
    setAutoInsertSpaces(false);
    return *this;
}

QDebug &QDebug::quote() {
    m_message->format.quotes = true;
    return *this;
}

QDebug &QDebug::noquote() {
    m_message->format.quotes = false;
    return *this;
}

QDebug &QDebug::setIntegerBase(int base) {
    m_message->format.base = base;
    return *this;
}

QDebug &QDebug::resetFormat() {
    m_message->format = {};
    return *this;
}

QDebug &QDebug::operator<<(QTextStreamManipulator change) {
    m_message->format.*change.setting = change.value;
    return *this;
}

bool QDebug::autoInsertSpaces() const {
    return m_message->format.spaces;
}
void QDebug::setAutoInsertSpaces(bool on) {
    m_message->format.spaces = on;
}

QDebug &QDebug::operator<<(bool value) {
    return write(value ? "true" : "false");
}
QDebug &QDebug::operator<<(char value) {
    return write(value);
}
QDebug &QDebug::operator<<(int value) {
    return *this << qlonglong(value);
}
QDebug &QDebug::operator<<(uint value) {
    return *this << qulonglong(value);
}
QDebug &QDebug::operator<<(long value) {
    return *this << qlonglong(value);
}
QDebug &QDebug::operator<<(ulong value) {
    return *this << qulonglong(value);
}
QDebug &QDebug::operator<<(double value) {
    return write(m_message->format.real(value));
}
QDebug &QDebug::operator<<(const char *utf8) {
    return write(utf8);
}
QDebug &QDebug::operator<<(QLatin1String text) {
    return *this << QString(text);
}
QDebug &QDebug::operator<<(std::nullptr_t) {
    return write("(nullptr)");
}

QDebug &QDebug::operator<<(qlonglong value) {
    return write(m_message->format.integer(value));
}

QDebug &QDebug::operator<<(qulonglong value) {
    return write(m_message->format.integer(value));
}

QDebug &QDebug::operator<<(const void *address) {
    return write("0x" + QString::number(reinterpret_cast<quintptr>(address), 16));
}

QDebug &QDebug::operator<<(QChar character) {
    QString shown = character;
    if (character.unicode() < 0x20)
        shown = "\\x" + hexadecimalCodeOf(character, 1);
    else if (character.unicode() >= 0x80)
        shown = "\\u" + hexadecimalCodeOf(character, 4);
    return write(m_message->format.quotes ? '\'' + shown + '\'' : shown);
}

QDebug &QDebug::operator<<(const QString &text) {
    return write(m_message->format.quotes ? quotedText(text) : text);
}

QDebug &QDebug::operator<<(const QByteArray &bytes) {
    return write(m_message->format.quotes ? quotedBytes(bytes)
                                          : QString::fromUtf8(bytes, bytes.size()));
}

QDebugStateSaver::QDebugStateSaver(QDebug &debug)
    : m_debug(debug), m_format(debug.m_message->format) {}

QDebugStateSaver::~QDebugStateSaver() {
    QDebug::Message &message = *m_debug.m_message;
    if (!m_format.spaces)
        message.dropTrailingSpace();
    else if (!message.format.spaces)
        message.text->append(' ');
    message.format = m_format;
}

QDebug &Qt::flush(QDebug &debug) {
    return debug;
}

QDebug &Qt::endl(QDebug &debug) {
    const bool spaces = debug.autoInsertSpaces();
    (debug.nospace() << '\n').setAutoInsertSpaces(spaces);
    return debug;
}
