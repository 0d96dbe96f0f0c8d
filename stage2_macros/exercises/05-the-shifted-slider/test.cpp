#include "slider.h"

#include <gtest/gtest.h>
#include <private/qobject_p.h>

TEST(Slider, StartsInTheMiddleOfItsRange) {
    const Slider slider;
    ASSERT_EQ(slider.minimum(), 0);
    ASSERT_EQ(slider.maximum(), 100);
    EXPECT_EQ(slider.value(), 50);
}

TEST(Slider, FollowsTheWheelAsFarAsItsRangeAllows) {
    Slider slider;
    slider.wheelListener()->wheelTurned(2);
    EXPECT_EQ(slider.value(), 60);
    slider.wheelListener()->wheelTurned(-40);
    EXPECT_EQ(slider.value(), 0);
    slider.wheelListener()->wheelTurned(40);
    EXPECT_EQ(slider.value(), 100);
}

TEST(Slider, ItsPrivateObjectIsStillTheWheelListener) {
    Slider slider;
    EXPECT_EQ(dynamic_cast<WheelListener *>(QObjectPrivate::get(&slider)), slider.wheelListener());
}
