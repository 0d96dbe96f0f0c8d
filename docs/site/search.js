// Searches the index that ./course docs wrote to search-index.js. Matching is by substring, so it
// works for Chinese, which has no spaces between words.
"use strict";

const MOST_RESULTS = 40;

function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
}

function hasAll(text, words) {
    const lower = text.toLowerCase();
    return words.every(word => lower.includes(word));
}

function sectionResults(words) {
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

function symbolResults(words) {
    const rank = name => (words.includes(name.toLowerCase().split("::").pop()) ? 0 : 1);
    return Object.entries(searchIndex.symbols)
        .filter(([name]) => hasAll(name, words))
        .sort(([a], [b]) => rank(a) - rank(b) || a.length - b.length)
        .map(([name, urls]) => element("li", {}, element("code", {}, name), " in stage",
            ...Object.entries(urls).map(
                ([stage, href]) => element("a", {href, className: "stage"}, stage))));
}

function group(title, items) {
    const count = items.length > MOST_RESULTS ? `${MOST_RESULTS} of ${items.length}` : items.length;
    return [element("h2", {}, `${title} (${count})`),
            element("ul", {}, ...items.slice(0, MOST_RESULTS))];
}

function show(query) {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    document.getElementById("results").replaceChildren(...(words.length === 0
        ? ["Type a word or a name in the box above."]
        : [...group("Pages", sectionResults(words)), ...group("API", symbolResults(words))]));
}

const box = document.querySelector(".site-bar input");
box.value = new URLSearchParams(location.search).get("q") || "";
box.addEventListener("input", () => show(box.value));
box.focus();
show(box.value);
