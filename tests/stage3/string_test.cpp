#include "support/messages.h"
#include "support/printers.h"

#include <QtCore/QByteArray>
#include <QtCore/QString>
#include <QtCore/QStringList>

#include <gtest/gtest.h>

TEST(String, NullDiffersFromEmptyButEqualsIt) {
    EXPECT_TRUE(QString().isNull());
    EXPECT_TRUE(QString(static_cast<const char *>(nullptr)).isNull());
    EXPECT_FALSE(QString("").isNull());
    EXPECT_TRUE(QString("").isEmpty());
    EXPECT_EQ(QString(), QString(""));
}

TEST(String, NullnessSurvivesEncodingAndEndsWithAppending) {
    EXPECT_TRUE(QString().toUtf8().isNull());
    EXPECT_FALSE(QString("").toUtf8().isNull());
    EXPECT_TRUE((QString() + QString()).isNull());
    EXPECT_FALSE((QString() + QString("")).isNull());
    QString text = "a";
    text.clear();
    EXPECT_TRUE(text.isNull());
}

TEST(String, SizeCountsUtf16Units) {
    const std::string utf8 = "a\xc3\xa9\xe2\x82\xac\xf0\x9f\x98\x80";
    const QString text = QString::fromStdString(utf8);
    EXPECT_EQ(text.size(), 5);
    EXPECT_EQ(text.at(2).unicode(), 0x20ac);
    EXPECT_EQ(text.at(3).unicode(), 0xd83d);
    EXPECT_EQ(text.toStdString(), utf8);
}

TEST(String, MalformedUtf8BecomesReplacementCharacters) {
    const QString bad = QChar(0xfffd);
    EXPECT_EQ(QString("a\xffz"), "a" + bad + "z");
    EXPECT_EQ(QString("\xc3z"), bad + "z");
    EXPECT_EQ(QString("\xc0\x80z"), bad + bad + "z");
    EXPECT_EQ(QString("\xed\xa0\x80z"), bad + bad + bad + "z");
}

TEST(String, Latin1IsOneBytePerCharacter) {
    EXPECT_EQ(QString::fromLatin1("\xe9"), QString("\xc3\xa9"));
    EXPECT_EQ(QString(QLatin1String("\xe9")), QString("\xc3\xa9"));
    EXPECT_EQ(QString("\xc3\xa9\xe2\x82\xac").toLatin1(), QByteArray("\xe9?"));
}

TEST(String, ComparesAndJoinsWithEveryKindOfText) {
    const QString b = QStringLiteral("b");
    EXPECT_TRUE(b == "b" && "b" == b && b == QLatin1String("b") && b == QByteArray("b"));
    EXPECT_TRUE(b != "a" && b > "a" && b < "c" && b <= "b" && b >= "b");
    EXPECT_EQ("a" + b + 'c' + QChar('d') + QLatin1String("e"), "abcde");
    EXPECT_EQ(b.compare("B", Qt::CaseInsensitive), 0);
    EXPECT_STREQ(qPrintable(b + b), "bb");
}

TEST(String, CanBeAppendedToItself) {
    QString text = "0123456789";
    text += text;
    EXPECT_EQ(text, "01234567890123456789");
}

TEST(String, NumberWritesIntegersAndDoubles) {
    EXPECT_EQ(QString::number(-42), "-42");
    EXPECT_EQ(QString::number(255, 16), "ff");
    EXPECT_EQ(QString::number(~0ULL), "18446744073709551615");
    EXPECT_EQ(QString::number(1234567.0), "1.23457e+06");
    EXPECT_EQ(QString::number(3.14159, 'f', 2), "3.14");
    EXPECT_EQ(QString::asprintf("%03d %s", 7, "x"), "007 x");
}

TEST(String, NumberRoundsAnExactHalfAwayFromZero) {
    EXPECT_EQ(QString::number(2.5, 'f', 0), "3");
    EXPECT_EQ(QString::number(-0.125, 'f', 2), "-0.13");
    EXPECT_EQ(QString::number(1.005, 'f', 2), "1.00"); // The double is a little below 1.005.
}

TEST(String, ToIntReadsAllOfTheTextOrFails) {
    bool ok = false;
    EXPECT_EQ(QString(" -2147483648 ").toInt(&ok), -2147483647 - 1);
    EXPECT_TRUE(ok);
    EXPECT_EQ(QString("0x1F").toInt(&ok, 0), 31);
    for (const char *bad : {"", "12x", "1.5", "--1", "2147483648", "99999999999999999999"}) {
        ok = true;
        EXPECT_EQ(QString(bad).toInt(&ok), 0) << bad;
        EXPECT_FALSE(ok) << bad;
    }
}

TEST(String, ToDoubleReadsAllOfTheTextOrFails) {
    bool ok = false;
    EXPECT_EQ(QString(" 2.5e2 ").toDouble(&ok), 250.0);
    EXPECT_TRUE(ok);
    EXPECT_EQ(QString("2,5").toDouble(&ok), 0.0);
    EXPECT_FALSE(ok);
}

TEST(String, ArgFillsTheLowestMarkerEverywhere) {
    EXPECT_EQ(QString("%2 %1 %10 %1 100%").arg("a"), "%2 a %10 a 100%");
    EXPECT_EQ(QString("%1 %2 %3").arg(1).arg(2.5).arg('c'), "1 2.5 c");
}

