// Makes elements. Whatever comes from the recording becomes a text node, and never markup.

import {tr} from "./language.js";

/** @import {Run} from "./run.js" */
/** @import {Remark, Section} from "./types.js" */
/** @typedef {Record<string, string | number>} Attributes */
/** @typedef {Node | string | false | undefined} Child What is false or undefined is left out. */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function filled(element, attributes, children) {
    for (const [name, value] of Object.entries(attributes)) {
        element.setAttribute(name, String(value));
    }
    element.append(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
    return element;
}

/** @param {string} tag @param {Attributes} attributes @param {Child[]} children */
export function html(tag, attributes, ...children) {
    return filled(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Attributes} attributes @param {Child[]} children */
export function svg(tag, attributes, ...children) {
    return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} id */
export function byId(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id @param {Child[]} children */
export function fill(id, ...children) {
    byId(id).replaceChildren();
    filled(byId(id), {}, children);
}

/** @param {number} step */
export function stepName(step) {
    return tr("step {number}", {number: step + 1});
}

/** @param {number} step @param {string} text */
export function jump(step, text = stepName(step)) {
    return html("a", {href: `#step=${step + 1}`}, text);
}

/** Returns the text with a link for each of its steps. @param {Remark} pieces */
export function withJumps(pieces) {
    return pieces.map((piece) => typeof piece === "number" ? jump(piece) : piece);
}

/** @param {Run} run @param {Section} section @param {Attributes} attributes */
export function bookLink(run, [chapter, title], attributes = {}) {
    const anchor = title && `#${title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")}`;
    const {book, headings} = run.recording;
    const fields = {number: Number(chapter), title: headings[chapter]?.[title] ?? title};
    return html("a", {href: book[chapter] + anchor, ...attributes},
                title ? tr("Chapter {number}: {title}", fields) : tr("Chapter {number}", fields));
}
