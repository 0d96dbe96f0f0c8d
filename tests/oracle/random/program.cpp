#include "program.h"

#include <QCoreApplication>

#include <algorithm>

namespace {

constexpr int maxDepth = 5;

bool isWithin(const QObject *object, const QObject *ancestor) {
    while (object && object != ancestor)
        object = object->parent();
    return object != nullptr;
}

/// Lists each operation as many times as its weight says.
std::vector<Operation> weightedOperations() {
    std::vector<Operation> all;
    for (const auto &group : {signalOperations(), objectOperations()}) {
        for (const Operation &operation : group)
            all.insert(all.end(), operation.weight, operation);
    }
    return all;
}

} // namespace

Program::Program(std::uint64_t seed, Remote &remote)
    : dice(seed), remote(remote), functorToken(std::make_shared<int>()) {}

void Program::run() {
    s_current = this;
    m_stepsLeft = 40 + dice.below(160);
    while (m_stepsLeft > 0)
        step();
    while (!alive.empty())
        delete alive.front();
    // One last pass over a queue that is not empty, so that nothing carries over to the next seed.
    QCoreApplication::postEvent(QCoreApplication::instance(), new QEvent(QEvent::None));
    QCoreApplication::sendPostedEvents();
    trace("functors left:", int(functorToken.use_count() - 1));
    s_current = nullptr;
}

void Program::react() {
    if (m_depth == maxDepth)
        return;
    ++m_depth;
    while (m_stepsLeft > 0 && dice.oneIn(2))
        step();
    --m_depth;
}

void Program::step() {
    static const std::vector<Operation> operations = weightedOperations();
    --m_stepsLeft;
    if (alive.size() < 2)
        createNode(*this);
    else
        dice.among(operations).perform(*this);
}

void *Program::allocate(std::size_t size) {
    return m_memory.emplace_back(std::make_unique<char[]>(size)).get();
}

void Program::born(Node *node) {
    alive.push_back(node);
}

void Program::dying(Node *node) {
    alive.erase(std::find(alive.begin(), alive.end(), node));
    inUse.push_back(node);
}

void Program::dead() {
    inUse.pop_back();
}

int Program::numberOf(const QObject *object) const {
    for (std::size_t number = 0; number < m_memory.size(); ++number) {
        if (static_cast<const void *>(m_memory[number].get()) == object)
            return static_cast<int>(number);
    }
    return -1;
}

bool Program::isAlive(const QObject *object) const {
    return std::any_of(alive.begin(), alive.end(),
                       [&](const QObject *node) { return node == object; });
}

bool Program::mayDelete(const Node *node) const {
    return std::none_of(inUse.begin(), inUse.end(),
                        [&](const QObject *used) { return isWithin(used, node); });
}

bool Program::mayMove(const Node *child, const Node *parent) const {
    for (const QObject *ancestor = parent; ancestor; ancestor = ancestor->parent()) {
        if (!isAlive(ancestor) && !mayDelete(child))
            return false; // A dying ancestor is about to delete whatever is moved below it.
    }
    return !isWithin(parent, child)
           && std::none_of(moving.begin(), moving.end(), [&](const QObject *moved) {
                  return moved == child || isWithin(parent, moved);
              });
}

std::string wordFor(const QObject *object) {
    return object ? '#' + std::to_string(Program::current().numberOf(object)) : "null";
}
