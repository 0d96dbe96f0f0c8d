// Looks at every row of a table, since an overload stands where a clone could.
#include "stage4/fixtures.h"

#include "connect/signalindex_p.h"

namespace {

TEST(SignalIndex, OnlyACloneHasAnotherRowAsItsOriginal) {
    std::string originals;
    for (int row = 0; row < 8; ++row)
        originals += std::to_string(miniqt::originalClone(&Sender::staticMetaObject, row));
    EXPECT_EQ(originals, "01234447") << "rows 1 and 2 are overloads; 5 and 6 are clones of 4";
}

TEST(SignalIndex, CountsTheClonesBeforeIt) {
    const Sender sender;
    // QObject has destroyed(), its clone and objectNameChanged().
    EXPECT_EQ(miniqt::signalIndexOf(methodOf(sender, "fired()")), 3);
    EXPECT_EQ(miniqt::signalIndexOf(methodOf(sender, "edit(int&)")), 3 + 7);
}

} // namespace
