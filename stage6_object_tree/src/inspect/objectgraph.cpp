#include "inspect/objectgraph.h"

#include "inspect/graphwriter_p.h"
#include "object/qobject.h"

std::string miniqt::dumpObjectGraph(const std::vector<const QObject *> &objects) {
    GraphWriter graph(objects);
    while (const QObject *object = graph.nextObject()) {
        graph.drawWithConnections(object);
        if (object->parent())
            graph.nodeOf(object->parent()); // which draws the edge when its turn comes
        for (const QObject *child : object->children())
            graph.drawEdge(graph.nodeOf(object), graph.nodeOf(child), "label=child, penwidth=2");
    }
    return graph.text();
}
