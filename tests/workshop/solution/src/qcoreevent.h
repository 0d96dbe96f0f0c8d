#pragma once

class QObject;

/// Something that has happened to an object. The type tells which subclass it is.
class QEvent {
public:
    enum Type : int {
        Timer = 1,
        MetaCall = 43,
        DeferredDelete = 52,
        ChildAdded = 68,
        ChildRemoved = 71,
        User = 1000,
    };

    explicit QEvent(Type type) : m_type(type) {}
    virtual ~QEvent() = default;
    Type type() const { return m_type; }

private:
    Type m_type;
};

/// The child may be under construction or destruction, and so be no more than a QObject.
class QChildEvent : public QEvent {
public:
    QChildEvent(Type type, QObject *child) : QEvent(type), m_child(child) {}
    QObject *child() const { return m_child; }

private:
    QObject *m_child;
};

class QTimerEvent : public QEvent {
public:
    explicit QTimerEvent(int id) : QEvent(Timer), m_id(id) {}
    int timerId() const { return m_id; }

private:
    int m_id;
};
