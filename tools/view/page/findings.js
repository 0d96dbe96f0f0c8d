// The classic mistakes of chapter 17, as far as a run shows them.

import {whyUndelivered} from "./fates.js";
import {remark, tr} from "./language.js";
import {lacksContext, objectName, slotName, threadName} from "./names.js";

/** @import {Run} from "./run.js" */
/** @import {Remark, Section} from "./types.js" */
/** @typedef {{text: Remark, section: Section}} Finding */

/** @type {[RegExp, Section][]} */
const WARNINGS = [
    [/Cannot queue arguments/, ["17", "An unregistered type"]],
    [/Timers (cannot be|can only be)/, ["17", "A timer left behind"]],
    [/Cannot create children/, ["17", "A child made in the wrong thread"]],
    [/Destroyed while thread/, ["17", "A thread that outlives its QThread"]],
    [/Dead lock/, ["17", "Waiting for yourself"]],
    [/No such s/, ["17", "A missing macro"]],
];

/** @param {Run} run @returns {Generator<Finding>} */
function* complaints(run) {
    for (const [at, step] of run.steps.entries()) {
        if (step.kind === "warning") {
            const section = WARNINGS.find(([pattern]) => pattern.test(step.text))?.[1] ?? ["17", ""];
            yield {section, text: remark("A warning at {at}: {text}", {at, text: step.text})};
        } else if (step.kind === "crash") {
            yield {section: ["17", ""], text: remark("The program crashes at {at}.", {at})};
        }
    }
}

/** @param {Run} run @returns {Generator<Finding>} */
function* badDeaths(run) {
    for (const {id, dying, onStack} of run.things.values()) {
        const around = dying < Infinity ? run.chain(dying).slice(1).map((x) => run.steps[x]) : [];
        const name = objectName(run, id, dying);
        if (onStack && around.length > 0 && run.isDeletedByParent(dying)) {
            yield {section: ["17", "A child declared before its parent"], text: remark(
                "{name} is on the stack, and yet its parent deletes it at {dying}.",
                {name, dying})};
        }
        if (around.some((x) => x.kind === "emit" && x.sender === id)) {
            yield {section: ["17", "A sender deleted by its slot"], text: remark(
                "{name} is deleted at {dying} by a slot of its own signal, so the function that emitted must not touch it again.",
                {name, dying})};
        }
    }
}

/** @param {Run} run @returns {Generator<Finding>} */
function* repeatedConnections(run) {
    const earlier = new Map();
    for (const connection of run.connections.values()) {
        const {sender, signal, receiver} = connection.link;
        const slot = slotName(run, connection);
        const key = [sender, signal, receiver, slot].join();
        if (earlier.get(key)?.removed > connection.made && slot !== tr("a functor")) {
            yield {section: ["17", "Connecting twice"], text: remark(
                "The connection to {slot} at {made} repeats the one at {first}, so an emit calls it twice.",
                {slot, made: connection.made, first: earlier.get(key).made})};
        }
        earlier.set(key, connection);
    }
}

/** @param {Run} run @returns {Generator<Finding>} */
function* doubtfulCalls(run) {
    const deaths = [...run.things.values()].filter((x) => x.dying < Infinity)
        .sort((a, b) => a.dying - b.dying);
    const seen = new Set();
    for (const [at, step] of run.steps.entries()) {
        const connection = step.kind === "call" || step.kind === "place" ? run.connectionOf(at) : undefined;
        const receiver = run.things.get(connection?.link.receiver ?? 0);
        if (!connection || !receiver || seen.has(connection)) {
            continue;
        }
        const slot = slotName(run, connection);
        const dead = lacksContext(connection) && deaths.find(
            (x) => x.born < connection.made && x.dying > connection.made && x.gone < at);
        if (dead) {
            seen.add(connection);
            yield {section: ["17", "A lambda without a context"], text: remark(
                "At {at} {slot} runs with no context of its own, after {name} has died at {dying}. Does it use that object?",
                {at, slot, name: objectName(run, dead.id, at), dying: dead.dying})};
        } else if (receiver.manages && receiver.manages !== step.thread
                   && connection.link.sender !== receiver.id
                   && !/quit|start|deleteLater/.test(connection.link.slot ?? "")) {
            seen.add(connection);
            yield {section: ["17", "Slots in a QThread"], text: remark(
                "At {at} a slot of {name} runs in {thread}, and not in the thread that it controls.",
                {at, name: objectName(run, receiver.id, at), thread: threadName(step.thread)})};
        }
    }
}

/** @param {Run} run @returns {Generator<Finding>} */
function* strandedEvents(run) {
    for (const event of run.events.values()) {
        const {post, posted, sent, dropped} = event;
        const thread = run.threadOf(post.receiver, posted);
        const name = objectName(run, post.receiver, posted);
        if (post.type === "DeferredDelete" && !run.loops.has(thread) && (thread === 0 || sent === Infinity)) {
            yield {section: ["17", "deleteLater without a loop"], text: remark(
                "deleteLater() is called for {name} at {posted}, but {thread} never runs an event loop.",
                {name, posted, thread: threadName(thread)})};
        } else if (post.type === "MetaCall" && Math.min(sent, dropped) === Infinity) {
            yield {section: ["14", "Now or later"], text: remark(
                "The call for {name} that is queued at {posted} is never made: {reason}.",
                {name, posted, reason: whyUndelivered(run, event)})};
        }
    }
}

/** @param {Run} run @returns {Generator<Finding>} */
function* endlessWaits(run) {
    for (const [thread, own] of run.threads) {
        const at = own.findLast((x) => run.steps[x].kind !== "end") ?? -1;
        const step = run.steps[at];
        const isBlocking = step?.kind === "post" && run.connectionOf(at)?.link.type === "blocking";
        if (isBlocking || step?.kind === "wait" || step?.kind === "await") {
            const fields = {at, thread: threadName(thread), other: threadName(step.target)};
            yield {section: ["17", "Waiting for yourself"], text: step.kind === "wait"
                ? remark("From {at} to the end, {thread} waits for {other} to finish.", fields)
                : remark("From {at} to the end, {thread} waits for a blocking call.", fields)};
        }
    }
}

/**
 * Returns up to `most` of each kind. What never happened says nothing if the recording is cut short.
 * @param {Run} run
 * @param {number} most
 */
export function findingsOf(run, most) {
    const kinds = [complaints, badDeaths, repeatedConnections, doubtfulCalls,
                   ...run.recording.isCutShort ? [] : [strandedEvents, endlessWaits]];
    return kinds.flatMap((kind) => {
        const found = [];
        for (const finding of kind(run)) {
            if (found.push(finding) === most) {
                break;
            }
        }
        return found;
    });
}
