"""Writes the table under each chapter's "## Exercises", and the line of facts in each brief."""

import os
import re
from pathlib import Path
from typing import Callable

from tools.book.blocks import read
from tools.book.listings import link
from tools.book.shape import chapters, label
from tools.exercises import catalog
from tools.exercises.manifest import Exercise
from tools.language import page_for, translated

NOTICE = "<!-- ./course sync writes the rest of this page from the exercises' manifests. -->"
FACTS = re.compile(r"\A(.*\n)\n*(\*\*(Build|Debug|Extend)\*\* · .*\n\n*)?")
LINK = re.compile(r"(?<=\]\()([^)\s:#]+)(?=[#)])")


def table(page: Path, exercises: list[Exercise]) -> str:
    if not exercises:
        return "This chapter has none of its own. `./course list` shows all the exercises.\n"
    rows = [f"| [{x.id} {x.title}]({link(page, x.folder / 'README.md')}) | {x.kind.title()} "
            f"| {x.minutes} min |\n" for x in exercises]
    return ("| Exercise | Kind | Time |\n|---|---|---|\n" + "".join(rows)
            + f"\nBegin with `./course start {exercises[0].id}`. "
            + "[How the exercises work](../exercises.md).\n")


def chapter_text(page: Path, exercises: list[Exercise]) -> str:
    """Keeps whatever the chapter's author wrote between the heading and the notice."""
    text = read(page).partition(NOTICE)[0].rstrip("\n")
    own = [exercise for exercise in exercises if exercise.page == label(page)]
    return f"{text}\n\n{NOTICE}\n\n{table(page, own)}"


def brief_text(exercise: Exercise) -> str:
    brief = exercise.folder / "README.md"
    pages = [x for x in chapters(exercise.root) if label(x) == exercise.page]
    chapter = f"{'chapter' if exercise.page.isdigit() else 'interlude'} {exercise.page}"
    facts = (f"**{exercise.kind.title()}** · about {exercise.minutes} minutes · after "
             f"{f'[{chapter}]({link(brief, pages[0])})' if pages else chapter} · "
             f"`./course start {exercise.id}`")
    return FACTS.sub(lambda match: f"{match[1]}\n{facts}\n\n", read(brief), count=1)


def with_links(text: str, change: Callable[[str], str]) -> str:
    return LINK.sub(lambda match: change(match[0]), text)


def brief_for(exercise: Exercise, folder: Path) -> str:
    """Returns the brief with links that work from `folder`."""
    def moved(target: str) -> str:
        path = Path(os.path.normpath(exercise.folder / target))
        return link(folder / "README.md", page_for(path)) if path.exists() else target

    return with_links(translated(exercise.brief, brief_text(exercise)), moved)


def wanted_files(root: Path) -> dict[Path, bytes]:
    exercises = catalog.exercises(root)
    pages = [page for page in chapters(root) if re.search(r"(?m)^## Exercises$", read(page))]
    wanted = {page: chapter_text(page, exercises).encode() for page in pages}
    return {**wanted, **{x.folder / "README.md": brief_text(x).encode() for x in exercises}}
