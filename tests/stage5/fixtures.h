/// @file
/// The sender and receiver that the template-connect tests share.
#pragma once

#include "support/journal.h"
#include "support/messages.h"

#include <QMetaMethod>
#include <QObject>
#include <QString>

#include <gtest/gtest.h>

#include <string>

/// Counts how often it is copied on its way from a signal to a slot. No meta-type knows it.
struct Parcel {
    Parcel() = default;
    /// Makes the next generation.
    Parcel(const Parcel &other) : copies(other.copies + 1) {}

    int copies = 0; ///< How many copies lie between this one and the original.
};

/// Offers a signal of every shape, and makes QObject's protected queries public.
class Source : public QObject {
    Q_OBJECT

public:
    using QObject::isSignalConnected;
    using QObject::receivers;

    /// Emits the signal that only this class may emit.
    void emitPrivately(int value) { emit reserved(value, QPrivateSignal()); }

public slots:
    /// Has the same type as fired().
    void notASignal() {}

signals:
    void fired();                                 ///< No argument.
    void firedToo();                              ///< The same type as fired().
    void number(int value);                       ///< One argument.
    void pair(int value, const QString &text);    ///< Two arguments.
    void overloaded(int value);                   ///< Needs qOverload.
    void overloaded(const QString &text);         ///< Needs qOverload.
    void optional(int first = 1, int second = 2); ///< Has two clones.
    void edit(int &value);                        ///< Lets the slot write back.
    void parcel(const Parcel &parcel);            ///< Shows whether the argument is copied.
    void word(const char *text);                  ///< Converts to QString.
    void found(Source *source);                   ///< Converts to a base pointer.
    void peeked() const;                          ///< A const signal.
    int ask(int question);                        ///< Returns a built-in type.
    QString askText();                            ///< Returns a class.
    void reserved(int value, QPrivateSignal);     ///< A private signal.
};

/// Records each call as `name.function(arguments)`. Only hit() is a slot: none needs to be.
class Sink : public QObject {
    Q_OBJECT

public:
    /// Makes a receiver that signs its entries with @p name.
    explicit Sink(const char *name = "r") : m_name(name) {}

    using QObject::sender;
    using QObject::senderSignalIndex;

    /// Has the same type as hit().
    void other() { called("other"); }
    /// Takes one argument.
    void take(int value) { called("take", std::to_string(value)); }
    /// Takes a class by reference.
    void takeText(const QString &text) { called("takeText", text.toStdString()); }
    /// Takes two arguments.
    void takeBoth(int value, const QString &text) {
        called("takeBoth", std::to_string(value) + ',' + text.toStdString());
    }
    /// Takes a type to which `int` converts.
    void takeHalfOf(double value) { called("takeHalfOf", std::to_string(value / 2)); }
    /// Is const.
    void constant() const { called("constant"); }
    /// Is noexcept.
    void safe() noexcept { called("safe"); }
    /// Is both.
    void constantAndSafe() const noexcept { called("constantAndSafe"); }
    /// Is overloaded on const.
    void either() { called("either"); }
    /// Is overloaded on const.
    void either() const { called("either", "const"); }
    /// Can be overridden.
    virtual void overridable() { called("base"); }
    /// Returns a value.
    int twice(int value) { return 2 * value; }

public slots:
    /// Records the bare name.
    void hit() { record(m_name); }

private:
    void called(const char *function, const std::string &arguments = {}) const {
        record(m_name + '.' + function + '(' + arguments + ')');
    }

    std::string m_name;
};

/// One sender, two receivers and an empty journal. A warning that a test does not take fails it.
class TemplateConnectTest : public testing::Test {
protected:
    TemplateConnectTest() { takeJournal(); }
    ~TemplateConnectTest() override { EXPECT_EQ(takeWarnings(), ""); }

    /// Emits `s.fired()` and returns the journal.
    std::string fire() {
        emit s.fired();
        return takeJournal();
    }

    /// Returns the new warnings, one a line.
    std::string takeWarnings() {
        std::string lines;
        for (const std::string &warning : messages.warnings())
            lines += (lines.empty() ? "" : "\n") + warning;
        messages.clear();
        return lines;
    }

    MessageCapture messages; ///< Everything printed during the test.
    Source s;                ///< The sender.
    Sink a{"a"};             ///< The first receiver.
    Sink b{"b"};             ///< The second receiver.
};
