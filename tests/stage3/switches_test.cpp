// The switches that set a name free or silence a kind of message, and the export macros.
#define QT_NO_SIGNALS_SLOTS_KEYWORDS
#define QT_NO_EMIT
#define QT_NO_FOREACH
#define QT_NO_DEBUG_OUTPUT
#define QT_NO_INFO_OUTPUT
#define QT_NO_WARNING_OUTPUT
#define QT_NO_MESSAGELOGCONTEXT
#define QT_FORCE_ASSERTS
#ifndef QT_NO_DEBUG
#define QT_NO_DEBUG
#endif

#include "support/messages.h"

#include <QtCore/QDebug>
#include <QtCore/QObject>

#include <gmock/gmock.h>

namespace switches_test {

using testing::ElementsAre;

struct Unprintable {};

TEST(Switches, TheShortKeywordsCanBeSetFreeOneByOne) {
    EXPECT_STREQ(QT_STRINGIFY(signals slots emit foreach), "signals slots emit foreach");
    EXPECT_STRNE(QT_STRINGIFY(forever), "forever");
}

TEST(Switches, ASilencedMessageIsNeitherPrintedNorEvaluated) {
    const MessageCapture messages;
    int evaluated = 0;
    qDebug("%d", ++evaluated);
    qDebug().nospace() << ++evaluated << Unprintable();
    qInfo() << ++evaluated;
    qWarning("%d", ++evaluated);
    qCritical("%d", ++evaluated);

    EXPECT_THAT(messages.criticals(), ElementsAre("1"));
    EXPECT_EQ(messages.debugLines().size() + messages.notes().size() + messages.warnings().size(),
              0U);
}

TEST(Switches, AMessageCanLeaveOutItsPlace) {
    static int line = -1;
    const QtMessageHandler previous = qInstallMessageHandler(
        [](QtMsgType, const QMessageLogContext &context, const QString &) { line = context.line; });
    qCritical("somewhere");
    qInstallMessageHandler(previous);
    EXPECT_EQ(line, 0);
}

TEST(Switches, AssertionsCanBeKeptInAReleaseBuild) {
    int evaluated = 0;
    const auto holds = [&evaluated] { return ++evaluated > 0; };
    Q_ASSERT(holds());
    EXPECT_EQ(evaluated, 1);
}

#ifdef __ELF__
TEST(ExportMacros, SetTheVisibilityOfASymbol) {
    EXPECT_THAT(QT_STRINGIFY(Q_DECL_EXPORT), testing::HasSubstr(R"(visibility("default"))"));
    EXPECT_THAT(QT_STRINGIFY(Q_DECL_IMPORT), testing::HasSubstr(R"(visibility("default"))"));
    EXPECT_THAT(QT_STRINGIFY(Q_DECL_HIDDEN), testing::HasSubstr(R"(visibility("hidden"))"));
}
#endif

} // namespace switches_test
