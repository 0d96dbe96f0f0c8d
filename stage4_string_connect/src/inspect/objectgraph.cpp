#include "inspect/objectgraph.h"

#include "inspect/graphwriter_p.h"

std::string miniqt::dumpObjectGraph(const std::vector<const QObject *> &objects) {
    GraphWriter graph(objects);
    while (const QObject *object = graph.nextObject())
        graph.drawWithConnections(object);
    return graph.text();
}
