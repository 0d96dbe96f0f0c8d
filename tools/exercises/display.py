"""How the learner's commands show a brief, a verdict, the list and the progress."""

import contextlib
import re
import textwrap
from typing import Iterator

from tools import style
from tools.building import BUILD_PROGRESS
from tools.exercises import backups
from tools.exercises.manifest import Exercise
from tools.exercises.processes import Watcher
from tools.exercises.verdict import Verdict
from tools.exercises.workspace import Project
from tools.project import STAGES

STATE_COLOURS = {"passed": "green", "started": "yellow", "solution-applied": "cyan"}
BAR_LINE_WIDTH = 50


@contextlib.contextmanager
def build_bar() -> Iterator[Watcher]:
    """Yields what draws a build's progress on a terminal. The bar leaves nothing behind."""
    def draw(output: str) -> None:
        for done, steps in BUILD_PROGRESS.findall(output)[-1:]:
            print(f"Building {style.bar(int(done), int(steps or 100))}\r", end="", flush=True)

    try:
        yield draw if style.is_terminal() else None
    finally:
        if style.is_terminal():
            print(f"{'':{BAR_LINE_WIDTH}}\r", end="", flush=True)


def brief(text: str) -> None:
    title, _, body = text.partition("\n")
    print(style.paint(title, "bold"))
    parts = re.split(r"(`[^`\n]+`)", body)
    print("".join(style.paint(x, "cyan" * (index % 2)) for index, x in enumerate(parts)))


def places(project: Project) -> None:
    print(style.paint("Edit", "bold") + "  " + "\n      ".join(project.places()))


def section(heading: str, colour: str, text: str) -> None:
    if text:
        print(style.paint(heading, colour), textwrap.indent(text, "  "), sep="\n", end="\n\n")


def notes(project: Project) -> Iterator[str]:
    if caveat := project.builder.caveat():
        yield caveat
    if project.experiments:
        yield (f"The verdict leaves out your {backups.listed(project.experiments)}. Your edits to "
               "the course's files, and your copies of them, stay until ./course reset.")


def verdict(project: Project, result: Verdict, seconds: float) -> None:
    title = f"{project.exercise.id} {project.exercise.title}"
    if result.passed:
        print(f"{style.paint('PASSED', 'green')}  {title} ({result.detail}, {seconds:.1f} s)\n")
    else:
        first, _, rest = textwrap.indent(result.detail, "  ").partition("\n")
        print(f"{style.paint('FAILED', 'red')}  {title} ({seconds:.1f} s)\n")
        print(f"{style.paint(first, 'bold')}\n{rest}".rstrip(), end="\n\n")
    section("The compiler warns:", "yellow", result.warnings)
    section("It printed:", "cyan", result.printed)
    for note in notes(project):
        print(f"{style.paint('Note', 'yellow')}  {note}")
    if not result.passed:
        places(project)
    if result.outcome in ("crashed", "hung"):
        print(f"{style.paint('Debug', 'bold')} {project.debugger_command()}")


def total(states: list[tuple[Exercise, str]]) -> None:
    passed = sum(state == "passed" for _, state in states)
    print(f"{style.bar(passed, len(states))} {passed} of {len(states)} passed.")


def table(states: list[tuple[Exercise, str]], current: str) -> None:
    for stage, folder in STAGES.items():
        print(style.paint(folder, "bold"))
        for x, state in (pair for pair in states if pair[0].stage == stage):
            shown = style.paint(state, STATE_COLOURS.get(state, "")) * (state != "new")
            print(f"{'>' if x.name == current else ' '} {x.id:5}{x.kind:7}{x.minutes:3} min  "
                  f"{x.title:48} {shown}".rstrip())
    print()
    total(states)
