// Time and heap per item, at two sizes. Several of these are quadratic in Qt, so only stage 6 runs
// them.

#include "application.h"
#include "harness.h"
#include "heap.h"
#include "node.h"

#include <vector>

#include <QEvent>
#include <QStateMachine>
#include <QTimer>

#include <algorithm>
#include <random>

namespace {

// `work` takes the size, notes the heap at its fullest, and returns whether all went well.
template <bool (*work)(int, double &)>
void scale(benchmark::State &state) {
    const Application application;
    const int count = static_cast<int>(state.range(0));
    for ([[maybe_unused]] auto iteration : state) {
        const double before = heapInUse();
        double peak = before;
        require(state, work(count, peak));
        state.counters["bytes"] = (peak - before) / count;
    }
    setOperations(state, count);
}

template <typename T>
std::vector<T> shuffled(std::vector<T> items) {
    std::shuffle(items.begin(), items.end(), std::mt19937(1));
    return items;
}

std::vector<Node *> makeChildren(Node &root, int count) {
    std::vector<Node *> children(count);
    std::generate(children.begin(), children.end(), [&] { return new Node(&root); });
    return children;
}

bool children(int count, double &peak) {
    Node root;
    const std::vector<Node *> all = makeChildren(root, count);
    peak = heapInUse();
    const bool isComplete = root.children().size() == count;
    qDeleteAll(shuffled(all));
    return isComplete && root.children().isEmpty();
}

bool receivers(int count, double &peak) {
    Node sender;
    const std::vector<Node *> all = makeChildren(sender, count);
    for (Node *receiver : all)
        QObject::connect(&sender, &Node::fired, receiver, &Node::take);
    peak = heapInUse();
    emit sender.fired(1);
    bool isRight = true;
    for (Node *receiver : shuffled(all)) {
        isRight &= receiver->total == 1
                   && QObject::disconnect(&sender, &Node::fired, receiver, &Node::take);
    }
    return isRight;
}

class EventCounter : public QObject {
public:
    int count = 0;

protected:
    void customEvent(QEvent *) override { ++count; }
    void timerEvent(QTimerEvent *) override { ++count; }
};

// Half of the events are delivered, and half die with their receivers.
bool postedEvents(int count, double &peak) {
    EventCounter counter;
    Node root;
    const std::vector<Node *> doomed = makeChildren(root, count / 2);
    for (int index = 0; index < count / 2; ++index) {
        QCoreApplication::postEvent(&counter, new QEvent(QEvent::User), index % 3);
        QCoreApplication::postEvent(doomed[index], new QEvent(QEvent::User));
    }
    peak = heapInUse();
    qDeleteAll(doomed);
    QCoreApplication::processEvents();
    return counter.count == count / 2;
}

bool timers(int count, double &peak) {
    EventCounter counter;
    std::vector<int> ids(count);
    std::generate(ids.begin(), ids.end(), [&] { return counter.startTimer(0); });
    peak = heapInUse();
    QCoreApplication::processEvents();
    for (const int id : shuffled(ids))
        counter.killTimer(id);
    return counter.count == count;
}

// The list is read after each removal, so its gap is closed each time.
bool childrenNearTheFront(int count, double &peak) {
    Node root;
    makeChildren(root, count);
    peak = heapInUse();
    for (int left = count; left > 1; --left)
        delete root.children().at(1);
    return root.children().size() == 1;
}

// Each link has a child already, so setParent() must make sure that it closes no cycle.
bool deepTree(int count, double &peak) {
    std::vector<QObject *> chain{new QObject};
    for (int index = 0; index < count / 2; ++index) {
        auto *link = new QObject;
        new QObject(link);
        link->setParent(chain.back());
        chain.push_back(link);
    }
    peak = heapInUse();
    const bool isLinked = chain.back()->parent() != nullptr;
    qDeleteAll(chain.rbegin(), chain.rend());
    return isLinked;
}

bool singleShots(int count, double &peak) {
    int fired = 0;
    for (int index = 0; index < count; ++index)
        QTimer::singleShot(0, [&fired] { ++fired; });
    peak = heapInUse();
    QCoreApplication::processEvents();
    return fired == count;
}

// A chain of states, each of which waits for a sender of its own.
bool states(int count, double &peak) {
    std::vector<Node> senders(count);
    QStateMachine machine;
    auto *last = new QState(&machine);
    machine.setInitialState(last);
    for (const Node &sender : senders) {
        auto *next = new QState(&machine);
        std::exchange(last, next)->addTransition(&sender, &Node::fired, next);
    }
    machine.start();
    QCoreApplication::processEvents();
    for (Node &sender : senders)
        emit sender.fired(1);
    peak = heapInUse();
    return last->active();
}

constexpr auto atTwoSizes = [](auto *benchmark) {
    benchmark->Arg(100'000)->Arg(1'000'000)->Iterations(1);
};

} // namespace

BENCHMARK(scale<children>)->Name("scale_children")->Apply(atTwoSizes);
BENCHMARK(scale<receivers>)->Name("scale_receivers")->Apply(atTwoSizes);
BENCHMARK(scale<postedEvents>)->Name("scale_posted_events")->Apply(atTwoSizes);
BENCHMARK(scale<timers>)->Name("scale_timers")->Apply(atTwoSizes);
BENCHMARK(scale<childrenNearTheFront>)->Name("scale_front_children")->Apply(atTwoSizes);
BENCHMARK(scale<deepTree>)->Name("scale_deep_tree")->Apply(atTwoSizes);
BENCHMARK(scale<singleShots>)->Name("scale_single_shots")->Apply(atTwoSizes);
BENCHMARK(scale<states>)->Name("scale_states")->Arg(10'000)->Arg(100'000)->Iterations(1);
