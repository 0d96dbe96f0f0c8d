// One sentence for each step, and the section of the book that explains it.

import {stepName} from "./dom.js";
import {causeOfRemoval, everConnected, whyNotCalled, whyRefused} from "./fates.js";
import {numeral, tr} from "./language.js";
import {argumentValue, objectName, targetName, threadName} from "./names.js";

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

/** @param {Scene} scene */
function constructSentence({step, name}) {
    const object = name(step.object);
    return step.onStack ? tr("{object} is constructed, on the stack.", {object})
        : tr("{object} is constructed.", {object});
}

/** @param {Scene} scene */
function destroySentence({run, at, step, outer, name}) {
    const object = name(step.object);
    return run.isDeletedByParent(at)
        ? tr("~QObject begins for {object}, which its parent {parent} deletes.",
             {object, parent: name(outer.object)})
        : tr("~QObject begins for {object}.", {object});
}

/** @param {Scene} scene */
function decodeSentence({step: {text}}) {
    switch (text[0]) {
    case "1":
        return tr("The string \"{text}\" is read. Its first character says that it is a slot.", {text});
    case "2":
        return tr("The string \"{text}\" is read. Its first character says that it is a signal.", {text});
    default:
        return tr(
            "The string \"{text}\" is read. Its first character says that it is neither a slot nor a signal.",
            {text});
    }
}

/** @param {Step} step */
function foundSentence({signature, row, owner, method, signal}) {
    const fields = {signature, row, owner, method, signal};
    return signal === undefined
        ? tr("{signature} is row {row} of {owner}'s table: method index {method}.", fields)
        : tr("{signature} is row {row} of {owner}'s table: method index {method}, and signal index {signal}.",
             fields);
}

/** @param {Scene} scene */
function lookupSentence({run, at, step}) {
    if (step.signature !== undefined) {
        return foundSentence(step);
    }
    const bare = run.concerned(at).map((id) => run.things.get(id))
        .find((x) => x?.metaClass === step.className && x.type !== x.metaClass);
    const absent = tr("It is not in the table of {type}, or of a base class.", {type: step.className});
    const why = bare && tr("{type} has no Q_OBJECT, so it has no table of its own.", {type: bare.type});
    return why ? `${absent} ${why}` : absent;
}

/** @param {Scene} scene */
function emitSentence({run, at, step, name}) {
    const values = (step.argv ?? []).slice(1).map((x) => argumentValue(run, x, at));
    const count = everConnected(run, at).filter((x) => x.made < at && x.removed > at).length;
    const call = `${step.signature.split("(")[0]}(${values.join(", ")})`;
    const fields = {sender: name(step.sender), call, count: numeral(count)};
    if (step.blocked) {
        return tr("{sender} emits {call}, but its signals are blocked.", fields);
    } else if (count === 0) {
        return tr("{sender} emits {call}, which has no connections.", fields);
    }
    return count === 1 ? tr("{sender} emits {call}, which has 1 connection.", fields)
        : tr("{sender} emits {call}, which has {count} connections.", fields);
}

/** @param {Scene} scene */
function callSentence({run, at, step, connection}) {
    const fields = {id: connection.id, target: targetName(run, connection, at),
                    thread: threadName(step.thread)};
    return run.threads.size > 1 ? tr("c{id} calls {target}, in {thread}.", fields)
        : tr("c{id} calls {target}.", fields);
}

/** @param {Scene} scene */
function skipSentence({run, step, connection}) {
    const reason = whyNotCalled(run, step.parent, connection).text
        .map((piece) => typeof piece === "number" ? stepName(piece) : piece).join("");
    return tr("c{id} is not called: {reason}.", {id: connection.id, reason});
}

