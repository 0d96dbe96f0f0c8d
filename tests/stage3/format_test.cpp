// Formats in the style of printf, and the warnings of strings and lists.
#undef QT_NO_DEBUG // A release build has no warnings from QList.

#include "support/messages.h"
#include "support/printers.h"

#include <QtCore/QList>
#include <QtCore/QString>

#include <gmock/gmock.h>

#include <cstdarg>
#include <limits>

namespace format_test {

using testing::ElementsAre;

// Hides the format from the compiler, which would object to the unusual ones.
std::string formatted(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const QString text = QString::vasprintf(format, arguments);
    va_end(arguments);
    return text.toStdString();
}

TEST(Printf, ANullPointerIsAnAddressLikeAnyOther) {
    const MessageCapture messages;
    void *const null = nullptr;
    qWarning("from %p", null);
    EXPECT_THAT(messages.warnings(), ElementsAre("from 0x0"));
    EXPECT_EQ(QString::asprintf("%p|%5p|%-5p|", null, null, null), "0x0|  0x0|0x0  |");
}

TEST(Printf, ANullStringIsEmpty) {
    const char *const null = nullptr;
    EXPECT_EQ(formatted("[%s][%2s][%.1s]", null, null, null), "[][  ][]");
    EXPECT_EQ(formatted(null), "");
}

TEST(Printf, AWidthCountsCharactersAndAPrecisionBytes) {
    const char unterminated[] = {'a', 'b'};
    EXPECT_EQ(formatted("%3s|%-3s|%.2s|%.2s", "é", "é", "éa", unterminated), "  é|é  |é|ab");
    EXPECT_EQ(formatted("%c%2c%lc", 0xe9, 'a', 0x4e2d), "é a中");
}

TEST(Printf, IntegersFollowTheirFlags) {
    EXPECT_EQ(formatted("%+d|% d|%05d|%-4d|%.3d|%06.3d|%.0d|", 1, 1, -1, 1, 1, 5, 0),
              "+1| 1|-0001|1   |001|   005||");
    EXPECT_EQ(formatted("%#x %#X %X %#o %#06x %'d", 255, 255, 255, 8, 1, -1234567),
              "0xff 0xFF FF 010 0x0001 -1,234,567");
    EXPECT_EQ(formatted("%*d %.*f", 3, 1, 2, 1.0), "  1 1.00");
}

TEST(Printf, EachSizeTakesItsOwnTypeOfArgument) {
    EXPECT_EQ(formatted("%hd %ld %lld %llu %zu %td %u %Lg %d", 1, -2L,
                        std::numeric_limits<qint64>::min(), ~0ULL, std::size_t(3),
                        std::ptrdiff_t(-4), ~0U, 0.5L, 6),
              "1 -2 -9223372036854775808 18446744073709551615 3 -4 4294967295 0.5 6");
}

TEST(Printf, FractionsAreWrittenAsByNumber) {
    const double infinity = std::numeric_limits<double>::infinity();
    EXPECT_EQ(formatted("%.0f %.1f %g %g %e %G", 2.5, 0.25, -0.0, 1e6, 1.5, 1e-10),
              "3 0.3 0 1e+06 1.500000e+00 1E-10");
    EXPECT_EQ(formatted("%08.2f %+.1f %05f %F", -1.5, 1.5, infinity, -infinity),
              "-0001.50 +1.5   inf -INF");
    EXPECT_EQ(formatted("%#g %#.0f %#.3g", 1.0, 1.0, 2.5), "1.00000 1. 2.50");
}

TEST(Printf, WhatIsNoConversionStaysAsWritten) {
    EXPECT_EQ(formatted("%y %d %% %5", 1), "%y 1 % %5");
    EXPECT_EQ(formatted("100%"), "100%");
}

TEST(Printf, CanReportHowMuchItHasWritten) {
    int count = 0;
    EXPECT_EQ(formatted("éa%n%d", &count, 7), "éa7");
    EXPECT_EQ(count, 2);
}

TEST(StringWarnings, AMissingMarkerIsWordedDifferentlyForAnInteger) {
    const MessageCapture messages;
    EXPECT_EQ(QString("a").arg(255, 4, 16).arg("x").arg(1.5), "a");
    EXPECT_THAT(messages.warnings(), ElementsAre(R"(QString::arg: Argument missing: "a" , 255)",
                                                 "QString::arg: Argument missing: a, x",
                                                 "QString::arg: Argument missing: a, 1.5"));
}

TEST(StringWarnings, AMarkerForTheLocaleIsNotMissing) {
    const MessageCapture messages;
    EXPECT_EQ(QString("%L1 %1 %L").arg(5), "5 5 %L");
    EXPECT_THAT(messages.warnings(), ElementsAre());
}

TEST(StringWarnings, ReadingInAnImpossibleBaseJustFails) {
    const MessageCapture messages;
    bool ok = true;
    EXPECT_EQ(QString("5").toInt(&ok, 37), 0);
    EXPECT_FALSE(ok);
    EXPECT_THAT(messages.warnings(), ElementsAre());
}

// No other file has a list of this type, so none can lend it code that was built without warnings.
enum class Letter { A, B, C };

TEST(ListWarnings, AnIndexOutOfRangeIsReported) {
    const MessageCapture messages;
    QList<Letter> list{Letter::B};
    EXPECT_FALSE(list.removeOne(Letter::C));
    list.removeAt(1);
    list.insert(9, Letter::C);
    list.insert(-1, Letter::A);

    EXPECT_EQ(list, (QList<Letter>{Letter::A, Letter::B, Letter::C}));
    EXPECT_THAT(messages.warnings(), ElementsAre("QList::removeAt(): Index out of range.",
                                                 "QList::insert(): Index out of range.",
                                                 "QList::insert(): Index out of range."));
}

} // namespace format_test
