// The workshop's test harness. It is small because every test is compiled again whenever you
// change a header.
//
//     TEST("a sentence that states the rule") {
//         CHECK(condition);
//         CHECK_EQ(actual, expected);
//     }
//
// The first check that fails ends the run, from whichever function or thread it is in.

#pragma once

#include "action.h"

#include <string>
#include <type_traits>

// The build numbers each milestone's tests as it puts them into a batch.
#ifndef MILESTONE
#define MILESTONE 0
#endif

#define TEST(sentence) HARNESS_TEST(sentence, nullptr, __LINE__)
#define TEST_NOT_ON_QT(sentence, reason) HARNESS_TEST(sentence, reason, __LINE__)

#define CHECK(...) \
    harness::check(static_cast<bool>(__VA_ARGS__), {__FILE__, __LINE__, #__VA_ARGS__})
#define CHECK_EQ(actual, ...) \
    harness::checkEqual(actual, __VA_ARGS__, {__FILE__, __LINE__, #actual})
#define CHECK_CONTAINS(text, part)                                       \
    harness::checkContains(harness::textOf(text), harness::textOf(part), \
                           {__FILE__, __LINE__, #text})

// Two steps, so that __LINE__ becomes a number before it is pasted.
#define HARNESS_TEST(sentence, reason, line) HARNESS_TEST_AT(sentence, reason, line)
#define HARNESS_TEST_AT(sentence, reason, line)                                        \
    static void test##line();                                                          \
    static const harness::Registration registration##line(MILESTONE, sentence, reason, \
                                                          test##line);                 \
    static void test##line()

namespace harness {

struct Registration {
    Registration(int milestone, const char *sentence, const char *whyNotOnQt, void (*body)());
};

struct Place {
    const char *file;
    int line;
    const char *code;
};

void check(bool holds, const Place &place);
void checkContains(const std::string &text, const std::string &part, const Place &place);
void checkSameText(const std::string &actual, const std::string &expected, const Place &place);
[[noreturn]] void failUnequal(const std::string &actual, const std::string &expected,
                              const Place &place);
std::string addressText(const void *address);
std::string numberText(double number);
void addNote(const std::string &text);

template <typename T, typename = void>
inline constexpr bool isQtText = false;
template <typename T>
inline constexpr bool isQtText<T, std::void_t<decltype(std::declval<T>().toStdString())>> = true;

template <typename T>
constexpr bool isCText = std::is_convertible_v<T, const char *> && !std::is_null_pointer_v<T>;

template <typename T>
constexpr bool isText = isQtText<T> || isCText<T> || std::is_same_v<T, std::string>;

template <typename T>
std::string textOf(const T &value) {
    if constexpr (isQtText<T>) {
        return value.toStdString();
    } else if constexpr (isCText<T>) {
        const char *text = value;
        return text ? text : "(null)";
    } else if constexpr (std::is_same_v<T, std::string>) {
        return value;
    } else if constexpr (std::is_same_v<T, bool>) {
        return value ? "true" : "false";
    } else if constexpr (std::is_same_v<T, char>) {
        return std::string(1, value);
    } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
        return std::to_string(static_cast<long long>(value));
    } else if constexpr (std::is_floating_point_v<T>) {
        return numberText(value);
    } else if constexpr (std::is_convertible_v<T, const void *>) {
        return addressText(value);
    } else {
        return "(a value that cannot be printed)";
    }
}

template <typename A, typename E>
void checkEqual(const A &actual, const E &expected, const Place &place) {
    if constexpr (isText<A> && isText<E>) {
        checkSameText(textOf(actual), textOf(expected), place);
    } else if constexpr (std::is_integral_v<A> && std::is_integral_v<E>) {
        if (static_cast<long long>(actual) != static_cast<long long>(expected))
            failUnequal(textOf(actual), textOf(expected), place);
    } else if (!(actual == expected)) {
        failUnequal(textOf(actual), textOf(expected), place);
    }
}

} // namespace harness

/// Records that something happened. The parts are joined by spaces. Any thread may call it.
template <typename First, typename... Rest>
void note(const First &first, const Rest &...rest) {
    std::string text = harness::textOf(first);
    ((text.append(" ").append(harness::textOf(rest))), ...);
    harness::addNote(text);
}

/// Returns the notes since the last call, joined by ", ", and forgets them.
std::string notes();

/// Lets one thread wait until another has got somewhere. Once open, it stays open.
class Gate {
public:
    void open();
    void wait();

private:
    bool m_isOpen = false;
};

struct MocRun {
    int status;
    std::string output; ///< The generated code.
    std::string errors; ///< What moc printed.
};

/// Runs moc on a header with this text, or for null on one that does not exist. If moc crashes or
/// hangs, the test fails.
MocRun runMoc(const char *header);
