// Runs the workshop's tests, in the order of the milestones.
//
//     tests                  all of them
//     tests W9               one milestone's
//     tests "slots run in"   those whose sentence has these words
//
// Each test is announced before it runs, so the last line of a crash or a hang names the rule.

#include "harness.h"

#include <algorithm>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <mutex>
#include <utility>
#include <vector>

#ifdef WORKSHOP_HAS_LEAK_CHECK
extern "C" int __lsan_do_recoverable_leak_check();
extern "C" void __sanitizer_print_stack_trace();
#endif

namespace {

struct Test {
    int milestone;
    const char *sentence;
    const char *whyNotOnQt;
    void (*body)();
};

#ifdef WORKSHOP_ON_QT
constexpr bool isOnQt = true;
#else
constexpr bool isOnQt = false;
#endif

std::mutex mutex; // Guards the notes and every Gate.
std::condition_variable gateOpened;
std::string allNotes;

std::vector<Test> &tests() {
    static std::vector<Test> all;
    return all;
}

// ./course chooses a new mark for each run, to tell these lines from what the tests print.
void announce(const char *word, const std::string &text) {
    const char *mark = std::getenv("WORKSHOP_MARK");
    std::printf("%s[%s] %s\n", mark ? mark : "", word, text.c_str());
}

// Destructors are not run: the objects of a failed test may be in no state for it.
[[noreturn]] void fail(const std::string &message) {
    announce("failed", message);
    announce("end", "");
    std::_Exit(1);
}

[[noreturn]] void fail(const harness::Place &place, const std::string &message) {
    fail(place.file + (":" + std::to_string(place.line)) + ": " + place.code + "\n" + message);
}

std::string inQuotes(const std::string &text) {
    std::string result = "\"";
    for (const char c : text)
        result += c == '\n' ? std::string("\\n") : std::string(1, c);
    return result + '"';
}

std::string takeFile(const char *name) {
    std::string text;
    if (std::FILE *file = std::fopen(name, "r")) {
        for (int c = std::fgetc(file); c != EOF; c = std::fgetc(file))
            text += static_cast<char>(c);
        std::fclose(file);
    }
    std::remove(name);
    return text;
}

bool isChosen(const Test &test, const char *choice) {
    return "W" + std::to_string(test.milestone) == choice || std::strstr(test.sentence, choice);
}

// The search is slow, so ./course asks for it only after a whole run has leaked.
void stopIfLeaking() {
#ifdef WORKSHOP_HAS_LEAK_CHECK
    if (std::getenv("WORKSHOP_FIND_LEAK") && __lsan_do_recoverable_leak_check())
        std::_Exit(1);
#endif
}

// ./course sends this signal to each thread of a test that hangs. The run ends after that, so the
// handler may take liberties.
void showStacksOnRequest() {
#if defined(WORKSHOP_HAS_LEAK_CHECK) && defined(SIGURG)
    std::signal(SIGURG, [](int) {
        announce("thread", "");
        __sanitizer_print_stack_trace();
        announce("answered", "");
    });
#endif
}

void run(const Test &test) {
    const std::string name = "W" + std::to_string(test.milestone) + " " + test.sentence;
    if (isOnQt && test.whyNotOnQt) {
        announce("skipped", name + ": " + test.whyNotOnQt);
        return;
    }
    announce("test", name);
    notes();
    test.body();
    stopIfLeaking();
}

} // namespace

namespace harness {

Registration::Registration(int milestone, const char *sentence, const char *whyNotOnQt,
                           void (*body)()) {
    tests().push_back({milestone, sentence, whyNotOnQt, body});
}

void check(bool holds, const Place &place) {
    if (!holds)
        fail(place, "  is false, and should be true");
}

void checkContains(const std::string &text, const std::string &part, const Place &place) {
    if (text.find(part) == std::string::npos)
        fail(place, "              is " + inQuotes(text) + "\n  should contain " + inQuotes(part));
}

void checkSameText(const std::string &actual, const std::string &expected, const Place &place) {
    if (actual != expected)
        failUnequal(inQuotes(actual), inQuotes(expected), place);
}

void failUnequal(const std::string &actual, const std::string &expected, const Place &place) {
    fail(place, "         is " + actual + "\n  should be " + expected);
}

std::string addressText(const void *address) {
    char text[32];
    std::snprintf(text, sizeof text, "%p", address);
    return address ? text : "nullptr";
}

std::string numberText(double number) {
    char text[32];
    std::snprintf(text, sizeof text, "%g", number);
    return text;
}

void addNote(const std::string &text) {
    const std::lock_guard<std::mutex> lock(mutex);
    allNotes.append(allNotes.empty() ? "" : ", ").append(text);
}

} // namespace harness

std::string notes() {
    const std::lock_guard<std::mutex> lock(mutex);
    return std::exchange(allNotes, std::string());
}

void Gate::open() {
    const std::lock_guard<std::mutex> lock(mutex);
    m_isOpen = true;
    gateOpened.notify_all();
}

void Gate::wait() {
    std::unique_lock<std::mutex> lock(mutex);
    gateOpened.wait(lock, [this] { return m_isOpen; });
}

// RunMoc.cmake runs it, as it does in the build: CMake can limit the time on every system.
MocRun runMoc(const char *header) {
    std::remove(WORKSHOP_SCRATCH "/input.h");
    if (std::FILE *file = header ? std::fopen(WORKSHOP_SCRATCH "/input.h", "w") : nullptr) {
        std::fputs(header, file);
        std::fclose(file);
    }
    std::string command = "\"" WORKSHOP_CMAKE "\" -P \"" WORKSHOP_SCRATCH "/RunMoc.cmake\"";
#ifdef _WIN32
    command = '"' + command + '"'; // cmd.exe takes the outer quotes off.
#endif
    if (std::system(command.c_str()) != 0)
        std::_Exit(1);
    return {std::atoi(takeFile(WORKSHOP_SCRATCH "/output.status").c_str()),
            takeFile(WORKSHOP_SCRATCH "/output"), takeFile(WORKSHOP_SCRATCH "/output.log")};
}

int main(int argc, char **argv) {
    std::setvbuf(stdout, nullptr, _IONBF, 0);
    showStacksOnRequest();
    std::stable_sort(tests().begin(), tests().end(),
                     [](const Test &a, const Test &b) { return a.milestone < b.milestone; });
    int count = 0;
    for (const Test &test : tests()) {
        if (isChosen(test, argc > 1 ? argv[1] : "")) {
            run(test);
            ++count;
        }
    }
    if (count == 0)
        fail("No test matches.");
    announce("passed", std::to_string(count));
}
