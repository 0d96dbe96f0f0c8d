// Streams, time stamps, random numbers and logging categories, and the rarer members of strings.
#include "support/messages.h"

#include <QtCore/QDateTime>
#include <QtCore/QDebug>
#include <QtCore/QLoggingCategory>
#include <QtCore/QRandomGenerator>
#include <QtCore/QtMath>

#include <gtest/gtest.h>

#include <cstdio>

namespace text_and_time {

template <typename... Values>
std::string shown(const Values &...values) {
    QString text;
    (QDebug(&text) << ... << values);
    return text.trimmed().toStdString();
}

Q_LOGGING_CATEGORY(network, "app.network", QtInfoMsg)

TEST(TextStream, WritesByItsSettings) {
    QString text;
    QTextStream out(&text);
    out << true << ' ' << Qt::hex << Qt::showbase << -255 << Qt::dec << ' ' << 1.5 << Qt::endl;
    out << Qt::fixed << qSetRealNumberPrecision(2) << qSetFieldWidth(6) << qSetPadChar('.')
        << 3.14159 << Qt::left << "ab" << Qt::center << 'c';
    EXPECT_EQ(text.toStdString(), "1 -0xff 1.5\n..3.14ab......c...");
}

TEST(TextStream, ReadsWordsNumbersAndLines) {
    QString text = "  go 0x10 2.5 rest\r\nnone\nlast";
    QTextStream in(&text);
    QString word;
    int count = 0;
    double ratio = 0;
    in >> word >> count >> ratio;
    EXPECT_EQ(shown(word, count, ratio, in.readLine()), "\"go\" 16 2.5 \" rest\"");
    in >> count;
    EXPECT_EQ(in.status(), QTextStream::ReadCorruptData);
    EXPECT_EQ(in.readAll().toStdString(), "none\nlast");
    EXPECT_TRUE(in.readLine().isNull());
}

TEST(TextStream, WhatGoesToAFileWaitsForAFlush) {
    std::FILE *file = std::tmpfile();
    if (!file)
        GTEST_SKIP() << "no temporary file can be made";
    {
        QTextStream out(file);
        out << "one" << Qt::endl << "two";
        EXPECT_EQ(std::ftell(file), 4);
    }
    std::rewind(file);
    EXPECT_EQ(QTextStream(file).readAll().toStdString(), "one\ntwo");
    std::fclose(file);
}

TEST(DebugStream, TakesTheSameManipulators) {
    QString text;
    QDebug(&text) << Qt::bin << 5 << Qt::fixed << qSetRealNumberPrecision(1) << 2.26
                  << qSetFieldWidth(3) << "x";
    EXPECT_EQ(text.toStdString(), "101 2.3   x   ");
}

TEST(TimeStamps, PatternsAreFilledIn) {
    const QDateTime moment(QDate(2020, 1, 2), QTime(15, 4, 5, 60), Qt::UTC);
    EXPECT_EQ(shown(moment.toString("dddd d MMMM yy 'at' h:mm ap z t"),
                    moment.time().toString("yyyy hh")),
              "\"Thursday 2 January 20 at 3:04 pm 06 UTC\" \"yyyy 15\"");
    EXPECT_EQ(
        shown(moment.toString(), moment.toString(Qt::ISODateWithMs), moment.date().toString()),
        "\"Thu Jan 2 15:04:05 2020 GMT\" \"2020-01-02T15:04:05.060Z\" \"Thu Jan 2 2020\"");
    EXPECT_EQ(
        shown(moment, moment.date(), moment.time(), QTime(24, 0), QDate(2021, 2, 29), QDateTime()),
        "QDateTime(2020-01-02 15:04:05.060 UTC Qt::UTC) QDate(\"2020-01-02\") "
        "QTime(\"15:04:05.060\") QTime(Invalid) QDate(Invalid) QDateTime(Invalid)");
    EXPECT_TRUE(QDate::fromString("2.01.2020", "d.MM.yyyy") == moment.date());
    EXPECT_FALSE(QTime::fromString("15:4x", "hh:mm").isValid());
}

TEST(TimeStamps, ArithmeticKnowsTheCalendar) {
    EXPECT_EQ(shown(QTime(0, 0, 1).addSecs(-2), QDate(2020, 1, 31).addMonths(1),
                    QDate(1899, 12, 31).addDays(36585)),
              "QTime(\"23:59:59.000\") QDate(\"2020-02-29\") QDate(\"2000-03-01\")");
    const QDateTime early = QDateTime::fromMSecsSinceEpoch(-1, Qt::UTC);
    EXPECT_EQ(shown(early), "QDateTime(1969-12-31 23:59:59.999 UTC Qt::UTC)");
    const QDateTime local(QDate(2020, 6, 1), QTime(12, 0));
    EXPECT_TRUE(local.toUTC().toLocalTime().time() == QTime(12, 0));
    EXPECT_EQ(local.secsTo(local.addDays(1)), 86400);
    EXPECT_TRUE(local < QDateTime::currentDateTime());
}

TEST(TimeStamps, AVariantHoldsThem) {
    const QVariant date = QDate(2020, 1, 2);
    EXPECT_EQ(date.type(), QVariant::Date);
    EXPECT_EQ(date.toDate().day(), 2);
    EXPECT_EQ(QMetaType::sizeOf(QMetaType::QTime), int(sizeof(QTime)));
    EXPECT_EQ(shown(date, QVariant(QTime(3, 4)).toString()),
              R"(QVariant(QDate, QDate("2020-01-02")) "03:04:00.000")");
}

TEST(RandomGenerator, ASeedGivesQtsNumbers) {
    QRandomGenerator random(42);
    QRandomGenerator copy = random;
    const quint32 first = random.generate();
    const quint64 wide = random.generate64();
    const double fraction = random.generateDouble();
    EXPECT_EQ(shown(first, wide, fraction, random.bounded(-50, 1000)),
              "2614276261 13799420910181689092 0.609317 622");
    EXPECT_EQ(copy.generate(), first);
}

TEST(Math, HasQtsNames) {
    EXPECT_EQ(shown(qFloor(-1.5), qCeil(-1.5), qSqrt(qPow(3, 2) + 16), qLn(qExp(qFabs(-2)))),
              "-2 -1 5 2");
    EXPECT_EQ(shown(qSin(qDegreesToRadians(30.0)), qCos(M_PI)), "0.5 -1");
}

TEST(LoggingCategory, RulesDecideWhatGetsOut) {
    const MessageCapture messages;
    int evaluated = 0;
    qCDebug(network) << ++evaluated;
    qCWarning(network, "%d lost", 2);
    QLoggingCategory::setFilterRules("app.*=true\n*.network.warning=false");
    qCDebug(network) << ++evaluated;
    qCWarning(network) << "silenced";
    QLoggingCategory::setFilterRules("");
    EXPECT_EQ(messages.debugLines(), std::vector<std::string>{"1"});
    EXPECT_EQ(messages.warnings(), std::vector<std::string>{"2 lost"});
}

TEST(Strings, AreCutAndEdited) {
    const QString path = "a/b//d";
    EXPECT_EQ(shown(path.section('/', 1, 2), path.section('/', -1), path.chopped(2),
                    QString(path).replace(1, 4, "-"), QString().setNum(255, 16)),
              R"("b/" "d" "a/b/" "a-d" "ff")");
    EXPECT_EQ(shown(QByteArray("Qt 5").toBase64(), QByteArray::fromBase64("UXQgNQ=="),
                    QByteArray("Qt").toHex(':'), QByteArray::fromHex("9 51"),
                    QByteArray("aXXbX").replace("X", "yz")),
              R"("UXQgNQ==" "Qt 5" "51:74" "\tQ" "ayzyzbyz")");
}

TEST(Lists, AreReordered) {
    QStringList words{"b", "C", "b", "a"};
    EXPECT_EQ(words.removeDuplicates(), 1);
    words.move(0, 2);
    words.swapItemsAt(0, 1);
    EXPECT_EQ(shown(words), R"(("a", "C", "b"))");
    words.sort(Qt::CaseInsensitive);
    EXPECT_EQ(shown(words.replaceInStrings("a", "x")), R"(("x", "b", "C"))");
}

} // namespace text_and_time
