/// @file
/// JSON values, and their text. An array is a QList and an object is a QMap, with a few additions.
/// Include as: <QJsonValue> <QJsonArray> <QJsonObject> <QJsonDocument> <QJsonParseError>
/// Include as: <QJsonValueRef>
#pragma once

#include "support/helpers/valuetype.h"
#include "types/qvariant.h"

/// One value of JSON. Asked for as another type, it gives the fallback.
class QJsonValue {
public:
    /// What it holds.
    enum Type {
        Null,            ///< `null`.
        Bool,            ///< `true` or `false`.
        Double,          ///< A number.
        String,          ///< A string.
        Array,           ///< A QJsonArray.
        Object,          ///< A QJsonObject.
        Undefined = 0x80 ///< What a missing key or index gives.
    };

    QJsonValue(Type type = Null);         ///< Holds the default value of @p type.
    QJsonValue(bool value);               ///< Holds @p value.
    QJsonValue(int value);                ///< Holds @p value.
    QJsonValue(qint64 value);             ///< Holds @p value.
    QJsonValue(double value);             ///< Holds @p value.
    QJsonValue(const QString &value);     ///< Holds @p value.
    QJsonValue(QLatin1String value);      ///< Holds @p value.
    QJsonValue(const char *value);        ///< Holds @p value.
    QJsonValue(const QJsonArray &value);  ///< Holds @p value.
    QJsonValue(const QJsonObject &value); ///< Holds @p value.
    QJsonValue(const void *) = delete;    ///< A pointer would become a bool.
    /// Converts numbers, lists and maps. Anything else becomes its text, or Null if it has none.
    static QJsonValue fromVariant(const QVariant &variant);

    Type type() const { return m_type; }                     ///< What it holds.
    bool isNull() const { return m_type == Null; }           ///< Whether that is its type.
    bool isBool() const { return m_type == Bool; }           ///< Whether that is its type.
    bool isDouble() const { return m_type == Double; }       ///< Whether that is its type.
    bool isString() const { return m_type == String; }       ///< Whether that is its type.
    bool isArray() const { return m_type == Array; }         ///< Whether that is its type.
    bool isObject() const { return m_type == Object; }       ///< Whether that is its type.
    bool isUndefined() const { return m_type == Undefined; } ///< Whether that is its type.

    bool toBool(bool fallback = false) const;   ///< The value.
    int toInt(int fallback = 0) const;          ///< The value, if it is a whole number that fits.
    double toDouble(double fallback = 0) const; ///< The value.
    QString toString(const QString &fallback = QString()) const; ///< The value.
    QJsonArray toArray() const;                                  ///< The value, or an empty array.
    QJsonObject toObject() const;                                ///< The value, or an empty object.
    QVariant toVariant() const; ///< The value, with arrays as lists and objects as maps.
    const QJsonValue operator[](const QString &key) const; ///< That member of an object.
    const QJsonValue operator[](int index) const;          ///< That element of an array.

    bool operator==(const QJsonValue &other) const; ///< Whether type and value are the same.
    bool operator!=(const QJsonValue &other) const { return !(*this == other); } ///< If not.

private:
    Type m_type;
    QVariant m_value;
};

using QJsonValueRef = QJsonValue &; ///< A value in an array or an object.

/// Values in order.
class QJsonArray : public QList<QJsonValue> {
public:
    QJsonArray();                                                  ///< Makes an empty array.
    QJsonArray(std::initializer_list<QJsonValue> values);          ///< Holds @p values.
    static QJsonArray fromStringList(const QStringList &texts);    ///< Holds @p texts.
    static QJsonArray fromVariantList(const QVariantList &values); ///< Converts each value.

    QVariantList toVariantList() const;   ///< Converts each value.
    QJsonValue at(int index) const;       ///< The value at @p index, or Undefined.
    void append(const QJsonValue &value); ///< Adds one @p value, even if that is an array.
    QJsonArray &operator<<(const QJsonValue &value); ///< The same as append().
};

