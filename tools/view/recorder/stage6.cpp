// Records stage 6's own steps: the tree, events, timers and threads.

#include "arguments.h"
#include "identities.h"
#include "recorder.h"
#include "stage.h"

#include "connect/connection_p.h"
#include "events/qcoreapplication.h"
#include "inspect/eventobserver_p.h"
#include "meta/qmetaenum.h"
#include "meta/qmetamethod.h"
#include "object/extradata_p.h"
#include "queued/argumenttypes_p.h"
#include "threads/qthread_p.h"

#include <unordered_map>

using miniqt::Connection;

namespace recorder {
namespace {

std::string typeNameOf(const QEvent *event) {
    const char *key = QMetaEnum::fromType<QEvent::Type>().valueToKey(event->type());
    if (key)
        return key;
    return event->type() > QEvent::User ? "User + " + std::to_string(event->type() - QEvent::User)
                                        : std::to_string(event->type());
}

void addFiltersOf(const QObject *owner, std::vector<long long> &filters) {
    const miniqt::ExtraData *extra =
        livesHere(owner) ? QObjectPrivate::get(owner)->extra() : nullptr;
    for (int index = 0; extra && index < extra->eventFilters.size(); ++index) {
        if (const QObject *filter = extra->eventFilters.at(index))
            filters.push_back(numberOfObject(filter));
    }
}

// In the order in which they will be asked.
std::vector<long long> filtersFor(const QObject *receiver) {
    std::vector<long long> filters;
    if (receiver)
        addFiltersOf(QCoreApplication::instance(), filters);
    if (receiver && receiver != QCoreApplication::instance())
        addFiltersOf(receiver, filters);
    return filters;
}

class EventRecorder : public miniqt::EventObserver {
public:
    void addingChild(const QObject *child) override {
        Step step("addChild");
        step.number("object", meetObject(child)).number("newParent", meetObject(child->parent()));
    }

    void takingChild(const QObject *child) override {
        Step step("takeChild");
        step.number("object", meetObject(child));
    }

    void moving(const QObject *object, const QThreadData *target) override {
        Step step("move");
        step.number("object", meetObject(object)).number("livesIn", target->number);
    }

    void queuing(const Connection &c, const QEvent *event) override {
        const std::unique_lock lock = lockTables();
        m_threads[threadKey()].packed = {event, knownConnection(c).number, typesCopiedFor(c),
                                         leavings};
    }

    void foundTypes(const Connection &c, const int *types) override {
        if (types == miniqt::DirectConnectionOnly)
            recordConnectionStep("unqueueable", c);
    }

    void avoidingDeadlock(const Connection &c) override { recordConnectionStep("deadlock", c); }

    void placingCall(const QObject *receiver, int methodIndex, void **argv) override {
        const QMetaMethod slot = receiver->metaObject()->method(methodIndex);
        const Arguments arguments(takeCopiedTypes().value_or(parameterTypesOf(slot)), argv);
        Step step("place", Record::Opening);
        step.number("receiver", meetObject(receiver));
        if (slot.isValid())
            step.text("slot", slot.methodSignature().constData());
        arguments.addTo(step);
    }

    void posting(const QObject *receiver, const QEvent *event, int priority) override {
        const std::string type = typeNameOf(event);
        Step step("post");
        Posted &posted = m_posted[event] = {++m_eventCount, {}};
        step.number("event", posted.number).number("receiver", meetObject(receiver));
        step.text("type", type).number("priority", priority);
        // An emit posts what it has packed within the same step, or else never.
        Packed &packed = m_threads[threadKey()].packed;
        if (packed.event == event && packed.leavings == leavings) {
            step.number("connection", packed.connection);
            posted.types = std::exchange(packed, {}).types;
        }
    }

    void takingEvent(const QEvent *event) override {
        Record record("take", Record::Fact);
        Posted posted = takePosted(event);
        record.number("event", posted.number);
        m_threads[threadKey()].copiedTypes = std::move(posted.types);
    }

    void droppingEvent(const QEvent *event) override {
        Step step("drop");
        step.number("event", takePosted(event).number);
    }

    void sending(const QObject *receiver, const QEvent *event) override {
        const std::string type = typeNameOf(event);
        const std::vector<long long> filters = filtersFor(receiver);
        Step step("send", Record::Opening);
        step.number("receiver", meetObject(receiver)).text("type", type);
        if (!filters.empty())
            step.numbers("filters", filters);
        if (const auto *timerEvent = dynamic_cast<const QTimerEvent *>(event))
            step.number("timer", timerEvent->timerId());
    }

    void delivering() override { const Step step("deliver"); }

    void startingTimer(const QObject *object, int id, int milliseconds) override {
        Step step("startTimer");
        step.number("timer", id).number("object", meetObject(object));
        step.number("milliseconds", milliseconds);
    }

    void killingTimer(int id) override { Step("killTimer").number("timer", id); }

    void endingDispatcher(const QThreadData *thread) override {
        Step("finish").number("target", thread->number);
    }

    void looping() override { const Step step("loop", Record::Opening); }

    void awaitingThread(const QThreadData *thread) override {
        Step("wait", Record::Opening).number("target", thread->number);
    }

    void awaitingCall() override { const Step step("await", Record::Opening); }

private:
    using Types = std::optional<std::vector<std::string>>;

    struct Posted {
        int number = 0;
        Types types; // of the arguments in a call that an emit has queued
    };
    struct Packed {
        const QEvent *event = nullptr;
        int connection = 0;
        Types types;
        long long leavings = 0;
    };
    struct Thread {
        Packed packed;     // the call that it packed last
        Types copiedTypes; // of the event that it took last
    };

    // A connection by index may have been given a shorter list than its signal's.
    static Types typesCopiedFor(const Connection &c) {
        std::vector<std::string> names = knownConnection(c).parameterTypes;
        const int *ids = c.argumentTypes;
        for (std::size_t count = 0; ids && count < names.size(); ++count) {
            if (ids[count] == QMetaType::UnknownType)
                names.resize(count);
        }
        return names;
    }

    Posted takePosted(const QEvent *event) {
        auto node = m_posted.extract(event);
        return node ? std::move(node.mapped()) : Posted();
    }

    Types takeCopiedTypes() {
        const std::unique_lock lock = lockTables();
        return std::exchange(m_threads[threadKey()].copiedTypes, {});
    }

    std::unordered_map<const QEvent *, Posted> m_posted;
    std::unordered_map<int, Thread> m_threads;
    int m_eventCount = 0;
};

} // namespace

int currentThreadNumber() {
    const QThreadData *thread = QThreadData::currentIfKnown();
    return thread ? thread->number : -1;
}

int threadNumberOf(const QObject *object) {
    return QObjectPrivate::get(object)->threadData.load()->number;
}

bool livesHere(const QObject *object) {
    return QObjectPrivate::get(object)->threadData == QThreadData::currentIfKnown();
}

void describeClassFurther(Fields &fields, const QObject *object) {
    if (auto *thread = dynamic_cast<QThread *>(const_cast<QObject *>(object)))
        fields.number("manages", QThreadPrivate::dataOf(thread)->number);
}

void describeConnectionFurther(Fields &fields, const Connection &c) {
    static constexpr const char *types[] = {"auto", "direct", "queued", "blocking"};
    fields.text("type", types[c.connectionType & 3]).flag("singleShot", c.isSingleShot);
}

void recordFurtherSteps() {
    miniqt::trace::observer<miniqt::EventObserver> = new EventRecorder;
}

} // namespace recorder
