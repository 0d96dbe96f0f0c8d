/// @file
/// The objects that a random program plays with.
#pragma once

#include <QEvent>
#include <QObject>

#include <string>
#include <vector>

/// Traces every call that the library makes to it, and lets the program act from inside most.
class Node : public QObject {
    Q_OBJECT

public:
    /// Makes a child of @p parent.
    explicit Node(QObject *parent);
    /// Takes the node off the program's list of the living.
    ~Node() override;

    /// Takes memory from the program, which thereby knows the node before any event mentions it.
    static void *operator new(std::size_t size);
    /// Tells the program that the last destructor has finished.
    static void operator delete(void *memory);

    using QObject::isSignalConnected;
    using QObject::receivers;

    /// The connections to this node's member pointers. The destructor cuts them, because calling
    /// a member of a class that is already destroyed is undefined.
    std::vector<QMetaObject::Connection> memberConnections;

signals:
    void plain();               ///< No argument.
    void number(int value = 7); ///< One argument, and a clone.
    int ask(int value);         ///< Has a result.

public slots:
    /// Fits every signal.
    void onPlain();
    /// Takes an argument.
    void onNumber(int value);
    /// Has a result.
    int onAsk(int value);

protected:
    /// @name Traced overrides
    /// @{
    void childEvent(QChildEvent *event) override;
    void customEvent(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;
    void connectNotify(const QMetaMethod &signal) override;
    void disconnectNotify(const QMetaMethod &signal) override;
    /// @}

private:
    void slotCalled(const std::string &call);
};

/// Lives in a second thread and is reached by blocking connections only, so the trace keeps one
/// order.
class Remote : public QObject {
    Q_OBJECT

public slots:
    /// Traces the call and returns a value made from @p value.
    int answer(int value = 0);
};

/// An event that can be told from every other, and that traces its own destruction.
class Letter : public QEvent {
public:
    /// Makes an event of type `QEvent::User`.
    explicit Letter(int serial) : QEvent(User), serial(serial) {}
    /// Shows when the library lets go of the event.
    ~Letter() override;

    const int serial; ///< Unique within one program.
};
