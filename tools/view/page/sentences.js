// One sentence for each step, and the section of the book that explains it.

import {everConnected, fateOf, removal, whyRefused} from "./fates.js";
import {argumentValue, counted, objectName, targetName, threadName} from "./names.js";

/** @import {Run} from "./run.js" */
/** @import {Connection, Section, Step} from "./types.js" */

/**
 * @typedef {object} Scene
 * @property {Run} run
 * @property {number} at
 * @property {Step} step
 * @property {Step} outer The step that it is in.
 * @property {Connection} connection
 * @property {(id: number) => string} name
 */

/** @param {{text: string, jumps?: number[]}} remark */
function spelledOut({text, jumps = []}) {
    return jumps.reduce((words, jump) => words.replace("{}", `step ${jump + 1}`), text);
}

/** @param {Scene} scene */
function lookupSentence({run, at, step}) {
    if (step.signature !== undefined) {
        const signal = step.signal === undefined ? "" : `, and signal index ${step.signal}`;
        return `${step.signature} is row ${step.row} of ${step.owner}'s table: method index `
            + `${step.method}${signal}.`;
    }
    const bare = run.concerned(at).map((id) => run.things.get(id))
        .find((x) => x?.metaClass === step.className && x.type !== x.metaClass);
    const why = bare ? ` ${bare.type} has no Q_OBJECT, so it has no table of its own.` : "";
    return `It is not in the table of ${step.className}, or of a base class.${why}`;
}

/** @param {Scene} scene */
function emitSentence({run, at, step, name}) {
    const values = (step.argv ?? []).slice(1).map((x) => argumentValue(run, x, at));
    const count = everConnected(run, at).filter((x) => x.made < at && x.removed > at).length;
    const call = `${step.signature.split("(")[0]}(${values.join(", ")})`;
    const outlook = step.blocked ? "but its signals are blocked"
        : `which has ${count === 0 ? "no connections" : counted(count, "connection")}`;
    return `${name(step.sender)} emits ${call}, ${outlook}.`;
}

/** @param {Scene} scene */
function postSentence({run, at, step, name}) {
    const queue = `the queue of ${threadName(run.threadOf(step.receiver, at))}`;
    const connection = run.connectionOf(at);
    if (!connection) {
        return `The event ${step.type} for ${name(step.receiver)} joins ${queue}.`;
    }
    const then = connection.link.type === "blocking" ? ", and this thread waits for it" : "";
    return `c${connection.id} is queued: the call of ${targetName(run, connection, at)} joins ${queue}${then}.`;
}

/** @param {Scene} scene */
function sendSentence({step, name}) {
    const origin = step.event ? " leaves the queue and" : step.timer ? ` of timer ${step.timer}` : "";
    const filters = step.filters ? `, by way of the filter ${step.filters.map(name).join(" and ")}` : "";
    return `The event ${step.type}${origin} is sent to ${name(step.receiver)}${filters}.`;
}

/** @param {Scene} scene */
function leaveSentence({run, step, outer, name}) {
    switch (outer.kind) {
    case "emit": return `The emit of ${outer.signature} has been through its list, and returns.`;
    case "destroy": return `The destructor ends, and ${name(outer.object)} is gone.`;
    case "connect": return `No connection is made: ${whyRefused(run, step.parent)}.`;
    case "send": return `A filter has stopped the event, so ${name(outer.receiver)} never sees it.`;
    case "loop": return `The event loop of ${threadName(step.thread)} ends.`;
    default: return `The wait is over, and ${threadName(step.thread)} goes on.`;
    }
}

/** @param {Step} step */
export function endingSentence({how, text}) {
    return {exited: `The program ends, with status ${text}.`,
            crashed: `The program has crashed: ${text}.`,
            stopped: `The program was stopped, since ${text}.`}[how] ?? "The program was interrupted.";
}

