// Copied from stage4_string_connect/src/inspect/graphwriter_p.h by ./course sync. Edit it there.
/// @file
/// Writes objects and their connection lists in Graphviz's dot language.
#pragma once

#include <map>
#include <string>
#include <vector>

class QObject;

namespace miniqt {

struct Connection;

/// Builds one graph. Every object that an edge mentions is queued to be drawn in its turn.
class GraphWriter {
public:
    /// Queues the non-null @p objects.
    explicit GraphWriter(const std::vector<const QObject *> &objects);

    /// Returns the next object to draw, or null when there is none.
    const QObject *nextObject();
    /// Draws @p object, the list of each of its signals, and its list of senders.
    void drawWithConnections(const QObject *object);
    /// Draws an arrow between two nodes, with these dot @p attributes.
    void drawEdge(const std::string &from, const std::string &to, const std::string &attributes);

    /// Returns the name of the node of @p object.
    std::string nodeOf(const QObject *object);
    /// Returns the finished graph.
    std::string text() const;

private:
    std::string nodeOf(const Connection *connection);
    void drawSignalLists(const QObject *sender);
    void drawSendersList(const QObject *receiver);

    std::vector<const QObject *> m_objects; // in order of first mention
    std::size_t m_drawnCount = 0;
    std::map<const void *, std::string> m_nodeNames;
    std::string m_body;
};

} // namespace miniqt
