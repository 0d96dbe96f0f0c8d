"""Notices a change to a file that a later stage's rewrite of that file has not taken up.

A stage's .rewrites has a line for each file that the stage rewrites: the file's name, and a digest
of the earlier version as it was when the rewrite last agreed with it. ./course sync adds and
removes lines, but only --taken-up changes a digest.
"""

import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Collection, Optional

from tools import carried
from tools.project import STAGES, CourseError

RECORD = ".rewrites"
HEADING = "# Kept by ./course sync: each rewrite, and the earlier version that it has taken up.\n"
REWRITING_STAGES = range(carried.FIRST_STAGE + 1, max(STAGES) + 1)


@dataclass(frozen=True)
class Rewrite:
    name: str  # Within the stage.
    later: Path
    earlier: Path
    taken_up: str  # The digest of the version of `earlier` that `later` agrees with.

    def is_behind(self) -> bool:
        return self.taken_up != digest_of(self.earlier)


def digest_of(path: Path) -> str:
    """An editor's choice of line ending or byte order mark does not count as a change."""
    text = path.read_bytes().removeprefix(carried.BYTE_ORDER_MARK).replace(b"\r\n", b"\n")
    return hashlib.sha256(text).hexdigest()[:12]


def read_record(path: Path) -> dict[str, list[str]]:
    """Returns the digests by name. A merge keeps the lines of both sides, so there may be two."""
    digests: dict[str, list[str]] = {}
    lines = path.read_text("utf-8-sig", "replace").splitlines() if path.is_file() else []
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.startswith("#"):
            continue
        name, _, digest = line.strip().rpartition(" ")
        if not name or len(digest) != 12:
            raise CourseError(f"{path}:{number}: expected a file's name and a digest. "
                              "Restore the line from git.")
        digests.setdefault(name, []).append(digest)
    return digests


def rewrites_of(root: Path, stage: int) -> list[Rewrite]:
    """A rewrite without a line is new, and so was written from the earlier version as it is."""
    record = read_record(root / STAGES[stage] / RECORD)
    before = carried.whole_stage(root, stage - 1)
    found = []
    for name, later in sorted(carried.own_files(root, stage).items()):
        if name in before:
            now = digest_of(before[name])
            digests = record.get(name, [now])
            found.append(Rewrite(name, later, before[name], now if now in digests else digests[0]))
    return found


def all_rewrites(root: Path) -> list[Rewrite]:
    return [rewrite for stage in REWRITING_STAGES for rewrite in rewrites_of(root, stage)]


def wanted_files(root: Path, taken_up: Collection[Path] = ()) -> dict[Path, Optional[bytes]]:
    """Returns what each stage's record should hold, once the rewrites in `taken_up` agree."""
    wanted: dict[Path, Optional[bytes]] = {}
    for stage in REWRITING_STAGES:
        lines = "".join(
            f"{x.name} {digest_of(x.earlier) if x.later in taken_up else x.taken_up}\n"
            for x in rewrites_of(root, stage))
        wanted[root / STAGES[stage] / RECORD] = (HEADING + lines).encode() if lines else None
    return wanted


def rewrite_called(root: Path, name: str) -> Path:
    """Finds a rewrite by its path from the current folder, or from the top of the checkout."""
    paths = (Path(name).resolve(), (root / name).resolve())
    for rewrite in all_rewrites(root):
        if rewrite.later.resolve() in paths:
            return rewrite.later
    raise CourseError(f"{name} is not a rewrite of an earlier stage's file. "
                      "Name the later of the two files, as ./course sync --check prints it.")


def reminders(root: Path) -> list[str]:
    """Returns what to do about each rewrite that is behind."""
    pairs = [(x.earlier.relative_to(root).as_posix(), x.later.relative_to(root).as_posix())
             for x in all_rewrites(root) if x.is_behind()]
    return [f"{earlier}: changed, and {later} rewrites it.\n"
            "    Make the change there too if it applies, and then run:\n"
            f"    ./course sync --taken-up {later}" for earlier, later in pairs]
