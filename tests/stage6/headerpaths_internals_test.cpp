// The second paths of the headers that have an "Also found as" line. Programs rely on them.

#include "events/qevent.h"
#include "support/qbuiltintypes.h"
#include "support/qmetatype.h"
#include "support/qtypeoperations.h"
#include "support/qvariant.h"
#include "threads/refcount.h"

#include <gtest/gtest.h>

TEST(HeaderPaths, ASecondPathGivesTheSameClasses) {
    EXPECT_EQ(QVariant(7).userType(), QMetaType::Int);
    EXPECT_EQ(QEvent(QEvent::Quit).type(), QEvent::Quit);
}
