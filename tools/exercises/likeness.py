"""Tells which of the course's files a student's file was made from, and whether they changed it.

Files are compared by the hashes of their lines, since only those are kept of released starters.
"""

import functools
import posixpath
import re
from pathlib import Path
from typing import Iterable, Optional, Sequence

from tools.exercises import catalog, editions, regions, updates, versions
from tools.exercises.editions import hash_of
from tools.exercises.manifest import Exercise
from tools.project import STAGES

# What browsers, file managers and learning platforms add to the name of a second copy.
COPY_SUFFIX = re.compile(
    r"(\s*[(（]\d+[)）]|[ -]\d{1,2}|[ _-]+copy|[ _-]*的?(副本|拷贝)|\s*\((another )?copy\)|\s)+$")
BLANK = hash_of("")
COMMONPLACE = {hash_of(x) for x in ("", "{", "}", "};", "#pragma once", "namespace {")}
# A file counts once the share of a starter's lines that it has, and its name, add up to this.
ENOUGH = 0.6
WORTH_OF_NAME, WORTH_OF_WORD = 0.6, 0.35
HALF, NEARLY_ALL = 0.5, 0.8


def plain_name(name: str) -> str:
    """Returns activate.cpp for "Activate (1).CPP", "activate - 副本.cc" and "activate.cpp.txt"."""
    stem, suffix = posixpath.splitext(name.casefold().removesuffix(".txt"))
    return COPY_SUFFIX.sub("", stem) + {".cc": ".cpp", ".cxx": ".cpp", ".hpp": ".h"}.get(
        suffix, suffix)


@functools.lru_cache(maxsize=256)
def hashes_of(text: str) -> tuple[str, ...]:
    return tuple(map(hash_of, regions.lines_of(text)))


def inside(hashes: Sequence[str], region: str) -> range:
    marks = updates.marks_in(list(hashes), region)
    return range(marks[0] + 1, marks[1]) if len(marks) == 2 else range(0)


def outside(hashes: Sequence[str], names: Iterable[str]) -> list[int]:
    """Returns the numbers of the lines that are neither blank nor in one of these regions."""
    left_out = {index for name in names for index in inside(hashes, name)}
    return [index for index, x in enumerate(hashes) if index not in left_out and x != BLANK]


def overlap(first: Iterable[str], second: Iterable[str]) -> float:
    some, others = set(first) - COMMONPLACE, set(second) - COMMONPLACE
    return len(some & others) / max(len(some | others), 1)


class Original:
    """One file that one exercise has its learner edit, in every edition of the course."""

    def __init__(self, exercise: Exercise, name: str, siblings: list[Exercise]) -> None:
        self.exercise, self.name = exercise, name
        earlier = [old for old, new in updates.earlier_names(exercise).items() if new == name]
        self.names = list(dict.fromkeys([name, *earlier]))
        self.file_names = {posixpath.basename(x) for x in self.names}
        outlines = [editions.outline_of(versions.starter(exercise)), *editions.released(exercise)]
        self.starters = [outline[x] for outline in outlines for x in self.names if x in outline]
        self.solution = hashes_of(versions.solution(exercise)[name])
        cuts = [(x.id, region) for x in siblings for file, region in versions.cut_regions(x)
                if file == name]
        self.own_regions = [region for owner, region in cuts if owner == exercise.id]
        self.other_regions = [region for owner, region in cuts if owner != exercise.id]
        self.frames = [{x[i] for i in outside(x, self.own_regions + self.other_regions)}
                       - COMMONPLACE for x in self.starters]

    def substance(self, text: str) -> tuple[str, ...]:
        """Equal for two copies of one answer, whatever their editors or other exercises did."""
        lines = regions.lines_of(text)
        return tuple(lines[i].lstrip("\ufeff").strip()
                     for i in outside(hashes_of(text), self.other_regions))

    def is_untouched(self, text: str) -> bool:
        def kept(hashes: Sequence[str]) -> list[str]:
            return [hashes[i] for i in outside(hashes, self.other_regions)]

        return kept(hashes_of(text)) in map(kept, self.starters)

    def is_as_given(self, text: str, siblings: Iterable["Original"]) -> bool:
        """Whether its regions hold the finished code that a sibling exercise's starter has."""
        def contents(hashes: Sequence[str]) -> list[list[str]]:
            return [[hashes[i] for i in inside(hashes, x)] for x in self.own_regions]

        if not self.own_regions:
            return self.is_untouched(text)
        given = (starter for x in siblings if x is not self for starter in x.starters)
        return contents(hashes_of(text)) in map(contents, given)

    def is_named(self, file_name: str) -> bool:
        return plain_name(file_name) in self.file_names

    def likeness(self, file_name: str, text: str) -> float:
        stem, suffix = posixpath.splitext(posixpath.basename(self.name))
        if not plain_name(file_name).endswith(suffix):
            return 0
        has_word = re.search(rf"(?<![a-z]){re.escape(stem)}(?![a-z])", file_name.casefold())
        worth = WORTH_OF_NAME if self.is_named(file_name) else WORTH_OF_WORD * bool(has_word)
        lines = set(hashes_of(text))
        return worth + max(len(frame & lines) / max(len(frame), 1) for frame in self.frames)


class Originals:
    """All the files that the exercises of a checkout have their learners edit."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.exercises = catalog.exercises(root)
        self.all = [Original(x, name, [y for y in self.exercises if y.stage == x.stage])
                    for x in self.exercises for name in x.files]

    def of(self, exercise: Exercise) -> list[Original]:
        return [x for x in self.all if x.exercise.id == exercise.id]

    def sharing(self, one: Original) -> list[Original]:
        return [x for x in self.all if (x.exercise.stage, x.name) == (one.exercise.stage, one.name)]

    @functools.cached_property
    def unedited(self) -> list[Path]:
        """The course's other sources, some of which have the name of an exercise's file."""
        stages = [x for x in STAGES if (self.root / STAGES[x]).is_dir()]
        edited = {versions.sources(x.exercise)[x.name] for x in self.all}
        return sorted({path for stage in stages
                       for path in versions.stage_sources(self.root, stage).values()} - edited)

    def best_match(self, file_name: str, text: str,
                   choices: Iterable[Original]) -> Optional[Original]:
        """Returns none for a given file of another stage that has the same name."""
        score, best = max(((x.likeness(file_name, text), x) for x in choices),
                          key=lambda pair: pair[0], default=(0, None))
        if not best or score < ENOUGH:
            return None
        lines = hashes_of(text)
        own = max(overlap(lines, y) for x in self.sharing(best) for y in (*x.starters, x.solution))
        namesakes = (x for x in self.unedited if x.name == plain_name(file_name))
        other = max((overlap(lines, hashes_of(regions.load(x))) for x in namesakes), default=0)
        is_other = other > own and (other > NEARLY_ALL or own < HALF)
        return None if is_other else best
