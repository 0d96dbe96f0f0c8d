/// @file
/// A call of a slot, packed as an event so that another thread can make it later.
#pragma once

#include "connect/connectionlists_p.h"
#include "ground/qevent.h"
#include "ground/semaphore_p.h"

//! [abstract-meta-call-event]
/// Who asked for a call, and who is waiting for it.
class QAbstractMetaCallEvent : public QEvent {
    Q_DISABLE_COPY_MOVE(QAbstractMetaCallEvent)

public:
    /// Wakes the caller, whether the event was delivered or dropped. A base is destroyed last, so
    /// by now the slot has gone, and with it whatever a lambda borrowed from the caller.
    ~QAbstractMetaCallEvent() override {
        if (m_semaphore)
            m_semaphore->release();
    }

    /// Makes the call on @p receiver. QObject::event() does this.
    virtual void placeMetaCall(QObject *receiver) = 0;

protected:
    /// Makes an event for @p cause, which may be empty. @p semaphore is null if nobody waits.
    QAbstractMetaCallEvent(miniqt::Emitted cause, miniqt::Semaphore *semaphore)
        : QEvent(MetaCall), m_cause(cause), m_semaphore(semaphore) {}

    /// Returns what QObject::sender() is to report.
    miniqt::Emitted cause() const { return m_cause; }

private:
    miniqt::Emitted m_cause;
    miniqt::Semaphore *m_semaphore;
};
//! [abstract-meta-call-event]

//! [meta-call-event]
/// The slot to call, and its arguments.
class QMetaCallEvent : public QAbstractMetaCallEvent {
public:
    /// Packs a call whose caller moves on. It has no arguments until addArgument() copies them.
    explicit QMetaCallEvent(miniqt::Slot slot, miniqt::Emitted cause = {});
    /// Packs a call whose caller waits on @p semaphore, and so can lend its own @p argv.
    QMetaCallEvent(miniqt::Slot slot, miniqt::Emitted cause, void **argv,
                   miniqt::Semaphore &semaphore);
    ~QMetaCallEvent() override;

    /// Adds a copy of @p value, whose QMetaType id is @p type, as the next argument.
    void addArgument(int type, const void *value);

    void placeMetaCall(QObject *receiver) override;

private:
    miniqt::Slot m_slot;
    void **m_borrowedArgs = nullptr;
    miniqt::SmallArray<void *> m_args;
    miniqt::SmallArray<int> m_types;
};
//! [meta-call-event]
