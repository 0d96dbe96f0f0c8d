// The main() of every exercise's test program.
//
// Run by hand, it is GoogleTest's own. ./course adds --marked, and GoogleTest's report then gives
// way to a few marks, by which ./course tells a failure from what the learner's code printed.

#include <gtest/gtest.h>

#include <cstdio>
#include <cstring>
#include <string>

namespace {

// A mark stands between two control characters that no text is likely to hold.
void mark(const std::string &text) {
    std::printf("\x1e%s\x1f", text.c_str());
}

class Marks : public testing::EmptyTestEventListener {
public:
    void OnTestStart(const testing::TestInfo &test) override {
        mark(std::string("start ") + test.test_suite_name() + "." + test.name());
    }
    void OnTestPartResult(const testing::TestPartResult &result) override {
        if (!result.failed())
            return;
        const std::string file = result.file_name() ? result.file_name() : "";
        mark("failure " + file + ":" + std::to_string(result.line_number()) + ": Failure\n"
             + result.message());
    }
    void OnTestEnd(const testing::TestInfo &) override { mark("end"); }
};

} // namespace

int main(int argc, char **argv) {
    std::setvbuf(stdout, nullptr, _IONBF, 0); // A printf() just before a crash must not be lost.
    testing::InitGoogleTest(&argc, argv);
    if (argc > 1 && std::strcmp(argv[1], "--marked") == 0) {
        testing::TestEventListeners &listeners = testing::UnitTest::GetInstance()->listeners();
        delete listeners.Release(listeners.default_result_printer());
        listeners.Append(new Marks);
    }
    return RUN_ALL_TESTS();
}
