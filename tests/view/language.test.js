// Each NAME.zh.html is the run of NAME.html, in Chinese.

import assert from "node:assert/strict";
import {existsSync, readFileSync, readdirSync} from "node:fs";
import {test} from "node:test";

import {find, open, pathOf} from "./browser.js";

const CODE = "connect event wait deleteLater senders argv nullptr QObject Q_OBJECT c Home End Shift O F";
const wordsOf = (text) => text.match(/[A-Za-z_]+/g) ?? [];

/** Runs in the page. Returns each step's own words, and what must be the same in any language. */
function walk() {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const prose = "header p, button, option, #position, h2, h3, #fates, #findings li, .thread a, svg title";
    return Array.from({length: Number(document.getElementById("slider").max)}, () => {
        const texts = all(prose).map((x) => {
            const copy = x.cloneNode(true); // A chapter that has no catalogue keeps its English titles.
            copy.querySelectorAll("a:not([href^='#'])").forEach((link) => link.remove());
            return [...copy.childNodes].map((child) => child.textContent).join(" ");
        });
        const labels = all("[aria-label], header [title]").flatMap((x) => [x.ariaLabel, x.title]);
        const shape = [all("a").map((x) => x.hash), all("[data-fate]").map((x) => x.dataset.fate)];
        document.getElementById("forward").click();
        return {text: [...texts, ...labels].join("\n"), shape: shape.map((x) => x.toSorted())};
    });
}

/** Returns the Latin words that come from neither the program nor the library. */
function englishIn(text, {steps, classes, places, files}) {
    const quoted = steps.flatMap((x) => [x.text, x.note]).filter((x) => wordsOf(x ?? "").length > 0);
    const names = steps.map((x) => Object.values({...x, text: "", note: ""}));
    const known = new Set(wordsOf(JSON.stringify([CODE, names, classes, places, files.map((x) => x.name)])));
    const rest = quoted.sort((a, b) => b.length - a.length).reduce((x, y) => x.replaceAll(y, " "), text);
    return [...new Set(wordsOf(rest))].filter((word) => !known.has(word));
}

for (const file of readdirSync(pathOf("")).filter((x) => x.endsWith(".zh.html"))) {
    const name = file.replace(".zh.html", "");
    test(`${name} has the same steps in Chinese, and no English`, async (t) => {
        const [english, chinese] = [await open(t, name), await open(t, `${name}.zh`)];
        assert.equal(await english.getAttribute("html", "lang"), "en");
        assert.equal(await chinese.getAttribute("html", "lang"), "zh-CN");
        const [theirs, ours] = [await english.evaluate(walk), await chinese.evaluate(walk)];
        assert.deepEqual(ours.map((x) => x.shape), theirs.map((x) => x.shape));
        const recording = JSON.parse(await chinese.textContent("#recording"));
        assert.deepEqual(englishIn(ours.map((x) => x.text).join("\n"), recording), []);
        assert.ok(englishIn(theirs.map((x) => x.text).join("\n"), recording).length > 20);
    });
}

test("a link leads to the Chinese chapter, if there is one", async (t) => {
    const page = await open(t, "direct.zh");
    await find(page, "发射 rang(1)，该信号有");
    const link = new URL(await page.$eval("#book", (x) => x.href));
    const isTranslated = existsSync("translations/zh/docs/book/08-emit.po");
    assert.ok(link.href.endsWith(`/docs/${isTranslated ? "zh/" : ""}book/08-emit.md#there-is-no-emit`));
    const title = (await page.textContent("#book")).replace("第 8 章：", "");
    assert.ok(readFileSync(link, "utf-8").replaceAll("`", "").includes(`\n## ${title}\n`), title);
});

test("a hostile name is neither markup nor a field in Chinese", async (t) => {
    const page = await open(t, "hostile.zh");
    await find(page, "警告：");
    for (const part of ["#sentence", "#picture", "#threads", "#fates", "#findings"]) {
        assert.match(await page.textContent(part), /<\/script><img src=x.*\{\}&amp;\{at\}\{text\}\$&/, part);
    }
    assert.equal(await page.locator("img").count(), 0);
});
