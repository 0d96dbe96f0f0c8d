// Draws the objects: the tree on the left, and beside each object its lists of connections.

import {svg} from "./dom.js";
import {numeral, tr} from "./language.js";
import {GAP, HEAD_HEIGHT, MOST_IN_A_LIST, ROW_HEIGHT, bandFor, below} from "./layout.js";
import {lineOf, objectName, slotName, targetName, threadName} from "./names.js";

/** @import {Band, Row} from "./layout.js" */
/** @import {Run} from "./run.js" */
/** @import {Connection} from "./types.js" */

/**
 * @typedef {object} View
 * @property {Run} run
 * @property {number} at
 * @property {number} followed
 * @property {number[]} concerned
 * @property {Connection | undefined} connection
 */

/** @typedef {{x: number, y: number}} Point */

const LETTER_WIDTH = 7.2;
const BOLD = 1.2;

/** A wide letter, as in Chinese, counts twice. @param {string} text */
function widthOf(text) {
    return [...text].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 2 : 1), 0) * LETTER_WIDTH;
}

/** Cuts a text short. @param {string} text @param {number} width */
function fitted(text, width) {
    const letters = [...text];
    let room = width;
    const count = letters.findIndex((letter) => (room -= widthOf(letter)) < 0);
    return count < 0 ? text : `${letters.slice(0, count - 1).join("")}…`;
}

/** @param {Record<string, unknown>} flags */
function classes(flags) {
    return Object.keys(flags).filter((name) => flags[name]).join(" ");
}

/** To reach a later line, it runs back between the lines. @param {Point} from @param {Point} to @param {string} kind */
function arrow(from, to, kind) {
    const turn = from.y === to.y ? "" : `h8V${to.y - ROW_HEIGHT / 2}H${to.x - 14}V${to.y}`;
    return [svg("path", {class: kind, d: `M${from.x} ${from.y}${turn}H${to.x - 1}`}),
            svg("path", {class: `${kind} head`, d: `M${to.x - 7} ${to.y - 4}l6 4l-6 4`})];
}

/** The middle of the left edge of a place in a list. @param {Band} band @param {Row} row @param {number} column */
function placeIn(band, row, column) {
    return {x: band.right + GAP + column % row.columns * (row.chipWidth + GAP),
            y: row.y + (Math.floor(column / row.columns) + 0.5) * ROW_HEIGHT};
}

/**
 * Returns the connections of a row that exist, each with its column, and how many are left out.
 * In a short list each keeps one column for the whole run.
 * @param {View} view
 * @param {Row} row
 */
function columnsOf({at, connection}, {signal, connections}) {
    const exists = (/** @type {Connection} */ x) => x.made <= at
        && (signal === null ? at < x.removed : at <= x.released);
    const present = connections.filter(exists);
    if (connections.length <= MOST_IN_A_LIST) {
        return {shown: present.map((x) => ({chip: x, column: connections.indexOf(x)})), hidden: 0};
    }
    const focus = connection ? Math.max(present.indexOf(connection), 0) : 0;
    const first = focus - focus % MOST_IN_A_LIST;
    const shown = present.slice(first, first + MOST_IN_A_LIST).map((chip, column) => ({chip, column}));
    return {shown, hidden: present.length - shown.length};
}

/** @param {Run} run @param {Connection} chip */
function chipLabel(run, chip) {
    const [{type, slot}, line] = [chip.link, lineOf(run, chip)];
    const how = {queued: tr("queued"), blocking: tr("blocking")}[type];
    const what = slot === undefined && line ? tr("functor, line {line}", {line}) : slotName(run, chip);
    return [`c${chip.id}`, how, what].filter(Boolean).join(" ");
}

/** @param {View} view @param {Connection} chip @param {Row} row @param {Point} place */
function drawChip({run, at, connection}, chip, row, {x, y}) {
    const width = row.chipWidth;
    const {sender, signature} = chip.link;
    const state = {connection: true, orphan: at >= chip.removed, gone: at >= chip.released,
                   now: chip === connection};
    return svg("g", {"class": classes(state), "data-connection": chip.id},
        svg("title", {}, tr("From {signature} of {sender} to {target}", {
            signature, sender: objectName(run, sender, at), target: targetName(run, chip, at)})),
        svg("rect", {x, y: y - 11, width, height: 22, rx: 10}),
        svg("text", {x: x + 9, y: y + 4.5},
            fitted(row.signal === null ? `c${chip.id}` : chipLabel(run, chip), width - 12)));
}

