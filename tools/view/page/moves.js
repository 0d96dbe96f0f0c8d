// Where each button leads. A move returns the step that it is given if there is nowhere to go.

import {countUpTo} from "./run.js";

/** @import {Run} from "./run.js" */
/** @typedef {(run: Run, at: number, followed: number) => number} Move */

/** The first step of the same thread after `last`. @param {Run} run @param {number} at @param {number} last */
function nextInThread(run, at, last) {
    const own = run.threads.get(run.steps[at].thread) ?? [];
    return own[countUpTo(own, last, Number)] ?? run.steps.length - 1;
}

/** @type {Record<string, Move>} */
export const MOVES = {
    first: () => 0,
    last: (run) => run.steps.length - 1,

    forward(run, at, followed) {
        const own = run.things.get(followed)?.steps;
        return own ? own[countUpTo(own, at, Number)] ?? at : Math.min(at + 1, run.steps.length - 1);
    },

    back(run, at, followed) {
        const own = run.things.get(followed)?.steps;
        return own ? own[countUpTo(own, at - 1, Number) - 1] ?? at : Math.max(at - 1, 0);
    },

    over: (run, at) => nextInThread(run, at, run.endOf(at)),

    backOver(run, at) {
        const {parent, thread} = run.steps[at];
        return run.inner.get(parent)?.findLast((x) => x < at && run.steps[x].thread === thread)
            ?? parent ?? at;
    },

    out(run, at) {
        const {parent} = run.steps[at];
        return parent === undefined ? at : nextInThread(run, at, run.endOf(parent));
    },
};
