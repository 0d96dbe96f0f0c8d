"""How the learner's commands show a brief, a verdict, the list and the progress."""

import contextlib
import re
import textwrap
from typing import Iterator, Protocol, Sequence

from tools import style
from tools.building import BUILD_PROGRESS
from tools.exercises import backups, progress, workspace
from tools.exercises.builds import Builder
from tools.exercises.manifest import Exercise
from tools.exercises.processes import Watcher
from tools.exercises.verdict import Verdict
from tools.project import STAGES

STATE_COLOURS = {"passed": "green", "started": "yellow", "solution-applied": "cyan"}
BAR_LINE_WIDTH = 50


class Project(Protocol):
    """That of an exercise, or that of the workshop."""

    experiments: list[str]

    @property
    def builder(self) -> Builder: ...
    def places(self) -> list[str]: ...
    def debugger_command(self) -> str: ...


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


def verdict(project: Project, title: str, result: Verdict, seconds: float) -> None:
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


def one_more_hint(name: str, identifier: str, hints: Sequence[str]) -> None:
    with progress.changing(workspace.location()) as known:
        record = known.of(name)
        record.hints = min(record.hints + 1, len(hints))
    for number, text in enumerate(hints[:record.hints], 1):
        print(style.paint(f"Hint {number} of {len(hints)}", "cyan"))
        print(textwrap.indent(text, "  "), end="\n\n")
    print("Ask again for a stronger one." if record.hints < len(hints) else
          f"That was the last. ./course solution {identifier} shows the answer.")


def total(states: list[str]) -> None:
    passed = states.count("passed")
    print(f"{style.bar(passed, len(states))} {passed} of {len(states)} passed.")


def row(is_current: bool, label: str, minutes: int, title: str, state: str) -> str:
    shown = style.paint(state, STATE_COLOURS.get(state, "")) * (state != "new")
    return f"{'>' if is_current else ' '} {label:12}{minutes:3} min  {title:48} {shown}".rstrip()


def table(states: list[tuple[Exercise, str]], current: str) -> None:
    for stage, folder in STAGES.items():
        print(style.paint(folder, "bold"))
        for x, state in (pair for pair in states if pair[0].stage == stage):
            print(row(x.name == current, f"{x.id:5}{x.kind}", x.minutes, x.title, state))
    print()
    total([state for _, state in states])
