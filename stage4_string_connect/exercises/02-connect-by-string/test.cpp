// Each call has the mistake that its test names, and every later one that it can have.
#include "stage4/fixtures.h"

namespace {

class FirstMistake : public ConnectionTest {
protected:
    std::string refusalOf(const char *signal, const char *method) {
        EXPECT_FALSE(QObject::connect(&s, signal, &a, method));
        return takeWarnings();
    }
};

TEST_F(FirstMistake, ANullArgumentComesBeforeTheSignalsCode) {
    EXPECT_EQ(
        refusalOf(SLOT(missing()), nullptr),
                  "QObject::connect: Cannot connect Sender::missing() to Receiver::(nullptr)");
}

TEST_F(FirstMistake, TheSignalsCodeComesBeforeItsLookup) {
    EXPECT_EQ(refusalOf(SLOT(missing()), METHOD(miss(int))),
                             "QObject::connect: Attempt to bind non-signal Sender::missing()");
}

TEST_F(FirstMistake, AMissingSignalComesBeforeTheMethodsCode) {
    EXPECT_EQ(refusalOf(SIGNAL(missing()), METHOD(miss(int))),
                               "QObject::connect: No such signal Sender::missing()");
}

TEST_F(FirstMistake, TheMethodsCodeComesBeforeItsLookup) {
    EXPECT_EQ(refusalOf(
        SIGNAL(fired()), METHOD(miss(int))),
               "QObject::connect: Use the SLOT or SIGNAL macro to connect Receiver::0miss(int)");
}

TEST_F(FirstMistake, AMissingMethodComesBeforeItsParameters) {
    EXPECT_EQ(refusalOf(SIGNAL(fired()), SLOT(miss(int))),
                               "QObject::connect: No such slot Receiver::miss(int)");
}

} // namespace
