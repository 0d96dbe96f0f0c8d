"""Runs the tests and the program that a build has made, and says how the first of them fails."""

import difflib
import re
import secrets
import signal
from dataclasses import dataclass
from typing import Optional

from tools.exercises import failures, findings, processes
from tools.exercises.places import Places
from tools.exercises.processes import Run
from tools.exercises.verdict import Verdict
from tools.language import tr
from tools.workshop import explanations
from tools.workshop.builds import Builder
from tools.workshop.catalog import Milestone

SECONDS = 15  # Longer than RunMoc.cmake waits, so that a moc that hangs in a test is named.


@dataclass(frozen=True)
class Transcript:
    """What the harness announced in one run."""

    run: Run
    started: list[str]  # Such as "W9 a property is read through its getter".
    skipped: list[str]  # The same, with the reason why it cannot run on Qt.
    failure: str
    has_ended: bool
    printed: str        # Since the last test began.
    report: str         # A sanitizer's.
    threads: list[str]  # After a hang, the stacks of the other threads.


def read(run: Run, mark: str) -> Transcript:
    text, report = findings.split(run.output)
    parts = re.split(rf"{mark}\[(\w+)\] ", text)
    said = list(zip(parts[1::2], parts[2::2]))
    tests = [rest.partition("\n") for word, rest in said if word == "test"]
    return Transcript(run, [name for name, _, _ in tests],
                      [rest.strip() for word, rest in said if word == "skipped"],
                      next((rest for word, rest in said if word == "failed"), ""),
                      any(word == "passed" for word, _ in said),
                      tests[-1][2] if tests else parts[0], report,
                      [rest for word, rest in said if word == "thread"])


def ending(run: Run) -> str:
    if run.timed_out_after:
        return tr("It did not finish within {seconds:g} s.", seconds=run.timed_out_after)
    if run.stopped_for:
        return tr("It printed without end.")
    if run.status < 0:
        return tr("It crashed ({cause}).", cause=signal.strsignal(-run.status))
    return tr("It ended the program early, with status {status}.", status=run.status)


def broken(run: Run, report: str, places: Places) -> tuple[str, list[str]]:
    """Returns the outcome of a run that ended badly, and the lines that say how."""
    if run.stopped_for:  # The report of a hang only shows where we stopped it.
        return "hung", [ending(run), *findings.where(report, places)]
    if not report:
        return "crashed", [ending(run)]
    return ("failed" if "LeakSanitizer" in report else "crashed",
            [findings.what_happened(report), *findings.where(report, places)])


@dataclass(frozen=True)
class Runner:
    builder: Builder
    places: Places

    def run(self, program: str, *arguments: str, **settings: str) -> Run:
        return processes.run([str(self.builder.folder / program), *arguments], self.builder.folder,
                             SECONDS, {**self.builder.sanitizer_settings(), **settings})

    def transcript(self, program: str, choice: str, **settings: str) -> Transcript:
        mark = secrets.token_hex(8)
        return read(self.run(program, choice, WORKSHOP_MARK=mark, **settings), mark)

    def failure(self, story: Transcript) -> Verdict:
        heading = (tr("The tests failed as the program ended.") if story.has_ended else
                   tr("This rule is broken: {rule}", rule=story.started[-1]) if story.started
                   else tr("The tests failed before the first one began."))
        if about_moc := explanations.of_moc(story.run.output, self.places):
            return Verdict("failed", f"{heading}\n{about_moc}")
        outcome, lines = (("failed", story.failure.splitlines()) if story.failure else
                          broken(story.run, story.report, self.places))
        for stack in story.threads:
            if where := findings.where(stack, self.places):
                lines += [tr("Another thread stands"), *where]
        rule = [] if story.has_ended else [x.partition(" ")[2] for x in story.started[-1:]]
        return Verdict(outcome, failures.tidy([heading, *lines], self.places),
                       printed=failures.printed_lines(story.printed, self.places),
                       to_debug=("tests", *rule))

    def tests(self, program: str, choice: str = "") -> Verdict:
        story = self.transcript(program, choice)
        if story.has_ended and "LeakSanitizer" in story.report:
            again = self.transcript(program, choice, WORKSHOP_FIND_LEAK="1")
            story = again if "LeakSanitizer" in again.report else story
        if story.run.status != 0 or not story.has_ended:
            return self.failure(story)
        return Verdict("passed", "\n".join(story.skipped), tuple(story.started))

    def program(self, program: str, milestone: Milestone, expected: Optional[str]) -> Verdict:
        """Without `expected`, any output will do."""
        run = self.run(program)
        printed, report = findings.split(run.output)
        if run.status != 0 or report:
            outcome, lines = broken(run, report, self.places)
            heading = tr("The tests pass, but the program of {id} fails.", id=milestone.id)
            return Verdict(outcome, failures.tidy([heading, *lines], self.places),
                           printed=failures.printed_lines(printed, self.places),
                           to_debug=("program",))
        if expected is None or printed == expected:
            return Verdict("passed", "", printed=printed)
        heading = tr("The tests pass, but the program of {id} should print the lines marked -, and "
                     "prints those marked +.", id=milestone.id)
        lines = list(difflib.unified_diff(expected.split("\n"), printed.split("\n")[:1000], n=1))
        return Verdict("failed", failures.tidy(
            [heading, *(x for x in lines[2:] if not x.startswith("@@"))], self.places))
