// JSON, patterns, streams of bytes, checksums, addresses, dates as text, and a list model.
#include "application.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDateTime>
#include <QDebug>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QSequentialIterable>
#include <QStringListModel>
#include <QTextCodec>
#include <QUrl>

namespace data_formats {

using application::Log;

TEST(Json, AnObjectIsWrittenWithItsKeysInOrder) {
    QJsonObject object{{"name", "a \"b\"\n"}, {"level", 3}, {"half", 0.5}};
    object["tags"] = QJsonArray{true, QJsonValue()};
    EXPECT_EQ(QJsonDocument(object).toJson(QJsonDocument::Compact),
              R"({"half":0.5,"level":3,"name":"a \"b\"\n","tags":[true,null]})");
    EXPECT_EQ(QJsonDocument(QJsonArray{1}).toJson(), "[\n    1\n]\n");
}

TEST(Json, TextIsReadIntoValuesAndVariants) {
    const QJsonObject object =
        QJsonDocument::fromJson(R"( {"a": [1, "\u00e9"], "b": {"c": -2e1}} )").object();
    EXPECT_EQ(object["a"].toArray().at(1).toString(), "é");
    EXPECT_EQ(object["b"].toObject()["c"].toInt(), -20);
    EXPECT_TRUE(object["absent"].isUndefined());
    EXPECT_EQ(object.toVariantMap()["a"].toList().size(), 2);
    EXPECT_TRUE(QJsonObject::fromVariantMap(object.toVariantMap()) == object);
}

TEST(Json, BadTextGivesANullDocumentAndAnError) {
    for (const QByteArray &text : {QByteArray("{\"a\": }"), QByteArray("[1, 2"), QByteArray("[] x"),
                                   QByteArray(100000, '[')}) {
        QJsonParseError error{};
        EXPECT_TRUE(QJsonDocument::fromJson(text, &error).isNull());
        EXPECT_NE(error.error, QJsonParseError::NoError);
    }
}

TEST(Patterns, AMatchHasItsGroupsByNumberAndByName) {
    const QRegularExpression pattern("(?<key>\\w+)=(\\d+)");
    const QRegularExpressionMatch match = pattern.match("é x=12 y=3");
    EXPECT_EQ(match.captured("key") + match.captured(2), "x12");
    EXPECT_EQ(match.capturedStart(), 2);
    QString all;
    for (auto matches = pattern.globalMatch("x=12 y=3"); matches.hasNext();)
        all += matches.next().captured(1);
    EXPECT_EQ(all, "xy");
    EXPECT_FALSE(pattern.match("nothing").hasMatch());
    EXPECT_FALSE(QRegularExpression("(").isValid());
}

TEST(Patterns, StringsAndObjectsAreSearchedWithThem) {
    EXPECT_EQ(QString("a1b22").replace(QRegularExpression("(\\d+)"), "<\\1>"), "a<1>b<22>");
    EXPECT_EQ(QString("a,  b").split(QRegularExpression(",\\s*")).join('|'), "a|b");
    QObject parent;
    for (const char *name : {"led1", "motor", "led2"})
        (new QObject(&parent))->setObjectName(name);
    EXPECT_EQ(parent.findChildren<QObject *>(QRegularExpression("^led")).size(), 2);
}

TEST(DataStream, WritesQtsBytesAndReadsThemBack) {
    QByteArray bytes;
    QDataStream(&bytes, QIODevice::WriteOnly) << qint16(258) << QString("hi") << QVariant(7);
    EXPECT_EQ(bytes.toHex(), "0102"
                             "0000000400680069"
                             "000000020000000007");
    QDataStream in(bytes);
    qint16 number = 0;
    QString text;
    QVariant variant;
    in >> number >> text >> variant;
    EXPECT_EQ(QString::number(number) + text + variant.toString(), "258hi7");
    in >> number;
    EXPECT_EQ(in.status(), QDataStream::ReadPastEnd);
}

