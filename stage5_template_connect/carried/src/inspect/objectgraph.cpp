// Copied from stage4_string_connect/src/inspect/objectgraph.cpp by ./course sync. Edit it there.
#include "inspect/objectgraph.h"

#include "inspect/graphwriter_p.h"

std::string miniqt::dumpObjectGraph(const std::vector<const QObject *> &objects) {
    GraphWriter graph(objects);
    while (const QObject *object = graph.nextObject())
        graph.drawWithConnections(object);
    return graph.text();
}