/** @param {Scene} scene */
function removeSentence({run, connection}) {
    const reason = {
        "sender-dead": tr("its sender was destroyed"),
        "receiver-dead": tr("its receiver was destroyed"),
        "single-shot": tr("it used its single shot"),
        "disconnected": tr("it was disconnected"),
    }[causeOfRemoval(run, connection)];
    return tr("c{id} loses its receiver and becomes an orphan, since {reason}.",
              {id: connection.id, reason});
}

/** @param {Scene} scene */
function postSentence({run, at, step, name}) {
    const thread = threadName(run.threadOf(step.receiver, at));
    const connection = run.connectionOf(at);
    if (!connection) {
        return tr("The event {type} for {receiver} joins the queue of {thread}.",
                  {type: step.type, receiver: name(step.receiver), thread});
    }
    const fields = {id: connection.id, target: targetName(run, connection, at), thread};
    return connection.link.type === "blocking"
        ? tr("c{id} is queued: the call of {target} joins the queue of {thread}, and this thread waits for it.",
             fields)
        : tr("c{id} is queued: the call of {target} joins the queue of {thread}.", fields);
}

/** @param {Step} step @param {Record<string, string | number>} fields */
function filteredSentence({event, timer}, fields) {
    if (event) {
        return tr(
            "The event {type} leaves the queue and is sent to {receiver}, by way of the filter {filters}.",
            fields);
    }
    return timer
        ? tr("The event {type} of timer {timer} is sent to {receiver}, by way of the filter {filters}.",
             fields)
        : tr("The event {type} is sent to {receiver}, by way of the filter {filters}.", fields);
}

/** @param {Scene} scene */
function sendSentence({step, name}) {
    const fields = {type: step.type, timer: step.timer, receiver: name(step.receiver)};
    if (step.filters?.length) {
        const filters = step.filters.map(name)
            .reduce((first, second) => tr("{first} and {second}", {first, second}));
        return filteredSentence(step, {...fields, filters});
    } else if (step.event) {
        return tr("The event {type} leaves the queue and is sent to {receiver}.", fields);
    }
    return step.timer ? tr("The event {type} of timer {timer} is sent to {receiver}.", fields)
        : tr("The event {type} is sent to {receiver}.", fields);
}

/** @param {Scene} scene */
function placeSentence({run, at, step, connection, name}) {
    const target = connection ? targetName(run, connection, at) : tr(
        "{slot} of {receiver}", {slot: step.slot ?? tr("a functor"), receiver: name(step.receiver)});
    return tr("The queued call reaches {target}, in {thread}.",
              {target, thread: threadName(step.thread)});
}

/** @param {Scene} scene */
function leaveSentence({run, step, outer, name}) {
    const thread = threadName(step.thread);
    switch (outer.kind) {
    case "emit":
        return tr("The emit of {signature} has been through its list, and returns.",
                  {signature: outer.signature});
    case "destroy":
        return tr("The destructor ends, and {object} is gone.", {object: name(outer.object)});
    case "connect":
        return tr("No connection is made: {reason}.", {reason: whyRefused(run, step.parent)});
    case "send":
        return tr("A filter has stopped the event, so {receiver} never sees it.",
                  {receiver: name(outer.receiver)});
    case "loop": return tr("The event loop of {thread} ends.", {thread});
    default: return tr("The wait is over, and {thread} goes on.", {thread});
    }
}

/** @param {Step} step */
export function endingSentence({how, text}) {
    switch (how) {
    case "exited": return tr("The program ends, with status {status}.", {status: text});
    case "crashed": return tr("The program has crashed: {signal}.", {signal: text});
    case "stopped": return tr("The program was stopped, since {reason}.", {reason: text});
    default: return tr("The program was interrupted.");
    }
}

