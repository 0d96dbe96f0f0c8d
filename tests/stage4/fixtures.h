/// @file
/// The senders and receivers that the string-connect tests share.
#pragma once

#include "support/journal.h"
#include "support/messages.h"

#include <QMetaMethod>
#include <QObject>
#include <QString>

#include <gtest/gtest.h>

#include <functional>
#include <string>

/// Offers a signal of every shape, and makes QObject's protected queries public.
class Sender : public QObject {
    Q_OBJECT

public:
    using QObject::isSignalConnected;
    using QObject::receivers;

    /// Emits the signal that only this class may emit.
    void emitPrivately(int value) { emit reserved(value, QPrivateSignal()); }

public slots:
    /// Gives the class a method that is not a signal, so a subclass's two numberings differ.
    void notASignal() { record("notASignal"); }

signals:
    void fired();                                 ///< No argument.
    void number(int value);                       ///< One argument.
    void number(const QString &spelled);          ///< An overload.
    void pair(int value, const QString &text);    ///< Two arguments.
    void optional(int first = 1, int second = 2); ///< Has two clones.
    void edit(int &value);                        ///< Lets the slot write back.
    int ask(int question);                        ///< Returns a built-in type.
    QString askText();                            ///< Returns a class.
    void reserved(int value, QPrivateSignal);     ///< A private signal.
};

/// Adds a signal below a base class that has both signals and slots.
class DerivedSender : public Sender {
    Q_OBJECT

signals:
    void extra(); ///< Its signal index is lower than its method index.
};

/// Records the calls that tell a sender about its connections.
class WatchfulSender : public Sender {
    Q_OBJECT

public:
    std::function<void(const QMetaMethod &)> onNotify; ///< Runs in both notifications, if set.

protected:
    /// Records `+signature`.
    void connectNotify(const QMetaMethod &signal) override { notified('+', signal); }
    /// Records `-signature`, or `-*` for the invalid method that stands for every signal.
    void disconnectNotify(const QMetaMethod &signal) override { notified('-', signal); }

private:
    void notified(char sign, const QMetaMethod &signal) {
        record(sign + std::string(signal.isValid() ? signal.methodSignature().constData() : "*"));
        if (onNotify)
            onNotify(signal);
    }
};

/// Records each call as `name.slot(arguments)`.
class Receiver : public QObject {
    Q_OBJECT

public:
    /// Makes a receiver that signs its entries with @p name.
    explicit Receiver(const char *name = "r") : m_name(name) {}

    using QObject::sender;
    using QObject::senderSignalIndex;

    /// Can be called by name, but is not a slot.
    Q_INVOKABLE void invokable() { called("invokable"); }

    std::function<void()> action; ///< What act() does.

public slots:
    /// Records the bare name.
    void hit() { record(m_name); }
    /// Records the bare name, then runs #action, which may delete this receiver.
    void act() {
        record(m_name);
        std::function<void()>{action}();
    }
    /// Takes one argument.
    void take(int value) { called("take", std::to_string(value)); }
    /// Overloads the above.
    void take(const QString &text) { called("take", text.toStdString()); }
    /// Takes two arguments.
    void takeBoth(int value, const QString &text) {
        called("takeBoth", std::to_string(value) + ',' + text.toStdString());
    }
    /// Takes a type to which `int` converts.
    void takeDouble(double value) { called("takeDouble", std::to_string(value)); }
    /// Has two clones.
    void takeOptional(int first = 10, int second = 20) {
        called("takeOptional", std::to_string(first) + ',' + std::to_string(second));
    }
    /// Writes through a reference.
    void increment(int &value) { ++value; }
    /// Returns a value.
    int twice(int value) { return 2 * value; }
    /// Returns another value.
    int square(int value) { return value * value; }
    /// Returns a class.
    QString name() const { return QString::fromStdString(m_name); }
    /// Records the name of @p object and the class that it appears to have.
    void inspect(QObject *object) {
        called("inspect",
               object->objectName().toStdString() + ',' + object->metaObject()->className());
    }
    /// Can be overridden.
    virtual void overridable() { called("base"); }

private slots:
    void secret() { called("secret"); }

private:
    void called(const char *slot, const std::string &arguments = {}) {
        record(m_name + '.' + slot + '(' + arguments + ')');
    }

    std::string m_name;
};

/// Returns the method of @p object that has @p signature.
inline QMetaMethod methodOf(const QObject &object, const char *signature) {
    return object.metaObject()->method(object.metaObject()->indexOfMethod(signature));
}

/// One sender, three receivers and an empty journal. A warning that a test does not take fails it.
class ConnectionTest : public testing::Test {
protected:
    ConnectionTest() { takeJournal(); }
    ~ConnectionTest() override { EXPECT_EQ(takeWarnings(), ""); }

    /// Connects `s.fired()` to @p slot of @p receiver.
    QMetaObject::Connection onFired(const QObject &receiver, const char *slot = SLOT(hit())) {
        return QObject::connect(&s, SIGNAL(fired()), &receiver, slot);
    }

    /// Emits `s.fired()` and returns the journal.
    std::string fire() {
        emit s.fired();
        return takeJournal();
    }

    /// Returns the new warnings, one a line, without the ` in file:line` that some end on.
    std::string takeWarnings() {
        std::string lines;
        for (const std::string &warning : messages.warnings())
            lines += (lines.empty() ? "" : "\n") + warning.substr(0, warning.find(" in "));
        messages.clear();
        return lines;
    }

    MessageCapture messages; ///< Everything printed during the test.
    Sender s;                ///< The sender.
    Receiver a{"a"};         ///< The first receiver.
    Receiver b{"b"};         ///< The second receiver.
    Receiver c{"c"};         ///< The third receiver.
};
