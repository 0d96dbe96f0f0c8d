// The recorder of ./course try --view. It is linked into the learner's program, and into no
// library. docs/recording.md describes the records.
#pragma once

#include "journal.h"

#include "inspect/observer_p.h"

namespace recorder {

/// A record of a step. It first catches up with the classes of new objects.
class Step : public Record {
public:
    explicit Step(const char *kind, Role role = Record::Step);
};

/// Records the steps that every stage has.
class Recorder : public miniqt::Observer {
public:
    void entering() override;
    void leaving() override;
    void constructing(const QObject *object) override;
    void destroying(const QObject *object) override;
    void connecting(const QObject *sender, const QObject *receiver) override;
    void decoding(const char *text) override;
    void retrying(const char *normalized) override;
    void lookedUp(const QMetaObject *metaObject, const QMetaMethod &found) override;
    void linking(const miniqt::Connection &c, const miniqt::SlotKey &key) override;
    void removing(const miniqt::Connection &c) override;
    void releasing(const miniqt::Connection &c) override;
    void emitting(const QObject *sender, const QMetaMethod &signal, void **argv) override;
    void calling(const miniqt::Connection &c) override;
};

/// Records a step that needs to say only which connection it is about.
void recordConnectionStep(const char *kind, const miniqt::Connection &c,
                          Record::Role role = Record::Step);

/// Starts to record, if ./course has asked for that.
bool start();
/// Starts to record the program's warnings: messages.cpp.
void recordMessages();

} // namespace recorder
