// Opens the pages that check.py has recorded, in the machine's own Chromium.

import assert from "node:assert/strict";
import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {after} from "node:test";
import {pathToFileURL} from "node:url";

import {chromium} from "playwright-core";

const executablePath = process.env.CHROMIUM
    ?? process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
const browser = await chromium.launch({executablePath});
after(() => browser.close());

export function pathOf(name) {
    return join(process.env.PAGES, name);
}

/** Any error of the page, and any request but for the page itself, fails the test. */
export async function open(context, name, address = "") {
    const page = await browser.newPage({viewport: {width: 1400, height: 850}});
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => request.isNavigationRequest() || faults.push(request.url()));
    context.after(async () => {
        await page.close();
        assert.deepEqual(faults, []);
    });
    await page.goto(pathToFileURL(pathOf(`${name}.html`)) + address);
    return page;
}

/** Returns the sentence of every step. */
export function sentences(page) {
    return page.evaluate(() => {
        document.getElementById("first").click();
        return Array.from({length: Number(document.getElementById("slider").max)}, () => {
            const text = document.getElementById("sentence").textContent;
            document.getElementById("forward").click();
            return text;
        });
    });
}

export async function goTo(page, step) {
    await page.locator("#slider").fill(String(step));
}

/** Goes to the last step whose sentence has these words, and returns its number. */
export async function find(page, words) {
    const step = (await sentences(page)).findLastIndex((text) => text.includes(words)) + 1;
    assert.ok(step > 0, `no step says: ${words}`);
    await goTo(page, step);
    return step;
}
