"""Catches an answer that borrows a solution file, or passes without running all of its tests.

The answer runs in one process with its tests, so this stops shortcuts and not a determined forger.
docs/teaching.md says what remains possible.
"""

import functools
import secrets
from pathlib import Path
from typing import Iterable, Optional

from tools.exercises import regions, spoilers, versions
from tools.exercises.bench import Bench
from tools.exercises.handedin import LARGEST_SOURCE
from tools.exercises.manifest import Exercise
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.language import stored
from tools.project import STAGES

# A report that was written in advance cannot list this test, whose name is new in every run.
WITNESS = f"Grading.Witness{secrets.token_hex(8)}"
WITNESS_FILES: Files = {"grading_witness.cpp": (
    f"#include <gtest/gtest.h>\n\nTEST({WITNESS.replace('.', ', ')}) {{}}\n")}


@functools.lru_cache(maxsize=None)
def lines_in(path: Path) -> set[str]:
    is_source = path.is_file() and path.stat().st_size <= LARGEST_SOURCE
    return spoilers.code_lines(regions.load(path)) if is_source else set()


class Borrowing:
    """Judges the files that the compiler really read, however the answer spelt their names."""

    def __init__(self, exercise: Exercise, bench: Bench, submissions: Iterable[Path]) -> None:
        self.own = (bench.project(exercise), bench.folder / "shared/headers")
        self.closed = {path.resolve() for path in (
            bench.folder, *(exercise.root / x for x in STAGES.values()), *submissions)}
        self.solutions = [spoilers.code_lines(x) for x in versions.solution(exercise).values()]
        self.telling = spoilers.telling_lines(exercise)

    def is_solution(self, path: Path) -> bool:
        """Such as the file in another checkout, or in the teacher's own workspace."""
        lines = lines_in(path)
        return (bool(self.telling & lines) or not self.telling) and any(
            len(lines & x) > len(lines | x) / 2 for x in self.solutions)

    def is_borrowed(self, path: Path) -> bool:
        if any(folder in path.parents for folder in self.own):
            return False
        return not self.closed.isdisjoint((path, *path.parents)) or self.is_solution(path)

    def verdict(self, result: Verdict) -> Optional[Verdict]:
        borrowed = next(filter(self.is_borrowed, sorted(result.read)), None)
        return Verdict("rejected", stored("The answer includes {path}, which is a solution or "
                                          "otherwise no part of this answer.",
                                          path=borrowed)) if borrowed else None


def with_all_tests(result: Verdict, expected: Verdict) -> Verdict:
    """Returns the verdict on an answer that passed, given the solution's."""
    absent = [name for name in expected.tests if name not in result.tests]
    count = len(expected.tests) - 1
    if not absent:
        return Verdict("passed", f"{count} test{'s' * (count > 1)}", result.tests)
    if named := [name for name in absent if name != WITNESS]:
        return Verdict("rejected", f"{len(named)} of {count} tests did not run: "
                                   + ", ".join(named[:3]) + ", ..." * (len(named) > 3))
    return Verdict("rejected", stored("A test that grade adds to every run did not run."))
