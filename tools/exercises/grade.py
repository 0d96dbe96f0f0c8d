"""./course grade: tests students' answers with this checkout's tests, one exercise at a time."""

import argparse
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Iterator

from tools import sync
from tools.exercises import catalog, encodings, reports
from tools.exercises.bench import Bench
from tools.exercises.manifest import Exercise
from tools.exercises.reports import Result
from tools.exercises.submissions import Submission
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.exercises.workspace import digest
from tools.project import BUILD, ROOT, CourseError


@dataclass
class Grader:
    """Grades one exercise. Many students leave it untouched, so equal answers are tested once."""

    exercise: Exercise
    bench: Bench
    known: dict[str, Verdict] = field(default_factory=dict)

    def judge(self, files: Files) -> Verdict:
        if problem := encodings.problem(files):
            return Verdict("compile-error", problem)
        if digest(files) not in self.known:
            self.known[digest(files)] = self.bench.judge(self.exercise, files)
        return self.known[digest(files)]

    def grade(self, submission: Submission) -> Verdict:
        try:
            attempts = submission.attempts(self.exercise)
        except OSError as error:
            return Verdict("missing", str(error))
        if not attempts:
            return Verdict("missing", "The submission has no answer to this exercise.")
        return next((x for x in map(self.judge, attempts) if x.passed), self.judge(attempts[0]))


def is_answered(exercise: Exercise, submission: Submission) -> bool:
    try:
        return bool(submission.attempts(exercise))
    except OSError:
        return True  # Grading will report the file that cannot be read.


def results(exercises: list[Exercise], submissions: list[Submission],
            bench: Bench) -> Iterator[Result]:
    for exercise in exercises:
        print(f"Grading {exercise.id} {exercise.title}", file=sys.stderr, flush=True)
        grader = Grader(exercise, bench)
        for submission in submissions:
            started = time.monotonic()
            verdict = grader.grade(submission)
            yield Result(str(submission.folder), exercise, verdict, time.monotonic() - started)


def run(arguments: argparse.Namespace) -> int:
    submissions = [Submission(folder) for folder in dict.fromkeys(arguments.folders)]
    exercises = catalog.chosen(ROOT, arguments.only)
    if not arguments.only:
        exercises = [x for x in exercises if any(is_answered(x, each) for each in submissions)]
    if not exercises:
        raise CourseError("found no answers. Name each student's workspace or unpacked handout.")
    graded = list(results(exercises, submissions, Bench(arguments.build_dir)))
    outputs = ((arguments.json, reports.as_json), (arguments.junit, reports.as_junit))
    if all(str(path) != "-" for path, _ in outputs):
        print(reports.as_table(graded))
    for path, render in outputs:
        if str(path) == "-":
            print(render(graded))
        elif path:
            sync.write(path, f"{render(graded)}\n".encode())
    return 0


def register(commands: Any) -> None:
    text = "for teachers: test submissions; runs their code unsandboxed"
    parser = commands.add_parser("grade", help=text, description=text)
    parser.set_defaults(run=run)
    parser.add_argument("folders", nargs="+", type=Path, metavar="DIR",
                        help="one student's workspace or unpacked handout")
    parser.add_argument("--only", action="append", default=[], metavar="ID",
                        help="an exercise or a stage; may be repeated (default: all handed in)")
    for name, kind in (("json", "JSON"), ("junit", "JUnit XML")):
        parser.add_argument(f"--{name}", nargs="?", const="-", type=Path, metavar="FILE",
                            help=f"write {kind} to FILE, or print it in place of the table")
    parser.add_argument("--build-dir", type=Path, default=BUILD / "grade", metavar="DIR",
                        help="where to build (default: build/grade)")
