// Where each object is drawn. That is settled once for the whole run, so that no box ever moves.

import {addTo} from "./run.js";

/** @import {Run} from "./run.js" */
/** @import {Connection, Thing} from "./types.js" */

export const MOST_OBJECTS = 40;
export const MOST_IN_A_LIST = 12;
export const GAP = 22;
export const HEAD_HEIGHT = 28;
export const ROW_HEIGHT = 30;
const MOST_ROWS = 12;
const DEEPEST = 5;

/**
 * One list of an object. A long list goes on in further lines.
 * @typedef {object} Row
 * @property {number | null} signal Null stands for the list of senders.
 * @property {Connection[]} connections All that are ever on it.
 * @property {number} y
 * @property {number} columns
 * @property {number} chipWidth
 *
 * @typedef {{thing: Thing, x: number, right: number, y: number, height: number, rows: Row[]}} Band
 */

/**
 * Returns the room for one object in a picture that is `width` wide.
 * @param {Thing} thing
 * @param {number} depth
 * @param {number} y
 * @param {number} width
 * @returns {Band}
 */
export function bandFor(thing, depth, y, width) {
    const right = Math.min(290, Math.round(width * 0.55));
    /** @type {[number | null, Connection[]][]} */
    const lists = [...thing.lists].sort(([a], [b]) => a - b).slice(0, MOST_ROWS);
    if (thing.senders.length > 0) {
        lists.push([null, thing.senders.toReversed()]);
    }
    let height = HEAD_HEIGHT;
    const rows = lists.map(([signal, connections]) => {
        const room = width - right - 12;
        const columns = Math.max(1, Math.floor(room / (signal === null ? 76 : 200)));
        const row = {signal, connections, y: y + height, columns, chipWidth: room / columns - GAP};
        height += ROW_HEIGHT * Math.ceil(Math.min(connections.length, MOST_IN_A_LIST + 1) / columns);
        return row;
    });
    return {thing, x: 12 + 14 * Math.min(depth, DEEPEST), right, y, rows, height};
}

/** @param {Band | undefined} band */
export function below(band) {
    return band ? band.y + band.height + 9 : 4;
}

/**
 * Gives a place to the objects to which most happens, each below the first parent that it has.
 * @param {Run} run
 * @param {number} width
 */
export function fixedBands(run, width) {
    const busiest = [...run.things.values()].sort((a, b) => b.steps.length - a.steps.length || a.id - b.id);
    const chosen = new Set(busiest.slice(0, MOST_OBJECTS).sort((a, b) => a.id - b.id));
    /** @type {Map<number, Thing[]>} */
    const children = new Map();
    for (const thing of chosen) {
        addTo(children, thing.parents.find((x) => x.value)?.value ?? 0, thing);
    }
    /** @type {Band[]} */
    const bands = [];
    /** @param {Thing} thing @param {number} depth */
    const place = (thing, depth) => {
        if (chosen.delete(thing)) {
            bands.push(bandFor(thing, depth, below(bands.at(-1)), width));
            children.get(thing.id)?.forEach((child) => place(child, depth + 1));
        }
    };
    // What is left after the roots has a parent that is folded away, or that was once its child.
    [...children.get(0) ?? [], ...chosen].forEach((thing) => place(thing, 0));
    return bands;
}
