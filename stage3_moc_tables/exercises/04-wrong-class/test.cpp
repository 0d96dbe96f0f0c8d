#include "drawing.h"

#include <gtest/gtest.h>

TEST(Drawing, ARectangleComesBackAsARectangle) {
    const std::unique_ptr<QObject> restored = restore(savedName(Rectangle()));
    ASSERT_NE(restored, nullptr);
    EXPECT_STREQ(restored->metaObject()->className(), "Rectangle");
}

TEST(Drawing, ASquareIsSavedUnderItsOwnName) {
    EXPECT_EQ(savedName(Square()), "Square");
}

TEST(Drawing, ASquareComesBackAsASquareThatIsStillARectangle) {
    const std::unique_ptr<QObject> restored = restore("Square");
    ASSERT_NE(restored, nullptr);
    EXPECT_TRUE(restored->inherits("Square"));
    EXPECT_TRUE(restored->inherits("Rectangle"));
}

TEST(Drawing, ASquareKnowsItsClassWithoutHelpFromTheDrawing) {
    const Square square;
    EXPECT_STREQ(square.metaObject()->className(), "Square");
    EXPECT_NE(dynamic_cast<Square *>(restore("Square").get()), nullptr);
}
