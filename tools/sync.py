"""./course sync: brings every committed file that is made from another up to date."""

import argparse
import os
import tempfile
import time
from pathlib import Path
from typing import Any, Callable, Mapping, Optional

from tools import carried, rewrites
from tools.book import listings
from tools.exercises import links
from tools.project import ROOT
from tools.translation import faults, pages

# A producer is given the checkout and returns what each of its files should hold, or None for a
# file that should not exist. It builds nothing and writes nothing.
Producer = Callable[[Path], Mapping[Path, Optional[bytes]]]
PRODUCERS: tuple[Producer, ...] = (carried.wanted_files, rewrites.wanted_files,
                                   listings.wanted_files, links.wanted_files, pages.wanted_files)


def content_of(path: Path) -> Optional[bytes]:
    return path.read_bytes() if path.is_file() else None


def stale_files(root: Path, produce: Producer) -> dict[Path, Optional[bytes]]:
    """Returns the files that differ from what they should be, with what they should be."""
    return {path: content for path, content in produce(root).items() if content_of(path) != content}


def write(path: Path, content: bytes) -> None:
    """Replaces `path` in one step, so that a running build never reads half a file."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    draft.write_bytes(content)
    draft.replace(path)


def remove(path: Path) -> None:
    """Removes `path`, and the folders that this leaves empty."""
    path.unlink(missing_ok=True)
    for folder in path.parents:
        if any(folder.iterdir()):
            break
        folder.rmdir()


def back_up(root: Path, paths: list[Path]) -> Optional[Path]:
    """Copies `paths` to a new folder and returns it: someone may have edited a copy by mistake."""
    if not paths:
        return None
    backups = root / "build" / "sync-backup"
    backups.mkdir(parents=True, exist_ok=True)
    folder = Path(tempfile.mkdtemp(prefix=time.strftime("%Y%m%d-%H%M%S-"), dir=backups))
    for path in paths:
        write(folder / path.relative_to(root), content_of(path) or b"")
    return folder


def remind(root: Path) -> bool:
    """Prints what a later stage or a translation has yet to take up; says whether there is any."""
    reminders = [*rewrites.reminders(root), *faults.reminders(root)]
    for reminder in reminders:
        print(reminder)
    return bool(reminders)


def check(root: Path) -> int:
    stale = [item for produce in PRODUCERS for item in stale_files(root, produce).items()]
    for path, content in stale:
        state = "left over" if content is None else "out of date" if path.exists() else "missing"
        print(f"{path.relative_to(root).as_posix()}: {state}")
    if stale:
        print("Run ./course sync. If you edited a copy, move the edit to its source first.")
    is_behind = remind(root)
    return 1 if stale or is_behind else 0


def refresh(root: Path, produce: Producer) -> int:
    """Brings one producer's files up to date, and returns how many that changed."""
    stale = stale_files(root, produce)
    backup = back_up(root, [path for path in stale if path.exists()])
    if backup:
        print(f"sync: the earlier versions are in {backup.relative_to(root).as_posix()}")
    for path, content in stale.items():
        if content is None:
            remove(path)
        else:
            write(path, content)
    return len(stale)


def run(arguments: argparse.Namespace) -> int:
    if arguments.check:
        return check(ROOT)
    if arguments.taken_up:
        files = [rewrites.rewrite_called(ROOT, name) for name in arguments.taken_up]
        refresh(ROOT, lambda root: rewrites.wanted_files(root, files))
    # One producer at a time, so that an error in a later one does not hold back an earlier one.
    print(f"sync: {sum(refresh(ROOT, produce) for produce in PRODUCERS)} files changed")
    remind(ROOT)
    return 0


def register(commands: Any) -> None:
    parser = commands.add_parser("sync", help="refresh carried/, listings and translated pages")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true",
                      help="change nothing; fail if a copy, rewrite or translation is behind")
    mode.add_argument("--taken-up", nargs="+", metavar="FILE",
                      help="also record that FILE has the changes to the version that it rewrites")
    parser.set_defaults(run=run)
