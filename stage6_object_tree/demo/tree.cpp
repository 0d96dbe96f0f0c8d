#include "parts.h"

#include <QObject>
#include <QPointer>

#include <cstdio>

namespace {

/// An object that reports its destruction.
class Named : public QObject {
public:
    explicit Named(const char *name, QObject *parent = nullptr) : QObject(parent) {
        setObjectName(name);
    }
    ~Named() override { std::printf("  ~%s\n", qPrintable(objectName())); }
};

//! [ownership]
void deleteTheParent() {
    std::puts("Deleting a parent deletes its children, oldest first:");
    auto *parent = new Named("parent");
    new Named("first child", parent);
    new Named("second child", parent);
    delete parent;
}

void deleteAChildFirst() {
    std::puts("A deleted child leaves its parent's list, so it is not deleted twice:");
    auto *parent = new Named("parent");
    auto *first = new Named("first child", parent);
    new Named("second child", parent);
    delete first;
    delete parent;
}

void leaveAScope() {
    std::puts("On the stack that is safe only if the parent is declared first, and so dies last:");
    Named window("window");
    Named button("button", &window);
}
//! [ownership]

void findAndGuard() {
    std::puts("findChild() searches the whole tree; a QPointer notices when its object goes:");
    QObject window;
    auto *toolbar = new Named("toolbar", &window);
    new Named("save", toolbar);
    const QPointer<QObject> save = window.findChild<QObject *>("save");
    std::printf("  found save in %s\n", qPrintable(save->parent()->objectName()));
    delete toolbar;
    std::printf("  the pointer is now %s\n", save ? "dangling" : "null");
}

} // namespace

void showTree() {
    std::puts("1. The object tree");
    deleteTheParent();
    deleteAChildFirst();
    leaveAScope();
    findAndGuard();
}
