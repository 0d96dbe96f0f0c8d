// Searches the index that ./course docs wrote for the page's language. Matching is by substring, so
// it works for Chinese, which has no spaces between words.
"use strict";

/**
 * @typedef {{title: string, url: string, text: string}} Section
 * @typedef {{sections: Section[], symbols: Record<string, Record<string, string>>}} SearchIndex
 */

const MOST_RESULTS = 40;
const {searchIndex} = /** @type {{searchIndex: SearchIndex}} */ (/** @type {unknown} */ (window));
const results = /** @type {HTMLElement} */ (document.getElementById("results"));
const box = /** @type {HTMLInputElement} */ (document.querySelector(".site-bar input"));
const {prompt: askForWords = "", pages: pagesTitle = "", stages: inStage = ""} = results.dataset;

/**
 * @param {string} tag
 * @param {Record<string, string>} properties
 * @param {...(Node | string)} children
 */
function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
}

/**
 * @param {string} text
 * @param {string[]} words
 */
function hasAll(text, words) {
    const lower = text.toLowerCase();
    return words.every(word => lower.includes(word));
}

/** @param {string[]} words */
function sectionResults(words) {
    /** @param {Section} section */
    const rank = section => (hasAll(section.title, words) ? 0 : 1);
    return searchIndex.sections
        .filter(section => hasAll(`${section.title} ${section.text}`, words))
        .sort((a, b) => rank(a) - rank(b))
        .map(section => {
            const start = Math.max(0, section.text.toLowerCase().indexOf(words[0]) - 60);
            return element("li", {}, element("a", {href: section.url}, section.title),
                           element("small", {}, `…${section.text.slice(start, start + 200)}…`));
        });
}

/** @param {string[]} words */
function symbolResults(words) {
    /** @param {string} name */
    const rank = name => (words.includes(name.toLowerCase().split("::").pop() ?? "") ? 0 : 1);
    return Object.entries(searchIndex.symbols)
        .filter(([name]) => hasAll(name, words))
        .sort(([a], [b]) => rank(a) - rank(b) || a.length - b.length)
        .map(([name, urls]) => element("li", {}, element("code", {}, name), ` ${inStage}`,
            ...Object.entries(urls).map(
                ([stage, href]) => element("a", {href, className: "stage"}, stage))));
}

/**
 * @param {string} title
 * @param {HTMLElement[]} items
 */
function group(title, items) {
    const count = items.length > MOST_RESULTS ? `${MOST_RESULTS}/${items.length}` : items.length;
    return [element("h2", {}, `${title} (${count})`),
            element("ul", {}, ...items.slice(0, MOST_RESULTS))];
}

/** @param {string} query */
function show(query) {
    const words = query.toLowerCase().split(/[\s，、]+/).filter(Boolean);
    results.replaceChildren(...(words.length === 0
        ? [askForWords]
        : [...group(pagesTitle, sectionResults(words)), ...group("API", symbolResults(words))]));
}

box.value = new URLSearchParams(location.search).get("q") || "";
box.addEventListener("input", () => show(box.value));
box.focus();
show(box.value);
