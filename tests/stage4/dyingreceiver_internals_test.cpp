// A receiver that has lost its slot's class, in the one case that Qt's guard lets through.
#include <QObject>

#include <gtest/gtest.h>

namespace dying_receiver {

// It adds no method, so a class derived from it has the same method offset as itself.
class BareBase : public QObject {
    Q_OBJECT

public:
    ~BareBase() override { setObjectName("dying"); }
};

int callCount = 0;

class Listener : public BareBase {
    Q_OBJECT

public slots:
    void hear() { ++callCount; }
};

TEST(DyingReceiver, IsNotCalledOnceOnlyABaseWithoutMethodsIsLeft) {
    callCount = 0;
    {
        Listener listener;
        QObject::connect(&listener, SIGNAL(objectNameChanged(QString)), &listener, SLOT(hear()));
        listener.setObjectName("alive");
        EXPECT_EQ(callCount, 1);
    }
    EXPECT_EQ(callCount, 1);
}

} // namespace dying_receiver

#include "dyingreceiver_internals_test.moc"
