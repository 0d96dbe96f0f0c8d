"""Turns an answer, as it was found, into the files that are built. It is right if one set passes.

A project is read exactly as `check` reads it. In a handout several exercises share a file, and a
fault in one must not fail the others; a loose file may have come from either.
"""

import posixpath
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from tools.exercises import additions, handoutproject, regions, updates, versions
from tools.exercises.answers import Answer, Kind
from tools.exercises.handedin import Entry
from tools.exercises.manifest import Exercise
from tools.exercises.versions import Files

INCLUDED = re.compile(r'(?m)^\ufeff?\s*#\s*include\s*["<]([^">\n]+)')


@dataclass(frozen=True)
class Readings:
    usual: list[Files]
    # Worth a build only if the first does not compile, which may be for want of what we left out.
    fuller: list[Files]


def added_to_project(exercise: Exercise, answer: Answer) -> Files:
    depth = len(answer.bundle.folder)
    return additions.usable(exercise, {"/".join(x.path[depth:]): x.text for x in answer.spare})


class Neighbours:
    """The files that a student added to a handout, or handed in beside a loose file."""

    def __init__(self, exercise: Exercise, answer: Answer) -> None:
        self.exercise, self.bundle = exercise, answer.bundle
        # By file name alone, since a released handout has some of them in other folders.
        given = {posixpath.basename(name) for name in versions.sources(exercise)}
        self.entries = [x for x in answer.spare if x.path[-1] not in given]
        self.folders = {entry.path[:-1]: posixpath.dirname(original.name)
                        for original, entry in answer.found.items()}

    def name_of(self, entry: Entry) -> Optional[str]:
        """Returns its name in the exercise's project."""
        if self.bundle.kind is Kind.HANDOUT:
            path = "/".join(entry.path[len(self.bundle.folder):])
            return handoutproject.name_in_project(self.exercise, path)
        folder = self.folders.get(entry.path[:-1])
        return folder and f"{folder}/{entry.path[-1]}"

    def named(self) -> Files:
        return additions.usable(self.exercise, {
            name: entry.text for entry in self.entries if (name := self.name_of(entry))})

    def used_by(self, files: Files) -> Files:
        """Returns the headers that `files` include, and the sources that are named after these."""
        known, used = self.named(), {}
        waiting = list(files.values())
        for text in waiting:
            stems = {Path(header).stem for header in INCLUDED.findall(text)}
            for name in (x for x in known if Path(x).stem in stems and x not in used):
                used[name] = known[name]
                waiting.append(known[name])
        return used

    def beside(self) -> Files:
        """Returns those in the folders of the exercise's files, which a handout builds too."""
        near = {name: text for name, text in self.named().items()
                if posixpath.dirname(name) in self.folders.values()}
        return near | self.used_by(near)


def up_to_date(exercise: Exercise, files: Files) -> Files:
    return versions.starter(exercise) | updates.brought_up_to_date(exercise, files)


def with_others_solved(exercise: Exercise, answer: Answer) -> Files:
    """Empties the other exercises' regions first, or their code would count as this one's edits."""
    emptied = {}
    for original, entry in answer.found.items():
        if not original.is_untouched(entry.text):
            emptied[original.name] = entry.text
            for region in original.other_regions:
                emptied[original.name] = regions.replaced(emptied[original.name], region, "")
    files, reference = up_to_date(exercise, emptied), versions.reference(exercise)
    for original in answer.found:
        for region in original.other_regions:
            name = original.name
            files[name] = regions.transplant(reference[name], files[name], region)
    return files


def regions_alone(exercise: Exercise, files: Files) -> Files:
    """Starts from the starter, so that an answer whose marks are gone gains no solution."""
    result = versions.starter(exercise)
    for name, region in versions.cut_regions(exercise):
        result[name] = regions.transplant(files[name], result[name], region)
    return result


def of(exercise: Exercise, answer: Answer) -> Readings:
    if answer.bundle.kind is Kind.PROJECT:
        return Readings([added_to_project(exercise, answer) | up_to_date(exercise, answer.files)],
                        [])
    neighbours = Neighbours(exercise, answer)
    whole, as_it_is = with_others_solved(exercise, answer), up_to_date(exercise, answer.files)
    alone = regions_alone(exercise, whole)
    usual = [whole] if alone in (whole, versions.starter(exercise)) else [whole, alone]
    return Readings([neighbours.used_by(x) | x for x in usual],
                    [neighbours.beside() | neighbours.used_by(x) | x for x in (whole, as_it_is)])
