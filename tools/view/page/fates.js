// "Why was my slot not called?": what became of each connection in one emit.

import {remark, tr} from "./language.js";
import {objectName, targetName, threadName} from "./names.js";

/** @import {Run} from "./run.js" */
/** @import {Connection, PostedEvent, Remark} from "./types.js" */
/** @typedef {{fate: string, text: Remark}} Fate */

const ANY_SIGNAL = -1;

/**
 * @param {Run} run
 * @param {Connection} connection
 * @returns {"sender-dead" | "receiver-dead" | "single-shot" | "disconnected"}
 */
export function causeOfRemoval(run, {link, removed}) {
    const around = run.steps[run.steps[removed].parent];
    const dead = around?.kind === "destroy" ? around.object : 0;
    if (dead === link.receiver || dead === link.sender) {
        return dead === link.sender ? "sender-dead" : "receiver-dead";
    }
    return link.singleShot && around?.kind === "emit" ? "single-shot" : "disconnected";
}

/** @param {Run} run @param {Connection} connection @returns {Fate} */
function removal(run, connection) {
    const cause = causeOfRemoval(run, connection);
    const step = connection.removed;
    return {fate: cause === "single-shot" ? "disconnected" : cause, text: {
        "sender-dead": remark("its sender was destroyed, at {step}", {step}),
        "receiver-dead": remark("its receiver was destroyed, at {step}", {step}),
        "single-shot": remark("it used its single shot at {step}", {step}),
        "disconnected": remark("it was disconnected at {step}", {step}),
    }[cause]};
}

/** Says why an event is still in its queue at the end. @param {Run} run @param {PostedEvent} event */
export function whyUndelivered(run, {post, posted}) {
    const home = run.threadOf(post.receiver, Infinity);
    const thread = threadName(home);
    if (run.loops.get(home)?.some((loop) => run.endOf(loop) > posted)) {
        return tr("the loop of {thread} did not get to it", {thread});
    }
    return run.loops.has(home) ? tr("{thread} runs no event loop any more", {thread})
        : tr("{thread} runs no event loop", {thread});
}

/** @param {Run} run @param {PostedEvent} event @returns {Fate} */
function sentFate(run, {posted, sent}) {
    const [call] = run.inside(sent, "place");
    if (call === undefined) {
        return {fate: "filtered", text: remark(
            "queued at {posted}, and stopped by an event filter at {sent}", {posted, sent})};
    }
    return {fate: "delivered",
            text: remark("queued at {posted}, and delivered at {call}", {posted, call})};
}

/** @param {Run} run @param {PostedEvent} event @returns {Fate} */
function unsentFate(run, event) {
    const {posted, dropped} = event;
    const thread = run.threadOf(event.post.receiver, Math.min(dropped, run.steps.length));
    const hadLoop = (run.loops.get(thread) ?? []).some((x) => x < dropped && run.endOf(x) > posted);
    if (dropped < Infinity && hadLoop) {
        return {fate: "dropped", text: remark(
            "queued at {posted}, and dropped at {dropped} before its turn came", {posted, dropped})};
    }
    const reason = dropped < Infinity
        ? remark("{thread} ran no event loop before the call was dropped, at {dropped}",
                 {thread: threadName(thread), dropped})
        : whyUndelivered(run, event);
    return {fate: "undelivered",
            text: remark("queued at {posted}, and never delivered: {reason}", {posted, reason})};
}

/** @param {Run} run @param {number} emit @param {Connection} connection @returns {Fate} */
export function whyNotCalled(run, emit, connection) {
    const {made, removed, unqueueable} = connection;
    if (made > run.endOf(emit)) {
        return {fate: "made-after", text: remark("it was made after this emit, at {made}", {made})};
    } else if (made > emit) {
        return {fate: "made-during",
                text: remark("it was made during this emit, at {made}", {made})};
    } else if (removed > emit && run.steps[emit].blocked) {
        return {fate: "blocked", text: remark("the sender's signals are blocked")};
    } else if (removed > emit && unqueueable <= run.endOf(emit)) {
        return {fate: "unqueueable", text: remark(
            "the type of an argument cannot be queued, as was found at {step}", {step: unqueueable})};
    } else if (removed <= run.endOf(emit) && removed < Infinity) {
        return removal(run, connection);
    }
    return {fate: "unreached", text: remark("the emit did not get that far")};
}

/**
 * @param {Run} run
 * @param {number} emit
 * @param {Connection} connection
 * @param {number | undefined} delivery The step inside the emit that handled this connection.
 * @returns {Fate}
 */
function fateOf(run, emit, connection, delivery) {
    const step = delivery ?? -1;
    const event = run.events.get(run.steps[step]?.event);
    if (run.steps[step]?.kind === "call") {
        return {fate: "called", text: remark("called at {step}", {step})};
    } else if (event) {
        return event.sent < Infinity ? sentFate(run, event) : unsentFate(run, event);
    } else if (run.steps[step]?.kind === "deadlock") {
        return {fate: "deadlock", text: remark(
            "skipped at {step}: it is blocking, so the thread would wait for itself", {step})};
    }
    const {fate, text} = whyNotCalled(run, emit, connection);
    return {fate, text: remark("not called: {reason}", {reason: text})};
}

/** Says why a connect made no link. @param {Run} run @param {number} connect */
export function whyRefused(run, connect) {
    const end = Math.min(run.endOf(connect), connect + 50, run.steps.length - 1);
    const warning = run.steps.slice(connect, end + 1).find(
        (x) => x.kind === "warning" && x.thread === run.steps[connect].thread);
    if (!warning) {
        return tr("the same connection exists, and this one was to be unique");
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
            connection: x.id,
            subject: tr("c{id}, to {target}", {id: x.id, target: targetName(run, x, emit)}),
            ...fateOf(run, emit, x, deliveries.get(x.id))})),
        ...failed.slice(-most).map((x) => ({
            connection: 0, fate: "connect-failed",
            subject: tr("To {receiver}", {receiver: objectName(run, run.steps[x].receiver, emit)}),
            text: remark("the connect at {step} failed: {reason}",
                         {step: x, reason: whyRefused(run, x)})})),
    ];
    return {rows, count: all.length + failed.length};
}
