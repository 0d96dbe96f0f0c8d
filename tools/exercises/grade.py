"""./course grade: marks what students hand in. docs/teaching.md is its manual.

    archives, handedin     the source files of a submission, wherever they are packed
    likeness, answers      which of those answer which exercise
    submissions            the one answer that counts, or why none does
    readings, grader       from an answer to a verdict; `cheating` and `extratests` add to the tests
    reports                the marks as a table, CSV, JSON or JUnit XML
"""

import argparse
import glob
import os
import sys
from pathlib import Path
from typing import Any

from tools import outputs
from tools.exercises import catalog, extratests, handedin, reports
from tools.exercises.bench import Bench
from tools.exercises.grader import Grader
from tools.exercises.likeness import Originals
from tools.exercises.manifest import Exercise
from tools.exercises.reports import Row
from tools.exercises.submissions import Submission
from tools.exercises.versions import Files
from tools.language import tr
from tools.project import BUILD, ROOT, CourseError
from tools.workshop import catalog as milestones
from tools.workshop import grader as workshop
from tools.workshop.catalog import Milestone
from tools.workshop.layout import folder_of

STANDARD_OUTPUT = Path("-")
USUAL_BUILD = BUILD / "grade"


def wanted_reports(arguments: argparse.Namespace) -> dict[str, Path]:
    return {name: path for name in reports.FORMATS if (path := getattr(arguments, name))}


def submission_paths(arguments: argparse.Namespace) -> list[Path]:
    """Expands a pattern, as the shells of Windows do not."""
    paths: list[Path] = []
    for path in arguments.submissions:
        matches = [str(path)] if os.path.lexists(path) else sorted(glob.glob(str(path)))
        if not matches:
            raise CourseError(tr("there is no submission {path}", path=path))
        paths += map(Path, matches)
    return list(dict.fromkeys(paths))


def check_report(option: str, path: Path) -> None:
    """In `--json submissions/*`, the shell makes the first submission the name of the report."""
    kind = reports.FORMATS[option]
    try:
        if handedin.SOURCE.fullmatch(path.name) or handedin.ARCHIVE.fullmatch(path.name):
            raise CourseError(tr("{path} is named like a submission, and not like a report",
                                 path=path))
        outputs.check_file(path, tr("{name} report", name=kind.name), kind.recognise)
    except CourseError as error:
        if not os.path.lexists(path):
            raise
        raise CourseError(tr("{error}\n--{option} takes the word after it for the report's name. "
                             "If that is a submission, put the option last:\n  ./course grade "
                             "{pattern} --{option} [FILE]", error=error, option=option,
                             pattern=path.parent / "*")) from None


def check_outputs(arguments: argparse.Namespace, submissions: list[Path]) -> None:
    wanted = wanted_reports(arguments)
    files = {option: path for option, path in wanted.items() if path != STANDARD_OUTPUT}
    if len(printed := [f"--{option}" for option in wanted if option not in files]) > 1:
        raise CourseError(tr("{options} cannot share the screen; give each a FILE",
                             options=tr(" and ").join(printed)))
    for option, path in files.items():
        check_report(option, path)
    places = {f"--{option}": path for option, path in files.items()}
    if arguments.build_dir != USUAL_BUILD:  # A learner may grade the checkout, for its workspace.
        places["--build-dir"] = arguments.build_dir
    inputs = [*submissions, *filter(None, [arguments.extra_tests])]
    outputs.check_apart(places, inputs)
    for path in inputs:
        if outputs.is_within(path, arguments.build_dir):
            raise CourseError(tr("{path} is in the build folder {build_dir}, where files are "
                                 "replaced. Choose another --build-dir.", path=path,
                                 build_dir=arguments.build_dir))


def rows_of(submissions: list[Submission]) -> list[Row]:
    return [Row(x.name, x.student, x.notes) for x in submissions]


def handed_in(submissions: list[Submission], originals: Originals) -> list[Exercise]:
    return [exercise for exercise in originals.exercises
            if any(exercise.id in x.answers and not x.is_class for x in submissions)]


def graded(exercises: list[Exercise], submissions: list[Submission], bench: Bench,
           extra_tests: dict[str, Files]) -> list[Row]:
    paths, rows = [submission.path for submission in submissions], rows_of(submissions)
    graders = [Grader(x, bench, extra_tests.get(x.id, {}), paths) for x in exercises]
    for grader in (x for x in graders if x.extra_tests):
        print(tr("Trying your tests on the solution of {id}",
                 id=grader.exercise.id), file=sys.stderr)
        grader.try_solution()
    for grader in graders:
        print(tr("Grading {id} {title}", id=grader.exercise.id, title=grader.exercise.spoken_title),
              file=sys.stderr, flush=True)
        for row, submission in zip(rows, submissions):
            row.results.append(grader.grade(submission))
    return rows


