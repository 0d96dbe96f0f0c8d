// What objects, connections, threads and events are called on the page.

import {valueAt} from "./run.js";

/** @import {Run} from "./run.js" */
/** @import {Argument, Connection} from "./types.js" */

/** @param {number} thread */
export function threadName(thread) {
    return thread === 0 ? "the main thread" : `thread ${thread}`;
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

/** @param {Run} run @param {Connection} connection */
export function slotName(run, {link}) {
    const line = run.recording.places[link.place]?.program?.line;
    return link.slot ?? (line ? `the functor of line ${line}` : "a functor");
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
        return `${slot} of ${receiver}`;
    }
    return `${slot}, whose context is ${lacksContext(connection) ? "only its sender" : receiver}`;
}

/** @param {Run} run @param {Argument} argument @param {number} step */
export function argumentValue(run, argument, step) {
    return argument.object ? objectName(run, argument.object, step) : argument.value ?? "?";
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
    return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
