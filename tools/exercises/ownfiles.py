"""The files that an exercise asks a learner to edit, as they are in the learner's project."""

import json
import re
from pathlib import Path

from tools.exercises import (additions, backups, editions, layout, regions, supplied, updates,
                             versions)
from tools.exercises.editions import Outline
from tools.exercises.manifest import Exercise
from tools.exercises.places import shown
from tools.exercises.versions import Files
from tools.language import tr, translatable
from tools.project import CourseError

STARTER_RECORD = ".course/starter.json"


class OwnFiles:
    def __init__(self, exercise: Exercise, folder: Path) -> None:
        self.exercise, self.folder = exercise, folder

    def read(self, names: list[str]) -> Files:
        return {x: regions.load(self.folder / x) for x in names if (self.folder / x).is_file()}

    def files(self) -> Files:
        """Returns those of the files that the exercise asks the learner to edit that are there."""
        return self.read(self.exercise.files)

    def is_started(self) -> bool:
        return bool(self.files()) or (self.folder / "CMakeLists.txt").is_file()

    def places(self) -> list[str]:
        """Returns where to edit, as file:line."""
        files, cuts = self.files(), versions.cut_regions(self.exercise)
        places = []
        for name, text in files.items():
            todos = re.finditer(rf"TODO {re.escape(self.exercise.id)}:", text)
            lines = [text.count("\n", 0, todo.start()) + 1 for todo in todos]
            lines = lines or [regions.line_of(text, x) or 1 for file, x in cuts if file == name]
            places += [f"{shown(self.folder / name)}:{line}" for line in lines or [1]]
        return places

    def write(self, files: Files) -> None:
        """Puts files made from today's starter in place, and remembers that starter."""
        for name, text in files.items():
            layout.update(self.folder / name, regions.encoded(text))
        outline = editions.outline_of(versions.starter(self.exercise))
        layout.update(self.folder / STARTER_RECORD, json.dumps(editions.packed(outline)).encode())

    def starter_handed_out(self) -> Outline:
        """The first release kept no record, and a run cut short may have left an old one."""
        recorded = editions.unpacked(supplied.read_record(self.folder / STARTER_RECORD))
        if recorded == editions.outline_of(versions.starter(self.exercise)):
            return recorded
        earlier = [recorded] if recorded else editions.released(self.exercise)
        names = [*self.exercise.files, *(name for outline in earlier for name in outline)]
        return updates.likeliest_base(self.exercise, self.read(names), earlier)

    def follow_the_course(self) -> None:
        """Carries the learner's answer into the starter, if an update has changed that."""
        base, starter = self.starter_handed_out(), versions.starter(self.exercise)
        old = self.read(list(base))
        if len(old) < len(base):
            return
        carried = updates.carry(self.exercise, old, base)
        new = {**starter, **self.files(), **carried.files}
        if changed := [name for name, text in old.items() if new.get(name) != text]:
            message = translatable("The course has changed {names}. Your answer has been carried "
                                   "over, and your earlier version is kept in {folder}")
            backups.keep(self.folder, changed, message, names=backups.listed(changed))
        for name in carried.in_part:
            print(tr("Some of your edits outside the marks in {name} are only in that backup.",
                     name=name))
        self.write(new)
        for name in set(changed) - set(new):
            (self.folder / name).unlink()

    def renamed(self, name: str) -> list[str]:
        """Returns the added files that look like the missing file `name`."""
        starter = set(versions.starter(self.exercise)[name].splitlines())
        return [other for other, text in additions.found_in(self.exercise, self.folder).items()
                if len(starter & set(text.splitlines())) > len(starter) / 2]

    def missing_error(self, name: str) -> CourseError:
        if others := self.renamed(name):
            names = tr(" or ").join(others)
            return CourseError(tr("{path} is missing. If you renamed it to {names}, give it its "
                                  "name back: the tests need it.", path=shown(self.folder / name),
                                  names=names))
        return CourseError(tr("{path} is missing. Put it back, or get the starter's with: ./course "
                              "start {id}", path=shown(self.folder / name), id=self.exercise.id))

    def missing(self) -> list[str]:
        return [name for name in self.exercise.files if not (self.folder / name).is_file()]
