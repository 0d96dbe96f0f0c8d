"""The rule for every file or folder that a user names as an output: destroy nothing of theirs.

A command checks its outputs before it starts to work, so that a refusal costs no time.
"""

import itertools
import os
import unicodedata
from pathlib import Path
from typing import Callable, Iterable, Mapping

from tools import sync
from tools.language import tr
from tools.project import CourseError

FOLDER_MARK = ".course-build"
LARGEST_OUTPUT = 256 << 20

# Tells from a file's content whether the command at hand wrote it.
Recogniser = Callable[[bytes], bool]


def real(path: Path) -> Path:
    """Follows links. Unlike Path.resolve, it does not raise where they form a loop."""
    return Path(os.path.realpath(path))


def check_parents(path: Path) -> None:
    nearest = next(folder for folder in real(path).parents if os.path.lexists(folder))
    if not nearest.is_dir():
        raise CourseError(tr("cannot write {path}, because {nearest} is not a folder", path=path,
                             nearest=nearest))
    if not os.access(nearest, os.W_OK):
        raise CourseError(tr("cannot write {path}, because {nearest} is read-only", path=path,
                             nearest=nearest))


def check_file(path: Path, kind: str, is_earlier: Recogniser) -> None:
    """Refuses `path` unless it is free, empty, or an earlier `kind`, such as "JSON report"."""
    if os.path.lexists(real(path)):
        if not path.is_file():
            if path.is_dir():
                raise CourseError(tr("{path} is a folder, so the {kind} cannot be written there",
                                     path=path, kind=kind))
            raise CourseError(tr("{path} is not an ordinary file, so the {kind} cannot be written "
                                 "there", path=path, kind=kind))
        size = path.stat().st_size
        if size > LARGEST_OUTPUT or (size and not is_earlier(path.read_bytes())):
            raise CourseError(tr("{path} exists and is not a {kind} as ./course wrote it, so it "
                                 "stays as it is. Choose another name, or remove it yourself.",
                                 path=path, kind=kind))
    check_parents(path)


def write(path: Path, content: bytes) -> None:
    """Writes a file that `check_file` has allowed. A link to it stays a link."""
    sync.write(real(path), content)


def is_same(first: Path, second: Path) -> bool:
    """Two new names that differ only in case are one file on Windows and macOS, so count as one."""
    if first.exists() or second.exists():
        return first.exists() and second.exists() and first.samefile(second)
    return len({unicodedata.normalize("NFC", str(real(x))).casefold() for x in (first, second)}) < 2


def is_within(path: Path, folder: Path) -> bool:
    return any(is_same(place, folder) for place in (real(path), *real(path).parents))


def check_apart(outputs: Mapping[str, Path], inputs: Iterable[Path] = ()) -> None:
    """Refuses two outputs, given by their options, in one place, and any that is in an input."""
    for (option, path), (other, other_path) in itertools.combinations(outputs.items(), 2):
        if is_same(path, other_path):
            raise CourseError(tr("{option} and {other} would both write {path}. Give each its own.",
                                 option=option, other=other, path=path))
    for source, (option, path) in itertools.product(inputs, outputs.items()):
        if is_within(path, source):
            raise CourseError(tr("{option} would write {path}, which is part of the input "
                                 "{source}. Choose a place outside it.", option=option, path=path,
                                 source=source))


def is_unmarked_build(folder: Path) -> bool:
    """The first release of `grade` and `prove` left no mark, but signed each project."""
    def is_signed(project: Path) -> bool:
        lists = sync.content_of(project / "CMakeLists.txt") or b""
        return lists.startswith(b"# Written by ./course")

    return is_signed(folder / "shared/headers") and all(map(is_signed, folder.glob("stage?")))


def claim_folder(path: Path) -> None:
    """Makes `path` a folder in which anything may be replaced, unless it holds a user's files."""
    folder = real(path)
    if (folder / FOLDER_MARK).is_file():
        return
    if not os.path.lexists(folder):
        check_parents(path)
    elif not folder.is_dir():
        raise CourseError(tr("{path} is not a folder, so nothing can be built in it", path=path))
    elif not is_unmarked_build(folder):
        # Another run may be claiming it at this moment.
        names = sorted(entry.name for entry in folder.iterdir())
        if names and FOLDER_MARK not in names:
            raise CourseError(tr("{path} holds files that ./course did not write, such as {name}. "
                                 "Choose an empty or a new folder to build in.", path=path,
                                 name=names[0]))
    folder.mkdir(parents=True, exist_ok=True)
    (folder / FOLDER_MARK).write_text("./course builds here, and may replace anything here.\n")
