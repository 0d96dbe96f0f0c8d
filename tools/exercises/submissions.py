"""One student's submission: which answer counts for each exercise, or why none does."""

import posixpath
import re
from pathlib import Path
from typing import Iterable, Optional, Union

from tools.exercises import answers, handedin, likeness
from tools.exercises.answers import Answer, Kind
from tools.exercises.likeness import Originals
from tools.exercises.manifest import Exercise
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.language import stored
from tools.workshop.grader import projects_in
from tools.workshop.layout import FOLDERS

MOODLE_NAME = re.compile(r"(.+)_(\d+)_assignsubmission_.*")
COURSE_FOLDER = re.compile(r"workspace|stage\d|\d\.\d+")
FEWEST_IN_A_CLASS = 3
MOST_LISTED = 4


def listed(names: Iterable[str]) -> str:
    unique = sorted(set(names))
    rest = len(unique) - MOST_LISTED
    first = ", ".join(unique[:MOST_LISTED])
    return stored("{first} and {rest} more", first=first, rest=rest) if rest > 0 else first


def paths_of(answer: Answer) -> tuple[str, ...]:
    return tuple("/".join(entry.path[1:] or entry.path) for entry in answer.found.values())


def distinct(found: list[Answer]) -> list[Answer]:
    """Drops repeats, untouched starters, and loose files that a fuller answer has too."""
    kept: list[Answer] = []
    for answer in sorted(found, key=lambda x: (-len(x.changes), x.bundle.kind.value)):
        is_part = answer.bundle.kind is Kind.LOOSE or not answer.changes
        if not any(answer.changes == x.changes or (is_part and answer.changes < x.changes)
                   for x in kept):
            kept.append(answer)
    return kept


def differing(found: list[Answer]) -> str:
    paths = [set(paths_of(answer)) for answer in found]
    common = paths[0].intersection(*paths)
    return listed(paths[0].union(*paths) - common or common)


def the_one(found: list[Answer]) -> Optional[Answer]:
    """Spare copies within a project do not trouble `check`, and what it passes, grade must pass."""
    in_place = [answer for answer in found if answer.is_in_place]
    if len(in_place) == 1 and all(x.bundle is in_place[0].bundle for x in found):
        return in_place[0]
    return found[0] if len(found) == 1 else None


def unattributed(found: dict[str, list[Answer]], originals: Originals) -> list[str]:
    """Names each loose file in which no exercise's code differs from what a project gives."""
    counted: dict[str, list[str]] = {}
    for identifier, some in found.items():
        for answer in (x for x in some if x.bundle.kind is Kind.LOOSE):
            for original, entry in answer.found.items():
                if original.own_regions and original.is_as_given(entry.text,
                                                                 originals.sharing(original)):
                    counted.setdefault(entry.path[-1], []).append(identifier)
    return [stored("{name} has the course's own code for {ids} and counts for each, though it may "
                   "be from the project of just one.", name=name, ids=listed(ids))
            for name, ids in counted.items() if ids[1:]]


class Owners:
    """The folders or files, side by side in a submission, that may each be another student's."""

    def __init__(self, found: dict[str, list[Answer]]) -> None:
        origins = [answer.origin for some in found.values() for answer in some]
        self.depth = len(posixpath.commonprefix(origins)) if origins else 0
        self.found = found
        self.exercises: dict[str, set[str]] = {}
        self.folders: set[str] = set()
        for identifier, some in found.items():
            for answer in filter(self.name_of, some):
                self.exercises.setdefault(self.name_of(answer), set()).add(identifier)
                if len(answer.origin) > self.depth + 1:
                    self.folders.add(self.name_of(answer))

    def name_of(self, answer: Answer) -> str:
        """Empty for a name that the course chose, or that a copy of it got."""
        name = "".join(answer.origin[self.depth:self.depth + 1])
        is_ours = any(original.is_named(name) for original in answer.found)
        is_folder = len(answer.origin) > self.depth + 1 or answer.bundle.kind is not Kind.LOOSE
        return "" if is_ours or (is_folder and COURSE_FOLDER.match(name)) else name

    def are_a_class(self) -> bool:
        """Two folders with the same exercises may be one student's two tries; these cannot."""
        students = {match[2] for x in self.exercises if (match := MOODLE_NAME.fullmatch(x))}
        return len(students) > 1 or any(map(self.show_a_class, self.found.values()))

    def show_a_class(self, some: list[Answer]) -> bool:
        names = {likeness.plain_name(self.name_of(x)) for x in some} - {""}
        rivals = {self.name_of(x) for x in distinct(some)} & self.folders
        return (len(names) >= FEWEST_IN_A_CLASS
                or len({frozenset(self.exercises[x]) for x in rivals}) > 1)


