"""How the learner's commands show a brief, a verdict, the list and the progress."""

import contextlib
import re
import textwrap
from typing import Iterator, Optional, Protocol, Sequence

from tools import style, widths
from tools.building import BUILD_PROGRESS
from tools.exercises import backups, progress, workspace
from tools.exercises.builds import Builder
from tools.exercises.manifest import Exercise
from tools.exercises.processes import Watcher
from tools.exercises.reports import Task
from tools.exercises.verdict import Verdict
from tools.language import tr, translatable
from tools.project import STAGES

STATE_COLOURS = {"passed": "green", "started": "yellow", "solution-applied": "cyan"}
STATES = {"new": "", "passed": translatable("passed"), "started": translatable("started"),
          "solution-applied": translatable("solution-applied")}
KINDS = {"build": translatable("build"), "debug": translatable("debug"),
         "extend": translatable("extend")}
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
            bar = style.bar(int(done), int(steps or 100))
            print(tr("Building"), f"{bar}\r", end="", flush=True)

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
    label = tr("Edit")
    indent = " " * widths.of(label)
    print(style.paint(label, "bold") + "  " + f"\n{indent}  ".join(project.places()))


def note(text: str) -> None:
    print(style.paint(tr("Note"), "yellow") + "  " + text)


def section(heading: str, colour: str, text: str) -> None:
    if text:
        print(style.paint(heading, colour), textwrap.indent(text, "  "), sep="\n", end="\n\n")


def notes(project: Project) -> Iterator[str]:
    if caveat := project.builder.caveat():
        yield caveat
    if project.experiments:
        yield tr("The verdict leaves out your {names}. Your edits to the course's files, and your "
                 "copies of them, stay until ./course reset.",
                 names=backups.listed(project.experiments))


def verdict(project: Project, title: str, result: Verdict, seconds: float) -> None:
    if result.passed:
        summary = tr("{title} ({detail}, {seconds:.1f} s)", title=title, detail=result.detail,
                     seconds=seconds)
        print(style.paint(tr("PASSED"), "green") + f"  {summary}\n")
    else:
        first, _, rest = textwrap.indent(result.detail, "  ").partition("\n")
        summary = tr("{title} ({seconds:.1f} s)", title=title, seconds=seconds)
        print(style.paint(tr("FAILED"), "red") + f"  {summary}\n")
        print(f"{style.paint(first, 'bold')}\n{rest}".rstrip(), end="\n\n")
    section(tr("The compiler warns:"), "yellow", result.warnings)
    section(tr("It printed:"), "cyan", result.printed)
    for text in notes(project):
        note(text)
    if not result.passed:
        places(project)
    if result.outcome in ("crashed", "hung"):
        print(style.paint(tr("Debug"), "bold"), project.debugger_command())


def what_follows(passed: Task, following: Optional[Task]) -> None:
    if following:
        print(tr("Compare with ./course solution {id}, or go on to {next} ({title}) with ./course "
                 "next", id=passed.id, next=following.id, title=following.spoken_title))
    else:
        print(tr("Compare with ./course solution {id}", id=passed.id))


def one_more_hint(name: str, identifier: str, hints: Sequence[str]) -> None:
    with progress.changing(workspace.location()) as known:
        record = known.of(name)
        record.hints = min(record.hints + 1, len(hints))
    for number, text in enumerate(hints[:record.hints], 1):
        print(style.paint(tr("Hint {number} of {count}", number=number, count=len(hints)), "cyan"))
        print(textwrap.indent(text, "  "), end="\n\n")
    print(tr("Ask again for a stronger one.") if record.hints < len(hints) else
          tr("That was the last. ./course solution {identifier} shows the answer.",
             identifier=identifier))


def total(states: list[str]) -> None:
    passed = states.count("passed")
    print(style.bar(passed, len(states)),
          tr("{passed} of {count} passed.", passed=passed, count=len(states)))


def row(is_current: bool, label: str, minutes: int, title: str, state: str) -> str:
    shown = style.paint(tr(STATES[state]) if state in STATES else state,
                        STATE_COLOURS.get(state, ""))
    time = tr("{minutes:3} min", minutes=minutes)
    return (f"{'>' if is_current else ' '} {widths.padded(label, 12)}{time}  "
            f"{widths.padded(title, 48)} {shown}").rstrip()


def table(states: list[tuple[Exercise, str]], current: str) -> None:
    for stage, folder in STAGES.items():
        print(style.paint(folder, "bold"))
        for x, state in (pair for pair in states if pair[0].stage == stage):
            label = f"{x.id:5}{tr(KINDS[x.kind])}"
            print(row(x.name == current, label, x.minutes, x.spoken_title, state))
    print()
    total([state for _, state in states])
