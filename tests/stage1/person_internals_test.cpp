#include "dpointer/person.h"

#include <gtest/gtest.h>

#include <type_traits>

// An explicit instantiation may name a private member, which lets this test see what the const
// overload of Person::data() returns. Outside a test, do not do this.
bool constOverloadReturnsConstData();

template <typename Data>
constexpr bool returnsConstData(Data *(Person::*)() const) {
    return std::is_const_v<Data>;
}

template <bool Answer>
struct Reveal {
    friend bool constOverloadReturnsConstData() { return Answer; }
};

template struct Reveal<returnsConstData(&Person::data)>;

TEST(PersonConst, AConstFunctionSeesConstData) {
    EXPECT_TRUE(constOverloadReturnsConstData());
}
