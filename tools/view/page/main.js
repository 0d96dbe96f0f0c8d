// Ties the page together. All that it shows follows from two numbers, which are in its address:
// the step, and the object that is followed.

import {bookLink, byId, fill, html} from "./dom.js";
import {tr} from "./language.js";
import {fixedBands} from "./layout.js";
import {MOVES} from "./moves.js";
import {objectName} from "./names.js";
import {drawCode, drawFates, drawFindings, drawOutput} from "./panels.js";
import {drawPicture} from "./picture.js";
import {Run} from "./run.js";
import {describe, endingSentence} from "./sentences.js";
import {drawThreads} from "./threads.js";

/** @type {Record<string, string>} */
const KEYS = {"ArrowRight": "forward", "ArrowLeft": "back", "Home": "first", "End": "last", "o": "out",
              "Shift ArrowRight": "over", "Shift ArrowLeft": "backOver"};
const BUTTONS = ["first", "back", "forward", "over", "out", "last"];
const SCROLL_BAR = 16;
const NARROWEST = 300;

class Page {
    at = 0;
    followed = 0;
    width = 0;
    /** @type {import("./layout.js").Band[]} */ bands = [];
    slider = /** @type {HTMLInputElement} */ (byId("slider"));
    chooser = /** @type {HTMLSelectElement} */ (byId("follow"));

    /** @param {Run} run */
    constructor(run) {
        this.run = run;
        this.measure();
        document.title = byId("title").textContent = run.recording.program;
        this.slider.max = String(run.steps.length);
        fill("findings", ...drawFindings(run));
        this.showNotice();
        this.listen();
        this.obeyAddress();
    }

    measure() {
        this.width = Math.max(byId("picture").offsetWidth - SCROLL_BAR, NARROWEST);
        this.bands = fixedBands(this.run, this.width);
    }

    showNotice() {
        const {isCutShort, isOutputCut, steps} = this.run.recording;
        const ending = steps[steps.length - 1];
        const notes = [
            ending.how !== "exited" && endingSentence(ending),
            isCutShort
                && tr("The recording stopped at its limit, and the program went on without it."),
            isOutputCut && tr("Only the first megabyte of the output was kept."),
        ];
        fill("notice", notes.filter(Boolean).join(" "));
        byId("notice").hidden = !notes.some(Boolean);
    }

    listen() {
        for (const name of BUTTONS) {
            byId(name).onclick = () => this.move(name);
        }
        this.slider.oninput = () => this.show(Number(this.slider.value) - 1, this.followed);
        this.chooser.onchange = () => this.show(this.at, Number(this.chooser.value));
        byId("picture").onclick = ({target}) => {
            const box = /** @type {Element} */ (target).closest("[data-object]");
            this.toggleFollowing(Number(box?.getAttribute("data-object")));
        };
        addEventListener("resize", () => {
            this.measure();
            this.show(this.at, this.followed);
        });
        addEventListener("hashchange", () => this.obeyAddress());
        addEventListener("keydown", (event) => this.obeyKey(event));
    }

    /** @param {KeyboardEvent} event */
    obeyKey(event) {
        if (event.ctrlKey || event.altKey || event.metaKey || event.target === this.chooser) {
            return;
        }
        const name = KEYS[(event.shiftKey ? "Shift " : "") + event.key];
        if (name) {
            event.preventDefault();
            this.move(name);
        } else if (event.key === "f") {
            this.toggleFollowing(this.followed || this.run.concerned(this.at)[0]);
        }
    }

    /** A link to a step says nothing of following, and then that goes on as it was. */
    obeyAddress() {
        const address = new URLSearchParams(location.hash.slice(1));
        const step = Math.trunc(Number(address.get("step"))) || 1;
        this.show(Math.max(1, Math.min(step, this.run.steps.length)) - 1,
                  Number(address.get("follow") ?? this.followed));
    }

    /** @param {string} name */
    move(name) {
        this.show(MOVES[name](this.run, this.at, this.followed), this.followed);
    }

    /** @param {number} id */
    toggleFollowing(id) {
        this.show(this.at, id === this.followed ? 0 : id);
    }

    /** @param {number} at @param {number} followed */
    show(at, followed) {
        const {run} = this;
        this.at = at;
        this.followed = run.things.has(followed) ? followed : 0;
        const {text, section} = describe(run, at);
        const view = {run, at, followed, concerned: run.concerned(at), connection: run.connectionOf(at)};
        fill("sentence", text);
        byId("book").replaceWith(bookLink(run, section, {id: "book"}));
        fill("picture", drawPicture(view, this.bands, this.width));
        fill("threads", ...drawThreads(run, at));
        fill("fates", ...drawFates(run, at));
        fill("program", ...drawCode(run, at, "program"));
        fill("library", ...drawCode(run, at, "library"));
        fill("output", ...drawOutput(run, at));
        this.showControls();
        bringIntoView(byId("picture"), document.querySelector("#picture .connection.now > rect")
                                       ?? document.querySelector("#picture .now > rect"));
        document.querySelector("#output pre")?.scrollTo(0, Number.MAX_SAFE_INTEGER);
    }

    showControls() {
        const {run, at, followed} = this;
        const address = `#step=${at + 1}${followed ? `&follow=${followed}` : ""}`;
        history.replaceState(null, "", address);
        byId("position").setAttribute("href", address);
        fill("position", tr("Step {number} of {count}", {number: at + 1, count: run.steps.length}));
        this.slider.value = String(at + 1);
        for (const name of BUTTONS) {
            byId(name).toggleAttribute("disabled", MOVES[name](run, at, followed) === at);
        }
        const ids = new Set([...this.bands.map((band) => band.thing.id), followed || []].flat());
        fill("follow", html("option", {value: 0}, tr("All objects")), ...[...ids].map(
            (id) => html("option", {value: id},
                         tr("Follow {name}", {name: objectName(run, id, Infinity)}))));
        this.chooser.value = String(followed);
    }
}

/** Scrolls only the frame, and only if it must. @param {Element} frame @param {Element | null} item */
function bringIntoView(frame, item) {
    if (item) {
        const [outer, inner] = [frame.getBoundingClientRect(), item.getBoundingClientRect()];
        frame.scrollBy(0, Math.min(inner.top - outer.top - 4, Math.max(inner.bottom - outer.bottom + 24, 0)));
    }
}

new Page(new Run(JSON.parse(byId("recording").textContent ?? "")));
