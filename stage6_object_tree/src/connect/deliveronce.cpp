// Qt::SingleShotConnection, which came with Qt 6. Qt tests the flag in each branch of its emit; we
// keep it apart, so that the emit which the book teaches stays that of Qt 5.15.

#include "connect/activation_p.h"
#include "connect/connectionchanges_p.h"
#include "connect/currentsender_p.h"
#include "inspect/trace_p.h"
#include "queued/queuedcalls_p.h"

namespace miniqt {

//! [deliver-once]
// The connection goes before its slot runs, so neither an emit from that slot nor one in another
// thread can call it again. A queued one goes as its event is posted.
void deliverOnce(Connection &c, const Activation &activation) {
    QObject *receiver = c.receiver.load(std::memory_order_acquire);
    if (!receiver)
        return;
    const bool receiverInSameThread =
        c.receiverThreadData.load(std::memory_order_acquire) == activation.currentThread;

    if (c.connectionType == Qt::BlockingQueuedConnection) {
        blocking_activate(c, activation);
    } else if (c.connectionType == Qt::QueuedConnection
               || (c.connectionType == Qt::AutoConnection && !receiverInSameThread)) {
        queued_activate(c, activation);
    } else if (removeSingleShot(c)) {
        const trace::Step step([&] { return trace::calling(receiver, c); });
        const Sender current(receiverInSameThread ? receiver : nullptr, activation.cause());
        c.slot().call(receiver, activation.argv);
    }
}
//! [deliver-once]

} // namespace miniqt
