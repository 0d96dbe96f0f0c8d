// The panels beside the picture: the fates, the code, the output and the findings.

import {bookLink, html, withJumps} from "./dom.js";
import {fatesOf} from "./fates.js";
import {findingsOf} from "./findings.js";
import {remark, tr} from "./language.js";
import {objectName} from "./names.js";
import {countUpTo} from "./run.js";

/** @import {Run} from "./run.js" */

const MOST_FATES = 30;
const MOST_FINDINGS = 10;
const MOST_PIECES = 200;
const LINES_AROUND = {program: 2, library: 5};

/**
 * The emit that a step belongs to. For a queued call that is the one that queued it.
 * @param {Run} run
 * @param {number} at
 */
function emitBehind(run, at) {
    for (const index of run.chain(at)) {
        const {kind, event} = run.steps[index];
        const post = run.events.get(event)?.post;
        if (kind === "emit" || (kind === "send" && post?.connection)) {
            return kind === "emit" ? index : post?.parent;
        }
    }
    return undefined;
}

/** @param {Run} run @param {number} at */
export function drawFates(run, at) {
    const emit = emitBehind(run, at);
    if (emit === undefined) {
        return [];
    }
    const focus = run.connectionOf(at);
    const {rows, count} = fatesOf(run, emit, focus, MOST_FATES);
    const {signature, sender} = run.steps[emit];
    return [
        html("h2", {}, tr("Who hears {signature} of {sender}?",
                          {signature, sender: objectName(run, sender, at)})),
        html("ul", {}, ...rows.map((row) => html(
            "li", {"data-fate": row.fate, "class": row.connection === focus?.id ? "now" : ""},
            ...withJumps(remark("{connection}: {fate}",
                                {connection: html("b", {}, row.subject), fate: row.text}))))),
        count === 0 && tr("Nobody: this signal of this object is never connected."),
        count > rows.length && tr("And {count} more.", {count: count - rows.length}),
    ];
}

/** @param {Run} run @param {number} at @param {"program" | "library"} whose */
export function drawCode(run, at, whose) {
    const place = run.recording.places[run.steps[at].place]?.[whose];
    const title = whose === "program" ? tr("Your program") : tr("The library");
    if (!place) {
        return [html("h2", {}, tr("{title}: no line of it is known for this step", {title}))];
    }
    const {name, text} = run.recording.files[place.file];
    const first = Math.max(place.line - LINES_AROUND[whose], 1);
    const lines = text.split("\n").slice(first - 1, place.line + LINES_AROUND[whose]);
    return [
        html("h2", {title: name}, tr("{title}: {function}, in {file}", {
            title, function: place.function.replace("miniqt::", ""), file: name.replace(/.*\//, "")})),
        html("pre", {class: "source"}, ...lines.map((line, index) => html(
            "span", {class: first + index === place.line ? "now" : ""},
            html("i", {}, String(first + index)), line))),
    ];
}

/** @param {Run} run @param {number} at */
export function drawOutput(run, at) {
    const {output} = run.recording;
    const count = countUpTo(output, at, (x) => x.step);
    return [
        html("h2", {}, count > MOST_PIECES ? tr("Output so far: its end") : tr("Output so far")),
        html("pre", {}, ...output.slice(Math.max(count - MOST_PIECES, 0), count).map(
            (x) => html("span", {class: x.step === at ? "now" : ""}, x.text.slice(-20000)))),
    ];
}

/** @param {Run} run */
export function drawFindings(run) {
    const items = findingsOf(run, MOST_FINDINGS).map(
        (x) => html("li", {}, ...withJumps(x.text), " ", bookLink(run, x.section)));
    return items.length === 0 ? []
        : [html("h2", {}, tr("Worth a look in this run")), html("ul", {}, ...items)];
}
