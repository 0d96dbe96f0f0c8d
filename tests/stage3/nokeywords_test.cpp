// With QT_NO_KEYWORDS, `signals`, `slots` and `emit` are ordinary names.
#define QT_NO_KEYWORDS

#include <QtCore/QObject>

#include <gtest/gtest.h>

namespace nokeywords {

class Machine : public QObject {
    Q_OBJECT

public:
    int emit() const { return slots + signals; }

    int slots = 0;
    int signals = 1;

public Q_SLOTS:
    void fill(int count) {
        slots = count;
        Q_EMIT filled();
    }

Q_SIGNALS:
    void filled();
};

TEST(NoKeywords, TheLongSpellingsStillMarkSignalsAndSlots) {
    Machine machine;
    EXPECT_TRUE(QMetaObject::invokeMethod(&machine, "fill", Q_ARG(int, 2)));
    EXPECT_EQ(machine.emit(), 3);
    EXPECT_GE(machine.metaObject()->indexOfSignal("filled()"), 0);
}

} // namespace nokeywords

#include "nokeywords_test.moc"
