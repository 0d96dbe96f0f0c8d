// Everything that the steps did, as lifetimes. What is shown at a step is a question put to this,
// and is never changed by stepping. So going back gives the very same picture.

/** @import {Connection, History, PostedEvent, Recording, Step, Thing, Timer} from "./types.js" */

/**
 * Returns how many of the sorted items are at or before `step`.
 * @template T
 * @param {T[]} items
 * @param {number} step
 * @param {(item: T) => number} stepOf
 */
export function countUpTo(items, step, stepOf) {
    let [low, high] = [0, items.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        [low, high] = stepOf(items[middle]) <= step ? [middle + 1, high] : [low, middle];
    }
    return low;
}

/**
 * @template T
 * @param {History<T>} history
 * @param {number} step
 */
export function valueAt(history, step) {
    return history[Math.max(countUpTo(history, step, (x) => x.step) - 1, 0)].value;
}

/**
 * @template K, V
 * @param {Map<K, V[]>} map
 * @param {K} key
 * @param {V} value
 */
export function addTo(map, key, value) {
    if (!map.get(key)?.push(value)) {
        map.set(key, [value]);
    }
}

export class Run {
    /** @type {Map<number, Thing>} */ things = new Map();
    /** @type {Map<number, Connection>} */ connections = new Map();
    /** @type {Map<number, PostedEvent>} */ events = new Map();
    /** @type {Timer[]} */ timers = [];
    /** @type {Map<number, Timer>} An id is used again. */ timersById = new Map();
    /** @type {Map<number, number>} By the step that stops a timer. */ timerOwners = new Map();
    /** @type {Map<number, number[]>} Each thread's steps. */ threads = new Map([[0, []]]);
    /** @type {Map<number, number[]>} The steps directly inside each step. */ inner = new Map();
    /** @type {Map<number, number[]>} Each thread's event loops. */ loops = new Map();

    /** @param {Recording} recording */
    constructor(recording) {
        this.recording = recording;
        this.steps = recording.steps;
        this.steps.forEach((step, index) => {
            addTo(this.threads, step.thread, index);
            addTo(this.inner, step.parent, index);
            this.followObjects(step, index);
            this.followConnections(step, index);
            this.followEvents(step, index);
            for (const id of this.concerned(index)) {
                this.things.get(id)?.steps.push(index);
            }
        });
    }

    /** @param {Step} step @param {number} index */
    followObjects(step, index) {
        const thing = this.things.get(step.object ?? step.sender);
        if (step.livesIn !== undefined && !this.threads.has(step.livesIn)) {
            this.threads.set(step.livesIn, []);
        }
        if (step.kind === "construct") {
            this.things.set(step.object, this.newThing(step, index));
        } else if (thing && step.kind === "destroy") {
            Object.assign(thing, {dying: index, gone: step.end ?? Infinity});
        } else if (thing && (step.kind === "addChild" || step.kind === "takeChild")) {
            thing.parents.push({step: index, value: step.newParent ?? 0});
        } else if (thing && step.kind === "move") {
            thing.threads.push({step: index, value: step.livesIn});
        } else if (thing && step.name !== undefined) {
            thing.names.push({step: index, value: step.name});
        } else if (thing && step.kind === "connect" && !step.linked) {
            thing.failedConnects.push(index);
        }
    }

    /** @param {Step} step @param {number} born @returns {Thing} */
    newThing(step, born) {
        const plain = {type: "QObject", metaClass: "QObject", manages: null};
        return {
            id: step.object, ...(this.recording.classes[step.object] ?? plain),
            onStack: step.onStack, born, dying: Infinity, gone: Infinity,
            names: [{step: born, value: ""}], parents: [{step: born, value: 0}],
            threads: [{step: born, value: step.livesIn}],
            lists: new Map(), senders: [], failedConnects: [], steps: [],
        };
    }

    /** @param {Step} step @param {number} index */
    followConnections(step, index) {
        const known = this.connections.get(step.connection);
        if (step.kind === "link") {
            const made = {id: step.connection, link: step, made: index, removed: Infinity,
                          released: Infinity, unqueueable: Infinity};
            this.connections.set(made.id, made);
            addTo(this.things.get(step.sender)?.lists ?? new Map(), step.signal, made);
            this.things.get(step.receiver)?.senders.push(made);
        } else if (known && step.kind === "remove") {
            known.removed = index;
        } else if (known && step.kind === "release") {
            known.released = index;
        } else if (known && step.kind === "unqueueable") {
            known.unqueueable = index;
        }
    }