/** @param {View} view @param {Band} band @param {Row} row */
function drawRow(view, band, row) {
    const isSenders = row.signal === null;
    const kind = isSenders ? "senders-list" : "signal-list";
    let from = {x: band.right, y: row.y + ROW_HEIGHT / 2};
    const label = isSenders ? "senders" : `[${row.signal}] ${row.connections[0].link.signature}`;
    const group = svg("g", {"data-list": row.signal ?? "senders"},
        svg("text", {"class": kind, "x": from.x - 8, "y": from.y + 4.5, "text-anchor": "end"},
            fitted(label, band.right - band.x - 16)));
    const {shown, hidden} = columnsOf(view, row);
    for (const {chip, column} of shown) {
        const place = placeIn(band, row, column);
        // From stage 6 on an orphan is off the list. Before that it stays there until it is freed.
        if (view.at < (view.run.recording.stage < 6 ? chip.released : chip.removed)) {
            group.prepend(...arrow(from, place, kind));
            from = {x: place.x + row.chipWidth, y: place.y};
        }
        group.append(drawChip(view, chip, row, place));
    }
    if (hidden > 0) {
        const {x, y} = placeIn(band, row, shown.length);
        group.append(svg("text", {class: "faint", x, y: y + 4.5}, `+ ${hidden}`));
    }
    return group;
}

/** @param {View} view @param {Band} band */
function drawObject(view, band) {
    const {run, at} = view;
    const {thing, x, y, right} = band;
    const name = objectName(run, thing.id, at);
    const thread = run.threadOf(thing.id, at);
    const home = run.threads.size === 1 ? "" : thread === 0 ? tr("main") : threadName(thread);
    const state = {object: true, dying: at >= thing.dying, gone: at >= thing.gone,
                   followed: thing.id === view.followed,
                   now: !view.connection && view.concerned.includes(thing.id)
                        || view.connection?.link.receiver === thing.id};
    const remarks = [thing.onStack && tr("on the stack"),
                     thing.manages && tr("controls thread {number}", {number: thing.manages}),
                     thing.type !== thing.metaClass
                        && tr("its meta-object is {type}'s", {type: thing.metaClass})];
    return svg("g", {"class": classes(state), "data-object": thing.id,
                     "data-parent": run.parentOf(thing.id, at)},
        svg("title", {}, [name, ...remarks.filter(Boolean)].join("; ")),
        svg("rect", {x, y, width: right - x, height: band.height, rx: 6}),
        svg("text", {class: "name", x: x + 9, y: y + 19},
            fitted(name, (right - x - 18 - widthOf(home)) / BOLD)),
        svg("text", {"class": "faint", "x": right - 8, "y": y + 19, "text-anchor": "end"}, home),
        ...at > thing.gone ? [] : band.rows.map((row) => drawRow(view, band, row)));
}

/** @param {View} view @param {Band} child @param {Band | undefined} parent */
function drawTreeEdge({run, at}, child, parent) {
    const gutter = parent && Math.min(parent.x + 7, child.x - 7);
    const isNew = run.steps[at].kind === "addChild" && run.steps[at].object === child.thing.id;
    return parent && svg("path", {class: classes({child: true, now: isNew}),
        d: `M${parent.x} ${parent.y + HEAD_HEIGHT / 2}H${gutter}V${child.y + HEAD_HEIGHT / 2}H${child.x}`});
}

/** Says what is alive and has no box. @param {View} view @param {Set<number>} drawn */
function foldedText({run, at}, drawn) {
    const counts = new Map();
    for (const thing of run.things.values()) {
        if (thing.born <= at && at < thing.gone && !drawn.has(thing.id)) {
            counts.set(thing.type, (counts.get(thing.type) ?? 0) + 1);
        }
    }
    const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
    const kinds = [...counts].slice(0, 4).map(([type, count]) => `${count} × ${type}`);
    const fields = {count: numeral(total), kinds: kinds.join(", ")};
    return total === 0 ? "" : total === 1 ? tr("Folded away: 1 object ({kinds})", fields)
        : tr("Folded away: {count} objects ({kinds})", fields);
}

/**
 * An object that is folded away is drawn at the bottom for as long as a step is about it.
 * @param {View} view
 * @param {Band[]} fixed
 * @param {number} width
 */
export function drawPicture(view, fixed, width) {
    const bands = new Map(fixed.map((band) => [band.thing.id, band]));
    let y = below(fixed.at(-1));
    const foldY = y + 14;
    y += fixed.length < view.run.things.size ? 28 : 0;
    for (const id of [...view.concerned, view.followed]) {
        const thing = view.run.things.get(id);
        if (thing && !bands.has(id)) {
            y = below(bands.set(id, bandFor(thing, 0, y, width)).get(id));
        }
    }
    const born = [...bands.values()].filter((band) => band.thing.born <= view.at);
    return svg("svg", {width, "height": y, "role": "img",
                       "aria-label": tr("The objects at this step")},
        ...born.map((band) => drawTreeEdge(view, band, bands.get(view.run.parentOf(band.thing.id, view.at)))),
        ...born.map((band) => drawObject(view, band)),
        svg("text", {class: "faint", x: 14, y: foldY}, foldedText(view, new Set(bands.keys()))));
}
