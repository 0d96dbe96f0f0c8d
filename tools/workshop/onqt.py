"""Runs the workshop's tests and programs on real Qt 5.15. `./course oracle` does so for all.

    python3 -m tools.workshop.onqt [W9]... [--write]
"""

import argparse
import sys
import textwrap

from tools import sync
from tools.exercises import failures, processes
from tools.exercises.verdict import Verdict
from tools.project import BUILD, ROOT, CourseError
from tools.workshop import catalog, rejections
from tools.workshop.catalog import Milestone
from tools.workshop.verdict import Bench, Judge


def built(judge: Judge, first: Milestone, last: Milestone, target: str) -> Verdict:
    judge.builder.choose(first, last)
    run = judge.builder.make(target)
    if run.status != 0:
        return Verdict("compile-error", failures.of_build(run, judge.places))
    warnings = [line for line in run.output.splitlines() if "warning:" in line]
    return Verdict("failed" if warnings else "passed", failures.tidy(warnings, judge.places))


def tests(judge: Judge, milestones: list[Milestone]) -> Verdict:
    result = built(judge, milestones[0], milestones[-1], "tests")
    result = judge.tests("tests", milestones) if result.passed else result
    rule = result.passed and rejections.first_accepted(milestones, {}, judge.builder)
    return Verdict("failed", rule) if rule else result


def program(judge: Judge, milestone: Milestone, is_recorded: bool) -> Verdict:
    result = built(judge, milestone, milestone, "program")
    if result.passed:
        expected = None if is_recorded else milestone.text("expected.txt")
        result = judge.runner.program("program", milestone, expected)
    if result.passed and is_recorded:
        sync.write(milestone.folder / "expected.txt", result.printed.encode())
        return Verdict("passed", result.printed)
    return result


def report(subject: str, result: Verdict) -> bool:
    print(f"{'ok    ' if result.passed else 'FAILED'} {subject}", flush=True)
    for text in (result.detail, "" if result.passed else result.printed):
        print(textwrap.indent(text.rstrip() + "\n", " " * 7) if text else "", end="", flush=True)
    return result.passed


def stretches(milestones: list[Milestone]) -> list[list[Milestone]]:
    """One build has the tests of milestones that follow one another."""
    found: list[list[Milestone]] = []
    for milestone in milestones:
        if not found or found[-1][-1].number + 1 != milestone.number:
            found.append([])
        found[-1].append(milestone)
    return found


def left_out(milestones: list[Milestone], setting: str, what: str) -> list[Milestone]:
    """Returns the others."""
    for milestone in (x for x in milestones if x.settings[setting]):
        print(f"not run: the {what} of {milestone.id}: {milestone.settings[setting]}")
    return [x for x in milestones if not x.settings[setting]]


def check(milestones: list[Milestone], is_recorded: bool = False) -> bool:
    bench, passed = Bench(BUILD / "oracle/workshop", ROOT, is_on_qt=True), []
    with processes.locked(bench.builder.project):
        judge = bench.holding({})
        for stretch in stretches(left_out(milestones, "not-on-qt", "tests")):
            result = tests(judge, stretch)
            ids = " to ".join(dict.fromkeys((stretch[0].id, stretch[-1].id)))
            count = f"{len(result.tests)} " if result.passed else ""
            passed.append(report(f"the {count}tests of {ids}", result))
        for x in left_out(milestones, "program-not-on-qt", "program"):
            passed.append(report(f"the program of {x.id}", program(judge, x, is_recorded)))
    return bool(passed) and all(passed)


def main() -> int:
    parser = argparse.ArgumentParser(description="Run milestones on real Qt.")
    parser.add_argument("ids", nargs="*", metavar="ID", help="such as W9 (default: all)")
    parser.add_argument("--write", action="store_true", help="record what each program prints")
    arguments = parser.parse_args()
    try:
        return int(not check(catalog.chosen(arguments.ids or ["workshop"]), arguments.write))
    except CourseError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    sys.exit(main())
