#include "boxoffice.h"

#include <gtest/gtest.h>

#include <atomic>
#include <chrono>
#include <future>

namespace sold_twice_test {

TEST(Selling, StopsWhenTheSeatsAreGone) {
    BoxOffice office(2);
    int payments = 0;
    const auto pay = [&payments] { ++payments; };
    EXPECT_TRUE(office.sell(pay));
    EXPECT_TRUE(office.sell(pay));
    EXPECT_FALSE(office.sell(pay));
    EXPECT_EQ(payments, 2);
}

// The second customer arrives while the first is paying. A right answer may make the second wait
// for the first, so the first waits for the second only for a limited time.
TEST(Selling, TheLastSeatGoesToOneOfTwoThreads) {
    BoxOffice office(1);
    std::atomic<int> payments{0};
    std::promise<void> hasArrived;
    std::future<bool> second;
    const bool firstHasSeat = office.sell([&] {
        ++payments;
        second = std::async(std::launch::async, [&] {
            hasArrived.set_value();
            return office.sell([&payments] { ++payments; });
        });
        hasArrived.get_future().wait();
        second.wait_for(std::chrono::seconds(1));
    });
    ASSERT_TRUE(firstHasSeat);
    EXPECT_FALSE(second.get()) << "the second customer got the same seat";
    EXPECT_EQ(payments, 1);
}

} // namespace sold_twice_test
