"""Reads a test run, as tests/support/exercise_main.cpp marks it, up to its first failure."""

import re
from dataclasses import dataclass

from tools.exercises import findings
from tools.language import tr

MARK = re.compile("\x1e(start|failure|end) ?([^\x1f]*)\x1f")


@dataclass(frozen=True)
class Transcript:
    last: str             # The test that failed or never ended, or else what ran last.
    failure: str          # Its first unmet expectation, if it has one.
    report: str           # A sanitizer's, if there is one.
    printed_by_last: str
    printed: str          # By the whole run.


def read(output: str) -> Transcript:
    first, *parts = MARK.split(output)
    last, failure, report = tr("Code that runs before the tests"), "", ""
    printed, start_of_last = [first], 0
    for kind, text, after in zip(parts[0::3], parts[1::3], parts[2::3]):
        if failure and kind != "failure":
            break
        if kind == "failure":
            failure = failure or text
        else:
            last = text if kind == "start" else tr("Code that runs after the tests")
            start_of_last = len(printed)
        printed.append(after)
    # A report ends the program, so one with a mark after it came from a death test's child.
    if output.endswith(printed[-1]):
        printed[-1], report = findings.split(printed[-1])
    return Transcript(last, failure, report, "".join(printed[start_of_last:]), "".join(printed))
