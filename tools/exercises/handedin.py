"""Collects the source files of one submission, through its folders and archives, in memory."""

import functools
import io
import lzma
import os
import re
import struct
import tarfile
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Iterator

from tools.exercises import archives
from tools.exercises.archives import Budget, Member, TooLarge, Unreadable

LARGEST_SOURCE = 1 << 20
MOST_SOURCE = 64 << 20
DEEPEST_ARCHIVE = 4
SOURCE = re.compile(r"(?i).*\.(cpp|cc|cxx|h|hpp|hh|hxx|inc|inl)(\.txt)?", re.DOTALL)
ARCHIVE = re.compile(r"(?i).*\.(zip|tar|tgz|tbz2?|txz|rar|7z|tar[ ()\d]*\.(gz|bz2|xz|zst))")
# These tell what kind of folder they are in.
SIGNS = ("CMakeLists.txt", "CMakeCache.txt", "exercise.txt")
NEVER_ANSWERS = re.compile(r"\..*|__MACOSX|backups|snapshots|given|build|cmake-build-.*|CMakeFiles"
                           r"|QtCore")
# What the standard library raises on a damaged archive.
DAMAGE = (zipfile.BadZipFile, tarfile.TarError, zlib.error, lzma.LZMAError, struct.error, EOFError,
          OSError, ValueError, IndexError, OverflowError, NotImplementedError, RecursionError)

# A path that starts with the submission's own name. An archive counts as a folder.
Parts = tuple[str, ...]


@dataclass(frozen=True)
class Entry:
    path: Parts
    text: str


def readable(name: str) -> str:
    """An unpacking tool may have left a name in GBK on a disk that otherwise has UTF-8."""
    return archives.decoded(os.fsencode(name)) if re.search("[\udc80-\udcff]", name) else name


def name_of(path: Path) -> str:
    return readable(os.path.basename(os.path.abspath(path)))


def matters(path: Parts) -> bool:
    return not any(map(NEVER_ANSWERS.fullmatch, path))


def is_workshop_header(path: Parts) -> bool:
    """Such as include/QObject, whose name does not show that it is C++."""
    return (path[-1].endswith((".ipp", ".tpp", ".def"))
            or ("include" in path[:-1] and path[-1].isidentifier()))


def folder_members(top: Path, budget: Budget, problems: list[str]) -> Iterator[Member]:
    """Leaves out pipes and devices, on which reading would wait for ever."""
    def note(error: OSError) -> None:
        problems.append(f"{readable(error.filename)} cannot be read: {error.strerror}.")

    for folder, folders, files in os.walk(top, onerror=note):
        budget.charge(entries=len(folders) + len(files))
        folders[:] = sorted(name for name in folders if matters((name,)))
        for path in (Path(folder, name) for name in (*sorted(files), *folders) if matters((name,))):
            parts = tuple(map(readable, path.relative_to(top).parts))
            if os.path.islink(path):
                yield Member(parts, 0, None)
            elif os.path.isfile(path):
                yield Member(parts, path.stat().st_size, functools.partial(read_file, path, budget))


def read_file(path: Path, budget: Budget) -> bytes:
    try:
        budget.charge(path.stat().st_size)
        return path.read_bytes()
    except OSError as error:
        raise Unreadable(f"cannot be read: {error.strerror}") from error


class HandedIn:
    """`problems` names whatever could have held an answer and was not read."""

    def __init__(self, path: Path) -> None:
        self.entries: list[Entry] = []
        self.problems: list[str] = []
        self.budget = Budget()
        self.source_bytes = 0
        top = (name_of(path),)
        try:
            self.add_submission(path, top)
        except (Unreadable, OSError) as error:
            reason = f"cannot be read: {error.strerror}" if isinstance(error, OSError) else error
            self.entries, self.problems = [], [f"{top[0]} {reason}."]

    def add_submission(self, path: Path, top: Parts) -> None:
        if path.is_dir():
            for member in folder_members(path, self.budget, self.problems):
                self.add_or_note(top + member.path, member)
            return
        if not path.is_file():
            raise Unreadable("is not a folder or an ordinary file")
        with open(path, "rb") as stream:
            if ARCHIVE.fullmatch(path.name) or archives.is_archive(stream):
                self.add_archive(top, stream, depth=1)
            elif SOURCE.fullmatch(path.name):
                self.add(top, Member(top, path.stat().st_size, stream.read), depth=0)
            else:
                raise Unreadable("is not a folder, a zip or tar archive, or a C++ file")

    def add_or_note(self, path: Parts, member: Member) -> None:
        try:
            self.add(path, member, depth=0)
        except TooLarge:
            raise
        except Unreadable as error:
            self.problems.append(f"{'/'.join(path)} {error}.")

    def add(self, path: Parts, member: Member, depth: int) -> None:
        name = path[-1]
        if not member.read:
            if SOURCE.fullmatch(name) or ARCHIVE.fullmatch(name) or "." not in name:
                self.problems.append(f"{'/'.join(path)} is a link, and links are not followed.")
        elif ARCHIVE.fullmatch(name):
            self.add_archive(path, io.BytesIO(member.read()), depth + 1)
        elif SOURCE.fullmatch(name) and member.size > LARGEST_SOURCE:
            self.problems.append(f"{'/'.join(path)} is larger than {LARGEST_SOURCE >> 20} MB.")
        elif SOURCE.fullmatch(name) or (member.size <= LARGEST_SOURCE
                                        and (name in SIGNS or is_workshop_header(path))):
            self.source_bytes += member.size
            if self.source_bytes > MOST_SOURCE:
                raise TooLarge(f"has more than {MOST_SOURCE >> 20} MB of source files")
            self.entries.append(Entry(path, member.read().decode("utf-8", "surrogateescape")))

    def add_archive(self, path: Parts, stream: IO[bytes], depth: int) -> None:
        """Keeps all of an archive or nothing: half of an answer would get the wrong marks."""
        kept = len(self.entries)
        try:
            if depth > DEEPEST_ARCHIVE:
                raise Unreadable(f"is inside {DEEPEST_ARCHIVE} other archives")
            for member in archives.members(stream, self.budget, matters):
                self.add(path + member.path, member, depth)
        except TooLarge:
            raise
        except (Unreadable, *DAMAGE) as error:
            del self.entries[kept:]
            reason = error if isinstance(error, Unreadable) else "is damaged, or is no archive"
            self.problems.append(f"{'/'.join(path)} {reason}.")
