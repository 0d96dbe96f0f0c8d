// The page's language. A message must be one plain string in its call, for sources.py to find it.

/** @import {Remark} from "./types.js" */

/** @type {Map<string, string>} By their English. document.py puts them into the page. */
const MESSAGES = new Map(JSON.parse(document.getElementById("messages")?.textContent ?? "[]"));

/**
 * A translation has spaces around a field, for a Latin name. Between Chinese words they must go.
 * @param {string} words
 * @param {unknown} before
 * @param {unknown} after
 */
function closedUp(words, before, after) {
    const start = /[\p{sc=Han}）]$/u.test(String(before)) && /^ \p{sc=Han}/u.test(words);
    const end = /\p{sc=Han} $/u.test(words) && /^\p{sc=Han}/u.test(String(after));
    return words.slice(start ? 1 : 0, end ? -1 : undefined);
}

/**
 * Translates a message that links to steps: a field that is a number is a step.
 * Only the message is searched for {fields}, and never what is put into them.
 * @param {string} message
 * @param {Record<string, Remark | Remark[number]>} fields
 * @returns {Remark}
 */
export function remark(message, fields = {}) {
    const parts = (MESSAGES.get(message) ?? message).split(/\{(\w+)\}/);
    return parts.flatMap((part, index) => index % 2 === 1 ? fields[part]
        : closedUp(part, fields[parts[index - 1]], fields[parts[index + 1]]));
}

/** Translates a message, and fills in its {fields}. @param {string} message */
export function tr(message, /** @type {Record<string, string | number>} */ fields = {}) {
    return remark(message, fields).join("");
}

/** @param {number} count */
export function numeral(count) {
    return count.toLocaleString(document.documentElement.lang);
}
