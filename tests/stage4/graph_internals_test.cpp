// The object graph, which is also the one place where both lists of a connection can be seen.
#include "fixtures.h"

#include <MiniQtInspect>

#include <sstream>

namespace {

using ObjectGraph = ConnectionTest;

/// Reduces a graph to its nodes and edges, each with its label and without its styling.
std::string outlineOf(const std::string &graph) {
    std::string outline;
    std::istringstream lines(graph);
    for (std::string line; std::getline(lines, line);) {
        const std::size_t bracket = line.find(" [label=\"");
        if (bracket == std::string::npos)
            continue;
        const std::size_t label = line.find('"') + 1;
        const std::size_t end = std::min(line.find("\", "), line.rfind('"'));
        outline += line.substr(4, bracket - 4) + ": " + line.substr(label, end - label) + '\n';
    }
    return outline;
}

TEST_F(ObjectGraph, ShowsTheSignalsListOldestFirstAndTheReceiversNewestFirst) {
    QObject::connect(&s, SIGNAL(destroyed()), &a, SLOT(hit()));
    QObject::connect(&s, SIGNAL(destroyed()), &a, SLOT(secret()));
    EXPECT_EQ(outlineOf(miniqt::dumpObjectGraph({&s})),
              "object1: Sender\n"
              "connection1: Connection\\nhit()\n"
              "object1 -> connection1: [0] destroyed(QObject*)\n"
              "connection2: Connection\\nsecret()\n"
              "connection1 -> connection2: nextConnectionList\n"
              "object2: Receiver\n"
              "connection2 -> object2: senders\n"
              "connection1 -> connection2: next\n");
}

TEST_F(ObjectGraph, LeavesOutAConnectionRemovedDuringAnEmit) {
    onFired(a, SLOT(act()));
    a.action = [&] {
        s.disconnect();
        EXPECT_EQ(outlineOf(miniqt::dumpObjectGraph({&s})), "object1: Sender\n");
    };
    EXPECT_EQ(fire(), "a");
}

TEST_F(ObjectGraph, GivesTheIndexOfASlotThatIsInNoTable) {
    QMetaObject::connect(&s, 0, &a, 99);
    EXPECT_NE(miniqt::dumpObjectGraph({&s}).find("Connection\\nmethod 99"), std::string::npos);
    s.disconnect();
}

TEST_F(ObjectGraph, DrawsEachObjectOnceAndSkipsNull) {
    EXPECT_EQ(outlineOf(miniqt::dumpObjectGraph({&s, nullptr, &s})), "object1: Sender\n");
}

TEST_F(ObjectGraph, KeepsAnObjectsNameAsText) {
    s.setObjectName("a\"b\\c\nd");
    EXPECT_EQ(outlineOf(miniqt::dumpObjectGraph({&s})), R"(object1: Sender \"a\"b\\c\nd\")"
                                                        "\n");
}

} // namespace
