/// @file
/// The steps that the tree, events and threads add for an Observer.
#pragma once

#include "inspect/observer_p.h"

class QEvent;
class QThreadData;

namespace miniqt {

/// Is told of stage 6's steps, under the same rules as an Observer.
class EventObserver {
public:
    virtual ~EventObserver() = default;

    /// @p child has joined the list of its parent.
    virtual void addingChild(const QObject *child) = 0;
    /// @p child leaves that list.
    virtual void takingChild(const QObject *child) = 0;
    /// @p object moves to the thread @p target, with its events and timers.
    virtual void moving(const QObject *object, const QThreadData *target) = 0;

    /// An emit has packed the call of @p c into @p event, which it will post if it still can.
    virtual void queuing(const Connection &c, const QEvent *event) = 0;
    /// An emit has looked up the argument @p types that it must copy for @p c.
    virtual void foundTypes(const Connection &c, const int *types) = 0;
    /// An emit skips @p c, since its thread would wait for itself.
    virtual void avoidingDeadlock(const Connection &c) = 0;
    /// A queued call reaches its slot. Contains others.
    virtual void placingCall(const QObject *receiver, int methodIndex, void **argv) = 0;

    /// @p event joins the queue of its receiver's thread.
    virtual void posting(const QObject *receiver, const QEvent *event, int priority) = 0;
    /// @p event has left its queue, and is about to be sent.
    virtual void takingEvent(const QEvent *event) = 0;
    /// @p event leaves its queue, and will never be sent.
    virtual void droppingEvent(const QEvent *event) = 0;
    /// @p event sets out for the filters and then @p receiver, which may be null. Contains others.
    virtual void sending(const QObject *receiver, const QEvent *event) = 0;
    /// No filter has stopped the event that is being sent.
    virtual void delivering() = 0;

    /// @p object starts a timer.
    virtual void startingTimer(const QObject *object, int id, int milliseconds) = 0;
    /// A timer is stopped.
    virtual void killingTimer(int id) = 0;
    /// @p thread can run no more loops, and its timers stop.
    virtual void endingDispatcher(const QThreadData *thread) = 0;

    /// This thread runs an event loop. Contains others.
    virtual void looping() = 0;
    /// This thread sleeps until @p thread has finished. Contains others.
    virtual void awaitingThread(const QThreadData *thread) = 0;
    /// This thread sleeps until the call that it has just posted has been made. Contains others.
    virtual void awaitingCall() = 0;
};

} // namespace miniqt
