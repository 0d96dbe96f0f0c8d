/// @file
/// One random program: its nodes, what it may safely do to them, and its trace.
///
/// A program is a series of operations drawn from a seed. Slots, `destroyed` handlers, event
/// handlers and filters draw further operations, so any difference in what the library calls, or
/// in which order, changes the rest of the trace.
///
/// A program avoids what is undefined in Qt, and the places where Qt's event queue departs from its
/// own documentation, which docs/differences.md lists.
#pragma once

#include "dice.h"
#include "node.h"

#include <cstdio>
#include <memory>
#include <string>
#include <vector>

/// The state of the program that is running.
class Program {
public:
    /// Prepares the program of @p seed.
    Program(std::uint64_t seed, Remote &remote);

    /// Returns the program whose run() is in progress.
    static Program &current() { return *s_current; }

    /// Performs the operations, then deletes whatever is left.
    void run();
    /// Performs a few operations, or none, from inside a callback.
    void react();

    /// @name A node's life, in order
    /// No address is used twice in a program, so no trace depends on the allocator.
    /// @{
    void *allocate(std::size_t size);
    void born(Node *node);
    void dying(Node *node);
    void dead();
    /// @}

    /// Returns the number of @p object in order of birth, or -1. Never dereferences it.
    int numberOf(const QObject *object) const;
    /// Whether @p object is fully constructed and no destructor of it has started.
    bool isAlive(const QObject *object) const;
    /// Returns a living node. There is one whenever an operation starts.
    Node *anyNode() { return dice.among(alive); }
    /// Returns a number that this program has not used before.
    int nextSerial() { return ++m_serial; }

    /// Whether deleting @p node spares every object that the library is still working on.
    bool mayDelete(const Node *node) const;
    /// Whether the move makes no cycle, not even once the moves in progress have finished, and
    /// dooms no object that the library is still working on.
    bool mayMove(const Node *child, const Node *parent) const;
    /// Whether events may be delivered; one of them could be a deferred delete of anything.
    bool mayProcessEvents() const { return inUse.empty(); }

    Dice dice;                                    ///< The source of every choice.
    Remote &remote;                               ///< The receiver in the other thread.
    std::vector<Node *> alive;                    ///< In order of birth.
    std::vector<const QObject *> inUse;           ///< A stack: dying, adopting or being moved.
    std::vector<const QObject *> moving;          ///< A stack: inside their own setParent().
    std::vector<QMetaObject::Connection> handles; ///< Every handle so far, live or not.
    std::shared_ptr<int> functorToken;            ///< Every functor holds a copy.

    /// False from a sendPostedEvents() for one receiver or type until the next full pass. In that
    /// span Qt may ignore priorities, depending on how many events have been removed.
    bool prioritiesHold = true;
    /// True during such a call. If another is nested in it, Qt may pass over events.
    bool isSendingSelected = false;

private:
    void step();

    static inline Program *s_current = nullptr;

    std::vector<std::unique_ptr<char[]>> m_memory;
    int m_stepsLeft = 0;
    int m_depth = 0;
    int m_serial = 0;
};

/// Something that a program can do.
struct Operation {
    void (*perform)(Program &program); ///< Draws its operands, traces itself, and acts.
    int weight;                        ///< How often it is drawn, relative to the others.
};

/// Connecting, disconnecting, blocking and emitting.
std::vector<Operation> signalOperations();
/// Creating, moving, deleting, and everything about events.
std::vector<Operation> objectOperations();
/// Creates a node, which is all that a program without nodes can do.
void createNode(Program &program);

/// @name One word of a trace line
/// @{
std::string wordFor(const QObject *object);
inline std::string wordFor(int number) {
    return std::to_string(number);
}
inline std::string wordFor(const std::string &text) {
    return text;
}
/// @}

/// Prints one line of the trace.
template <typename First, typename... Rest>
void trace(const First &first, const Rest &...rest) {
    std::puts((wordFor(first) + ... + (' ' + wordFor(rest))).c_str());
}
