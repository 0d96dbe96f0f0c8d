#include "logbook.h"
#include "stage6/application.h"

namespace lost_readings_test {
using namespace application;

class Readings : public ApplicationTest {
protected:
    Readings() { logbook.watch(&thermometer); }

    Thermometer thermometer;
    Logbook logbook;
};

TEST_F(Readings, OneFromTheSameThreadIsWrittenAtOnce) {
    emit thermometer.measured({"hall", 19});
    EXPECT_EQ(logbook.text(), "hall 19;");
}

// The thread has ended before the logbook is read, so even the faulty program has no race here.
TEST_F(Readings, ThoseFromAnotherThreadWaitForTheLogbooksOwn) {
    ActionThread thread;
    thermometer.moveToThread(&thread);
    thread.action = [&] {
        emit thermometer.measured({"roof", 4});
        emit thermometer.measured({"cellar", 11});
    };
    thread.startAndWait();
    ASSERT_EQ(logbook.text(), "") << "the logbook was written from the thermometer's thread";
    ASSERT_EQ(messages.warnings(), Log{});

    QCoreApplication::processEvents();
    EXPECT_EQ(logbook.text(), "roof 4;cellar 11;");
}

TEST_F(Readings, TheLogbooksThreadNeedNotBeTheMainOne) {
    ActionThread thread;
    logbook.moveToThread(&thread);
    emit thermometer.measured({"porch", 7});
    QCoreApplication::processEvents();
    ASSERT_EQ(logbook.text(), "") << "the logbook was written from the main thread";

    thread.action = [] { QCoreApplication::processEvents(); };
    thread.startAndWait();
    EXPECT_EQ(logbook.text(), "porch 7;");
}

} // namespace lost_readings_test
