"""workspace/progress.json: which exercise is current, and how far each has got."""

import contextlib
import json
import os
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Iterator

from tools.exercises import processes
from tools.language import tr
from tools.project import CourseError

FORMAT = 1
DONE = ("passed", "solution-applied")


@dataclass
class Record:
    state: str = "new"  # new, started, passed, or solution-applied
    hints: int = 0      # How many have been shown.
    starter: str = ""   # A digest of the starter that was handed out, to notice an updated course.


@dataclass
class Progress:
    current: str = ""
    exercises: dict[str, Record] = field(default_factory=dict)

    def of(self, name: str) -> Record:
        return self.exercises.setdefault(name, Record())


def parse(path: Path) -> Progress:
    data = json.loads(path.read_text("utf-8-sig"))
    if data["format"] != FORMAT:
        raise CourseError(tr("{path} has format {found}, but this checkout reads format {known}. "
                             "Update the checkout; nothing has been changed.", path=path,
                             found=data["format"], known=FORMAT))
    return Progress(str(data["current"]), {
        name: Record(str(record["state"]), int(record["hints"]), str(record["starter"]))
        for name, record in data["exercises"].items()})


def load(workspace: Path) -> Progress:
    path = workspace / "progress.json"
    try:
        return parse(path) if path.exists() else Progress()
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise CourseError(tr("{path} is damaged ({error}). Delete it to go on: your code is not in "
                             "it, and ./course check ID marks an exercise as passed again.",
                             path=path, error=error)) from error


def save(workspace: Path, progress: Progress) -> None:
    """The new file reaches the disk before it takes the old one's place."""
    draft = workspace / ".progress.json.draft"
    with open(draft, "w", encoding="utf-8") as file:
        json.dump({"format": FORMAT, **asdict(progress)}, file, indent=2)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(workspace / "progress.json")


@contextlib.contextmanager
def changing(workspace: Path) -> Iterator[Progress]:
    with processes.locked(workspace):
        progress = load(workspace)
        yield progress
        save(workspace, progress)
