// Chapter 11: ownership and QPointer in their simplest form, without the library and for one
// thread. With an argument, it shows the pointer.
#include <algorithm>
#include <cstdio>
#include <memory>
#include <vector>

namespace {

//! [node]
struct Node {
    Node(const char *itsName, Node *itsParent) : name(itsName), parent(itsParent) {
        if (parent)
            parent->children.push_back(this);
    }
    ~Node() {
        std::printf("~Node %s\n", name);
        while (!children.empty())
            delete children.front(); // The child takes itself off the list.
        if (parent) {
            std::vector<Node *> &siblings = parent->children;
            siblings.erase(std::find(siblings.begin(), siblings.end(), this));
        }
    }

    const char *name;
    Node *parent;
    std::vector<Node *> children;
};

void deleteATree() {
    Node window("window", nullptr);
    Node *toolbar = new Node("toolbar", &window);
    new Node("editor", &window);
    delete toolbar;
}
//! [node]

//! [pointer]
struct Object {
    ~Object() { *isAlive = false; }
    std::shared_ptr<bool> isAlive = std::make_shared<bool>(true);
};

struct Pointer {
    explicit Pointer(Object *target) : object(target), isAlive(target->isAlive) {}
    Object *get() const { return *isAlive ? object : nullptr; }

    Object *object;
    std::shared_ptr<bool> isAlive;
};

void watchAnObject() {
    auto *object = new Object;
    const Pointer pointer(object);
    std::printf("before: %s\n", pointer.get() ? "set" : "null");
    delete object;
    std::printf("after: %s\n", pointer.get() ? "set" : "null");
}
//! [pointer]

} // namespace

int main(int argc, char **) {
    argc > 1 ? watchAnObject() : deleteATree();
}
