// The picture agrees with dumpObjectGraph(), wherever a random program's own code runs.

import assert from "node:assert/strict";
import {readFileSync, readdirSync} from "node:fs";
import {test} from "node:test";

import {open, pathOf} from "./browser.js";

/**
 * Both sides are brought to one form. For each living node: its children, and its lists. A
 * connection is named by its sender, its signal and its place in that list, if the sender is a node.
 */
function described(nodes) {
    const names = new Map(nodes.flatMap(({number, lists}) => Object.entries(lists).flatMap(
        ([signal, list]) => signal === "senders" ? [] : list.map((x, place) => [x, `${number}/${signal}/${place}`]))));
    return nodes.toSorted((a, b) => a.number - b.number).map(({number, children, lists}) => ({
        number, children: children.toSorted(),
        lists: Object.entries(lists).filter(([, list]) => list.length > 0).sort()
            .map(([signal, list]) => [signal, list.map((x) => names.get(x) ?? "other")])}));
}

function fromGraph(text) {
    const numbers = text.split("\n")[0].trim().split(" ").filter(Boolean).map(Number);
    const edges = [...text.matchAll(/(\w+) -> (\w+) \[label="?([^",]*)/g)];
    const follow = (first, next) => first ? [first, ...follow(next(first), next)] : [];
    const after = (from, label) => edges.find((x) => x[1] === from && x[3] === label)?.[2];
    const before = (to, label) => edges.find((x) => x[2] === to && x[3] === label)?.[1];
    return numbers.map((number, index) => {
        const own = edges.filter((x) => x[1] === `object${index + 1}`);
        const lists = {senders: follow(before(`object${index + 1}`, "senders"), (x) => before(x, "next"))};
        for (const [, , first, label] of own.filter((x) => x[3].startsWith("["))) {
            lists[parseInt(label.slice(1))] = follow(first, (x) => after(x, "nextConnectionList"));
        }
        const children = own.filter((x) => x[3] === "child").map((x) => numbers[x[2].slice(6) - 1]);
        return {number, lists, children: children.filter((x) => x !== undefined)};
    });
}

/** Runs in the page. Returns what is drawn at each mark in the output. */
function drawnAtMarks() {
    const {output, classes} = JSON.parse(document.getElementById("recording").textContent);
    const ids = Object.keys(classes).filter((id) => classes[id].type === "Node");
    const slider = document.getElementById("slider");
    return output.filter((x) => x.stream === 1).flatMap(({step, text}) => {
        slider.value = step; // The slider counts from 1, so this is the step before the mark.
        slider.dispatchEvent(new Event("input"));
        const isWhole = !/Folded away|\+ \d/.test(document.getElementById("picture").textContent);
        const nodes = ids.map((id, number) => ({
            number,
            children: [...document.querySelectorAll(`[data-parent="${id}"]`)].map((x) => ids.indexOf(x.dataset.object)),
            lists: Object.fromEntries([...document.querySelectorAll(`[data-object="${id}"] [data-list]`)].map(
                (list) => [list.dataset.list,
                           [...list.querySelectorAll(".connection:not(.orphan)")].map((x) => x.dataset.connection)])),
        }));
        return [...text].map(() => isWhole && nodes);
    });
}

for (const name of readdirSync(pathOf("")).filter((x) => x.endsWith(".dot"))) {
    test(`the picture of ${name}`, async (t) => {
        const graphs = readFileSync(pathOf(name), "utf-8").split("nodes").slice(1).map(fromGraph);
        const drawn = await (await open(t, name.replace(".dot", ""))).evaluate(drawnAtMarks);
        assert.equal(drawn.length, graphs.length);
        assert.ok(drawn.filter(Boolean).length > 50, "too little of it can be compared");
        graphs.forEach((graph, index) => {
            const isAlive = (number) => graph.some((x) => x.number === number);
            const nodes = drawn[index] && drawn[index].filter((x) => isAlive(x.number))
                .map((x) => ({...x, children: x.children.filter(isAlive)}));
            assert.deepEqual(described(nodes || graph), described(graph), `at mark ${index}`);
        });
        t.diagnostic(`${drawn.filter(Boolean).length} of ${drawn.length} moments compared`);
    });
}