TEST(String, ArgPadsToAWidth) {
    EXPECT_EQ(QString("[%1][%2]").arg("a", 3).arg("b", -3), "[  a][b  ]");
    EXPECT_EQ(QString("%1").arg(-5, 4, 10, QChar('0')), "-005");
    EXPECT_EQ(QString("%1").arg(1.5, 6, 'f', 2), "  1.50");
}

TEST(String, ArgWithSeveralTextsLeavesMarkersInsideThem) {
    EXPECT_EQ(QString("%1 %2").arg(QString("%2"), QString("b")), "%2 b");
    EXPECT_EQ(QString("%1 %2").arg("%2").arg("b"), "b b");
}

TEST(String, ArgWithoutAMarkerWarns) {
    const MessageCapture messages;
    EXPECT_EQ(QString("plain").arg(1), "plain");
    EXPECT_TRUE(messages.warned("QString::arg: Argument missing"));
}

TEST(String, SearchesWithAndWithoutCase) {
    const QString text = "Hello, hello";
    EXPECT_EQ(text.indexOf("hello"), 7);
    EXPECT_EQ(text.indexOf("hello", 0, Qt::CaseInsensitive), 0);
    EXPECT_EQ(text.indexOf('l', -3), 9);
    EXPECT_EQ(text.lastIndexOf('l'), 10);
    EXPECT_TRUE(text.contains(',') && text.startsWith("He") && text.endsWith("lo"));
    EXPECT_FALSE(text.contains("x") || text.startsWith("he") || text.endsWith("x" + text));
}

TEST(String, PiecesAreClippedToTheText) {
    const QString text = "abcd";
    EXPECT_EQ(text.mid(1, 2), "bc");
    EXPECT_EQ(text.mid(-1, 3), "ab");
    EXPECT_EQ(text.left(9), "abcd");
    EXPECT_EQ(text.right(3), "bcd");
    EXPECT_FALSE(text.mid(4).isNull());
    EXPECT_TRUE(text.mid(5).isNull());
}

TEST(String, TrimsAndChangesCase) {
    EXPECT_EQ(QString("\t a  b \n").trimmed(), "a  b");
    EXPECT_EQ(QString("\t a \t b \n").simplified(), "a b");
    EXPECT_EQ(QString("a1\xc3\xa9").toUpper(), "A1\xc3\x89");
    EXPECT_EQ(QString("A1\xc3\x89").toLower(), "a1\xc3\xa9");
}

TEST(String, EditsInPlace) {
    QString text = "a-b-c";
    EXPECT_EQ(text.replace("-", "--"), "a--b--c");
    EXPECT_EQ(text.remove('-').prepend("<").insert(2, "!"), "<a!bc");
    text.chop(2);
    EXPECT_EQ(text, "<a!");
}

TEST(StringList, SplitAndJoinAreOpposites) {
    const QStringList pieces = QString("a,b,,c,").split(',');
    EXPECT_EQ(pieces, (QStringList{"a", "b", "", "c", ""}));
    EXPECT_EQ(pieces.join(','), "a,b,,c,");
    EXPECT_EQ(QString(",a,,b").split(",", Qt::SkipEmptyParts), (QStringList{"a", "b"}));
    EXPECT_EQ(QString("ab").split(""), (QStringList{"", "a", "b", ""}));
}

TEST(StringList, StreamsFiltersAndSorts) {
    QStringList fruit = QStringList() << "pear"
                                      << "fig"
                                      << "apple";
    EXPECT_TRUE(fruit.contains("FIG", Qt::CaseInsensitive));
    EXPECT_FALSE(fruit.contains("FIG"));
    fruit.sort();
    EXPECT_EQ(fruit.filter("p").join(" "), "apple pear");
}

TEST(ByteArray, NullDiffersFromEmptyAndStillHasData) {
    const QByteArray null;
    EXPECT_TRUE(null.isNull());
    EXPECT_FALSE(QByteArray("").isNull());
    EXPECT_STREQ(null.constData(), "");
}

TEST(ByteArray, ComparesBytesAndNotAddresses) {
    const QByteArray bytes = "abc";
    const std::string other = "abc";
    EXPECT_TRUE(bytes == other.c_str() && other.c_str() == bytes && bytes < "abd");
    EXPECT_FALSE(bytes != "abc");
    EXPECT_NE(QByteArray("a\0b", 3), QByteArray("a\0c", 3));
}

TEST(ByteArray, SearchesCutsAndJoins) {
    const QByteArray signature = QByteArray("take") + '(' + "int,bool" + ')';
    EXPECT_EQ(signature.left(signature.indexOf('(')), "take");
    EXPECT_EQ(signature.mid(5, 8).split(',').last(), "bool");
    EXPECT_TRUE(signature.startsWith("take") && signature.endsWith(')')
                && signature.contains("int"));
    EXPECT_FALSE(signature.startsWith("ake") || signature.endsWith("bool"));
    EXPECT_EQ(QByteArray::number(12).toInt(), 12);
    EXPECT_EQ(QByteArray("\x01\xff").toHex(), "01ff");
}
