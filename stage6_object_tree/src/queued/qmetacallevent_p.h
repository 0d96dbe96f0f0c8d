/// @file
/// A call of a slot, packed as an event so that another thread can make it later.
#pragma once

#include "connect/connectionlists_p.h"
#include "ground/qevent.h"

#include <future>

//! [meta-call-event]
/// The slot to call and who asked for it. The subclasses differ in where the arguments are.
class QMetaCallEvent : public QEvent {
    Q_DISABLE_COPY_MOVE(QMetaCallEvent)

public:
    /// Makes the call on @p receiver. QObject::event() does this.
    void placeMetaCall(QObject *receiver);

protected:
    /// Packs a call of @p slot that @p cause, which may be empty, asked for.
    QMetaCallEvent(miniqt::Slot slot, miniqt::Emitted cause)
        : QEvent(MetaCall), m_slot(std::move(slot)), m_cause(cause) {}

    /// Returns the place for the result, and the arguments.
    virtual void **argv() = 0;

private:
    miniqt::Slot m_slot;
    miniqt::Emitted m_cause;
};
//! [meta-call-event]

namespace miniqt {

//! [queued-call]
/// A call whose caller moves on, and so must own copies of the arguments.
class QueuedCall : public QMetaCallEvent {
public:
    /// Packs a call without arguments or result.
    explicit QueuedCall(Slot slot, Emitted cause = {});
    ~QueuedCall() override;

    /// Adds a copy of @p value, whose QMetaType id is @p type, as the next argument.
    void addArgument(int type, const void *value);

private:
    void **argv() override { return m_argv.data(); }

    SmallArray<int> m_types;
    SmallArray<void *> m_argv;
};
//! [queued-call]

//! [blocking-call]
/// A call whose caller waits, and so can lend its own arguments and take a result.
class BlockingCall : public QMetaCallEvent {
public:
    /// Packs a call with @p argv, which must last until done() is ready.
    BlockingCall(Slot slot, Emitted cause, void **argv)
        : QMetaCallEvent(std::move(slot), cause), m_argv(argv) {}
    /// Releases the caller. Doing so here covers an event that is dropped and never delivered.
    ~BlockingCall() override { m_done.set_value(); }

    /// Returns what the caller is to wait for.
    std::future<void> done() { return m_done.get_future(); }

private:
    void **argv() override { return m_argv; }

    void **m_argv;
    std::promise<void> m_done;
};
//! [blocking-call]

} // namespace miniqt