/** @type {Record<string, [Section, (scene: Scene) => string]>} */
const KINDS = {
    construct: [["11", "A pointer up, a list down"], ({step, name}) =>
        `${name(step.object)} is constructed${step.onStack ? ", on the stack" : ""}.`],
    destroy: [["08", "When an object dies"], ({step, outer, run, at, name}) =>
        `~QObject begins for ${name(step.object)}`
        + `${run.isDeletedByParent(at) ? `, which its parent ${name(outer.object)} deletes` : ""}.`],
    addChild: [["11", "A pointer up, a list down"], ({step, name}) =>
        `${name(step.object)} becomes a child of ${name(step.newParent)}.`],
    takeChild: [["11", "A pointer up, a list down"], ({run, at, step, name}) =>
        `${name(step.object)} leaves the children of ${name(run.parentOf(step.object, at - 1))}.`],
    move: [["13", "Moving"], ({step, name}) =>
        `${name(step.object)} moves to ${threadName(step.livesIn)}, with its events and timers.`],
    connect: [["07", "From strings to numbers"], ({step, name}) =>
        `connect() is called for the sender ${name(step.sender)} and the receiver ${name(step.receiver)}.`],
    decode: [["07", "Two macros, two strings"], ({step}) =>
        `The string "${step.text}" is read. Its first character says that it is `
        + `${{1: "a slot", 2: "a signal"}[step.text[0]] ?? "neither a slot nor a signal"}.`],
    retry: [["07", "From strings to numbers"], ({step}) =>
        `The signature is normalised to ${step.text}, for a second search.`],
    lookup: [["07", "Numbering the signals"], lookupSentence],
    link: [["07", "One record, two lists"], ({run, at, step, connection}) =>
        `Connection c${connection.id} joins the list of ${step.signature} and its receiver's senders. `
        + `It leads to ${targetName(run, connection, at)}.`],
    emit: [["08", "There is no emit"], emitSentence],
    call: [["08", "Calling one slot"], ({run, at, step, connection}) =>
        `c${connection.id} calls ${targetName(run, connection, at)}`
        + `${run.threads.size > 1 ? `, in ${threadName(step.thread)}` : ""}.`],
    skip: [["08", "The loop"], ({run, step, connection}) =>
        `c${connection.id} is ${spelledOut(fateOf(run, step.parent, connection, undefined))}.`],
    remove: [["08", "Disconnect now, unlink later"], ({run, connection}) =>
        `c${connection.id} loses its receiver and becomes an orphan, since `
        + `${removal(run, connection).text.replace(/,? at \{\}/, "")}.`],
    release: [["08", "Disconnect now, unlink later"], ({connection}) =>
        `No emit can be standing on the orphan c${connection.id}, so its sender frees it.`],
    unqueueable: [["17", "An unregistered type"], ({connection}) =>
        `c${connection.id} cannot be queued: the type of an argument is not registered, so it cannot be copied.`],
    deadlock: [["17", "Waiting for yourself"], ({connection}) =>
        `c${connection.id} is skipped: it is blocking, and its receiver lives in this very thread.`],
    post: [["12", "Posting"], postSentence],
    send: [["12", "Sending"], sendSentence],
    deliver: [["12", "Sending"], ({outer, name}) =>
        `The event ${outer.type} reaches event() of ${name(outer.receiver)}.`],
    place: [["14", "Now or later"], ({run, at, step, connection, name}) =>
        `The queued call reaches ${connection ? targetName(run, connection, at)
            : `${step.slot ?? "a functor"} of ${name(step.receiver)}`}, in ${threadName(step.thread)}.`],
    drop: [["12", "Posting"], ({run, step}) =>
        `The event ${run.events.get(step.event)?.post.type} leaves its queue, and will never be sent.`],
    loop: [["12", "The loop"], ({step}) => `An event loop starts in ${threadName(step.thread)}.`],
    startTimer: [["15", "A timer is a deadline"], ({step, name}) =>
        `${name(step.object)} starts timer ${step.timer}, of ${step.milliseconds} ms.`],
    killTimer: [["15", "A timer is a deadline"], ({step}) => `Timer ${step.timer} is stopped.`],
    finish: [["13", "QThread"], ({step}) => `No more events are delivered in ${threadName(step.target)}.`],
    wait: [["13", "QThread"], ({step}) =>
        `wait() holds ${threadName(step.thread)} until ${threadName(step.target)} has finished.`],
    await: [["14", "Waiting for the answer"], ({step}) =>
        `A blocking call holds ${threadName(step.thread)} until another thread has made it.`],
    warning: [["17", ""], ({step}) => `${step.fatal ? "Fatal" : "Warning"}: ${step.text}`],
    crash: [["17", ""], ({step}) => `The program crashes here, in ${threadName(step.thread)}.`],
    end: [["17", ""], ({step}) => endingSentence(step)],
};

/** @param {Run} run @param {number} at @returns {{text: string, section: Section}} */
export function describe(run, at) {
    const step = run.steps[at];
    const outer = run.steps[step.parent];
    const connection = /** @type {Connection} */ (run.connectionOf(at));
    const scene = {run, at, step, outer, connection,
                   name: (/** @type {number} */ id) => objectName(run, id, at)};
    if (step.kind === "leave") {
        return {text: leaveSentence(scene), section: KINDS[outer.kind][0]};
    }
    const [section, sentence] = KINDS[step.kind];
    return {text: sentence(scene), section};
}
