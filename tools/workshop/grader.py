"""Finds a workshop project in a submission, and marks each milestone by its own tests."""

import dataclasses
import time
from pathlib import Path
from typing import Iterable, Union

from tools.exercises import diagnostics, processes
from tools.exercises.handedin import Entry, Parts
from tools.exercises.reports import Result
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.language import ENGLISH, speaking, stored, tr
from tools.project import CourseError
from tools.workshop import layout, states
from tools.workshop.catalog import Milestone
from tools.workshop.verdict import Bench


def projects_in(entries: Iterable[Entry]) -> dict[Parts, Files]:
    """A project is a folder that has include/QObject. That of a checkout's solution is none."""
    texts = {entry.path: entry.text for entry in entries}
    tops = [path[:-2] for path in texts if path[-2:] == ("include", "QObject")
            and path[-5:-2] != ("tests", "workshop", "solution")]
    return {top: {name: text for path, text in texts.items() if path[:len(top)] == top
                  and layout.is_code(name := "/".join(path[len(top):]))} for top in tops}


class Grader:
    def __init__(self, folder: Path, root: Path, extra_tests: Files,
                 all_submissions: list[Path]) -> None:
        self.bench, self.root, self.extra_tests = Bench(folder, root), root, extra_tests
        self.closed = {path.resolve() for path in (root, *all_submissions)}

    def borrowed(self, files: Files) -> list[Path]:
        """Returns what the compiler read of the course, of other students or of any solution."""
        judge = self.bench.holding(files, self.extra_tests)
        ours = {text for text in states.source(self.root).values() if text.count("\n") > 1}
        return [path for path in sorted(diagnostics.files_read(files, judge.places) or ())
                if self.bench.builder.project not in path.parents
                and (not self.closed.isdisjoint(path.parents)
                     or path.read_text("utf-8", "replace") in ours)]

    def judge(self, files: Files, milestone: Milestone) -> Verdict:
        """The verdict goes into reports, so it is English."""
        with processes.locked(self.bench.builder.project), speaking(ENGLISH):
            return self.bench.holding(files, self.extra_tests).verdict([milestone])

    def try_solution(self, milestone: Milestone) -> None:
        """Tells that a failure is not the fault of the tests or the machine."""
        result = self.judge(states.after(milestone.number, self.root), milestone)
        if not result.passed:
            raise CourseError(tr("the course's solution of {id} does not pass here, so nobody was "
                                 "graded ({outcome}):\n{detail}", id=milestone.id,
                                 outcome=result.outcome, detail=result.detail))

    def grade(self, answer: Union[Files, Verdict], milestones: list[Milestone]) -> list[Result]:
        if isinstance(answer, Verdict):
            return [Result(x, answer, 0) for x in milestones]
        results = []
        for milestone in milestones:
            started = time.monotonic()
            verdict = self.judge(answer, milestone)
            results.append(Result(milestone, verdict, time.monotonic() - started, tuple(answer)))
        with processes.locked(self.bench.builder.project):
            borrowed = self.borrowed(answer) if any(x.verdict.passed for x in results) else []
        if not borrowed:
            return results
        rejected = Verdict("rejected", stored("The answer includes {path}, which is a solution or "
                                              "otherwise no part of this answer.",
                                              path=borrowed[0]))
        return [dataclasses.replace(x, verdict=rejected) for x in results]
