"""Recognises the solutions of a stage's exercises in other files, so that a handout has none."""

import itertools
from pathlib import Path
from typing import Iterator, Mapping

from tools.book.blocks import Block, parse, with_fences
from tools.exercises import versions
from tools.exercises.manifest import Exercise
from tools.project import STAGES

SHORTEST_TELLING_LINE = 14
WITHHELD = "*This is left out of the handout, because it would give an answer away.*\n"


def code_lines(text: str) -> set[str]:
    """Returns the lines of `text` without their comments and spaces."""
    return {"".join(line.partition("//")[0].split()).rstrip("\\") for line in text.splitlines()}


def telling_lines(exercise: Exercise) -> set[str]:
    """Returns the lines that the solution adds, but none too short to give anything away."""
    starter, solution = versions.starter(exercise), versions.solution(exercise)
    added = code_lines("\n".join(solution.values())) - code_lines("\n".join(starter.values()))
    return {x for x in added if len(x) >= SHORTEST_TELLING_LINE and not x.startswith("#include")}


class Spoilers:
    def __init__(self, exercises: list[Exercise]) -> None:
        self.by_exercise = {exercise.id: telling_lines(exercise) for exercise in exercises}
        self.lines = set().union(*self.by_exercise.values())
        self.figures = {name for x in exercises for name in x.settings["withhold"].split()}
        self.regions = {(f"{STAGES[x.stage]}/{file}", name)
                        for x in exercises for file, name in versions.cut_regions(x)}

    def are_in(self, text: str) -> bool:
        squeezed = "".join(text.split())
        return any(line in squeezed for line in self.lines)

    def is_spoilt(self, block: Block) -> bool:
        file, *names = block.words() or [""]
        cut = any(file == x and (name in names or not names) for x, name in self.regions)
        return cut or file in self.figures or self.are_in(block.body)

    def page_without(self, page: Path) -> str:
        """Returns `page` without its markers, and without code that shows part of a solution."""
        text = "".join(part if isinstance(part, str) else WITHHELD if self.is_spoilt(part)
                       else part.body for part in parse(page))
        runs = itertools.groupby(with_fences(text.splitlines(keepends=True)), lambda x: x[1])
        pieces = [("".join(line for line, _ in run), fenced) for fenced, run in runs]
        return "".join(WITHHELD if fenced and self.are_in(x) else x for x, fenced in pieces)

    def copies(self, files: Mapping[str, bytes]) -> Iterator[str]:
        """Names the files that hold most of some solution. A line or two may be coincidence."""
        for name, content in files.items():
            lines = code_lines(content.decode("utf-8", "replace"))
            for identifier, telling in self.by_exercise.items():
                if len(telling & lines) >= max(3, 0.8 * len(telling)):
                    yield f"{name} holds the solution of {identifier}"
