// Chapter 12: an event loop in its simplest form, without the library and for one thread.
#include <cstdio>
#include <deque>

namespace {

//! [loop]
enum class Event { Click, Delete };

struct Object {
    virtual ~Object() = default;
    virtual void event(Event event) = 0;
};

struct Posted {
    Object *receiver;
    Event event;
};
std::deque<Posted> queue;

void post(Object *receiver, Event event) {
    queue.push_back({receiver, event});
}

void runLoop() {
    while (!queue.empty()) {
        const Posted next = queue.front();
        queue.pop_front(); // First, because the receiver may change the queue.
        next.receiver->event(next.event);
    }
}
//! [loop]

//! [button]
struct Button : Object {
    ~Button() override { std::puts("the button is deleted"); }
    void event(Event event) override {
        if (event == Event::Click) {
            post(this, Event::Delete);
            std::puts("the button finishes its click");
        } else {
            delete this;
        }
    }
};

void clickOnce() {
    post(new Button, Event::Click);
    std::puts("the click is posted");
    runLoop();
}
//! [button]

} // namespace

int main() {
    clickOnce();
}
