#include <QString>
#include <QtGlobal>

#include <gtest/gtest.h>

namespace message_pattern {

std::string formatted(const char *pattern, QtMsgType type, const char *category) {
    QMessageLogContext context;
    context.file = "main.cpp";
    context.line = 7;
    context.function = "const char *Worker::run(int)";
    context.category = category;
    qSetMessagePattern(pattern);
    const QString line = qFormatLogMessage(type, context, "50%{line}");
    qSetMessagePattern("%{if-category}%{category}: %{endif}%{message}");
    return line.toStdString();
}

TEST(MessagePattern, FillsInWhereTheMessageComesFrom) {
    EXPECT_EQ(formatted("[%{type}] %{file}:%{line} %{function} %{message}!", QtInfoMsg, "default"),
              "[info] main.cpp:7 Worker::run 50%{line}!");
}

TEST(MessagePattern, ShowsAPartOnlyIfItsConditionHolds) {
    const char *pattern = "%{if-warning}W%{endif}%{if-category} %{category}%{endif}.";
    EXPECT_EQ(formatted(pattern, QtWarningMsg, "default"), "W.");
    EXPECT_EQ(formatted(pattern, QtDebugMsg, "net"), " net.");
}

} // namespace message_pattern
