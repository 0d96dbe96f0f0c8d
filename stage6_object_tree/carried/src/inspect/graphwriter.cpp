// Copied from stage4_string_connect/src/inspect/graphwriter.cpp by ./course sync. Edit it there.
#include "inspect/graphwriter_p.h"

#include "connect/connection_p.h"
#include "connect/connectionlists_p.h"
#include "connect/signalindex_p.h"
#include "inspect/describe_p.h"

namespace miniqt {
namespace {

const char *const SignalListStyle = R"(color="#1f6feb", fontcolor="#1f6feb")";
const char *const SendersListStyle = R"(color="#bc4c00", fontcolor="#bc4c00", style=dashed)";

std::string dotLabel(const std::string &text) {
    std::string label = "label=\"";
    for (const char letter : text) {
        if (letter == '"' || letter == '\\')
            label += '\\';
        label += letter == '\n' ? std::string("\\n") : std::string(1, letter);
    }
    return label + '"';
}

std::string signalListHead(const Connection *c) {
    const QMetaMethod signal = signalAt(c->sender->metaObject(), c->signal_index);
    return '[' + std::to_string(c->signal_index) + "] " + signal.methodSignature().constData();
}

} // namespace

GraphWriter::GraphWriter(const std::vector<const QObject *> &objects) {
    for (const QObject *object : objects) {
        if (object)
            nodeOf(object);
    }
}

const QObject *GraphWriter::nextObject() {
    return m_drawnCount < m_objects.size() ? m_objects[m_drawnCount++] : nullptr;
}

std::string GraphWriter::nodeOf(const QObject *object) {
    const auto [entry, isNew] = m_nodeNames.try_emplace(object);
    if (isNew) {
        m_objects.push_back(object);
        entry->second = "object" + std::to_string(m_objects.size());
    }
    return entry->second;
}

std::string GraphWriter::nodeOf(const Connection *c) {
    const auto [entry, isNew] = m_nodeNames.try_emplace(c);
    if (isNew) {
        nodeOf(c->sender);
        nodeOf(c->receiver);
        entry->second = "connection" + std::to_string(m_nodeNames.size() - m_objects.size());
        const std::string slot = describeSlot(c->receiver, c->method());
        m_body += "    " + entry->second + " [" + dotLabel("Connection\n" + slot)
                  + ", style=\"filled,rounded\", fillcolor=\"#fff8c5\"];\n";
    }
    return entry->second;
}

void GraphWriter::drawWithConnections(const QObject *object) {
    m_body += "    " + nodeOf(object) + " [" + dotLabel(describeObject(object)) + "];\n";
    drawSignalLists(object);
    drawSendersList(object);
}

void GraphWriter::drawSignalLists(const QObject *sender) {
    const Connection *previous = nullptr;
    for (const Connection *c : connectionsFrom(sender, AnySignal)) {
        const bool isFirst = !previous || previous->signal_index != c->signal_index;
        const std::string from = isFirst ? nodeOf(sender) : nodeOf(previous);
        const std::string link = isFirst ? signalListHead(c) : "nextConnectionList";
        drawEdge(from, nodeOf(c), dotLabel(link) + ", " + SignalListStyle);
        previous = c;
    }
}

void GraphWriter::drawSendersList(const QObject *receiver) {
    std::string from = nodeOf(receiver);
    const char *link = "senders";
    for (const Connection *c : connectionsTo(receiver)) {
        // Written backwards and drawn reversed, so that receivers are laid out after senders.
        drawEdge(nodeOf(c), from, dotLabel(link) + ", dir=back, " + SendersListStyle);
        from = nodeOf(c);
        link = "next";
    }
}

void GraphWriter::drawEdge(const std::string &from, const std::string &to,
                           const std::string &attributes) {
    m_body += "    " + from + " -> " + to + " [" + attributes + "];\n";
}

std::string GraphWriter::text() const {
    return "digraph objects {\n"
           "    node [shape=box, style=filled, fillcolor=\"#ddf4ff\", fontname=Helvetica];\n"
           "    edge [fontname=Helvetica, fontsize=11];\n"
           + m_body + "}\n";
}

} // namespace miniqt
