// Time and heap per item, at two sizes. Several of these are quadratic in Qt, so only stage 6 runs
// them.

#include "application.h"
#include "harness.h"
#include "heap.h"
#include "node.h"

#include <QEvent>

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

constexpr auto atTwoSizes = [](auto *benchmark) {
    benchmark->Arg(100'000)->Arg(1'000'000)->Iterations(1);
};

} // namespace

BENCHMARK(scale<children>)->Name("scale_children")->Apply(atTwoSizes);
BENCHMARK(scale<receivers>)->Name("scale_receivers")->Apply(atTwoSizes);
BENCHMARK(scale<postedEvents>)->Name("scale_posted_events")->Apply(atTwoSizes);
BENCHMARK(scale<timers>)->Name("scale_timers")->Apply(atTwoSizes);