class Submission:
    def __init__(self, path: Path, originals: Originals) -> None:
        self.path = path
        self.name = str(Path(*map(handedin.readable, path.parts)))
        files = handedin.HandedIn(path)
        self.is_whole, self.notes = not files.problems, files.problems[:MOST_LISTED]
        if len(files.problems) > MOST_LISTED:
            self.notes.append(stored("{count} more files were not read.",
                                     count=len(files.problems) - MOST_LISTED))
        self.projects = projects_in(files.entries)
        found = answers.find([x for x in files.entries if self.may_answer_exercise(x.path)],
                             originals)
        owners = Owners(found)
        self.is_class = owners.are_a_class()
        self.answers = {identifier: distinct(some) for identifier, some in found.items()}
        self.notes += [stored("{id}: only the file in its place is tested, of {names}.",
                              id=identifier, names=differing(some))
                       for identifier, some in self.answers.items() if some[1:] and the_one(some)]
        self.notes += unattributed(self.answers, originals)
        if self.is_class:
            self.notes.append(stored("This looks like a whole class ({names}), so none of it is "
                                     "graded. {advice}", names=listed(owners.exercises),
                                     advice=self.how_to_name_each(owners)))
        elif len(owners.folders) > 1:
            self.notes.append(stored("The answers are in several folders ({names}), which may be a "
                                     "whole class. {advice}", names=listed(owners.folders),
                                     advice=self.how_to_name_each(owners)))
        elif not found and not self.projects and self.is_whole:
            self.notes.append(stored("No answer to any exercise was found in it."))

    def may_answer_exercise(self, path: handedin.Parts) -> bool:
        """A workshop project has files with the names of the exercises', such as qobject.cpp."""
        return not handedin.is_workshop_header(path) and not any(
            path[:len(top)] == top and path[len(top)] in FOLDERS for top in self.projects)

    def project(self) -> Union[Files, Verdict]:
        """Returns the workshop's code, or else the verdict that takes the place of testing it."""
        found = list(self.projects.values())
        if any(files != found[0] for files in found):
            names = listed("/".join(top) for top in self.projects)
            return Verdict("ambiguous", stored("There are {count} workshop projects: {names}",
                                               count=len(found), names=names))
        if found:
            return found[0]
        if not self.is_whole:
            return Verdict("unreadable", " ".join(self.notes))
        return Verdict("missing", stored("The submission has no workshop project, with "
                                         "include/QObject."))

    def how_to_name_each(self, owners: Owners) -> str:
        origin = next(iter(owners.found.values()))[0].origin
        folder = self.path.joinpath(*origin[1:owners.depth])
        if folder.is_dir():
            return stored("For a row a student, name each: ./course grade {pattern}",
                          pattern=Path(folder, "*"))
        return stored("For a row a student, unpack it and name each: ./course grade FOLDER/*")

    @property
    def student(self) -> str:
        """The name that a teacher would look for in a list of the class."""
        name = handedin.name_of(self.path)
        if match := MOODLE_NAME.fullmatch(name):
            return match[1]
        return name if self.path.is_dir() else re.sub(r"(\.tar)?\.\w+$", "", name)

    def doubt(self, exercise: Exercise) -> Optional[Verdict]:
        found = self.answers.get(exercise.id, [])
        if self.is_class:
            return Verdict("ambiguous", self.notes[-1])
        if len(found) < 2:
            return None
        return Verdict("ambiguous", stored("There are {count} different answers: {names}",
                                           count=len(found), names=differing(found)))

    def answer(self, exercise: Exercise) -> Union[Answer, Verdict]:
        """Returns the answer to test, or else the verdict that takes the place of testing one."""
        if not self.is_class and (answer := the_one(self.answers.get(exercise.id, []))):
            return answer
        if doubt := self.doubt(exercise):
            return doubt
        if not self.is_whole:
            return Verdict("unreadable", " ".join(self.notes))
        return Verdict("missing", self.why_missing(exercise))

    def why_missing(self, exercise: Exercise) -> str:
        loose = (x for some in self.answers.values() for x in some if x.bundle.kind is Kind.LOOSE)
        for original, entry in (pair for answer in loose for pair in answer.found.items()):
            if original.exercise.stage == exercise.stage and original.name in exercise.files:
                return stored("{name} was taken for an answer to {other}. To grade it here, put it "
                              "in a folder named {id}.", name=entry.path[-1],
                              other=original.exercise.id, id=exercise.id)
        return stored("The submission has no answer to this exercise.")
