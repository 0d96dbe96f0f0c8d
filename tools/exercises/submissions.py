"""Finds a student's answers in a workspace or a handout. Nothing else of theirs is ever used."""

import re
from dataclasses import dataclass
from pathlib import Path

from tools.exercises import catalog, handoutproject, regions, versions
from tools.exercises.manifest import Exercise
from tools.exercises.versions import Files
from tools.project import STAGES, CourseError

PROJECT_FOLDER = re.compile(r"\d\.\d+-.+")


def read_files(paths: dict[str, Path]) -> Files:
    return {name: regions.load(path) for name, path in paths.items() if path.is_file()}


def with_others_solved(exercise: Exercise, files: Files) -> Files:
    """One file may hold several exercises, and a fault in one must not fail the others."""
    files, reference = dict(files), versions.reference(exercise)
    for other in catalog.exercises(exercise.root, exercise.stage):
        for name, region in versions.cut_regions(other) if other.id != exercise.id else ():
            if name in files and not name.startswith("program/"):
                files[name] = regions.transplant(reference[name], files[name], region)
    return files


def regions_alone(exercise: Exercise, files: Files) -> Files:
    """Starts from the starter, so that an answer whose marks are gone gains no solution."""
    result = versions.starter(exercise)
    for name, region in versions.cut_regions(exercise):
        result[name] = regions.transplant(files.get(name, ""), result[name], region)
    return result


@dataclass(frozen=True)
class Submission:
    folder: Path

    def __post_init__(self) -> None:
        if not self.folder.is_dir():
            raise CourseError(f"{self.folder} is not a folder; unpack an archive before grading it")

    def tops(self) -> list[Path]:
        """The work may be one level down: in workspace/, or as an archive unpacked it."""
        return [self.folder, *sorted(x for x in self.folder.iterdir() if x.is_dir())]

    def in_workspace(self, exercise: Exercise) -> Files:
        for top in self.tops():
            for project in (top / exercise.name, *([top] * (top.resolve().name == exercise.name))):
                if files := read_files({name: project / name for name in exercise.files}):
                    return files
        return {}

    def in_handout(self, exercise: Exercise) -> Files:
        for top in self.tops():
            # A whole checkout has these paths too, but what is there is the reference.
            if (top / STAGES[exercise.stage] / "exercises").is_dir() and not any(
                    top.glob("stage*/exercises/*/exercise.txt")):
                return read_files({name: top / handoutproject.path_of(exercise, name)
                                   for name in exercise.files})
        return {}

    def attempts(self, exercise: Exercise) -> list[Files]:
        """Returns the readings of this student's answer. It is right if one of them passes."""
        starter = versions.starter(exercise)
        if files := self.in_workspace(exercise):
            return [{**starter, **files}]
        if not (files := self.in_handout(exercise)):
            return []
        whole = with_others_solved(exercise, {**starter, **files})
        alone = regions_alone(exercise, files)
        return [whole] if alone in (whole, starter) else [whole, alone]
