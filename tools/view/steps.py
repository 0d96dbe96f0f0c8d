"""Turns the recorder's journal into steps, each of which knows the step that it is in."""

import json
from pathlib import Path
from typing import Any, Iterator, Optional

Record = dict[str, Any]

# The end of one of these is news, and so is a step of its own.
ENDS_MATTER = ("destroy", "loop", "wait", "await")
# What an emit does with one connection.
DELIVERIES = ("call", "post", "unqueueable", "deadlock")
ANY_SIGNAL = -1


def records_in(path: Path) -> Iterator[Record]:
    """A program that is killed may leave half a line."""
    for line in path.read_bytes().splitlines() if path.is_file() else ():
        try:
            yield json.loads(line.decode("utf-8", "replace"))
        except ValueError:
            continue


class Skips:
    """The library says nothing of a connection that an emit passes over, so we work that out."""

    def __init__(self) -> None:
        self.lists: dict[tuple[int, int], dict[int, None]] = {}
        self.places: dict[int, tuple[int, int]] = {}
        self.newest = 0
        # By the emit's step: the connections that it has yet to reach, and the newest at its start.
        self.waiting: dict[int, tuple[list[int], int]] = {}

    def of(self, emit: Record) -> list[int]:
        return [number for signal in (emit["signal"], ANY_SIGNAL)
                for number in self.lists.get((emit["sender"], signal), ())]

    def follow(self, step: Record, index: int) -> None:
        if step["kind"] == "link":
            self.newest = step["connection"]
            self.places[self.newest] = step["sender"], step["signal"]
            self.lists.setdefault(self.places[self.newest], {})[self.newest] = None
        elif step["kind"] == "remove" and step["connection"] in self.places:
            del self.lists[self.places.pop(step["connection"])][step["connection"]]
        elif step["kind"] == "emit" and not step.get("blocked"):
            self.waiting[index] = self.of(step)[::-1], self.newest

    def before(self, emit: int, connection: int) -> Iterator[int]:
        left = self.waiting[emit][0] if emit in self.waiting else []
        while left and left[-1] <= connection:
            if (number := left.pop()) != connection:
                yield number

    def at_end(self, index: int, emit: Record) -> list[int]:
        left, newest = self.waiting.pop(index, ([], self.newest))
        present = self.of(emit) if self.newest > newest else []
        return left[::-1] + [number for number in present if number > newest]


class Steps:
    def __init__(self) -> None:
        self.steps: list[Record] = []
        self.classes: dict[int, Record] = {}
        self.backtraces: dict[int, list[int]] = {}
        self.thread_numbers: dict[int, int] = {}
        self.sizes: list[tuple[int, list[int]]] = []  # Each holds from that step on.
        self.is_cut_short = False
        self.open: dict[int, list[int]] = {}  # By thread: its steps that have not ended.
        self.taken: dict[int, int] = {}       # By thread: the event that it is about to send.
        self.last_parents: dict[int, Optional[int]] = {}  # By thread: what its last step is in.
        self.skips = Skips()

    def append(self, step: Record) -> None:
        stack = self.open.setdefault(step["thread"], [])
        if stack:
            step["parent"] = stack[-1]
        self.last_parents[step["thread"]] = step.get("parent")
        self.skips.follow(step, len(self.steps))
        if step.pop("depth", None) is not None:
            step["end"] = None
            stack.append(len(self.steps))
        self.steps.append(step)

    def skip(self, connections: list[int], like: Record) -> None:
        for number in connections:
            self.append({"kind": "skip", "thread": like["thread"], "connection": number,
                         "backtrace": like.get("backtrace")})

    def end_matters(self, index: int) -> bool:
        opening = self.steps[index]
        has_inner = self.last_parents.get(opening["thread"]) != opening.get("parent")
        if opening["kind"] == "send":
            return "filters" in opening and not opening.get("delivered")
        return (opening["kind"] in ENDS_MATTER or (opening["kind"] == "emit" and has_inner)
                or (opening["kind"] == "connect" and not opening.get("linked")))

    def leave(self, record: Record) -> None:
        stack = self.open.get(record["thread"], [])
        if len(stack) < record["depth"] or not stack:
            return
        index = stack[-1]
        if self.steps[index]["kind"] == "emit":
            self.skip(self.skips.at_end(index, self.steps[index]), record)
        if self.end_matters(index):
            del record["depth"]
            self.append(record)
        self.steps[stack.pop()]["end"] = len(self.steps) - 1

    def add_step(self, record: Record) -> None:
        kind, stack = record["kind"], self.open.get(record["thread"], [])
        if stack and kind in ("link", "deliver"):
            self.steps[stack[-1]]["linked" if kind == "link" else "delivered"] = True
        if stack and kind in DELIVERIES and "connection" in record:
            self.skip(list(self.skips.before(stack[-1], record["connection"])), record)
        if kind == "send" and record["thread"] in self.taken:
            record["event"] = self.taken.pop(record["thread"])
        self.append(record)

    def add(self, record: Record) -> None:
        kind = record["kind"]
        if kind == "thread":
            self.thread_numbers[record["thread"]] = record["number"]
        elif kind == "backtrace":
            self.backtraces[record["backtrace"]] = record["addresses"]
        elif kind == "sizes":
            self.sizes.append((len(self.steps), record["sizes"]))
        elif kind == "class":
            self.classes[record["object"]] = record
        elif kind == "take":
            self.taken[record["thread"]] = record["event"]
        elif kind == "note":
            if self.steps and self.steps[-1]["kind"] == "warning":
                self.steps[-1]["note"] = record["text"].removeprefix("note: ")
        elif kind == "limit":
            self.is_cut_short = True
        elif kind == "leave":
            self.leave(record)
        else:
            self.add_step(record)

    def number_threads(self) -> None:
        """Uses the library's numbers. A thread that it never met gets one after those."""
        numbers = dict(self.thread_numbers)
        used = [*numbers.values(), *(x.get("manages", 0) for x in self.classes.values())]
        for step in self.steps:
            if step["thread"] not in numbers:
                is_first = not numbers
                numbers[step["thread"]] = 0 if is_first else max([*used, *numbers.values()]) + 1
            step["thread"] = numbers[step["thread"]]


def read(path: Path) -> Steps:
    steps = Steps()
    for record in records_in(path):
        steps.add(record)
    steps.number_threads()
    return steps
