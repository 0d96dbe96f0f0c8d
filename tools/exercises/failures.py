"""Boils the output of a failed build or test run down to its first failure."""

import re
import signal

from tools.exercises import findings
from tools.exercises.places import Places
from tools.exercises.processes import Run
from tools.exercises.transcript import Transcript
from tools.language import tr, translatable

LEAK = translatable("The tests passed, but they leak")
MOST_LINES = 12
MOST_COLUMNS = 240
COMPILE_ERROR = re.compile(r"(:\d+|\(\d+\)): (fatal )?error\b")
OTHER_ERROR = re.compile(r"(?i)undefined (reference|symbol)|multiple def|CMake Error|error:")
SOURCE_EXCERPT = re.compile(r" *\d* \| |\s+\S|\s*[~^]")
ORIGIN = re.compile(r"required from here|note: (in expansion of|expanded from|in instantiation)")


def tidy(lines: list[str], places: Places) -> str:
    lines = [places.shortened(x).rstrip() for x in lines if x.strip()]
    lines = [x if len(x) <= MOST_COLUMNS else x[:MOST_COLUMNS] + "..." for x in lines]
    return "\n".join(lines[:MOST_LINES] + ["..."] * (len(lines) > MOST_LINES))


def with_excerpt(lines: list[str], index: int) -> list[str]:
    """Returns a compiler's message, and the line of source that it quotes."""
    return [lines[index], *(x for x in lines[index + 1:index + 3] if SOURCE_EXCERPT.match(x))]


def of_build(run: Run, places: Places) -> str:
    if run.timed_out_after:
        return tr("The build did not finish within {seconds:g} s.", seconds=run.timed_out_after)
    if run.stopped_for:
        return tr("The build printed without end.")
    if report := findings.split(run.output)[1]:  # The learner's generator runs during the build.
        return tidy([tr("The generator failed"), findings.what_happened(report),
                     *findings.where(report, places)], places)
    lines = run.output.splitlines()
    for pattern in (COMPILE_ERROR, OTHER_ERROR):
        for index, line in enumerate(lines):
            if pattern.search(line) and " -o " not in line:
                origins = list(filter(ORIGIN.search, lines[max(0, index - 2):index + 4]))
                return tidy([*with_excerpt(lines, index), *origins[:1]], places)
    return tidy(lines[-MOST_LINES:], places)


def ending(name: str, run: Run) -> str:
    if run.timed_out_after:
        return tr("{name} did not finish within {seconds:g} s", name=name,
                  seconds=run.timed_out_after)
    if run.stopped_for:
        return tr("{name} printed without end", name=name)
    if run.status < 0:
        return tr("{name} crashed ({cause})", name=name, cause=signal.strsignal(-run.status))
    return tr("{name} ended the program early, with status {status}", name=name, status=run.status)


def of_tests(run: Run, transcript: Transcript, places: Places) -> str:
    """Names the first test that did not pass, and says how it failed."""
    name, report = transcript.last, transcript.report
    if transcript.failure:
        heading = tr("{name} failed", name=name)
        return tidy([heading, *transcript.failure.splitlines()], places)
    if run.stopped_for or not report:  # The report of a hang only shows where we stopped it.
        return tidy([ending(name, run), *findings.where(report, places)], places)
    heading = tr(LEAK) if "LeakSanitizer" in report else tr("{name} failed", name=name)
    return tidy([heading, findings.what_happened(report), *findings.where(report, places)], places)


def printed_lines(text: str, places: Places) -> str:
    """Keeps the end, which is nearest to a failure."""
    lines = [line for line in text.splitlines() if line.strip()]
    left_out = len(lines) - MOST_LINES
    notice = tr("({count} lines before these)\n", count=left_out) if left_out > 0 else ""
    return notice + tidy(lines[-MOST_LINES:], places)
