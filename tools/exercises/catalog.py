"""Finds the exercises of a checkout, and the one that a user means."""

import difflib
import re
from pathlib import Path

from tools.exercises import manifest
from tools.exercises.manifest import Exercise
from tools.language import tr
from tools.project import STAGES, CourseError


def folders(root: Path, stage: int = 0) -> dict[str, Path]:
    """Returns the folders of the exercises, by id, in the book's order."""
    found: dict[str, Path] = {}
    for path in sorted(root.glob(f"stage{stage or '?'}_*/exercises/[0-9][0-9]-*/exercise.txt")):
        identifier = f"{path.parents[2].name.removeprefix('stage')[0]}.{int(path.parent.name[:2])}"
        if identifier in found:
            raise CourseError(f"{found[identifier]} and {path.parent} have the same number")
        found[identifier] = path.parent
    return found


def exercises(root: Path, stage: int = 0) -> list[Exercise]:
    return [manifest.load(folder) for folder in folders(root, stage).values()]


def nearest(known: dict[str, Path], text: str) -> str:
    """Returns the id that is closest to `text`: by number if it has one, or else by name."""
    if digits := re.search(r"(\d)\D*(\d{0,9})", re.sub(r"(?<=\d)[Oo]", "0", text)):
        stage, number = int(digits[1]), int(digits[2] or 1)
        if f"{stage}.{number}" not in known and number >= 20:  # One key too many.
            number = int(str(number)[0])
        return min(known, key=lambda id: (abs(int(id[0]) - stage), abs(int(id[2:]) - number)))
    return max(known, key=lambda id: difflib.SequenceMatcher(
        None, text.lower(), known[id].name[3:]).ratio())


def named(known: dict[str, Path], text: str) -> list[str]:
    """Returns the ids whose name is `text`, or else those that have it as whole words in theirs."""
    words = "-".join(re.findall(r"[a-z0-9]+", text.lower()))
    exact = [id for id, folder in known.items() if folder.name[3:] == words]
    return exact or [id for id, folder in known.items() if f"-{words}-" in f"{folder.name[2:]}-"]


def find(root: Path, text: str) -> Exercise:
    """Accepts 4.5, activate, and the exercise's folder in a workspace as the shell completes it."""
    known = folders(root)
    for identifier, folder in known.items():
        if Path(text).name in (identifier, identifier + folder.name[2:]):
            return manifest.load(folder)
    if not known:
        raise CourseError(f"there are no exercises in {root}")
    matches = named(known, text)
    if len(matches) == 1:
        return manifest.load(known[matches[0]])
    if matches:
        choices = ", ".join(f"{id} ({known[id].name[3:]})" for id in matches)
        raise CourseError(tr("'{text}' could mean {choices}. Give the number or the whole name.",
                             text=text, choices=choices))
    guess = manifest.load(known[nearest(known, text)])
    raise CourseError(tr("there is no exercise '{text}'. Did you mean {id} ({title})?", text=text,
                         id=guess.id, title=guess.spoken_title))


def chosen(root: Path, names: list[str]) -> list[Exercise]:
    """Returns the exercises that ids and stage numbers stand for; without any, all."""
    stages = [str(stage) for stage in STAGES]
    found = [exercise for name in names or stages for exercise in
             (exercises(root, int(name)) if name in stages else [find(root, name)])]
    return list({exercise.id: exercise for exercise in found}.values())
