import assert from "node:assert/strict";
import {test} from "node:test";

import {find, goTo, open, sentences} from "./browser.js";

const says = (page) => page.textContent("#sentence");
const fates = (page) => page.$$eval("#fates li", (items) => items.map((x) => x.dataset.fate));

test("going back gives the same page, and no box ever moves", async (t) => {
    for (const name of ["direct", "queued", "stage4"]) {
        const {forwards, backwards, places} = await (await open(t, name)).evaluate(() => {
            const seen = {};
            const walk = (button) => Array.from({length: Number(document.getElementById("slider").max)}, () => {
                for (const box of document.querySelectorAll("[data-object]")) {
                    const {x, y} = box.querySelector("rect").getBBox();
                    (seen[box.dataset.object] ??= new Set()).add(`${x} ${y}`);
                }
                const text = document.querySelector("main").innerHTML;
                document.getElementById(button).click();
                return text;
            });
            return {forwards: walk("forward"), backwards: walk("back").reverse(),
                    places: Object.values(seen).map((x) => x.size)};
        });
        assert.ok(new Set(forwards).size > 20);
        assert.deepEqual(backwards, forwards);
        assert.deepEqual(new Set(places), new Set([1]));
    }
});

test("the keys step, step over and out, and follow an object", async (t) => {
    const page = await open(t, "direct");
    const emit = await find(page, "emits rang(1)");
    await page.keyboard.press("ArrowRight");
    assert.match(await says(page), /c1 calls Ear::hear of Ear "called"/);
    await page.keyboard.press("o");
    assert.match(await says(page), /emits rang\(2\), but its signals are blocked/);
    await page.keyboard.press("Shift+ArrowLeft");
    assert.equal(await page.inputValue("#slider"), String(emit));
    await page.keyboard.press("Shift+ArrowRight");
    assert.match(await says(page), /emits rang\(2\)/);

    await find(page, "Ear \"dead\" emits objectNameChanged");
    await page.keyboard.press("f");
    for (let count = 0; count < 40; ++count) {
        await page.keyboard.press("ArrowRight");
    }
    assert.match(await says(page), /Ear "dead" is gone/);
    const again = await open(t, "direct", new URL(page.url()).hash);
    assert.equal(await again.innerHTML("main"), await page.innerHTML("main"));
});

test("a step shows its code, its stack with the arguments, and the output so far", async (t) => {
    const page = await open(t, "direct");
    await find(page, "c1 calls");
    assert.match(await page.textContent("#program .now"), /emit bell.rang\(1\);/);
    assert.match(await page.textContent("#library h2"), /deliver, in activate.cpp/);
    assert.match(await page.textContent("#threads"), /slot: Ear::hear.*emit rang\(int\).*→ int 1/);
    assert.doesNotMatch(await page.textContent("#output"), /called hears 1/);
    await page.click("#forward");
    assert.match(await page.textContent("#output"), /called hears 1/);
});

test("each connection of a direct emit has its fate, with a jump to the cause", async (t) => {
    const page = await open(t, "direct");
    await find(page, "emits rang(2)");
    assert.equal((await fates(page)).filter((x) => x === "blocked").length, 3);
    const emit = await find(page, "emits rang(1)");
    assert.deepEqual(await fates(page), ["called", "disconnected", "receiver-dead", "called",
                                         "disconnected", "made-during", "connect-failed"]);
    assert.match(await page.textContent("[data-fate=connect-failed]"), /No such slot Ear::listen\(int\)/);
    await page.click("[data-fate=receiver-dead] a");
    await page.waitForFunction((step) => document.getElementById("slider").value !== String(step), emit);
    assert.match(await says(page), /c3 loses its receiver.*its receiver was destroyed/);
    assert.equal((await sentences(page)).filter((x) => /^c[56] is not called/.test(x)).length, 2);
});

test("each connection of a queued emit has its fate", async (t) => {
    const page = await open(t, "queued");
    const delivery = await find(page, "The queued call reaches Ear::hear of Ear \"later\"");
    await find(page, "emits rang(3)");
    assert.deepEqual(await fates(page), ["delivered", "undelivered", "deadlock"]);
    assert.match(await page.textContent("[data-fate=delivered]"), new RegExp(`delivered at step ${delivery}$`));
    assert.match(await page.textContent("[data-fate=undelivered]"), /thread 1 ran no event loop/);
    await find(page, "emits whispered");
    assert.deepEqual(await fates(page), ["unqueueable"]);
    assert.match(await page.textContent("[data-thread='1']"), /MetaCall for Ear "stranded"/);
    await find(page, "A filter has stopped the event");
    assert.match(await page.textContent("[data-thread='0']"), /Timers.*1 ms/);
});

test("each of the classic mistakes is named on its page", async (t) => {
    const sections = {
        "context": "A lambda without a context", "stack_order": "A child declared before its parent",
        "deleted_sender": "A sender deleted by its slot", "later": "deleteLater without a loop",
        "macro": "A missing macro", "twice": "Connecting twice", "type": "An unregistered type",
        "timer": "A timer left behind", "slot": "Slots in a QThread", "queued": "Waiting for yourself",
        "wrong-thread": "made in the wrong thread.*A thread that outlives its QThread",
        "circle": "(waits for .*Waiting for yourself.*){2}",
    };
    for (const [name, section] of Object.entries(sections)) {
        assert.match(await (await open(t, name)).textContent("#findings"), new RegExp(section), name);
    }
});

test("a run that crashes or hangs has its page up to the last step", async (t) => {
    const crash = await open(t, "crash");
    assert.match(await crash.textContent("#notice"), /has crashed/);
    await find(crash, "crashes here");
    assert.match(await crash.textContent("#program .now"), /volatile/);
    assert.match(await crash.textContent("#threads"), /emit rang/);
    const hang = await open(t, "hang");
    await hang.keyboard.press("End");
    assert.match(await says(hang), /was stopped/);
    assert.match(await hang.textContent("main"), /event loop.*emit rang.*before/s);
});

test("hostile names, output and source stay text", async (t) => {
    const page = await open(t, "hostile");
    await find(page, "Warning:");
    for (const part of ["#sentence", "#picture", "#threads", "#fates", "#findings"]) {
        assert.match(await page.textContent(part), /<\/script><img src=x.*\{\}&amp;.* 张三/, part);
    }
    await page.keyboard.press("End");
    assert.match(await page.textContent("#output"), /<img src=x/);
    assert.equal(await page.locator("img").count(), 0);
    assert.equal(await page.title(), "scenes");
});

test("thousands of objects are folded, and the one that a step is about is drawn", async (t) => {
    const page = await open(t, "crowd");
    assert.ok(Number(await page.getAttribute("#slider", "max")) > 100000);
    await goTo(page, 9001);
    assert.match(await page.textContent("#picture"), /Folded away: 2,\d\d\d objects/);
    assert.ok(await page.locator("[data-object]").count() < 45);
    const [, id] = (await says(page)).match(/QObject #(\d{4})/);
    assert.equal(await page.locator(`[data-object="${id}"].now`).count(), 1);
});

test("the page says so if the recording stopped at its limit", async (t) => {
    const page = await open(t, "limit");
    assert.match(await page.textContent("#notice"), /stopped at its limit/);
    await page.keyboard.press("End");
    assert.match(await page.textContent("#output"), /done/);
});
