"""Derives the solution as it stands after each milestone from its one source, the last state.

Each milestone's solution.txt says how to get from its state back to the one before.
"""

import functools
from pathlib import Path

from tools.exercises.versions import Files
from tools.workshop import catalog, edits, layout
from tools.workshop.catalog import Milestone
from tools.workshop.edits import Directive


def source(root: Path) -> Files:
    files = layout.code_in(root / "tests/workshop/solution")
    return {name: text.replace("\r\n", "\n") for name, text in files.items()}


def text_of(files: Files, name: str, directive: Directive) -> str:
    if name not in files:
        raise directive.error(f"the solution has no {name} at this milestone")
    return files[name]


def apply(files: Files, directive: Directive) -> None:
    name, _, start = directive.argument.partition(" ")
    if directive.name == "new":
        for new in directive.argument.split():
            text_of(files, new, directive)
            del files[new]
        return
    text = text_of(files, name, directive)
    if directive.name == "adds":
        for line in filter(None, directive.body.split("\n")):
            text = edits.with_items_replaced(text, line.strip(), "", directive)
    elif directive.name == "was":
        text = edits.with_items_replaced(text, start, directive.body, directive)
    elif directive.name == "undo":
        text = edits.with_hunks_applied(text, directive)
    else:
        raise directive.error(f"'@{directive.name}' is none of @new, @adds, @was and @undo")
    files[name] = edits.tidied(text)


@functools.lru_cache(maxsize=None)
def history(root: Path) -> list[Files]:
    """The item n is the state after milestone n, and what is written by hand is in all of them."""
    states = [source(root)]
    for milestone in reversed(catalog.milestones(root)):
        states.insert(0, dict(states[0]))
        for directive in edits.directives(milestone.folder / "solution.txt"):
            apply(states[0], directive)
    return states


def after(number: int, root: Path) -> Files:
    """Returns the solution with that many milestones done."""
    return {name: text for name, text in history(root)[number].items()
            if number < catalog.FIRST_WITHOUT_HAND or not name.startswith("byhand/")}


def wrong_answers(milestone: Milestone) -> dict[str, Files]:
    """Returns the recorded mistakes, each made in the state after the milestone, by their names."""
    answers: dict[str, Files] = {}
    for directive in edits.directives(milestone.folder / "wrong.txt"):
        name, _, mistake = directive.argument.partition(" ")
        if directive.name != "wrong" or not mistake:
            raise directive.error("write: @wrong FILE what the mistake is")
        files = answers.setdefault(mistake, after(milestone.number, milestone.root))
        files[name] = edits.with_hunks_applied(text_of(files, name, directive), directive)
    return answers


def code_lines(text: str) -> list[str]:
    """Leaves out blank lines and comments."""
    return [x for x in text.split("\n") if x.strip() and not x.lstrip().startswith("//")]
