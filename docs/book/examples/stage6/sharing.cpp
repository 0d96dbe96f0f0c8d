// Interlude 10a: two threads that share data. Nothing here needs the library.
// The argument chooses the scene.
#include <atomic>
#include <cstdio>
#include <mutex>
#include <string_view>
#include <thread>
#include <vector>

namespace {

//! [start]
void start() {
    int answer = 0;
    std::thread other([&answer] { answer = 6 * 7; });
    std::puts("the main thread goes on");
    other.join();
    std::printf("the other thread found %d\n", answer);
}
//! [start]

//! [predict]
void predict() {
    int total = 0;
    const int seen = total;
    std::thread other([&total] { total = total + 1; });
    other.join();
    total = seen + 1;
    std::printf("two threads added 1, and the total is %d\n", total);
}
//! [predict]

//! [mutex]
class Log {
public:
    void add(int entry) {
        const std::lock_guard lock(m_mutex);
        m_entries.push_back(entry);
    }
    std::size_t size() {
        const std::lock_guard lock(m_mutex);
        return m_entries.size();
    }

private:
    std::mutex m_mutex; // Protects m_entries.
    std::vector<int> m_entries;
};

void mutex() {
    Log log;
    const auto addMany = [&log] {
        for (int i = 0; i < 50'000; ++i)
            log.add(i);
    };
    std::thread other(addMany);
    addMany();
    other.join();
    std::printf("%zu entries\n", log.size());
}
//! [mutex]

//! [atomic]
void atomic() {
    std::atomic<int> total{0};
    const auto addMany = [&total] {
        for (int i = 0; i < 50'000; ++i)
            ++total;
    };
    std::thread other(addMany);
    addMany();
    other.join();
    std::printf("the total is %d\n", total.load());
}
//! [atomic]

//! [exchange]
void tryToOwn(std::atomic<int> &owner, int me) {
    int expected = 0;
    if (owner.compare_exchange_strong(expected, me))
        std::printf("%d is the owner\n", me);
    else
        std::printf("%d is too late: the owner is %d\n", me, expected);
}

void exchange() {
    std::atomic<int> owner{0}; // 0 means that there is none.
    tryToOwn(owner, 1);
    tryToOwn(owner, 2);
}
//! [exchange]

} // namespace

int main(int argc, char **argv) {
    const struct {
        const char *name;
        void (*run)();
    } scenes[] = {{"start", start},
                  {"predict", predict},
                  {"mutex", mutex},
                  {"atomic", atomic},
                  {"exchange", exchange}};
    for (const auto &scene : scenes) {
        if (argc == 1 || std::string_view(argv[1]) == scene.name)
            scene.run();
    }
}
