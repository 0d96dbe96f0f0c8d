"""Keeps the learner's code as it was whenever it passed a milestone. None is ever deleted."""

import re
import tempfile
import time
from pathlib import Path
from typing import Optional

from tools import sync
from tools.exercises import regions
from tools.exercises.versions import Files
from tools.workshop import layout

NAME = re.compile(r"W(\d\d)-(passed|solution)-(\d+)-.*")


def taken(folder: Path) -> list[tuple[int, bool, int, Path]]:
    """Returns each one's milestone, whether it is the learner's own, its serial and its place."""
    names = [(NAME.fullmatch(path.name), path) for path in folder.glob("W*") if path.is_dir()]
    return sorted((int(x[1]), x[2] == "passed", int(x[3]), path) for x, path in names if x)


def keep(folder: Path, number: int, files: Files, is_own: bool) -> None:
    """It gets its name only when it is whole, so a run that is cut short leaves no half of one."""
    known = taken(folder)
    same_kind = [path for *kind, _, path in known if kind == [number, is_own]]
    if same_kind and layout.code_in(same_kind[-1]) == files:
        return
    folder.mkdir(parents=True, exist_ok=True)
    draft = Path(tempfile.mkdtemp(prefix=".draft-", dir=folder))
    for name, text in files.items():
        sync.write(draft / name, regions.encoded(text))
    serial = max((x[2] for x in known), default=0) + 1
    draft.rename(folder / f"W{number:02}-{'passed' if is_own else 'solution'}-{serial:03}-"
                          f"{time.strftime('%Y%m%d-%H%M')}")


def last_up_to(folder: Path, number: int) -> Optional[Path]:
    """An applied solution counts only as the ground on which a later milestone was begun."""
    return next((path for at, is_own, _, path in reversed(taken(folder))
                 if at < number or (at == number and is_own)), None)