/// Values by name, sorted.
class QJsonObject : public QMap<QString, QJsonValue> {
public:
    QJsonObject(); ///< Makes an empty object.
    QJsonObject(std::initializer_list<QPair<QString, QJsonValue>> members); ///< Holds @p members.
    static QJsonObject fromVariantMap(const QVariantMap &values);   ///< Converts each value.
    static QJsonObject fromVariantHash(const QVariantHash &values); ///< Converts each value.

    QVariantMap toVariantMap() const;                ///< Converts each value.
    QVariantHash toVariantHash() const;              ///< Converts each value.
    QStringList keys() const;                        ///< The names.
    QJsonValue value(const QString &key) const;      ///< The value of @p key, or Undefined.
    QJsonValue operator[](const QString &key) const; ///< The same as value().
    QJsonValue &operator[](const QString &key); ///< The value of @p key, added as Null if need be.
};

/// Why a text is not JSON.
struct QJsonParseError {
    /// The reasons.
    enum ParseError {
        NoError,
        UnterminatedObject,
        MissingNameSeparator,
        UnterminatedArray,
        MissingValueSeparator,
        IllegalValue,
        TerminationByNumber,
        IllegalNumber,
        IllegalEscapeSequence,
        IllegalUTF8String,
        UnterminatedString,
        MissingObject,
        DeepNesting,
        DocumentTooLarge,
        GarbageAtEnd
    };

    QString errorString() const; ///< The reason in words.

    int offset = 0;             ///< How many bytes had been read.
    ParseError error = NoError; ///< The reason.
};

/// An array or an object, as a whole text of JSON.
class QJsonDocument {
public:
    /// How the text is laid out.
    enum JsonFormat {
        Indented, ///< One value on each line.
        Compact   ///< No white space.
    };

    QJsonDocument();                                   ///< Makes a null document.
    explicit QJsonDocument(const QJsonObject &object); ///< Holds @p object.
    explicit QJsonDocument(const QJsonArray &array);   ///< Holds @p array.
    /// Reads @p text. If that fails, returns a null document and says why in @p error.
    static QJsonDocument fromJson(const QByteArray &text, QJsonParseError *error = nullptr);
    static QJsonDocument fromVariant(const QVariant &variant); ///< Converts a list or a map.

    QByteArray toJson(JsonFormat format = Indented) const; ///< Writes it in UTF-8.
    QVariant toVariant() const;                            ///< Converts it to a list or a map.
    bool isNull() const { return m_root.isNull(); }        ///< Whether it holds nothing.
    bool isEmpty() const { return isNull(); }              ///< The same as isNull().
    bool isArray() const { return m_root.isArray(); }      ///< Whether it holds an array.
    bool isObject() const { return m_root.isObject(); }    ///< Whether it holds an object.
    QJsonArray array() const;                              ///< The array, or an empty one.
    QJsonObject object() const;                            ///< The object, or an empty one.
    void setArray(const QJsonArray &array);                ///< Holds @p array from now on.
    void setObject(const QJsonObject &object);             ///< Holds @p object from now on.
    const QJsonValue operator[](const QString &key) const; ///< That member of the object.
    const QJsonValue operator[](int index) const;          ///< That element of the array.

    bool operator==(const QJsonDocument &other) const {
        return m_root == other.m_root;
    } ///< If equal.
    bool operator!=(const QJsonDocument &other) const {
        return m_root != other.m_root;
    } ///< If not.

private:
    QJsonValue m_root;
};

QDebug operator<<(QDebug debug, const QJsonValue &value);       ///< Writes its type and value.
QDebug operator<<(QDebug debug, const QJsonArray &array);       ///< Writes it as compact JSON.
QDebug operator<<(QDebug debug, const QJsonObject &object);     ///< Writes it as compact JSON.
QDebug operator<<(QDebug debug, const QJsonDocument &document); ///< Writes it as compact JSON.

/// @cond
MINIQT_DECLARE_VALUE_TYPE(QJsonValue)
MINIQT_DECLARE_VALUE_TYPE(QJsonArray)
MINIQT_DECLARE_VALUE_TYPE(QJsonObject)
MINIQT_DECLARE_VALUE_TYPE(QJsonDocument)
/// @endcond
