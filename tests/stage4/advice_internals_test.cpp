// What a failed connect tells a learner beyond Qt's words: where it was, and what was meant.
#include "fixtures.h"

namespace {

class WithoutQObjectMacro : public Receiver {
public:
    void unlisted() {}
};

class Advice : public ConnectionTest {
protected:
    /// Returns the one note that a failed connect of @p signal to @p slot prints.
    std::string noteFor(const char *signal, const char *slot, const QObject *receiver = nullptr) {
        EXPECT_FALSE(QObject::connect(&s, signal, receiver ? receiver : &a, slot));
        const std::vector<std::string> notes = messages.notes();
        messages.clear();
        return notes.size() == 1 ? notes[0] : std::to_string(notes.size()) + " notes";
    }
};

#ifndef QT_NO_DEBUG
TEST_F(Advice, TheWarningEndsWithTheFileAndLineOfTheMacro) {
    const int firstLine = __LINE__ + 1;
    QObject::connect(&s, SIGNAL(fierd()), &a, SLOT(hit()));
    QObject::connect(&s, SIGNAL(fired()), &a, SLOT(miss()));
    s.disconnect(SIGNAL(fierd()));
    ASSERT_EQ(messages.warnings().size(), 3U);
    int line = firstLine;
    for (const std::string &warning : messages.warnings())
        EXPECT_EQ(warning.substr(warning.find(" in ")),
                  " in " __FILE__ ":" + std::to_string(line++));
    messages.clear();
}
#endif

TEST_F(Advice, NothingIsReadPastTheEndOfAPlainString) {
    QObject::connect(&s, "2fierd()\0not a location", &a, SLOT(hit()));
    EXPECT_EQ(messages.warnings().at(0), "QObject::connect: No such signal Sender::fierd()");
    messages.clear();
}

TEST_F(Advice, AMisspeltNameGetsTheNearestOne) {
    EXPECT_EQ(noteFor(SIGNAL(fird()), SLOT(hit())), "note: did you mean SIGNAL(fired())?");
    EXPECT_EQ(noteFor(SIGNAL(fired()), SLOT(Hit())), "note: did you mean SLOT(hit())?");
}

TEST_F(Advice, TwoSwappedLettersCountAsOneTypo) {
    EXPECT_EQ(noteFor(SIGNAL(fierd()), SLOT(hit())), "note: did you mean SIGNAL(fired())?");
    EXPECT_EQ(noteFor(SIGNAL(fired()), SLOT(hti())), "note: did you mean SLOT(hit())?");
}

TEST_F(Advice, WrongParametersGetTheNearestOverload) {
    EXPECT_EQ(noteFor(SIGNAL(number(uint)), SLOT(hit())),
                             "note: did you mean SIGNAL(number(int))?");
    EXPECT_EQ(noteFor(SIGNAL(number(const QString &text)), SLOT(hit())),
                             "note: did you mean SIGNAL(number(QString))?");
    EXPECT_EQ(noteFor(SIGNAL(number(int value)), SLOT(hit())),
                             "note: did you mean SIGNAL(number(int))?");
    EXPECT_EQ(noteFor(SIGNAL(fired), SLOT(hit())), "note: did you mean SIGNAL(fired())?");
}

TEST_F(Advice, TheWrongMacroGetsTheRightOne) {
    EXPECT_EQ(noteFor(SIGNAL(fired()), SIGNAL(hit())), "note: did you mean SLOT(hit())?");
    EXPECT_EQ(noteFor(SIGNAL(fired()), SLOT(optional()), &s),
                             "note: did you mean SIGNAL(optional())?");
}

TEST_F(Advice, ASlotIsNeverSuggestedInTheSignalsPlace) {
    EXPECT_EQ(noteFor(SIGNAL(notASignal()), SLOT(hit())).find("SLOT("), std::string::npos);
}

TEST_F(Advice, ANameLikeNoOtherSuggestsAForgottenQObjectMacro) {
    const WithoutQObjectMacro receiver;
    const std::string note = noteFor(SIGNAL(fired()), SLOT(unlisted()), &receiver);
    EXPECT_NE(note.find("derives from Receiver, it has forgotten Q_OBJECT"), std::string::npos)
        << note;
}

TEST_F(Advice, IncompatibleArgumentsGetTheRule) {
    const std::string note = noteFor(SIGNAL(number(int)), SLOT(takeDouble(double)));
    EXPECT_NE(note.find("converts nothing"), std::string::npos) << note;
}

} // namespace
