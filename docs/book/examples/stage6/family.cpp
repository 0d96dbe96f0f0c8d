// A small tree of objects, and the order of its destruction. With "graph", draws the tree.
#include <MiniQtInspect>
#include <QObject>
#include <QPointer>

#include <cstdio>

//! [part]
class Part : public QObject {
    Q_OBJECT

public:
    explicit Part(const char *name, QObject *parent = nullptr) : QObject(parent) {
        setObjectName(name);
    }
    ~Part() override { std::printf("~Part %s\n", qPrintable(objectName())); }
};

static Part *makeWindow() {
    auto *window = new Part("window");
    auto *toolbar = new Part("toolbar", window);
    new Part("save", toolbar);
    new Part("editor", window);
    return window;
}
//! [part]

//! [predict]
static void closeWindow() {
    Part *window = makeWindow();
    const QPointer<Part> pointer = window;
    QObject::connect(window, &QObject::destroyed, [&pointer](QObject *object) {
        std::printf("destroyed: class %s, %d children, pointer %s\n",
                    object->metaObject()->className(), static_cast<int>(object->children().size()),
                    pointer ? "set" : "null");
    });
    delete window;
}
//! [predict]

static void drawWindow() {
    const Part *window = makeWindow();
    std::fputs(miniqt::dumpObjectGraph({window}).c_str(), stdout);
    std::fputs("/*\n", stdout); // What the destructors print becomes a Graphviz comment.
    delete window;
    std::fputs("*/\n", stdout);
}

int main(int argc, char **) {
    argc > 1 ? drawWindow() : closeWindow();
}

#include "family.moc"
