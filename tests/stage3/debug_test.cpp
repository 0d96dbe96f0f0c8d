#include "support/messages.h"
#include "support/printers.h"
#include "valuetypes.h"

#include <QtCore/QDebug>

#include <gtest/gtest.h>

#include <cstdlib>

namespace values {

QDebug operator<<(QDebug debug, const Tag &tag) {
    const QDebugStateSaver saver(debug);
    debug.nospace().noquote() << "Tag(" << tag.text << ')';
    return debug;
}

} // namespace values

namespace debug_test {

using namespace values;
using Lines = std::vector<std::string>;

class Debug : public testing::Test {
protected:
    std::string printed() const { return messages.debugLines().at(0); }

    MessageCapture messages;
};

TEST_F(Debug, EachMacroHasItsOwnTypeInBothForms) {
    qDebug("debug %d", 1);
    qInfo("info %s", "one");
    qWarning("warning %.1f", 1.0);
    qCritical("critical");
    qDebug() << "debug";
    qInfo() << "info";
    qWarning() << "warning";
    qCritical() << 2;
    EXPECT_EQ(messages.debugLines(), (Lines{"debug 1", "debug"}));
    EXPECT_EQ(messages.notes(), (Lines{"info one", "info"}));
    EXPECT_EQ(messages.warnings(), (Lines{"warning 1.0", "warning"}));
    EXPECT_EQ(messages.criticals(), (Lines{"critical", "2"}));
}

TEST_F(Debug, ALongMessageIsNotCut) {
    const std::string text(10000, 'x');
    qDebug("%s", text.c_str());
    EXPECT_EQ(printed(), text);
}

TEST_F(Debug, ItemsAreSeparatedBySpaces) {
    qDebug() << 1 << -2LL << 1.23456789 << true << 'c' << "text" << nullptr << Qt::hex << 255;
    EXPECT_EQ(printed(), "1 -2 1.23457 true c text (nullptr) ff");
}

TEST_F(Debug, NospaceAndNoquoteLastUntilUndone) {
    (qDebug().nospace().noquote() << 1 << QString("a")).space().quote() << 2 << QString("b");
    EXPECT_EQ(printed(), R"(1a 2 "b")");
}

TEST_F(Debug, StringsAreQuotedAndEscaped) {
    qDebug() << QString("a\"\\\n\x01\xc3\xa9") << QString() << QChar('c');
    EXPECT_EQ(printed(), "\"a\\\"\\\\\\n\\u0001\xc3\xa9\" \"\" 'c'");
}

TEST_F(Debug, BytesArePrintedAsAValidLiteral) {
    qDebug() << QByteArray("\377a\377z");
    EXPECT_EQ(printed(), R"("\xFF""a\xFFz")");
}

TEST_F(Debug, ListsAreInParentheses) {
    qDebug() << QList<int>{1, 2} << QStringList{"a"} << QList<int>() << std::vector<int>{3};
    EXPECT_EQ(printed(), R"((1, 2) ("a") () std::vector(3))");
}

TEST_F(Debug, VariantsShowTheirType) {
    qDebug() << QVariant() << QVariant(1.5) << QVariant(QVariantList{1, "a"});
    EXPECT_EQ(
        printed(),
        R"(QVariant(Invalid) QVariant(double, 1.5) QVariant(QVariantList, (QVariant(int, 1), QVariant(QString, "a"))))");
}

TEST_F(Debug, ObjectsShowTheirClassAddressAndName) {
    Dog dog;
    const Animal *animal = &dog;
    const std::string address = QString::number(reinterpret_cast<quintptr>(&dog), 16).toStdString();
    qDebug() << animal << static_cast<Dog *>(nullptr);
    dog.setObjectName("Rex");
    qDebug() << &dog;
    EXPECT_EQ(messages.debugLines(), (Lines{"values::Dog(0x" + address + ") QObject(0x0)",
                                            "values::Dog(0x" + address + ", name = \"Rex\")"}));
}

TEST_F(Debug, EnumsShowTheirKeysIfTheyHaveAny) {
    qDebug() << Animal::Hungry << Animal::Size::Large << Animal::Mood(3) << Curly;
    EXPECT_EQ(printed(),
              "values::Animal::Hungry values::Animal::Size::Large values::Animal::Mood(3) 1");
}

TEST_F(Debug, FlagsShowTheirKeysOrTheirBits) {
    qDebug() << (Animal::Skills(Animal::Runs) | Animal::Swims) << Animal::Swims
             << QFlags<Coat>(Curly);
    EXPECT_EQ(printed(),
              "QFlags<values::Animal::Skill>(Runs|Swims) values::Animal::Swims QFlags(0x1)");
}

TEST_F(Debug, AUsersOperatorLeavesTheFormatAsItFoundIt) {
    qDebug() << Tag{"a"} << QString("b") << QList<Tag>{{"c"}, {"d"}};
    EXPECT_EQ(printed(), R"(Tag(a) "b" (Tag(c), Tag(d)))");
}

TEST_F(Debug, AStreamOnAStringPrintsNothing) {
    QString text;
    QDebug(&text) << 1 << 2;
    EXPECT_EQ(text, "1 2 ");
    EXPECT_TRUE(messages.debugLines().empty());
}

TEST(MessageHandler, InstallingOneReturnsThePreviousOne) {
    static int line = 0;
    const QtMessageHandler handler = [](QtMsgType, const QMessageLogContext &context,
                                        const QString &) { line = context.line; };
    const QtMessageHandler previous = qInstallMessageHandler(handler);
    QMessageLogger("file.cpp", 42, "function").warning("text");
    EXPECT_EQ(qInstallMessageHandler(previous), handler);
    EXPECT_EQ(line, 42);
}

TEST(MessageHandlerDeathTest, AFatalMessageEndsTheProgram) {
    EXPECT_DEATH(qFatal("no way %s", "on"), "no way on");
}

void warnFromInsideTheHandler() {
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &text) {
        qWarning("handling %s", qPrintable(text));
    });
    qWarning("outer");
    std::_Exit(0);
}

TEST(MessageHandlerDeathTest, AMessageFromTheHandlerGoesToStandardError) {
    EXPECT_EXIT(warnFromInsideTheHandler(), testing::ExitedWithCode(0), "handling outer");
}

} // namespace debug_test
