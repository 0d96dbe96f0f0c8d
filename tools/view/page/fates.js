// "Why was my slot not called?": what became of each connection in one emit.

import {objectName, targetName, threadName} from "./names.js";

/** @import {Run} from "./run.js" */
/** @import {Connection, PostedEvent, Remark} from "./types.js" */
/** @typedef {Remark & {fate: string}} Fate */

const ANY_SIGNAL = -1;

/** Says why a connection was removed. @param {Run} run @param {Connection} connection @returns {Fate} */
export function removal(run, {link, removed}) {
    const around = run.steps[run.steps[removed].parent];
    const dead = around?.kind === "destroy" ? around.object : 0;
    if (dead === link.receiver || dead === link.sender) {
        const end = dead === link.sender ? "sender" : "receiver";
        return {fate: `${end}-dead`, text: `its ${end} was destroyed, at {}`, jumps: [removed]};
    }
    const how = link.singleShot && around?.kind === "emit" ? "used its single shot" : "was disconnected";
    return {fate: "disconnected", text: `it ${how} at {}`, jumps: [removed]};
}

/** Says why an event is still in its queue at the end. @param {Run} run @param {PostedEvent} event */
export function whyUndelivered(run, {post, posted}) {
    const thread = run.threadOf(post.receiver, Infinity);
    const loops = (run.loops.get(thread) ?? []).filter((loop) => run.endOf(loop) > posted);
    if (loops.length > 0) {
        return `the loop of ${threadName(thread)} did not get to it`;
    }
    return `${threadName(thread)} runs no event loop${run.loops.has(thread) ? " any more" : ""}`;
}

/** @param {Run} run @param {PostedEvent} event @returns {Fate} */
function queuedFate(run, event) {
    const {posted, sent, dropped} = event;
    if (sent < Infinity) {
        const [call] = run.inside(sent, "place");
        const end = call === undefined ? "stopped by an event filter" : "delivered";
        return {fate: call === undefined ? "filtered" : "delivered",
                text: `queued at {}, and ${end} at {}`, jumps: [posted, call ?? sent]};
    }
    const thread = run.threadOf(event.post.receiver, Math.min(dropped, run.steps.length));
    const hadLoop = (run.loops.get(thread) ?? []).some((x) => x < dropped && run.endOf(x) > posted);
    if (dropped < Infinity && hadLoop) {
        return {fate: "dropped", text: "queued at {}, and dropped at {} before its turn came",
                jumps: [posted, dropped]};
    }
    const reason = dropped < Infinity
        ? `${threadName(thread)} ran no event loop before the call was dropped, at {}`
        : whyUndelivered(run, event);
    return {fate: "undelivered", text: `queued at {}, and never delivered: ${reason}`,
            jumps: [posted, dropped]};
}

/**
 * @param {Run} run
 * @param {number} emit
 * @param {Connection} connection
 * @param {number | undefined} delivery The step inside the emit that handled this connection.
 * @returns {Fate}
 */
export function fateOf(run, emit, connection, delivery) {
    const step = run.steps[delivery ?? -1];
    const event = run.events.get(step?.event);
    const {made, removed, unqueueable} = connection;
    if (step?.kind === "call") {
        return {fate: "called", text: "called at {}", jumps: [Number(delivery)]};
    } else if (event) {
        return queuedFate(run, event);
    } else if (step?.kind === "deadlock") {
        return {fate: "deadlock", jumps: [Number(delivery)],
                text: "skipped at {}: it is blocking, so the thread would wait for itself"};
    } else if (made > emit) {
        const isDuring = made <= run.endOf(emit);
        return {fate: isDuring ? "made-during" : "made-after", jumps: [made],
                text: `not called: it was made ${isDuring ? "during" : "after"} this emit, at {}`};
    } else if (removed > emit && run.steps[emit].blocked) {
        return {fate: "blocked", text: "not called: the sender's signals are blocked"};
    } else if (removed > emit && unqueueable <= run.endOf(emit)) {
        return {fate: "unqueueable", jumps: [unqueueable],
                text: "not called: the type of an argument cannot be queued, as was found at {}"};
    } else if (removed <= run.endOf(emit) && removed < Infinity) {
        const why = removal(run, connection);
        return {...why, text: `not called: ${why.text}`};
    }
    return {fate: "unreached", text: "not called: the emit did not get that far"};
}

/** Says why a connect made no link. @param {Run} run @param {number} connect */
export function whyRefused(run, connect) {
    const end = Math.min(run.endOf(connect), connect + 50, run.steps.length - 1);
    const warning = run.steps.slice(connect, end + 1).find(
        (x) => x.kind === "warning" && x.thread === run.steps[connect].thread);
    if (!warning) {
        return "the same connection exists, and this one was to be unique";
    }
    return warning.note ? `${warning.text} (${warning.note})` : warning.text;
}

/** A connect that found no signal at all may have been meant for any. @param {Run} run @param {number} emit */
function failedConnects(run, emit) {
    const {sender, signal} = run.steps[emit];
    return (run.things.get(sender)?.failedConnects ?? []).filter((connect) => {
        const [within] = [...run.inside(connect, "decode"), connect];
        const found = run.steps[run.inside(within, "lookup").at(-1) ?? -1]?.signal;
        return connect < emit && (found === undefined || found === signal);
    });
}

/** The connections that this signal ever had, oldest first. @param {Run} run @param {number} emit */
export function everConnected(run, emit) {
    const {sender, signal} = run.steps[emit];
    return [signal, ANY_SIGNAL].flatMap((x) => run.things.get(sender)?.lists.get(x) ?? []);
}

/**
 * Returns up to `most` fates, and how many there are. Those nearest to `focus` come first in line.
 * @param {Run} run
 * @param {number} emit
 * @param {Connection | undefined} focus
 * @param {number} most
 */
export function fatesOf(run, emit, focus, most) {
    const deliveries = new Map((run.inner.get(emit) ?? [])
        .filter((x) => ["call", "post", "deadlock"].includes(run.steps[x].kind))
        .map((x) => [run.steps[x].connection, x]));
    const all = everConnected(run, emit);
    const centre = focus && all.includes(focus) ? all.indexOf(focus)
        : Math.max(all.findIndex((x) => x.removed > emit), 0);
    const first = Math.max(0, Math.min(centre - (most >> 1), all.length - most));
    const failed = failedConnects(run, emit);
    const rows = [
        ...all.slice(first, first + most).map((x) => ({
            connection: x.id, subject: `c${x.id}, to ${targetName(run, x, emit)}`,
            ...fateOf(run, emit, x, deliveries.get(x.id))})),
        ...failed.slice(-most).map((x) => ({
            connection: 0, subject: `To ${objectName(run, run.steps[x].receiver, emit)}`,
            fate: "connect-failed", text: `the connect at {} failed: ${whyRefused(run, x)}`,
            jumps: [x]})),
    ];
    return {rows, count: all.length + failed.length};
}
