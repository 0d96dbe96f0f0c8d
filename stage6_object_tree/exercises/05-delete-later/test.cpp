// Two rules that show only while the loop is still running.
#include "stage6/application.h"

namespace {
using namespace application;

class DeleteLevel : public ApplicationTest {
protected:
    ~DeleteLevel() override { delete object.data(); }

    QPointer<QObject> object = new QObject;
};

/// Calls deleteLater() as the loop destroys it, which is after sendEvent() has returned.
class PartingEvent : public QEvent {
public:
    explicit PartingEvent(QObject *doomed) : QEvent(QEvent::User), m_doomed(doomed) {}
    ~PartingEvent() override { m_doomed->deleteLater(); }

private:
    QObject *m_doomed;
};

TEST_F(DeleteLevel, ARequestFromAnEventsDestructorIsServedByTheSameLoop) {
    QCoreApplication::postEvent(qApp, new PartingEvent(object));
    spinLoop();
    EXPECT_TRUE(object.isNull()) << "in a loop but outside sendEvent() counts as inside one";
}

TEST_F(DeleteLevel, AskingByTypeInTheSameHandlerDeletesAtOnce) {
    insideLoop([&] {
        object->deleteLater();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        EXPECT_TRUE(object.isNull()) << "it was asked for by name, and the depth equals the level";
    });
}

} // namespace
