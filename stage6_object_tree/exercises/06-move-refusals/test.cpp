// Which refusal comes first, and what the last one says.
#include "stage6/application.h"

#include "object/qobject_p.h"

namespace move_refusals_test {
using namespace application;

class Refusal : public ApplicationTest {
protected:
    void moveFromAnotherThread(QThread *to) {
        worker.action = [&] { object.moveToThread(to); };
        worker.startAndWait();
    }
    void makeItAWidget() { QObjectPrivate::get(&object)->isWidget = true; }

    QThread target;
    ActionThread worker;
    QObject parent;
    QObject object;
};

TEST_F(Refusal, AWidgetStaysWhereItIs) {
    makeItAWidget();
    object.moveToThread(&target);
    EXPECT_TRUE(warnedOnce("QObject::moveToThread: Widgets cannot be moved to a new thread"));
    EXPECT_EQ(object.thread(), qApp->thread());
}

TEST_F(Refusal, AParentComesBeforeBothOtherReasons) {
    object.setParent(&parent);
    makeItAWidget();
    moveFromAnotherThread(&target);
    EXPECT_TRUE(warnedOnce("QObject::moveToThread: Cannot move objects with a parent"));
}

TEST_F(Refusal, BeingAWidgetComesBeforeTheWrongThread) {
    makeItAWidget();
    moveFromAnotherThread(&target);
    EXPECT_TRUE(warnedOnce("QObject::moveToThread: Widgets cannot be moved to a new thread"));
}

TEST_F(Refusal, TheWrongThreadIsNamedBeforeTheObjectsAndTheTarget) {
    qInfo("QObject::moveToThread: Current thread (%p) is not the object's thread (%p).\n"
          "Cannot move to target thread (%p)\n",
          static_cast<void *>(&worker), static_cast<void *>(qApp->thread()),
          static_cast<void *>(&target));
    const Log expected = messages.notes();
    moveFromAnotherThread(&target);
    EXPECT_EQ(messages.warnings(), expected);
    messages.clear();
}

TEST_F(Refusal, DoesNotStopAnyThreadFromPullingAnObjectThatHasNone) {
    object.moveToThread(nullptr);
    moveFromAnotherThread(&worker);
    EXPECT_EQ(object.thread(), &worker);
}

} // namespace move_refusals_test
