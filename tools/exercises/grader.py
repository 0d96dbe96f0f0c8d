"""Tests students' answers to one exercise, with this checkout's tests."""

import textwrap
import time
from pathlib import Path
from typing import Optional

from tools.exercises import cheating, encodings, readings, submissions, versions
from tools.exercises.answers import Answer
from tools.exercises.bench import Bench
from tools.exercises.manifest import Exercise
from tools.exercises.reports import Result
from tools.exercises.submissions import Submission
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.language import ENGLISH, speaking, tr
from tools.project import CourseError

Key = frozenset[tuple[str, str]]


class Grader:
    """Many students leave an exercise untouched, so equal answers are tested once."""

    def __init__(self, exercise: Exercise, bench: Bench, extra_tests: Files,
                 all_submissions: list[Path]) -> None:
        self.exercise, self.bench, self.extra_tests = exercise, bench, extra_tests
        self.borrowing = cheating.Borrowing(exercise, bench, all_submissions)
        self.known: dict[Key, Verdict] = {}
        self.expected: Optional[Verdict] = None

    def test(self, files: Files) -> Verdict:
        with speaking(ENGLISH):  # The verdict goes into reports.
            return self.bench.judge(self.exercise, files, self.extra_tests | cheating.WITNESS_FILES)

    def why_nobody(self, result: Verdict) -> str:
        if self.extra_tests:
            return tr("the course's solution of {id} does not pass your extra tests, so nobody was "
                      "graded ({outcome}):\n", id=self.exercise.id, outcome=result.outcome)
        return tr("the course's solution of {id} does not pass its tests on this machine, so "
                  "nobody was graded ({outcome}):\n", id=self.exercise.id, outcome=result.outcome)

    def try_solution(self) -> Verdict:
        """Tells which tests must run, and that a failure is not the fault of tests or machine."""
        if not self.expected:
            solution = versions.solution(self.exercise)
            result = self.test(solution)
            if not result.passed:
                raise CourseError(self.why_nobody(result) + textwrap.indent(result.detail, "  "))
            self.expected = result
            self.known[frozenset(solution.items())] = cheating.with_all_tests(result, result)
        return self.expected

    def judge_anew(self, files: Files) -> Verdict:
        with speaking(ENGLISH):
            problem = encodings.problem(files)
        if problem:
            return Verdict("compile-error", problem)
        try:
            result = self.test(files)
        except CourseError as error:  # The solution did build, so these files are the cause.
            return Verdict("compile-error", str(error))
        if not result.passed:
            return result
        expected = self.try_solution()
        return self.borrowing.verdict(result) or cheating.with_all_tests(result, expected)

    def judge(self, files: Files) -> Verdict:
        key = frozenset(files.items())
        if key not in self.known:
            self.known[key] = self.judge_anew(files)
        return self.known[key]

    def judge_answer(self, answer: Answer) -> Verdict:
        ways = readings.of(self.exercise, answer)
        first = self.judge(ways.usual[0])
        attempts = ways.usual + ways.fuller * (first.outcome == "compile-error")
        decisive = (x for x in map(self.judge, attempts) if x.outcome in ("passed", "rejected"))
        return next(decisive, first)

    def grade(self, submission: Submission) -> Result:
        answer = submission.answer(self.exercise)
        if isinstance(answer, Verdict):
            return Result(self.exercise, answer, 0)
        self.try_solution()
        started = time.monotonic()
        verdict = self.judge_answer(answer)
        if not verdict.passed:
            verdict = submission.doubt(self.exercise) or verdict
        return Result(self.exercise, verdict, time.monotonic() - started,
                      submissions.paths_of(answer))
