// Signals whose number is easy to get wrong: inherited ones, and those beyond the bitmap.
#include "stage4/fixtures.h"

// clang-format off
#define EIGHT_SIGNALS(group)                                                                       \
    void group##0(); void group##1(); void group##2(); void group##3();                            \
    void group##4(); void group##5(); void group##6(); void group##7();
// clang-format on

class Chatterbox : public QObject {
    Q_OBJECT

signals:
    // clang-format off
    EIGHT_SIGNALS(a) EIGHT_SIGNALS(b) EIGHT_SIGNALS(c) EIGHT_SIGNALS(d)
    EIGHT_SIGNALS(e) EIGHT_SIGNALS(f) EIGHT_SIGNALS(g) EIGHT_SIGNALS(h)
    void beyondTheBitmap();
    // clang-format on
};

namespace {

using Activate = ConnectionTest;

TEST_F(Activate, NumbersAnInheritedSignalByTheClassThatDeclaresIt) {
    DerivedSender derived;
    QObject::connect(&derived, SIGNAL(fired()), &a, SLOT(hit()));
    QObject::connect(&derived, SIGNAL(extra()), &b, SLOT(hit()));
    emit derived.fired();
    EXPECT_EQ(takeJournal(), "a");
}

TEST_F(Activate, CopesWhenTheBitmapSaysMaybeAndThereIsNoList) {
    Chatterbox sender;
    emit sender.beyondTheBitmap(); // The sender has no lists.
    QObject::connect(&sender, SIGNAL(a0()), &a, SLOT(hit()));
    emit sender.beyondTheBitmap(); // It has lists, but none for this signal.
    QObject::connect(&sender, SIGNAL(beyondTheBitmap()), &b, SLOT(hit()));
    emit sender.beyondTheBitmap();
    EXPECT_EQ(takeJournal(), "b");
}

} // namespace

#include "test.moc"
