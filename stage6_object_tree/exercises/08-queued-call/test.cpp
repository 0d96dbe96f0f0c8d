// A call that is not posted must leave nothing behind.
#include "stage6/application.h"

#include <memory>

namespace queued_call_test {

/// Never made known to QMetaType.
struct Unknown {};

/// The use count of its token tells how many copies are alive.
struct Counted {
    std::shared_ptr<int> token;
};

} // namespace queued_call_test

Q_DECLARE_METATYPE(queued_call_test::Counted)

namespace queued_call_test {
using namespace application;

class Source : public QObject {
    Q_OBJECT

signals:
    void sent(const queued_call_test::Counted &first, Unknown second);
};

using UnsentCall = ApplicationTest;

TEST_F(UnsentCall, KeepsNeitherTheSlotNorACopyOfAnArgument) {
    qRegisterMetaType<Counted>();
    const auto inSlot = std::make_shared<int>(0);
    const Counted argument{std::make_shared<int>(0)};
    Source source;
    QObject::connect(
        &source, &Source::sent, &source, [inSlot] { ++*inSlot; }, Qt::QueuedConnection);
    emit source.sent(argument, {});
    emit source.sent(argument, {});
    QCoreApplication::sendPostedEvents();
    source.disconnect();

    EXPECT_TRUE(warnedOnce("QObject::connect: Cannot queue arguments of type 'Unknown'"));
    EXPECT_EQ(*inSlot, 0) << "the slot was called";
    EXPECT_EQ(inSlot.use_count(), 1) << "an event that holds the slot has leaked";
    EXPECT_EQ(argument.token.use_count(), 1) << "a copy of the first argument has leaked";
}

} // namespace queued_call_test

#include "test.moc"
