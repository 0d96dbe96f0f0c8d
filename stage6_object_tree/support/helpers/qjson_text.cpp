// Writing and reading the text of JSON.
#include "support/helpers/qjson.h"

#include <cmath>

namespace {

// The characters that have a short escape, and at the same index the letter of that escape.
constexpr std::string_view escapedInJson = "\"\\\b\f\n\r\t";
constexpr std::string_view jsonEscapeLetters = "\"\\bfnrt";

QByteArray jsonOfString(const QString &text) {
    QByteArray json = "\"";
    for (const char byte : text.toUtf8()) {
        if (const auto index = escapedInJson.find(byte); index != std::string_view::npos)
            json.append('\\').append(jsonEscapeLetters[index]);
        else if (static_cast<uchar>(byte) < ' ')
            json += "\\u00" + QByteArray(1, byte).toHex();
        else
            json += byte;
    }
    return json + '"';
}

// `margin` is what opens a line at this depth: a line feed and spaces, or for compact text nothing.
QByteArray jsonOf(const QJsonValue &value, const QByteArray &margin) {
    if (value.isString())
        return jsonOfString(value.toString());
    if (value.isBool() || (value.isDouble() && std::isfinite(value.toDouble())))
        return value.toVariant().toByteArray();
    if (!value.isArray() && !value.isObject())
        return "null";

    const bool isCompact = margin.isEmpty();
    const QByteArray inner = isCompact ? margin : margin + "    ";
    QByteArrayList items;
    for (const QJsonValue &element : value.toArray())
        items.append(inner + jsonOf(element, inner));
    const QJsonObject object = value.toObject();
    for (auto member = object.begin(); member != object.end(); ++member)
        items.append(inner + jsonOfString(member.key()) + (isCompact ? ":" : ": ")
                     + jsonOf(*member, inner));
    const QByteArray body = items.join(',') + margin;
    return value.isArray() ? '[' + body + ']' : '{' + body + '}';
}

// After the first error it stands at the end of the text, so that every loop ends.
class JsonReader {
public:
    explicit JsonReader(const QByteArray &text)
        : m_size(text.size()), m_rest(text.constData(), text.size()) {}

    QJsonValue document() {
        const QJsonValue root = skip("[")   ? array(1)
                                : skip("{") ? object(1)
                                            : fail(Error::IllegalValue);
        return isAtEnd() ? root : fail(Error::GarbageAtEnd);
    }
    QJsonParseError outcome() const { return m_outcome; }

private:
    using Error = QJsonParseError;
    static constexpr int MaximumDepth = 1024;

    QJsonValue fail(Error::ParseError error) {
        if (m_outcome.error == Error::NoError)
            m_outcome = {m_size - static_cast<int>(m_rest.size()), error};
        m_rest = {};
        return {};
    }

    std::string_view take(std::size_t count) {
        const std::string_view taken = m_rest.substr(0, count);
        m_rest.remove_prefix(taken.size());
        return taken;
    }
    bool isAtEnd() {
        take(m_rest.find_first_not_of(" \t\r\n"));
        return m_rest.empty();
    }
    bool skip(std::string_view word) {
        return !isAtEnd() && m_rest.substr(0, word.size()) == word && !take(word.size()).empty();
    }

    QJsonValue value(int depth) {
        if (skip("["))
            return array(depth + 1);
        if (skip("{"))
            return object(depth + 1);
        if (skip("\""))
            return string();
        if (skip("true"))
            return true;
        if (skip("false"))
            return false;
        return skip("null") ? QJsonValue() : number();
    }

    QJsonValue array(int depth) {
        QJsonArray elements;
        if (depth > MaximumDepth)
            return fail(Error::DeepNesting);
        if (skip("]"))
            return elements;
        do
            elements.append(isAtEnd() ? fail(Error::UnterminatedArray) : value(depth));
        while (skip(","));
        if (skip("]"))
            return elements;
        return fail(isAtEnd() ? Error::UnterminatedArray : Error::MissingValueSeparator);
    }

    QJsonValue object(int depth) {
        QJsonObject members;
        if (depth > MaximumDepth)
            return fail(Error::DeepNesting);
        while (skip("\"")) {
            const QString key = string();
            members.insert(key, skip(":") ? value(depth) : fail(Error::MissingNameSeparator));
            if (!skip(","))
                break;
            if (skip("}"))
                return fail(Error::MissingObject);
        }
        return skip("}") ? members : fail(Error::UnterminatedObject);
    }

    QString string() {
        QString text;
        while (true) {
            text += QString::fromStdString(std::string(take(m_rest.find_first_of("\"\\"))));
            if (m_rest.empty())
                fail(Error::UnterminatedString);
            if (take(1) != "\\")
                return text;
            text += escape();
        }
    }

    QString escape() {
        const std::string letter(take(1));
        if (const auto index = jsonEscapeLetters.find(letter); index != std::string_view::npos)
            return escapedInJson[index];
        if (letter != "u")
            return QString::fromStdString(letter);
        bool isHex = false;
        const ushort unit = QString::fromStdString(std::string(take(4))).toUShort(&isHex, 16);
        if (!isHex)
            fail(Error::IllegalEscapeSequence);
        return QChar(unit);
    }

    QJsonValue number() {
        const bool isBrokenWord = m_rest.empty() || m_rest.find_first_of("tfn,:") == 0;
        const auto digits = QByteArray::fromStdString(
            std::string(take(m_rest.find_first_not_of("+-.0123456789eE"))));
        if (isBrokenWord || m_rest.empty())
            return fail(isBrokenWord ? Error::IllegalValue : Error::TerminationByNumber);
        bool isNumber = false;
        if (const qint64 whole = digits.toLongLong(&isNumber); isNumber)
            return whole;
        const double real = digits.toDouble(&isNumber);
        return isNumber ? real : fail(Error::IllegalNumber);
    }

    int m_size;
    std::string_view m_rest;
    QJsonParseError m_outcome;
};

} // namespace

QString QJsonParseError::errorString() const {
    const char *const reasons[] = {"no error occurred",
                                   "unterminated object",
                                   "missing name separator",
                                   "unterminated array",
                                   "missing value separator",
                                   "illegal value",
                                   "invalid termination by number",
                                   "illegal number",
                                   "invalid escape sequence",
                                   "invalid UTF8 string",
                                   "unterminated string",
                                   "object is missing after a comma",
                                   "too deeply nested document",
                                   "too large document",
                                   "garbage at the end of the document"};
    return reasons[error];
}

QJsonDocument QJsonDocument::fromJson(const QByteArray &text, QJsonParseError *error) {
    JsonReader reader(text);
    QJsonDocument document;
    document.m_root = reader.document();
    if (error)
        *error = reader.outcome();
    return reader.outcome().error == QJsonParseError::NoError ? document : QJsonDocument();
}

QByteArray QJsonDocument::toJson(JsonFormat format) const {
    const QByteArray margin = format == Compact ? "" : "\n";
    return isNull() ? QByteArray() : jsonOf(m_root, margin) + margin;
}
