// The file that a recorded program writes: one line of JSON for each record. Every line is written
// at once, so the file is complete up to the moment of a crash. tools/view/steps.py reads it.
#pragma once

#include <cstdint>
#include <cstdio>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

namespace recorder {

/// The text of one JSON object.
class Fields {
public:
    Fields &number(const char *key, long long value);
    Fields &numbers(const char *key, const std::vector<long long> &values);
    /// Leaves the field out unless it is true.
    Fields &flag(const char *key, bool value);
    /// Cuts a long @p value short.
    Fields &text(const char *key, std::string_view value);
    Fields &address(const char *key, const void *value);
    Fields &objects(const char *key, const std::vector<Fields> &values);

    std::string json() const { return '{' + m_members + '}'; }

private:
    Fields &add(const char *key, const std::string &json);

    std::string m_members;
};

/// One record, which is written when this object is destroyed. Until then it holds the recorder's
/// one lock, which guards all of its tables. No lock of the library may be taken meanwhile.
class Record : public Fields {
public:
    enum Role {
        Fact,    ///< Only adds to what is known.
        Step,    ///< Is a step of the run, with a backtrace.
        Opening, ///< Is a step that contains others.
        Closing, ///< Ends one. It has a backtrace, and does not count towards the limit.
    };

    explicit Record(const char *kind, Role role = Step);
    Record(const Record &) = delete;
    Record &operator=(const Record &) = delete;
    ~Record();

private:
    std::unique_lock<std::recursive_mutex> m_lock;
    Role m_role;
};

/// Takes the recorder's lock, for a change to its tables that needs no record.
std::unique_lock<std::recursive_mutex> lockTables();

/// Creates the journal in @p folder. Fails if it exists: this process is then a child of the one
/// that is being recorded.
bool openJournal(const std::string &folder, long long mostSteps);
/// Returns the journal, or null if it is not open or is full.
std::FILE *journal();
/// Records how much the program has printed, if that has changed. Every Record does this.
void noteNewOutput();

/// Returns a number for the calling thread. A record of the kind `thread` gives the library's.
int threadKey();
/// How many Opening steps the calling thread is in.
inline thread_local int depth = 0;
/// How many it has left.
inline thread_local long long leavings = 0;

} // namespace recorder
