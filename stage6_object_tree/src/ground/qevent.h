/// @file
/// Events: messages addressed to one object, as values that can wait in a queue.
/// Include as: <QEvent> <QChildEvent> <QTimerEvent> <QDynamicPropertyChangeEvent> <qcoreevent.h>
/// Also found as: "events/qevent.h"
#pragma once

#include "object/qobject.h"
#include "support/qbytearray.h"
#include "support/qeventtypes.h"

/// Something that has happened to an object. A subclass adds the details; type() says which it is.
class QEvent {
    Q_GADGET

public:
    //! [event-types]
    /// The kinds of event, with Qt's numbers.
    enum Type : int {
        None = 0,                    ///< No event.
        Timer = 1,                   ///< A QTimerEvent.
        Quit = 20,                   ///< Asks the application or a loop to quit.
        ThreadChange = 22,           ///< The object is about to move to another thread.
        MetaCall = 43,               ///< A queued call of a slot.
        DeferredDelete = 52,         ///< What QObject::deleteLater() posts.
        ChildAdded = 68,             ///< A QChildEvent.
        ChildPolished = 69,          ///< A QChildEvent that only widgets send.
        ChildRemoved = 71,           ///< A QChildEvent.
        LanguageChange = 89,         ///< A translator has been installed or removed.
        DynamicPropertyChange = 170, ///< A QDynamicPropertyChangeEvent.
        StateMachineSignal = 192,    ///< A signal, as a state machine's transitions see it.
        User = 1000,                 ///< The first number free for a program's own events.
        MaxUser = 65535,             ///< The last.
        MINIQT_OTHER_EVENT_TYPES     ///< Those of windows, keys, the mouse and so on.
    };
    //! [event-types]
    Q_ENUM(Type)

    /// Makes an accepted event of this @p type.
    explicit QEvent(Type type) : m_type(type) {}
    /// Copies @p other.
    QEvent(const QEvent &other) = default;
    /// Copies @p other.
    QEvent &operator=(const QEvent &other) = default;
    /// Virtual, because the queue deletes events of every class.
    virtual ~QEvent();

    /// Returns the kind of event.
    Type type() const { return m_type; }
    /// Returns whether the event came from the window system, of which MiniQt has none.
    bool spontaneous() const { return false; }

    bool isAccepted() const { return m_isAccepted; }             ///< Returns the receiver's answer.
    void setAccepted(bool accepted) { m_isAccepted = accepted; } ///< Sets it.
    void accept() { setAccepted(true); }                         ///< Sets it to true.
    void ignore() { setAccepted(false); }                        ///< Sets it to false.

    /// Reserves a number from User to MaxUser: @p hint if that is free, or else the highest that
    /// is. Returns -1 if none is left. Thread-safe.
    static int registerEventType(int hint = -1) noexcept;

private:
    Type m_type;
    bool m_isAccepted = true;
};

/// Sent when a timer from QObject::startTimer() is due.
class QTimerEvent : public QEvent {
public:
    /// Makes the event for the timer @p timerId.
    explicit QTimerEvent(int timerId) : QEvent(Timer), m_timerId(timerId) {}
    /// Returns the id that startTimer() returned.
    int timerId() const { return m_timerId; }

private:
    int m_timerId;
};

/// Sent to a parent that gains or loses a child. The child may be in its constructor or destructor,
/// and so no more than a QObject.
class QChildEvent : public QEvent {
public:
    /// Makes an event of this @p type about @p child.
    QChildEvent(Type type, QObject *child) : QEvent(type), m_child(child) {}

    QObject *child() const { return m_child; }                ///< Returns the child.
    bool added() const { return type() == ChildAdded; }       ///< Whether it has come.
    bool polished() const { return type() == ChildPolished; } ///< Whether it has been polished.
    bool removed() const { return type() == ChildRemoved; }   ///< Whether it has gone.

private:
    QObject *m_child;
};

/// Sent to an object when one of its dynamic properties is added, changed or removed.
class QDynamicPropertyChangeEvent : public QEvent {
public:
    /// Makes the event for the property called @p name.
    explicit QDynamicPropertyChangeEvent(const QByteArray &name)
        : QEvent(DynamicPropertyChange), m_name(name) {}
    /// Returns the name of the property.
    QByteArray propertyName() const { return m_name; }

private:
    QByteArray m_name;
};
