// The recording, as docs/recording.md describes it, and what the page works out from it.

/**
 * @typedef {{address: string, type?: string, value?: string, object?: number}} Argument
 *
 * @typedef {object} StepFields Which of these a step has depends on its kind.
 * @property {number} parent
 * @property {number | null} end
 * @property {number} place
 * @property {number} object
 * @property {number} newParent
 * @property {number} sender
 * @property {number} receiver
 * @property {number} connection
 * @property {number} event
 * @property {number} timer
 * @property {number} signal
 * @property {number} method
 * @property {number} row
 * @property {number} livesIn
 * @property {number} target
 * @property {number} priority
 * @property {number} milliseconds
 * @property {string} signature
 * @property {string} slot
 * @property {string} className
 * @property {string} owner
 * @property {string} type
 * @property {string} name
 * @property {string} text
 * @property {string} note
 * @property {string} how
 * @property {number[]} filters
 * @property {Argument[]} argv
 * @property {boolean} onStack
 * @property {boolean} blocked
 * @property {boolean} fatal
 * @property {boolean} linked
 * @property {boolean} singleShot
 *
 * @typedef {{kind: string, thread: number} & StepFields} Step
 * @typedef {{file: number, line: number, function: string}} Line
 *
 * @typedef {object} Recording
 * @property {number} format
 * @property {string} program
 * @property {number} stage
 * @property {boolean} isCutShort
 * @property {boolean} isOutputCut
 * @property {Record<number, {type: string, metaClass: string, manages: number | null}>} classes
 * @property {Step[]} steps
 * @property {{library: Line | null, program: Line | null}[]} places
 * @property {{name: string, text: string}[]} files
 * @property {{step: number, stream: number, text: string}[]} output
 * @property {Record<string, string>} book The address of each chapter.
 * @property {Record<string, Record<string, string>>} headings By chapter, and then by the English.
 */

/**
 * @template T
 * @typedef {{step: number, value: T}[]} History A value from each of these steps on.
 */

/**
 * All times are indexes of steps, and Infinity stands for never.
 *
 * @typedef {object} Thing An object. The word itself is taken in JavaScript.
 * @property {number} id
 * @property {string} type
 * @property {string} metaClass
 * @property {number | null} manages The thread that it controls, if it is a QThread.
 * @property {boolean} onStack
 * @property {number} born
 * @property {number} dying
 * @property {number} gone
 * @property {History<string>} names
 * @property {History<number>} parents
 * @property {History<number>} threads
 * @property {Map<number, Connection[]>} lists All that were ever on each signal's list.
 * @property {Connection[]} senders
 * @property {number[]} failedConnects
 * @property {number[]} steps Those that concern it.
 *
 * @typedef {object} Connection
 * @property {number} id
 * @property {Step} link
 * @property {number} made
 * @property {number} removed
 * @property {number} released
 * @property {number} unqueueable
 *
 * @typedef {{post: Step, posted: number, sent: number, dropped: number}} PostedEvent
 * @typedef {{start: Step, started: number, killed: number}} Timer
 *
 * @typedef {(string | number | Node)[]} Remark A text in pieces. A number is a link to that step.
 * @typedef {[chapter: string, title: string]} Section
 */

export {};
