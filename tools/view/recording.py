"""Makes the recording of a run, as docs/recording.md describes it, from what the run left."""

import codecs
from pathlib import Path
from typing import Any, Optional

from tools.exercises import regions
from tools.language import spoken
from tools.project import ROOT, STAGES
from tools.tryout.program import Program
from tools.view import running, steps, symbols
from tools.view.running import Ending
from tools.view.steps import Record, Steps
from tools.view.symbols import Place

FORMAT = 1
MOST_OUTPUT = 1 << 20  # Of each stream.


class Sources:
    """The lines that the steps point to, and the files that those are in."""

    def __init__(self, program: Program, stage: int) -> None:
        self.program, self.library = program, ROOT / STAGES[stage]
        self.lines = {path: text.split("\n") for path, text in program.texts.items()}
        self.numbers: dict[Path, int] = {}
        self.files: list[Record] = []

    def is_lesson(self, place: Place) -> bool:
        """The functions that report a step are on its stack too, and are not what is running."""
        return (self.library in place.path.parents and place.path.parent.name != "inspect"
                and not place.function.endswith("a lambda"))

    def is_written(self, place: Place) -> bool:
        """A constructor or destructor that the compiler wrote has the line of its class."""
        lines = self.lines.get(place.path, [])[place.line - 1:place.line]
        return bool(lines) and not lines[0].lstrip().startswith(("class ", "struct "))

    def line(self, place: Optional[Place]) -> Optional[Record]:
        if not place:
            return None
        if place.path not in self.numbers:
            is_own = place.path in self.program.texts
            self.numbers[place.path] = len(self.files)
            self.files.append({
                "name": place.path.name if is_own else place.path.relative_to(ROOT).as_posix(),
                "text": (self.program.texts[place.path] if is_own else
                         regions.readable(place.path.read_bytes()))})
        return {"file": self.numbers[place.path], "line": place.line, "function": place.function}

    def where(self, calls: list[Place]) -> Record:
        lessons = (x for x in calls if self.is_lesson(x))
        own = (x for x in calls if self.is_written(x))
        return {"library": self.line(next(lessons, None)), "program": self.line(next(own, None))}


def add_places(run: Steps, executable: Path, sources: Sources) -> list[Record]:
    """Returns the places, and has each step name one in place of its backtrace."""
    codes = [step["code"] for step in run.steps if "code" in step]
    known = symbols.places(executable, [*codes, *(x for y in run.backtraces.values() for x in y)])
    numbers = {key: index for index, key in enumerate(run.backtraces)}
    for step in run.steps:
        if (key := step.pop("backtrace", None)) in numbers:
            step["place"] = numbers[key]
        for place in known.get(step.pop("code", 0), [])[-1:]:
            step["slot"] = place.function
    return [sources.where([place for address in addresses for place in known.get(address, ())])
            for addresses in run.backtraces.values()]


def output_of(run: Steps, folder: Path) -> list[Record]:
    """Returns the pieces of output in order, each with the first step at which it is there."""
    streams = []
    for path in running.outputs_in(folder):
        with open(path, "rb") as file:
            streams.append(file.read(MOST_OUTPUT))
    decoders = [codecs.getincrementaldecoder("utf-8")("replace") for _ in streams]
    pieces, shown = [], [0, 0]
    for step, sizes in [*run.sizes, (len(run.steps), [MOST_OUTPUT] * 2)]:
        for stream, size in enumerate(sizes):
            if text := decoders[stream].decode(streams[stream][shown[stream]:size]):
                pieces.append({"step": step, "stream": stream + 1, "text": text})
            shown[stream] = max(shown[stream], size)
    return pieces


def make(program: Program, stage: int, executable: Path, folder: Path,
         ending: Ending) -> dict[str, Any]:
    run, sources = steps.read(folder / "journal"), Sources(program, stage)
    places, output = add_places(run, executable, sources), output_of(run, folder)
    run.steps.append({"kind": "end", "thread": 0, "how": ending.kind,
                      "text": spoken(ending.detail)})
    return {
        "format": FORMAT, "program": program.name, "stage": stage,
        "isCutShort": run.is_cut_short,
        "isOutputCut": any(x.stat().st_size > MOST_OUTPUT for x in running.outputs_in(folder)),
        "classes": {number: {"type": x["type"], "metaClass": x["metaObjects"][0]["name"],
                             "manages": x.get("manages")} for number, x in run.classes.items()},
        "steps": run.steps, "places": places, "files": sources.files, "output": output}
