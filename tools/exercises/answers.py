"""Finds the answers among a submission's files.

A file belongs to the nearest folder above it that is an exercise's project or a handout's stage.
If there is none it is loose, and is known by its name and its text.
"""

import enum
import functools
import re
from dataclasses import dataclass, field
from typing import Iterator, Optional

from tools.exercises import handoutproject
from tools.exercises.handedin import SIGNS, Entry, Parts
from tools.exercises.likeness import Original, Originals
from tools.exercises.manifest import Exercise
from tools.exercises.versions import Files
from tools.project import STAGES

NAMED_IN_LISTS = re.compile(r"exercise_add_tests\(exercise (\d\.\d+)\s")
EXERCISE_ID = re.compile(r"(?<![\d.])\d\.\d+(?!\d)")


class Kind(enum.Enum):
    PROJECT = enum.auto()
    HANDOUT = enum.auto()
    LOOSE = enum.auto()


@dataclass
class Bundle:
    """Files that belong together."""

    kind: Kind
    folder: Parts
    exercises: list[Exercise]
    entries: list[Entry] = field(default_factory=list)

    def places(self, original: Original) -> list[Parts]:
        """Returns where the course put the file, today and in earlier editions."""
        names = original.names if self.folder else []
        if self.kind is Kind.HANDOUT:
            names = [handoutproject.path_in_stage(original.exercise, name) for name in names]
        return [(*self.folder, *name.split("/")) for name in names]


@dataclass
class Answer:
    bundle: Bundle
    found: dict[Original, Entry]
    spare: list[Entry]  # The bundle's files that are no exercise's, and may have been added.

    @property
    def files(self) -> Files:
        return {original.name: entry.text for original, entry in self.found.items()}

    @functools.cached_property
    def changes(self) -> set[tuple[str, tuple[str, ...]]]:
        return {(original.name, original.substance(entry.text))
                for original, entry in self.found.items() if not original.is_untouched(entry.text)}

    @property
    def is_in_place(self) -> bool:
        return all(entry.path in self.bundle.places(x) for x, entry in self.found.items())

    @property
    def origin(self) -> Parts:
        """Its path, without the part that the course chose."""
        original, entry = next(iter(self.found.items()))
        if entry.path in self.bundle.places(original):
            return self.bundle.folder
        ours = original.name.split("/")[:-1]
        return (*(part for part in entry.path[:-1] if part not in ours), entry.path[-1])


def without_builds(entries: list[Entry]) -> list[Entry]:
    """Drops build folders of any name, such as cmake-build-debug."""
    builds, projects = ({x.path[:-1] for x in entries if x.path[-1] == name}
                        for name in ("CMakeCache.txt", "CMakeLists.txt"))
    builds -= projects
    return [x for x in entries if not any(x.path[:end] in builds for end in range(2, len(x.path)))]


def stage_of(name: str) -> int:
    return next((stage for stage, folder in STAGES.items() if name.startswith(folder)), 0)


