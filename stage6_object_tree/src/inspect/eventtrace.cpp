#include "inspect/eventtrace_p.h"

#include "ground/threaddata_p.h"
#include "inspect/describe_p.h"
#include "object/qobject_p.h"

namespace miniqt::trace {

static std::string eventName(const QEvent *event) {
    static constexpr std::pair<QEvent::Type, const char *> names[] = {
        {QEvent::Timer, "Timer"},
        {QEvent::Quit, "Quit"},
        {QEvent::ThreadChange, "ThreadChange"},
        {QEvent::MetaCall, "MetaCall"},
        {QEvent::DeferredDelete, "DeferredDelete"},
        {QEvent::ChildAdded, "ChildAdded"},
        {QEvent::ChildRemoved, "ChildRemoved"},
        {QEvent::LanguageChange, "LanguageChange"},
        {QEvent::DynamicPropertyChange, "DynamicPropertyChange"},
    };
    for (const auto &[type, name] : names) {
        if (type == event->type())
            return std::string(name) + " event";
    }
    return "event " + std::to_string(event->type());
}

std::string threadName(const QThreadData &thread) {
    return thread.number == 0 ? "main" : "thread " + std::to_string(thread.number);
}

std::string posting(const QObject *receiver, const QEvent *event, int priority) {
    tell(&EventObserver::posting, receiver, event, priority);
    const QThreadData &thread = *QObjectPrivate::get(receiver)->threadData;
    return "post " + eventName(event) + " to the queue of " + threadName(thread);
}

std::string placing(const QObject *receiver, int methodIndex, void **argv) {
    tell(&EventObserver::placingCall, receiver, methodIndex, argv);
    return calling(receiver, methodIndex);
}

std::string sending(const QObject *receiver, const QEvent *event) {
    tell(&EventObserver::sending, receiver, event);
    if (!enabled)
        return {};
    return "send " + eventName(event) + " to " + (receiver ? describeObject(receiver) : "null");
}

} // namespace miniqt::trace
