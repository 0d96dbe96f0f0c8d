#include "journal.h"

#include "stage.h"
#include "system.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <filesystem>
#include <map>

namespace recorder {
namespace {

constexpr std::size_t LongestText = 1000;

struct Journal {
    std::recursive_mutex mutex;
    std::atomic<std::FILE *> file{nullptr};
    long long stepsLeft = 0;
    std::map<std::vector<long long>, long long> backtraces;
    std::array<std::filesystem::path, 2> outputs; // where ./course has sent the two streams
    std::vector<long long> outputSizes{0, 0};
};

Journal &state() {
    static auto *const journal = new Journal; // never destroyed: static objects are recorded too
    return *journal;
}

// Bytes that are not UTF-8 pass through; the reader replaces them.
std::string jsonString(std::string_view text) {
    std::string json = "\"";
    for (const unsigned char byte : text.substr(0, LongestText)) {
        if (byte < ' ' || byte == '"' || byte == '\\') {
            char escape[8];
            std::snprintf(escape, sizeof escape, "\\u%04x", byte);
            json += escape;
        } else {
            json += static_cast<char>(byte);
        }
    }
    return json + (text.size() > LongestText ? "...\"" : "\"");
}

void writeLine(const Fields &fields) {
    const std::string line = fields.json() + '\n';
    std::FILE *file = journal();
    if (file && std::fwrite(line.data(), 1, line.size(), file) != line.size())
        state().file = nullptr; // the disk is full
}

void introduceThread() {
    static thread_local bool isIntroduced = false;
    if (isIntroduced || currentThreadNumber() < 0)
        return;
    isIntroduced = true;
    writeLine(Fields()
                  .text("kind", "thread")
                  .number("thread", threadKey())
                  .number("number", currentThreadNumber()));
}

// A loop repeats the same few backtraces, so each is written once and then named by a number.
long long backtraceNumber() {
    Backtrace calls;
    const std::vector<long long> addresses(calls.data(), calls.data() + takeBacktrace(calls));
    const auto [entry, isNew] = state().backtraces.emplace(addresses, state().backtraces.size());
    if (isNew) {
        writeLine(Fields()
                      .text("kind", "backtrace")
                      .number("backtrace", entry->second)
                      .numbers("addresses", addresses));
    }
    return entry->second;
}

template <typename Value, typename Format>
std::string jsonList(const std::vector<Value> &values, Format format) {
    std::string items;
    for (const Value &value : values)
        items += (items.empty() ? "" : ",") + format(value);
    return '[' + items + ']';
}

} // namespace

Fields &Fields::add(const char *key, const std::string &json) {
    m_members.append(m_members.empty() ? "\"" : ",\"").append(key).append("\":").append(json);
    return *this;
}

Fields &Fields::number(const char *key, long long value) {
    return add(key, std::to_string(value));
}

Fields &Fields::numbers(const char *key, const std::vector<long long> &values) {
    return add(key, jsonList(values, [](long long value) { return std::to_string(value); }));
}

Fields &Fields::flag(const char *key, bool value) {
    return value ? add(key, "true") : *this;
}

Fields &Fields::text(const char *key, std::string_view value) {
    return add(key, jsonString(value));
}

Fields &Fields::address(const char *key, const void *value) {
    char digits[24];
    std::snprintf(digits, sizeof digits, "0x%llx",
                  static_cast<unsigned long long>(reinterpret_cast<std::uintptr_t>(value)));
    return text(key, value ? digits : "nullptr");
}

Fields &Fields::objects(const char *key, const std::vector<Fields> &values) {
    return add(key, jsonList(values, [](const Fields &value) { return value.json(); }));
}

Record::Record(const char *kind, Role role) : m_lock(lockTables()), m_role(role) {
    text("kind", kind).number("thread", threadKey());
    if (role == Opening)
        number("depth", depth);
}

Record::~Record() {
    if (!journal())
        return;
    const KeepErrno keep;
    introduceThread();
    noteNewOutput();
    if ((m_role == Step || m_role == Opening) && state().stepsLeft-- == 0) {
        writeLine(Fields().text("kind", "limit"));
        state().file = nullptr;
        return;
    }
    if (m_role != Fact)
        number("backtrace", backtraceNumber());
    writeLine(*this);
}

std::unique_lock<std::recursive_mutex> lockTables() {
    return std::unique_lock(state().mutex);
}

bool openJournal(const std::string &folder, long long mostSteps) {
    std::FILE *file = std::fopen((folder + "/journal").c_str(), "wbx");
    if (!file)
        return false;
    std::setvbuf(file, nullptr, _IONBF, 0);
    state().outputs = {folder + "/output0", folder + "/output1"};
    state().stepsLeft = mostSteps;
    state().file = file;
    return true;
}

std::FILE *journal() {
    return isForkedChild() ? nullptr : state().file.load();
}

void noteNewOutput() {
    const std::unique_lock lock = lockTables();
    const KeepErrno keep;
    std::vector<long long> sizes;
    for (const std::filesystem::path &path : state().outputs) {
        std::error_code error;
        const std::uintmax_t size = std::filesystem::file_size(path, error);
        sizes.push_back(error ? 0 : static_cast<long long>(size));
    }
    if (sizes != state().outputSizes)
        writeLine(Fields().text("kind", "sizes").numbers("sizes", state().outputSizes = sizes));
}

int threadKey() {
    static std::atomic<int> count{0};
    static thread_local const int key = count++;
    return key;
}

} // namespace recorder
