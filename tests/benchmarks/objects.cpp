// The tree, calls by name, and calls across threads.

#include "application.h"
#include "harness.h"
#include "node.h"

#include <vector>

#include <QThread>
#include <QVariant>

#include <algorithm>
#include <random>

namespace {

void buildAndDeleteTree(benchmark::State &state) {
    const Application application;
    constexpr int ChildCount = 100'000;
    for ([[maybe_unused]] auto iteration : state) {
        Node root;
        for (int child = 0; child < ChildCount; ++child)
            new Node(&root);
        require(state, root.children().size() == ChildCount);
    }
    setOperations(state, ChildCount);
}

void deleteChildrenShuffled(benchmark::State &state) {
    const Application application;
    constexpr int ChildCount = 20'000;
    for ([[maybe_unused]] auto iteration : state) {
        Node root;
        for (int child = 0; child < ChildCount; ++child)
            new Node(&root);
        std::vector<QObject *> children(root.children().begin(), root.children().end());
        std::shuffle(children.begin(), children.end(), std::mt19937(1));
        qDeleteAll(children.begin(), children.end());
        require(state, root.children().isEmpty());
    }
    setOperations(state, ChildCount);
}

void setPropertyByName(benchmark::State &state) {
    Node node;
    for ([[maybe_unused]] auto iteration : state)
        node.setProperty("value", 1);
    require(state, node.total == static_cast<long long>(state.iterations()));
}

void invokeByName(benchmark::State &state) {
    Node node;
    for ([[maybe_unused]] auto iteration : state)
        QMetaObject::invokeMethod(&node, "take", Q_ARG(int, 1));
    require(state, node.total == static_cast<long long>(state.iterations()));
}

void queueAcrossThreads(benchmark::State &state) {
    const Application application;
    constexpr int CallCount = 100'000;
    for ([[maybe_unused]] auto iteration : state) {
        QThread worker;
        Node sender;
        Node receiver;
        receiver.moveToThread(&worker);
        QObject::connect(&sender, &Node::fired, &receiver, &Node::take);
        worker.start();
        for (int call = 0; call < CallCount; ++call)
            emit sender.fired(1);
        const auto comeBack = [&] { receiver.moveToThread(sender.thread()); };
        QMetaObject::invokeMethod(&receiver, comeBack, Qt::BlockingQueuedConnection);
        worker.quit();
        worker.wait();
        require(state, receiver.total == CallCount);
    }
    setOperations(state, CallCount);
}

} // namespace

BENCHMARK(buildAndDeleteTree)->Name("tree_build_delete");
BENCHMARK(deleteChildrenShuffled)->Name("delete_children_shuffled");
BENCHMARK(setPropertyByName)->Name("property_by_name");
BENCHMARK(invokeByName)->Name("invoke_by_name");
BENCHMARK(queueAcrossThreads)->Name("queued_cross_thread")->UseRealTime();
