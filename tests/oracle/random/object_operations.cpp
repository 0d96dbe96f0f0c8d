// What a random program does with the tree and with events.
#include "program.h"

#include <QCoreApplication>
#include <QEventLoop>

namespace {

constexpr std::size_t maxNodes = 6;

Node *anyNodeOrNull(Program &program) {
    return program.dice.oneIn(3) ? nullptr : program.anyNode();
}

void reparent(Program &program) {
    Node *child = program.anyNode();
    Node *parent = anyNodeOrNull(program);
    if (!program.mayMove(child, parent))
        return;
    trace("move", child, "to", parent);
    program.moving.push_back(child);
    program.inUse.insert(program.inUse.end(), {child, parent});
    child->setParent(parent);
    program.inUse.resize(program.inUse.size() - 2);
    program.moving.pop_back();
}

void deleteNow(Program &program) {
    Node *node = program.anyNode();
    if (!program.mayDelete(node))
        return;
    trace("delete", node);
    delete node;
}

void deleteLater(Program &program) {
    Node *node = program.anyNode();
    trace("deleteLater", node);
    node->deleteLater();
}

void showFamily(Program &program) {
    const Node *node = program.anyNode();
    std::string children;
    for (const QObject *child : node->children())
        children += wordFor(child) + ',';
    trace(node, "has parent", node->parent(), "and children", children);
}

void post(Program &program) {
    Node *node = program.anyNode();
    const int priority = program.prioritiesHold ? program.dice.below(3) - 1 : 0;
    auto *letter = new Letter(program.nextSerial());
    trace("post letter", letter->serial, "to", node, "with priority", priority);
    QCoreApplication::postEvent(node, letter, priority);
}

void send(Program &program) {
    Node *node = program.anyNode();
    Letter letter(program.nextSerial());
    trace("send letter", letter.serial, "to", node);
    trace("handled:", QCoreApplication::sendEvent(node, &letter));
}

void invoke(Program &program) {
    Node *node = program.anyNode();
    const Qt::ConnectionType type =
        program.dice.oneIn(3) ? Qt::AutoConnection : Qt::QueuedConnection;
    const int value = program.nextSerial();
    trace("invoke", node, "with", value, "as type", type);
    trace("invoked:", QMetaObject::invokeMethod(node, "onNumber", type, Q_ARG(int, value)));
}

void installFilter(Program &program) {
    Node *watched = program.anyNode();
    Node *filter = program.anyNode();
    trace("install filter", filter, "on", watched);
    watched->installEventFilter(filter);
}

void removeFilter(Program &program) {
    Node *watched = program.anyNode();
    Node *filter = program.anyNode();
    trace("remove filter", filter, "from", watched);
    watched->removeEventFilter(filter);
}

void removePosted(Program &program) {
    constexpr int types[] = {QEvent::User, QEvent::MetaCall}; // See Node::eventFilter().
    Node *node = program.anyNode();
    const int type = program.dice.among(types);
    trace("remove posted events of type", type, "for", node);
    QCoreApplication::removePostedEvents(node, type);
}

void sendSelected(Program &program) {
    if (!program.mayProcessEvents() || program.isSendingSelected)
        return;
    constexpr int types[] = {QEvent::User, QEvent::MetaCall, QEvent::DeferredDelete};
    Node *node = program.dice.oneIn(2) ? nullptr : program.anyNode();
    const int type = node && program.dice.oneIn(2) ? 0 : program.dice.among(types);
    trace("send posted events of type", type, "for", node);
    program.prioritiesHold = false;
    program.isSendingSelected = true;
    QCoreApplication::sendPostedEvents(node, type);
    program.isSendingSelected = false;
    trace("sent");
}

/// Posts an event that nobody traces, before and after each pass over the whole queue. Qt needs
/// one before, or an empty queue keeps the state that Program::prioritiesHold describes. It needs
/// one after, or a pass that used up the wake-up of an enclosing loop's exit() leaves it asleep.
void nudge() {
    QCoreApplication::postEvent(QCoreApplication::instance(), new QEvent(QEvent::None));
}

void processEvents(Program &program) {
    if (!program.mayProcessEvents())
        return;
    const bool asALoopWould = !program.dice.oneIn(4);
    trace(asALoopWould ? "process events" : "send all posted events");
    nudge();
    program.prioritiesHold = true;
    asALoopWould ? QCoreApplication::processEvents() : QCoreApplication::sendPostedEvents();
    nudge();
    trace("processed");
}

void runLoop(Program &program) {
    if (!program.mayProcessEvents())
        return;
    QEventLoop loop;
    QMetaObject::invokeMethod(
        &loop, [&loop] { loop.exit(5); }, Qt::QueuedConnection);
    trace("enter a loop");
    program.prioritiesHold = true;
    trace("left the loop with", loop.exec());
    nudge();
}

} // namespace

void createNode(Program &program) {
    if (program.alive.size() >= maxNodes)
        return;
    Node *parent = program.alive.empty() ? nullptr : anyNodeOrNull(program);
    trace("create a child of", parent);
    program.inUse.push_back(parent);
    const Node *node = new Node(parent);
    program.inUse.pop_back();
    trace("created", node);
}

std::vector<Operation> objectOperations() {
    return {{createNode, 8},    {reparent, 5},     {deleteNow, 2},    {deleteLater, 2},
            {showFamily, 2},    {post, 4},         {send, 1},         {invoke, 2},
            {installFilter, 2}, {removeFilter, 1}, {removePosted, 1}, {sendSelected, 3},
            {processEvents, 4}, {runLoop, 2}};
}
