#include "queued/qmetacallevent_p.h"

#include "connect/currentsender_p.h"
#include "inspect/trace_p.h"

void QMetaCallEvent::placeMetaCall(QObject *receiver) {
    using namespace miniqt;
    const trace::Step step([&] { return trace::calling(receiver, m_slot.methodIndex()); });
    CurrentSender current(m_cause);
    current.setReceiver(receiver);
    m_slot.call(receiver, argv());
}

namespace miniqt {

// A private signal has one more parameter than its table shows. That one is an empty struct, so it
// needs an address but no copy, and every argv ends with one.
static char privateSignalTag;

QueuedCall::QueuedCall(Slot slot, Emitted cause) : QMetaCallEvent(std::move(slot), cause) {
    m_argv.append(nullptr);
    m_argv.append(&privateSignalTag);
}

//! [copy-argument]
void QueuedCall::addArgument(int type, const void *value) {
    m_argv.data()[m_argv.size() - 1] = QMetaType::create(type, value);
    m_types.append(type);
    m_argv.append(&privateSignalTag);
}

QueuedCall::~QueuedCall() {
    for (int index = 0; index < m_types.size(); ++index)
        QMetaType::destroy(m_types[index], m_argv[index + 1]);
}
//! [copy-argument]

} // namespace miniqt
