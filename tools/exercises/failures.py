"""Boils the output of a failed build or test run down to its first failure."""

import re
import signal
from pathlib import Path

from tools.exercises.processes import Run

MOST_LINES = 12
MOST_COLUMNS = 240
COMPILE_ERROR = re.compile(r"(:\d+|\(\d+\)): (fatal )?error\b")
OTHER_ERROR = re.compile(r"(?i)undefined (reference|symbol)|multiple def|CMake Error|error:")
SOURCE_EXCERPT = re.compile(r" *\d* \| |\s+\S|\s*[~^]")
ORIGIN = re.compile(r"required from here|note: (in expansion of|expanded from|in instantiation)")
PROGRESS_LINE = re.compile(r"\[[ A-Z=-]{10}\].*")
EXPECTATION = re.compile(r"(?m)^.*: Failure\n(?:(?!.*: Failure$|\[  FAILED  \]).*\n)*")
SANITIZER = re.compile(r"ERROR: \w+Sanitizer: .*?(?= on | at |$)|runtime error: .*", re.MULTILINE)


def shown(path: Path) -> str:
    """Writes `path` as the user would from the current folder."""
    return (path.relative_to(Path.cwd()) if Path.cwd() in path.parents else path).as_posix()


def tidy(lines: list[str], project: Path) -> str:
    lines = [x.replace(project.as_posix(), shown(project)).rstrip() for x in lines if x.strip()]
    lines = [x if len(x) <= MOST_COLUMNS else x[:MOST_COLUMNS] + "..." for x in lines]
    return "\n".join(lines[:MOST_LINES] + ["..."] * (len(lines) > MOST_LINES))


def of_build(run: Run, project: Path) -> str:
    if run.stopped_for:
        return f"The build {run.stopped_for}."
    lines = run.output.splitlines()
    for pattern in (COMPILE_ERROR, OTHER_ERROR):
        for index, line in enumerate(lines):
            if pattern.search(line) and " -o " not in line:
                excerpt = [x for x in lines[index + 1:index + 3] if SOURCE_EXCERPT.match(x)]
                nearby = lines[max(0, index - 2):index + 4]
                return tidy([line, *excerpt, *list(filter(ORIGIN.search, nearby))[:1]], project)
    return tidy(lines[-MOST_LINES:], project)


def ending(run: Run) -> str:
    if run.stopped_for:
        return run.stopped_for
    if run.status < 0:
        return f"crashed ({signal.strsignal(-run.status)})"
    return f"ended the program early, with status {run.status}"


def of_tests(run: Run, project: Path) -> str:
    """Names the first test that did not pass, and says how it failed."""
    before, *tests = run.output.split("[ RUN      ] ")
    unfinished = [test for test in tests if not re.search(r"\[ +(OK|SKIPPED) \] ", test)]
    if unfinished:
        name, _, text = unfinished[0].partition("\n")
    elif tests:
        name, text = "Code that runs after the tests", PROGRESS_LINE.split(tests[-1])[-1]
    else:
        name, text = "Code that runs before the tests", before.partition("gtest_main.cc\n")[2]
    if expectation := EXPECTATION.search(text):
        return tidy([f"{name} failed", *expectation[0].splitlines()], project)
    if report := SANITIZER.search(text):
        frames = re.findall(rf"#\d+ \S+ (in .*{re.escape(project.as_posix())}.*)", text)
        return tidy([f"{name} failed", report[0], *frames[:3]], project)
    return tidy([f"{name} {ending(run)}", *text.splitlines()[-4:]], project)
