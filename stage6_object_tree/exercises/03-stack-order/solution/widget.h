/// @file
/// A stand-in for QWidget, with a safety net that the real one lacks.
#pragma once

#include <QObject>

#include <set>

/// A named object. Where a parent would delete a child that `new` did not make, it warns instead.
class Widget : public QObject {
public:
    /// Makes a widget called @p name.
    explicit Widget(const char *name, Widget *parent = nullptr) : QObject(parent) {
        setObjectName(name);
        ++liveCount;
    }

    ~Widget() override {
        --liveCount;
        const QObjectList doomed = children();
        for (QObject *child : doomed) {
            if (onHeap.count(child) > 0)
                continue;
            qWarning("%s is about to delete %s, which is on the stack", qPrintable(objectName()),
                     qPrintable(child->objectName()));
            child->setParent(nullptr);
        }
    }

    /// Notes that the widget is on the heap.
    static void *operator new(std::size_t size) {
        return *onHeap.insert(::operator new(size)).first;
    }
    /// Forgets it again.
    static void operator delete(void *address) {
        onHeap.erase(address);
        ::operator delete(address);
    }

    static inline int liveCount = 0; ///< How many widgets exist.

private:
    static inline std::set<void *> onHeap;
};
