/// @file
/// QObject's private class. It may change in any release; only subclasses that bring their own
/// private class include it.
#pragma once

#include "extras/qdynamicmetaobject_p.h"
#include "object/qobject.h"

class QThreadData;

namespace QtSharedPointer {
struct ExternalRefCountData;
}

namespace miniqt {
struct ConnectionData;
struct ExtraData;

// A whole tree lives in one thread. These two are in threads/affinity.cpp.

/// Returns the current thread's data, or that of @p parent if the parent's thread is gone.
QThreadData *threadForNewChild(const QObject *parent);
/// Returns whether @p parent lives in @p childThread, and warns if not.
bool checkParentThread(const QObject *parent, const QThreadData *childThread);
} // namespace miniqt

/// The base of every private class. What most objects never use is behind a pointer, so that a
/// plain object stays small. A member that names no lock belongs to the object's own thread.
/// ground/objectlock_p.h describes the locks.
class QObjectPrivate : public QObjectData {
    Q_DECLARE_PUBLIC(QObject)

public:
    QObjectPrivate() : indexInParent(0), hasHadChildren(false) {}
    ~QObjectPrivate() override;

    /// Returns the private object of @p object, for library code outside the class. Connecting
    /// does not count as changing an object, so a const one will do.
    static QObjectPrivate *get(const QObject *object) {
        return const_cast<QObject *>(object)->d_func();
    }

    /// Calls the protected QObject::connectNotify() of @p sender.
    static void connectNotify(const QObject *sender, const QMetaMethod &signal) {
        const_cast<QObject *>(sender)->connectNotify(signal);
    }
    /// Calls the protected QObject::disconnectNotify() of @p sender.
    static void disconnectNotify(const QObject *sender, const QMetaMethod &signal) {
        const_cast<QObject *>(sender)->disconnectNotify(signal);
    }

    /// Returns the rarely used members, or null if none has been used yet.
    miniqt::ExtraData *extra() const { return m_extraData.load(std::memory_order_acquire); }
    /// Returns them, making them first if need be. Any thread may call it.
    miniqt::ExtraData &ensureExtra();

    /// Moves the object from its parent's list to that of @p newParent, which may be null, and
    /// tells both. The caller has checked that this is allowed.
    void setParent_helper(QObject *newParent);
    /// Deletes the children, oldest first.
    void deleteChildren();

    //! [private-members]
    /// Set once the destructor has come to the connections.
    std::atomic<bool> refusesConnections{false};
    bool deleteLaterCalled = false; ///< Whether a DeferredDelete event is queued. Thread lock.
    unsigned indexInParent : 31;    ///< Where the parent's ChildList keeps the object.
    unsigned hasHadChildren : 1;    ///< Whether `children` can be read without the object lock.

    /// The object's thread; never null. Changed only under the object lock, by that thread.
    std::atomic<QThreadData *> threadData{nullptr};
    /// Null until it is first a sender or a receiver. Changed under the object lock.
    std::atomic<miniqt::ConnectionData *> connections{nullptr};
    /// What every QPointer to it watches, or null before the first.
    std::atomic<QtSharedPointer::ExternalRefCountData *> sharedRefcount{nullptr};
    /// How many events are queued for it. Changed under the thread lock.
    std::atomic<int> postedEvents{0};
    /// The index of the newest of them in its thread's queue, or -1. Thread lock.
    int newestPostedEvent = -1;
    //! [private-members]

private:
    std::atomic<miniqt::ExtraData *> m_extraData{nullptr};
};
