// Each thread's stack, its queue of posted events, and its timers.

import {html, jump} from "./dom.js";
import {tr} from "./language.js";
import {argumentValue, objectName, targetName, threadName} from "./names.js";

/** @import {Run} from "./run.js" */
/** @import {Step} from "./types.js" */

const MOST_ITEMS = 12;
const MOST_THREADS = 8;

/** @param {Run} run @param {number} index @param {number} at */
function frameText(run, index, at) {
    const step = run.steps[index];
    const connection = run.connectionOf(index);
    const name = (/** @type {number} */ id) => objectName(run, id, at);
    switch (step.kind) {
    case "emit":
        return tr("emit {signature} of {sender}", {signature: step.signature, sender: name(step.sender)});
    case "call":
    case "place":
        return tr("slot: {target}", {
            target: connection ? targetName(run, connection, at) : step.slot ?? tr("a functor")});
    case "send":
        return tr("event {type} for {receiver}", {type: step.type, receiver: name(step.receiver)});
    case "destroy": return tr("~QObject of {name}", {name: name(step.object)});
    case "decode": return tr("looking up \"{text}\"", {text: step.text});
    case "loop": return tr("event loop");
    case "wait": return tr("waiting for {thread}", {thread: threadName(step.target)});
    case "await": return tr("waiting for a blocking call");
    default: return step.kind;
    }
}

/** @param {Run} run @param {Step} step @param {number} at */
function argvText(run, {argv}, at) {
    const entries = argv?.map((x, index) => index === 0 ? x.address
        : `${x.address} → ${x.type} ${argumentValue(run, x, at)}`);
    return entries && html("code", {class: "argv"}, `argv = { ${entries.join(", ")} }`);
}

/**
 * @template T
 * @param {string} title
 * @param {T[]} items
 * @param {(item: T) => HTMLElement} draw
 */
function titledList(title, items, draw) {
    const rest = items.length - MOST_ITEMS;
    return items.length === 0 ? [] : [html("h3", {}, title), html("ul", {"aria-label": title},
        ...items.slice(0, MOST_ITEMS).map(draw),
        rest > 0 && html("li", {}, tr("and {count} more", {count: rest})))];
}

/** @param {Run} run @param {number} thread @param {number} at */
function drawThread(run, thread, at) {
    const item = (/** @type {number} */ step, /** @type {string} */ text) =>
        html("li", {class: step === at ? "now" : ""}, jump(step, text), argvText(run, run.steps[step], at));
    const events = [...run.events.values()]
        .filter((x) => x.posted <= at && at < Math.min(x.sent, x.dropped)
                       && run.threadOf(x.post.receiver, at) === thread)
        .sort((a, b) => b.post.priority - a.post.priority);
    const timers = run.timers.filter(
        (x) => x.started <= at && at < x.killed && run.threadOf(x.start.object, at) === thread);
    const name = threadName(thread);
    return html("div", {"class": run.steps[at].thread === thread ? "thread now" : "thread",
                        "data-thread": thread},
        html("h2", {}, name[0].toUpperCase() + name.slice(1)),
        ...titledList(tr("Stack, innermost first"), run.stack(thread, at),
                      (x) => item(x, frameText(run, x, at))),
        ...titledList(tr("Posted events"), events, ({post, posted}) => item(posted, tr(
            "{type} for {receiver}", {type: post.type, receiver: objectName(run, post.receiver, at)}))),
        ...titledList(tr("Timers"), timers, ({start, started}) => item(started, tr(
            "{timer}: {time} ms, for {name}",
            {timer: start.timer, time: start.milliseconds, name: objectName(run, start.object, at)}))));
}

/** Of very many threads, it draws the first few and the one that is running. @param {Run} run @param {number} at */
export function drawThreads(run, at) {
    const first = [...run.threads.keys()].sort((a, b) => a - b).slice(0, MOST_THREADS);
    return [...new Set([...first, run.steps[at].thread])].map((x) => drawThread(run, x, at));
}