class Sorter:
    """Sorts the files of one submission into bundles."""

    def __init__(self, entries: list[Entry], exercises: list[Exercise]) -> None:
        self.entries, self.exercises = without_builds(entries), exercises
        self.lists = {x.path[:-1]: named[1] for x in self.entries if x.path[-1] == "CMakeLists.txt"
                      and (named := NAMED_IN_LISTS.search(x.text))}
        stages = [(x.path[:end], x.path[end:]) for x in self.entries
                  for end in range(1, len(x.path)) if stage_of(x.path[end - 1])]
        self.stages = {folder for folder, _ in stages}
        self.beyond_demo = {folder for folder, rest in stages if rest[0] != "demo"}
        self.checkouts = {folder[:-1] for folder, rest in stages if rest[-1] == "exercise.txt"}
        self.tops = {folder[:-1] for folder in self.stages}

    def is_finished_stage(self, folder: Parts) -> bool:
        """A checkout has every solution, and a handout has the earlier stages' finished demos."""
        has_later = any(x[:-1] == folder[:-1] and x[-1] > folder[-1] for x in self.stages)
        return folder[:-1] in self.checkouts or (has_later and folder not in self.beyond_demo)

    def bundle_at(self, folder: Parts) -> Optional[Bundle]:
        """A bundle without exercises holds only the course's own files."""
        if folder in self.stages:
            stage = 0 if self.is_finished_stage(folder) else stage_of(folder[-1])
            return Bundle(Kind.HANDOUT, folder, [x for x in self.exercises if x.stage == stage])
        if folder in self.checkouts or (folder[-1] == "tests" and folder[:-1] in self.tops):
            return Bundle(Kind.HANDOUT, folder, [])
        named = [x for x in self.exercises if x.id == self.lists.get(folder)]
        named = named or [x for x in self.exercises if folder[-1].casefold().startswith(x.name)]
        return Bundle(Kind.PROJECT, folder, named) if named else None

    def bundles(self) -> list[Bundle]:
        folders = {x.path[:end] for x in self.entries for end in range(1, len(x.path))}
        known = {x: bundle for x in sorted(folders) if (bundle := self.bundle_at(x))}
        loose = Bundle(Kind.LOOSE, (), self.exercises)
        for entry in self.entries:
            above = (entry.path[:end] for end in reversed(range(len(entry.path))))
            if entry.path[-1] not in SIGNS and "carried" not in entry.path[1:]:
                next((known[x] for x in above if x in known), loose).entries.append(entry)
        return [*known.values(), loose]


def exercises_of_loose(entry: Entry, sharing: list[Original]) -> list[Original]:
    """A file from one exercise's project holds the finished code of the others that share it."""
    for part in reversed(entry.path):
        if named := [x for x in sharing if x.exercise.id in EXERCISE_ID.findall(part)]:
            return named
    written = [x for x in sharing if not x.is_as_given(entry.text, sharing)]
    return written if len(written) == 1 else sharing


def versions_in(bundle: Bundle, originals: Originals) -> dict[Original, list[Entry]]:
    """Returns each exercise's files: the one in its place first, and then any copies of it."""
    wanted = [x for exercise in bundle.exercises for x in originals.of(exercise)]
    found = {x: [entry for place in bundle.places(x) for entry in bundle.entries
                 if entry.path == place] for x in wanted}
    placed = {entry.path for entries in found.values() for entry in entries}
    absent = [x for x in wanted if not found[x]]
    for entry in (x for x in bundle.entries if x.path not in placed):
        name = entry.path[-1]
        # Beside a file that is in its place, one of another name is an addition and not a copy.
        choices = [x for x in wanted if x in absent or x.is_named(name)]
        if match := originals.best_match(name, entry.text, choices):
            sharing = [x for x in originals.sharing(match) if x in found]
            for x in exercises_of_loose(entry, sharing) if bundle.kind is Kind.LOOSE else sharing:
                found[x].append(entry)
    return {original: entries for original, entries in found.items() if entries}


def answers_in(bundle: Bundle, originals: Originals) -> Iterator[tuple[Exercise, Answer]]:
    """Yields an answer for every version of a file, so that the caller sees each difference."""
    found = versions_in(bundle, originals)
    taken = {entry.path for entries in found.values() for entry in entries}
    spare = [entry for entry in bundle.entries if entry.path not in taken]
    for exercise in bundle.exercises:
        own = {x: found[x] for x in originals.of(exercise) if x in found}
        usual = {x: next((y for y in entries if not x.is_untouched(y.text)), entries[0])
                 for x, entries in own.items()}
        if usual:
            yield exercise, Answer(bundle, usual, spare)
        for original, entries in own.items():
            rest = {x: entry for x, entry in usual.items() if x is not original}
            for entry in (x for x in entries if x is not usual[original]):
                yield exercise, Answer(bundle, {original: entry, **rest}, spare)


def find(entries: list[Entry], originals: Originals) -> dict[str, list[Answer]]:
    """Returns, by exercise id, all that could be an answer, untouched starters included."""
    found: dict[str, list[Answer]] = {}
    for bundle in Sorter(entries, originals.exercises).bundles():
        for exercise, answer in answers_in(bundle, originals):
            found.setdefault(exercise.id, []).append(answer)
    return found