TEST(CryptographicHash, GivesThePublishedValues) {
    EXPECT_EQ(QCryptographicHash::hash("abc", QCryptographicHash::Md5).toHex(),
              "900150983cd24fb0d6963f7d28e17f72");
    EXPECT_EQ(QCryptographicHash::hash("abc", QCryptographicHash::Sha1).toHex(),
              "a9993e364706816aba3e25717850c26c9cd0d89d");
    QCryptographicHash twoBlocks(QCryptographicHash::Sha256);
    twoBlocks.addData("abcdbcdecdefdefgefghfghighij");
    twoBlocks.addData("hijkijkljklmklmnlmnomnopnopq");
    EXPECT_EQ(twoBlocks.result().toHex(),
              "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1");
}

TEST(TextCodec, Utf8IsFoundByItsNameAndConvertsBothWays) {
    const QTextCodec *codec = QTextCodec::codecForName("utf8");
    ASSERT_NE(codec, nullptr);
    EXPECT_EQ(codec->name(), "UTF-8");
    EXPECT_EQ(codec->toUnicode(QByteArray("老师")).size(), 2);
    EXPECT_EQ(codec->fromUnicode(QString("老师")).size(), 6);
    EXPECT_EQ(QTextCodec::codecForName("no such codec"), nullptr);
}

TEST(Url, IsTakenApart) {
    const QUrl url("https://example.com:8080/files/a.txt?x=1");
    EXPECT_EQ(QStringList({url.scheme(), url.host(), url.path(), url.fileName()}).join(' '),
              "https example.com /files/a.txt a.txt");
    EXPECT_EQ(url.port(), 8080);
    EXPECT_EQ(QVariant(url).toString(), url.toString());
}

TEST(IsoText, BecomesADateOrATimeInAVariantToo) {
    EXPECT_TRUE(QDate::fromString("2015-12-10", Qt::ISODate) == QDate(2015, 12, 10));
    EXPECT_TRUE(QVariant("2015-12-10").value<QDate>() == QDate(2015, 12, 10));
    EXPECT_TRUE(QVariant("03:04:05.006").value<QTime>() == QTime(3, 4, 5, 6));
    EXPECT_TRUE(QTime::fromString("03:04", Qt::ISODate) == QTime(3, 4));
    EXPECT_EQ(QVariant("1970-01-01T00:01:00Z").value<QDateTime>().toSecsSinceEpoch(), 60);
    EXPECT_FALSE(QDate::fromString("2015-13-10", Qt::ISODate).isValid());
}

TEST(Iterable, WalksAListWhoseTypeItDoesNotKnow) {
    int sum = 0;
    const QVariant list = QVariant::fromValue(QList<int>{1, 2, 4});
    for (const QVariant &item : list.value<QSequentialIterable>())
        sum += item.toInt();
    EXPECT_EQ(sum, 7);
}

TEST(ListModel, AnnouncesEachChangeAroundIt) {
    QStringListModel model(QStringList{"a", "b"});
    Log log;
    const auto note = [&](const char *what) {
        return [&, what] { log.push_back(what + std::to_string(model.rowCount())); };
    };
    QObject::connect(&model, &QAbstractItemModel::rowsAboutToBeInserted, note("before "));
    QObject::connect(&model, &QAbstractItemModel::rowsInserted, note("after "));
    QObject::connect(&model, &QAbstractItemModel::dataChanged, note("changed "));
    QObject::connect(&model, &QAbstractItemModel::rowsRemoved, note("removed "));
    model.insertRows(1, 1);
    model.setData(model.index(1), "new");
    model.removeRows(0, 1);
    EXPECT_EQ(log, (Log{"before 2", "after 3", "changed 3", "removed 2"}));
    EXPECT_EQ(model.stringList().join(' '), "new b");
    EXPECT_FALSE(model.index(2).isValid());
}

} // namespace data_formats
