"""Builds an exercise's project and runs its tests."""

import json
from dataclasses import dataclass
from pathlib import Path

from tools.exercises import failures, processes
from tools.exercises.builds import Builder
from tools.exercises.manifest import Exercise
from tools.exercises.processes import Run


@dataclass(frozen=True)
class Verdict:
    outcome: str  # passed, failed, crashed, hung, compile-error or missing
    detail: str
    tests: tuple[str, ...] = ()  # Those that passed, if all did.

    @property
    def passed(self) -> bool:
        return self.outcome == "passed"


def passed_tests(report: Path) -> tuple[str, ...]:
    """GoogleTest writes the report last, so a program that exits early, even with 0, has none."""
    try:
        results = json.loads(report.read_text("utf-8", "replace"))
    except (OSError, ValueError):
        return ()
    return () if results["failures"] else tuple(
        f"{suite['name']}.{test['name']}" for suite in results["testsuites"]
        for test in suite["testsuite"] if test["result"] == "COMPLETED")


def outcome_of_failure(run: Run) -> str:
    if ": Failure\n" in run.output:
        return "failed"
    return "hung" if run.stopped_for else "crashed"


def judge(exercise: Exercise, project: Path, builder: Builder) -> Verdict:
    build = builder.build(project, "exercise")
    if build.status != 0:
        return Verdict("compile-error", failures.of_build(build, project))
    report = project / "build/report.json"
    report.unlink(missing_ok=True)
    command = [str(project / "build/exercise"), f"--gtest_filter={exercise.settings['filter']}",
               "--gtest_fail_fast", f"--gtest_output=json:{report}"]
    run = processes.run(command, project / "build", int(exercise.settings["timeout"]))
    tests = passed_tests(report)
    if run.status == 0 and tests:
        return Verdict("passed", f"{len(tests)} test{'s' * (len(tests) > 1)}", tests)
    if run.status == 0 and report.exists():
        return Verdict("failed", "No test ran.")
    return Verdict(outcome_of_failure(run), failures.of_tests(run, project))
