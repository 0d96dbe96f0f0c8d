#include "quitdialog.h"
#include "support/messages.h"

#include <gtest/gtest.h>

namespace stack_order_test {

std::string outline(const QObject &object) {
    std::string inside;
    for (const QObject *child : object.children())
        inside += (inside.empty() ? "" : " ") + outline(*child);
    return object.objectName().toStdString() + (inside.empty() ? "" : '(' + inside + ')');
}

TEST(QuitDialog, NoParentDeletesAWidgetOnTheStack) {
    const MessageCapture messages;
    askToQuit([](const Widget &) {});
    EXPECT_EQ(messages.warnings(), std::vector<std::string>{});
}

TEST(QuitDialog, TheWholeTreeIsShown) {
    std::string shown;
    askToQuit([&](const Widget &dialog) { shown += outline(dialog); });
    EXPECT_EQ(shown, "dialog(question buttons(yes no))");
}

TEST(QuitDialog, NoWidgetIsLeftOver) {
    askToQuit([](const Widget &) {});
    EXPECT_EQ(Widget::liveCount, 0);
}

} // namespace stack_order_test
