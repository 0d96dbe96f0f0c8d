"""Builds an exercise's project and runs its tests."""

import json
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

from tools.exercises import diagnostics, failures, processes, transcript
from tools.exercises.builds import Builder
from tools.exercises.manifest import Exercise
from tools.exercises.places import BUILD, Places
from tools.exercises.versions import Files
from tools.language import tr


@dataclass(frozen=True)
class Verdict:
    outcome: str  # passed, failed, crashed, hung, compile-error or missing
    detail: str
    tests: tuple[str, ...] = ()  # Those that passed, if all did.
    warnings: str = ""           # The compiler's, about the learner's files.
    printed: str = ""            # By the failing test, or by all if none failed.
    read: frozenset[Path] = frozenset()  # By the compiler, for an answer that a Bench has passed.
    to_debug: tuple[str, ...] = ()  # In the workshop: the program that failed, and its arguments.

    @property
    def passed(self) -> bool:
        return self.outcome == "passed"


def test_count(count: int) -> str:
    return tr("{count} tests", count=count) if count > 1 else tr("{count} test", count=count)


def passed_tests(report: Path) -> tuple[str, ...]:
    """GoogleTest writes the report last, so a program that exits early, even with 0, has none."""
    try:
        results = json.loads(report.read_text("utf-8", "replace"))
    except (OSError, ValueError):
        return ()
    return () if results["failures"] else tuple(
        f"{suite['name']}.{test['name']}" for suite in results["testsuites"]
        for test in suite["testsuite"] if test["result"] == "COMPLETED")


def run_tests(exercise: Exercise, places: Places, builder: Builder, pattern: str) -> Verdict:
    folder = places.project / BUILD
    report = folder / "report.json"
    report.unlink(missing_ok=True)
    command = [str(folder / "exercise"), "--marked", f"--gtest_filter={pattern}",
               "--gtest_fail_fast", f"--gtest_output=json:{report}"]
    run = processes.run(command, folder, int(exercise.settings["timeout"]),
                        builder.sanitizer_settings())
    tests, story = passed_tests(report), transcript.read(run.output)
    if run.status == 0 and tests:
        return Verdict("passed", test_count(len(tests)), tests,
                       printed=failures.printed_lines(story.printed, places))
    if run.status == 0 and report.exists():
        return Verdict("failed", tr("No test ran."))
    has_failed = story.failure or "LeakSanitizer" in story.report
    return Verdict("failed" if has_failed else "hung" if run.stopped_for else "crashed",
                   failures.of_tests(run, story, places),
                   printed=failures.printed_lines(story.printed_by_last, places))


def judge(exercise: Exercise, files: Files, places: Places, builder: Builder,
          lay_out: Callable[[Files], None], pattern: str = "") -> Verdict:
    """`files` are the learner's. `lay_out` writes a project that builds the added files given."""
    added = {name: text for name, text in files.items() if name not in exercise.files}
    lay_out(added)
    build = builder.build(places.project, "exercise")
    output = build.output
    if build.status != 0 and any(name in failures.of_build(build, places) for name in added):
        lay_out({})  # A draft that nothing uses may be what does not compile.
        retry = builder.build(places.project, "exercise")
        build, output = build if retry.status else retry, output + retry.output
    result = (Verdict("compile-error", failures.of_build(build, places)) if build.status else
              run_tests(exercise, places, builder, pattern or exercise.settings["filter"]))
    return replace(result, warnings=diagnostics.warnings(output, files, places))