/** @type {Record<string, [Section, (scene: Scene) => string]>} */
const KINDS = {
    construct: [["11", "A pointer up, a list down"], constructSentence],
    destroy: [["08", "When an object dies"], destroySentence],
    addChild: [["11", "A pointer up, a list down"], ({step, name}) => tr(
        "{object} becomes a child of {parent}.",
        {object: name(step.object), parent: name(step.newParent)})],
    takeChild: [["11", "A pointer up, a list down"], ({run, at, step, name}) => tr(
        "{object} leaves the children of {parent}.",
        {object: name(step.object), parent: name(run.parentOf(step.object, at - 1))})],
    move: [["13", "Moving"], ({step, name}) => tr(
        "{object} moves to {thread}, with its events and timers.",
        {object: name(step.object), thread: threadName(step.livesIn)})],
    connect: [["07", "From strings to numbers"], ({step, name}) => tr(
        "connect() is called for the sender {sender} and the receiver {receiver}.",
        {sender: name(step.sender), receiver: name(step.receiver)})],
    decode: [["07", "Two macros, two strings"], decodeSentence],
    retry: [["07", "From strings to numbers"], ({step}) => tr(
        "The signature is normalised to {signature}, for a second search.", {signature: step.text})],
    lookup: [["07", "Numbering the signals"], lookupSentence],
    link: [["07", "One record, two lists"], ({run, at, step, connection}) => tr(
        "Connection c{id} joins the list of {signature} and its receiver's senders. It leads to {target}.",
        {id: connection.id, signature: step.signature, target: targetName(run, connection, at)})],
    emit: [["08", "There is no emit"], emitSentence],
    call: [["08", "Calling one slot"], callSentence],
    skip: [["08", "The loop"], skipSentence],
    remove: [["08", "Disconnect now, unlink later"], removeSentence],
    release: [["08", "Disconnect now, unlink later"], ({connection: {id}}) => tr(
        "No emit can be standing on the orphan c{id}, so its sender frees it.", {id})],
    unqueueable: [["17", "An unregistered type"], ({connection: {id}}) => tr(
        "c{id} cannot be queued: the type of an argument is not registered, so it cannot be copied.",
        {id})],
    deadlock: [["17", "Waiting for yourself"], ({connection: {id}}) => tr(
        "c{id} is skipped: it is blocking, and its receiver lives in this very thread.", {id})],
    post: [["12", "Posting"], postSentence],
    send: [["12", "Sending"], sendSentence],
    deliver: [["12", "Sending"], ({outer, name}) => tr(
        "The event {type} reaches event() of {receiver}.",
        {type: outer.type, receiver: name(outer.receiver)})],
    place: [["14", "Now or later"], placeSentence],
    drop: [["12", "Posting"], ({run, step}) => tr(
        "The event {type} leaves its queue, and will never be sent.",
        {type: run.events.get(step.event)?.post.type ?? "?"})],
    loop: [["12", "The loop"], ({step}) => tr(
        "An event loop starts in {thread}.", {thread: threadName(step.thread)})],
    startTimer: [["15", "A timer is a deadline"], ({step, name}) => tr(
        "{object} starts timer {timer}, of {time} ms.",
        {object: name(step.object), timer: step.timer, time: step.milliseconds})],
    killTimer: [["15", "A timer is a deadline"], ({step: {timer}}) => tr(
        "Timer {timer} is stopped.", {timer})],
    finish: [["13", "QThread"], ({step}) => tr(
        "No more events are delivered in {thread}.", {thread: threadName(step.target)})],
    wait: [["13", "QThread"], ({step}) => tr(
        "wait() holds {thread} until {other} has finished.",
        {thread: threadName(step.thread), other: threadName(step.target)})],
    await: [["14", "Waiting for the answer"], ({step}) => tr(
        "A blocking call holds {thread} until another thread has made it.",
        {thread: threadName(step.thread)})],
    warning: [["17", ""], ({step: {fatal, text}}) =>
        fatal ? tr("Fatal: {text}", {text}) : tr("Warning: {text}", {text})],
    crash: [["17", ""], ({step}) => tr(
        "The program crashes here, in {thread}.", {thread: threadName(step.thread)})],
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
