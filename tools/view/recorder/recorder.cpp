#include "recorder.h"

#include "arguments.h"
#include "identities.h"
#include "stage.h"
#include "system.h"

#include "connect/connection_p.h"
#include "connect/signalindex_p.h"
#include "object/qobject.h"

#include <cstdlib>
#include <exception>

using miniqt::Connection;

namespace recorder {

// Stage 4 has no slots that are given by pointer, so its SlotKey lacks the member.
template <typename Key>
static auto functionOf(const Key &key, int) -> decltype(key.function) {
    return key.function;
}

static void **functionOf(const miniqt::SlotKey &, long) {
    return nullptr;
}

Step::Step(const char *kind, Role role) : Record(kind, role) {
    meetNewObjects();
}

void recordConnectionStep(const char *kind, const Connection &c, Record::Role role) {
    Step step(kind, role);
    step.number("connection", knownConnection(c).number);
}

void Recorder::entering() {
    ++depth;
}

void Recorder::leaving() {
    ++leavings;
    Step("leave", Record::Closing)
        .number("depth", depth--)
        .flag("unwinding", std::uncaught_exceptions() > 0);
}

void Recorder::constructing(const QObject *object) {
    Step step("construct");
    step.number("object", addObject(object)).number("livesIn", threadNumberOf(object));
    step.flag("onStack", isOnTheStack(object));
}

void Recorder::destroying(const QObject *object) {
    Step step("destroy", Record::Opening);
    step.number("object", retireObject(object));
}

void Recorder::connecting(const QObject *sender, const QObject *receiver) {
    Step step("connect", Record::Opening);
    step.number("sender", meetObject(sender)).number("receiver", meetObject(receiver));
}

void Recorder::decoding(const char *text) {
    Step("decode", Record::Opening).text("text", text);
}

void Recorder::retrying(const char *normalized) {
    Step("retry").text("text", normalized);
}

void Recorder::lookedUp(const QMetaObject *metaObject, const QMetaMethod &found) {
    Step step("lookup");
    step.text("className", metaObject->className());
    if (!found.isValid())
        return;
    step.text("signature", found.methodSignature().constData())
        .text("owner", found.enclosingMetaObject()->className())
        .number("row", QMetaObjectPrivate::relativeIndex(found))
        .number("method", found.methodIndex());
    if (found.methodType() == QMetaMethod::Signal)
        step.number("signal", miniqt::signalIndexOf(found));
}

void Recorder::linking(const Connection &c, const miniqt::SlotKey &key) {
    const QObject *receiver = c.receiver;
    const QMetaMethod signal = miniqt::signalAt(c.sender->metaObject(), c.signal_index);
    Step step("link");
    KnownConnection &known = addConnection(c);
    known.parameterTypes = parameterTypesOf(signal);
    step.number("connection", known.number)
        .number("sender", meetObject(c.sender))
        .number("signal", c.signal_index)
        .text("signature", signal.methodSignature().constData())
        .number("receiver", meetObject(receiver))
        .number("method", c.method());
    if (c.method() >= 0)
        step.text("slot", receiver->metaObject()->method(c.method()).methodSignature().constData());
    else if (void **function = functionOf(key, 0))
        step.number("code", codeOf(function));
    describeConnectionFurther(step, c);
}

void Recorder::removing(const Connection &c) {
    recordConnectionStep("remove", c);
}

void Recorder::releasing(const Connection &c) {
    recordConnectionStep("release", c);
}

// A name is taken from the signal that announces it. Reading it at any other time could race.
void Recorder::emitting(const QObject *sender, const QMetaMethod &signal, void **argv) {
    const Arguments arguments(parameterTypesOf(signal), argv);
    Step step("emit", Record::Opening);
    step.number("sender", meetObject(sender))
        .number("signal", miniqt::signalIndexOf(signal))
        .text("signature", signal.methodSignature().constData())
        .flag("blocked", sender->signalsBlocked());
    arguments.addTo(step);
    if (signal.enclosingMetaObject() == &QObject::staticMetaObject
        && signal.name() == "objectNameChanged" && argv)
        step.text("name", static_cast<const QString *>(argv[1])->toStdString());
}

void Recorder::calling(const Connection &c) {
    recordConnectionStep("call", c, Record::Opening);
}

bool start() {
    const char *folder = std::getenv("COURSE_RECORDING");
    const char *mostSteps = std::getenv("COURSE_MOST_STEPS");
    if (!folder || !mostSteps || !openJournal(folder, std::atoll(mostSteps)))
        return false;
    watchProcess();
    recordMessages();
    recordFurtherSteps();
    miniqt::trace::observer<miniqt::Observer> = new Recorder;
    return true;
}

} // namespace recorder