def add_milestones(rows: list[Row], chosen: list[Milestone], submissions: list[Submission],
                   folder: Path, extra_tests: dict[str, Files]) -> str:
    """Returns what the toolchain cannot check, if there is any such thing."""
    extra = {f"{folder_of(x)}/extra-{name}" if name.endswith(".cpp") else f"{folder_of(x)}/{name}":
             text for x in chosen for name, text in extra_tests.get(x.id, {}).items()}
    grader = workshop.Grader(folder, ROOT, extra, [x.path for x in submissions])
    for milestone in (x for x in chosen if x.id in extra_tests or x is chosen[-1]):
        grader.try_solution(milestone)
    for row, submission in zip(rows, submissions):
        print(tr("Grading the workshop of {name}",
                 name=reports.printable(row.name)), file=sys.stderr, flush=True)
        row.results += grader.grade(submission.project(), chosen)
    return grader.bench.builder.caveat()


def present(rows: list[Row], wanted: dict[str, Path]) -> None:
    """Writes the files first: a reader such as `head` may end the command."""
    texts = {path: reports.FORMATS[option].render(rows) for option, path in wanted.items()}
    printed = texts.pop(STANDARD_OUTPUT, None)
    for path, text in texts.items():
        outputs.write(path, text.encode())
    if printed:
        sys.stdout.buffer.write(printed.encode())  # UTF-8, whatever the console's encoding.
    else:
        print(reports.as_table(rows))
    if remarks := reports.as_remarks(rows):
        print(f"\n{remarks}", file=sys.stderr if printed else sys.stdout)


def run(arguments: argparse.Namespace) -> int:
    paths = submission_paths(arguments)
    check_outputs(arguments, paths)
    if not paths:
        raise CourseError(tr("name the submissions before the options: ./course grade "
                             "submissions/*"))
    others = [name for name in arguments.only if not milestones.is_id(name)]
    exercises = catalog.chosen(ROOT, others) if others else []
    chosen = milestones.chosen([name for name in arguments.only if name not in others])
    extra_tests = extratests.load(ROOT, arguments.extra_tests) if arguments.extra_tests else {}
    outputs.claim_folder(arguments.build_dir)
    originals = Originals(ROOT)
    submissions = [Submission(path, originals) for path in paths]
    if not arguments.only:
        exercises = handed_in(submissions, originals)
        chosen = milestones.milestones() * any(x.projects for x in submissions)
    if not (exercises or chosen) or all(x.is_class for x in submissions):
        raise CourseError(tr("found no answers to grade.\n{remarks}",
                             remarks=reports.as_remarks(rows_of(submissions))))
    bench = Bench(arguments.build_dir)
    rows = graded(exercises, submissions, bench, extra_tests)
    caveat = (add_milestones(rows, chosen, submissions, bench.folder / "workshop", extra_tests)
              if chosen else bench.builder.caveat())
    present(rows, wanted_reports(arguments))
    if caveat:
        print(caveat, file=sys.stderr)
    return 0


def register(commands: Any) -> None:
    text = tr("for teachers: test submissions; runs their code unsandboxed")
    parser = commands.add_parser("grade", help=text, description=text)
    parser.set_defaults(run=run)
    parser.add_argument("submissions", nargs="*", type=Path, metavar="SUBMISSION",
                        help=tr("one student's folder, zip or tar archive, or source file"))
    parser.add_argument("--only", action="append", default=[], metavar="ID",
                        help=tr("an exercise, a stage, a milestone, or W for the workshop; may be "
                                "repeated (default: all handed in)"))
    for name, kind in reports.FORMATS.items():
        parser.add_argument(f"--{name}", nargs="?", const=STANDARD_OUTPUT, type=Path,
                            metavar="FILE",
                            help=tr("write {name} to FILE, or print it in place of the table",
                                    name=kind.name))
    parser.add_argument("--extra-tests", type=Path, metavar="DIR",
                        help=tr("also run your own tests, such as DIR/4.5-more.cpp for exercise "
                                "4.5"))
    parser.add_argument("--build-dir", type=Path, default=USUAL_BUILD, metavar="DIR",
                        help=tr("an empty or new folder to build in (default: build/grade)"))
