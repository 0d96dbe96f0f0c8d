// The parts that no public function shows: the two numberings and the bitmap.
#include "fixtures.h"

#include "connect/signalbitmap_p.h"
#include "connect/signalindex_p.h"

namespace {

TEST(SignalIndex, SkipsTheSlotsThatAMethodIndexCounts) {
    const DerivedSender derived;
    const int last = miniqt::signalIndexOf(methodOf(derived, "reserved(int)"));
    const QMetaMethod extra = methodOf(derived, "extra()");
    EXPECT_EQ(miniqt::signalIndexOf(extra), last + 1);
    EXPECT_EQ(extra.methodIndex(), methodOf(derived, "reserved(int)").methodIndex() + 2);
    EXPECT_TRUE(miniqt::signalAt(derived.metaObject(), last + 1) == extra);
    EXPECT_FALSE(miniqt::signalAt(derived.metaObject(), last + 2).isValid());
}

TEST(SignalIndex, OfACloneIsItsOriginals) {
    const Sender sender;
    EXPECT_EQ(miniqt::signalIndexOf(methodOf(sender, "optional()")),
              miniqt::signalIndexOf(methodOf(sender, "optional(int,int)")));
    EXPECT_EQ(miniqt::signalIndexOf(methodOf(sender, "destroyed()")), 0);
}

TEST(SignalBitmap, SaysNoOnlyForAnUnconnectedSignalAmongTheFirst64) {
    miniqt::SignalBitmap bitmap;
    bitmap.add(63);
    bitmap.add(64);
    EXPECT_FALSE(bitmap.mayContain(0));
    EXPECT_FALSE(bitmap.mayContain(31));
    EXPECT_TRUE(bitmap.mayContain(63));
    EXPECT_TRUE(bitmap.mayContain(65));
}

} // namespace
