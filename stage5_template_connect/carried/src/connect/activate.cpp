// Copied from stage4_string_connect/src/connect/activate.cpp by ./course sync. Edit it there.
// Emitting: the body of every signal calls activate(), which walks that signal's list.
//
// A slot may do anything, so after each call the loop trusts only what it has pinned: the lists.
// It never touches the sender again, and looks at each receiver afresh.

#include "connect/connection_p.h"
#include "connect/connectionlists_p.h"
#include "connect/currentsender_p.h"
#include "connect/signalindex_p.h"
#include "inspect/trace_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

//! [call-slot]
static void callSlot(const Connection *c, void **argv) {
    const trace::Step step([&] { return trace::calling(c->receiver, *c); });
    const CurrentSender current(c->receiver, {c->sender, c->signal_index});
    c->slot.call(c->receiver, argv);
}
//! [call-slot]

//! [activate]
void QMetaObject::activate(QObject *sender, const QMetaObject *owner, int localIndex, void **argv) {
    const trace::Step step([&] { return trace::emitting(sender, owner, localIndex, argv); });
    const QObjectPrivate *d = QObjectPrivate::get(sender);
    const int signalIndex = signalOffset(owner) + localIndex;
    if (d->blockSig || !d->connectedSignals.mayContain(signalIndex) || !d->connectionLists)
        return;

    void *noArguments[] = {nullptr};
    const ListsInUse lists(d->connectionLists);
    // A copy: what a slot connects comes after this `last`, and waits for the next emit.
    const ConnectionList list = lists->at(signalIndex);
    for (const auto *c = list.first; c; c = c->nextConnectionList) {
        if (c->receiver)
            callSlot(c, argv ? argv : noArguments);
        if (c == list.last)
            break;
    }
}
//! [activate]

Emitted miniqt::currentSignal(const QObject *receiver) {
    const CurrentSender *current = QObjectPrivate::get(receiver)->currentSender;
    if (!current)
        return {};
    // A sender that has been deleted is on no list, so this never returns a dangling pointer.
    for (const Connection *c = QObjectPrivate::get(receiver)->senders; c; c = c->next) {
        if (c->sender == current->signal().sender)
            return current->signal();
    }
    return {};
}