    /** @param {Step} step @param {number} index */
    followEvents(step, index) {
        const [event, timer] = [this.events.get(step.event), this.timersById.get(step.timer)];
        if (step.kind === "post") {
            this.events.set(step.event, {post: step, posted: index, sent: Infinity, dropped: Infinity});
        } else if (event) {
            event[step.kind === "send" ? "sent" : "dropped"] = index;
        } else if (step.kind === "startTimer") {
            this.timers.push({start: step, started: index, killed: Infinity});
            this.timersById.set(step.timer, this.timers[this.timers.length - 1]);
        } else if (timer && step.kind === "killTimer") {
            timer.killed = Math.min(timer.killed, index);
            this.timerOwners.set(index, timer.start.object);
        } else if (step.kind === "loop") {
            addTo(this.loops, step.thread, index);
        } else if (step.kind === "finish") {
            for (const each of this.timers.filter((x) => x.killed > index)) {
                each.killed = this.threadOf(each.start.object, index) === step.target ? index : Infinity;
            }
        }
    }

    /**
     * Returns the objects that a step is about, the chief one first.
     * @param {number} index
     * @returns {number[]}
     */
    concerned(index) {
        const step = this.steps[index];
        const link = this.connections.get(step.connection)?.link;
        const formerParent = step.kind === "takeChild" && this.parentOf(step.object, index - 1);
        const ids = [step.object, step.receiver, link?.receiver, step.sender, link?.sender,
                     step.newParent, formerParent, this.events.get(step.event)?.post.receiver,
                     this.timerOwners.get(index)];
        const own = /** @type {number[]} */ ([...new Set(ids.filter(Boolean))]);
        return own.length > 0 || step.parent === undefined ? own : this.concerned(step.parent);
    }

    /** @param {number} id @param {number} step */
    threadOf(id, step) {
        return valueAt(this.things.get(id)?.threads ?? [{step, value: 0}], step);
    }

    /** @param {number} id @param {number} step */
    parentOf(id, step) {
        return valueAt(this.things.get(id)?.parents ?? [{step, value: 0}], step);
    }

    /** Whether it is its parent that destroys the object in this step. @param {number} index */
    isDeletedByParent(index) {
        const {object, parent} = this.steps[index];
        const before = this.things.get(object)?.parents.findLast((x) => x.step < index && x.value);
        return this.steps[parent]?.kind === "destroy" && this.steps[parent].object === before?.value
            && this.parentOf(object, parent) === before.value;
    }

    /** The last step inside this one. Infinity if it never ended. @param {number} index */
    endOf(index) {
        const {end} = this.steps[index];
        return end === null ? Infinity : end ?? index;
    }

    /** The step itself, and those that it is in, innermost first. @param {number} index */
    chain(index) {
        const chain = [];
        for (let at = index; at !== undefined; at = this.steps[at].parent) {
            chain.push(at);
        }
        return chain;
    }

    /** What a thread is in the middle of, innermost first. @param {number} thread @param {number} at */
    stack(thread, at) {
        const own = this.threads.get(thread) ?? [];
        const last = own[countUpTo(own, at, Number) - (this.steps[at].kind === "end" && !thread ? 2 : 1)];
        return this.chain(last).filter((x) => "end" in this.steps[x] && this.endOf(x) >= at);
    }

    /** The steps of one kind directly inside a step. @param {number} index @param {string} kind */
    inside(index, kind) {
        return (this.inner.get(index) ?? []).filter((x) => this.steps[x].kind === kind);
    }

    /** The connection that a step is about; for a queued call, the one it came by. @param {number} index */
    connectionOf(index) {
        const step = this.steps[index];
        const sending = step.kind === "place" ? this.steps[step.parent] ?? step : step;
        const post = this.events.get(sending.event)?.post;
        return this.connections.get(step.connection ?? post?.connection);
    }
}
