// What objects, connections, threads and events are called on the page.

import {tr} from "./language.js";
import {valueAt} from "./run.js";

/** @import {Run} from "./run.js" */
/** @import {Argument, Connection} from "./types.js" */

/** @param {number} thread */
export function threadName(thread) {
    return thread === 0 ? tr("the main thread") : tr("thread {number}", {number: thread});
}

/** @param {Run} run @param {number} id @param {number} step */
export function objectName(run, id, step) {
    const thing = run.things.get(id);
    if (!thing) {
        return "nullptr";
    }
    const name = valueAt(thing.names, step);
    const type = thing.type.replace(/^.*\)::/, ""); // A local class has its function's name in front.
    return name ? `${type} "${name}"` : `${type} #${id}`;
}

/** The line of the program that made it. @param {Run} run @param {Connection} connection */
export function lineOf(run, {link}) {
    return run.recording.places[link.place]?.program?.line;
}

/** @param {Run} run @param {Connection} connection */
export function slotName(run, connection) {
    const line = lineOf(run, connection);
    return connection.link.slot
        ?? (line ? tr("the functor of line {line}", {line}) : tr("a functor"));
}

/** Whether nothing but the sender's death ends it. @param {Connection} connection */
export function lacksContext({link}) {
    return link.slot === undefined && link.sender === link.receiver;
}

/** @param {Run} run @param {Connection} connection @param {number} step */
export function targetName(run, connection, step) {
    const receiver = objectName(run, connection.link.receiver, step);
    const slot = slotName(run, connection);
    if (connection.link.slot !== undefined) {
        return tr("{slot} of {receiver}", {slot, receiver});
    }
    return lacksContext(connection) ? tr("{slot}, whose context is only its sender", {slot})
        : tr("{slot}, whose context is {receiver}", {slot, receiver});
}

/** @param {Run} run @param {Argument} argument @param {number} step */
export function argumentValue(run, argument, step) {
    return argument.object ? objectName(run, argument.object, step) : argument.value ?? "?";
}
