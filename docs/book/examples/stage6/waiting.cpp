// Interlude 12a: threads that wait for each other. Nothing here needs the library.
// The argument chooses the scene.
#include <atomic>
#include <condition_variable>
#include <cstdio>
#include <functional>
#include <mutex>
#include <string_view>
#include <thread>

namespace {

//! [local]
thread_local int calls = 0;

void countCall(const char *who) {
    std::printf("%s: call %d\n", who, ++calls);
}

void local() {
    countCall("main");
    countCall("main");
    std::thread other([] { countCall("other"); });
    other.join();
    countCall("main");
}
//! [local]

//! [semaphore]
class Semaphore {
public:
    void release() {
        const std::lock_guard lock(m_mutex);
        ++m_count;
        m_changed.notify_one();
    }
    void acquire() {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [this] { return m_count > 0; });
        --m_count;
    }

private:
    std::mutex m_mutex; // Protects m_count.
    std::condition_variable m_changed;
    int m_count = 0;
};
//! [semaphore]

//! [wake]
void wake() {
    Semaphore ready;
    std::thread other([&ready] {
        ready.acquire();
        std::puts("other: now I can go on");
    });
    std::puts("main: preparing");
    ready.release();
    other.join();
}
//! [wake]

//! [predict]
void predict() {
    Semaphore ready;
    ready.release();
    ready.release();
    std::thread other([&ready] {
        ready.acquire();
        std::puts("once");
        ready.acquire();
        std::puts("twice");
    });
    other.join();
}
//! [predict]

// Says whether lock() would have to wait for @p mutex.
void report(const char *who, std::mutex &mutex, const char *name) {
    const std::unique_lock attempt(mutex, std::try_to_lock);
    std::printf("%s %s %s\n", who, attempt ? "can take" : "would wait for", name);
}

//! [deadlock]
void deadlock() {
    std::mutex a;
    std::mutex b;
    Semaphore otherHasTried;
    Semaphore mainHasTried;

    const std::lock_guard holdsA(a);
    std::thread other([&] {
        const std::lock_guard holdsB(b);
        report("other holds b, and", a, "a");
        otherHasTried.release();
        mainHasTried.acquire();
    });
    otherHasTried.acquire();
    report("main holds a, and", b, "b");
    mainHasTried.release();
    other.join();
}
//! [deadlock]

//! [order]
struct Account {
    std::mutex mutex;
    int balance = 100;
};

void transfer(Account &from, Account &to) {
    const bool isFromFirst = std::less<>()(&from, &to);
    const std::lock_guard first(isFromFirst ? from.mutex : to.mutex);
    const std::lock_guard second(isFromFirst ? to.mutex : from.mutex);
    --from.balance;
    ++to.balance;
}
//! [order]

void order() {
    Account a;
    Account b;
    const auto transferMany = [](Account *from, Account *to) {
        for (int i = 0; i < 50'000; ++i)
            transfer(*from, *to);
    };
    std::thread other(transferMany, &a, &b);
    transferMany(&b, &a);
    other.join();
    std::printf("a has %d, and b has %d\n", a.balance, b.balance);
}

//! [publish]
void publish() {
    int message = 0; // Not atomic.
    std::atomic<bool> isReady{false};
    std::thread other([&] {
        message = 42;
        isReady.store(true, std::memory_order_release);
    });
    while (!isReady.load(std::memory_order_acquire))
        std::this_thread::yield(); // Lets another thread use the processor.
    std::printf("the message is %d\n", message);
    other.join();
}
//! [publish]

} // namespace

int main(int argc, char **argv) {
    const struct {
        const char *name;
        void (*run)();
    } scenes[] = {{"local", local},       {"wake", wake},   {"predict", predict},
                  {"deadlock", deadlock}, {"order", order}, {"publish", publish}};
    for (const auto &scene : scenes) {
        if (argc == 1 || std::string_view(argv[1]) == scene.name)
            scene.run();
    }
}
