"""The C++ files that a learner adds to an exercise. `check` and `grade` treat them alike."""

import os
import posixpath
import re
from pathlib import Path

from tools.exercises import layout, regions
from tools.exercises.manifest import Exercise
from tools.exercises.places import GIVEN
from tools.exercises.versions import Files

# The name must also be one that CMake takes as it stands.
ADDED_NAME = re.compile(r"([\w(][\w .()+-]*/)*[\w(][\w .()+-]*\.(cpp|cc|cxx|h|hpp|hh|hxx|inc|inl)")
NOT_THEIRS = re.compile(r"given|build|cmake-build-.*|CMakeFiles|\..*")


def hides_a_given_file(exercise: Exercise, names: list[str]) -> list[str]:
    """Returns those of `names` that an #include of one of the course's files could find first."""
    roots = ("src", "moc", ".", *layout.test_folders(exercise))

    def spellings(name: str) -> set[str]:
        return {posixpath.relpath(name, x) for x in roots if x == "." or name.startswith(f"{x}/")}

    taken = set().union(*map(spellings, layout.project_files(exercise) if names else ()))
    return [name for name in names if re.search(r"(^|/)(gtest|gmock)/", name)
            or (spellings(name) & taken and not name.startswith("program/"))]


def usable(exercise: Exercise, files: Files) -> Files:
    """Returns the added files among `files` that can be part of an answer."""
    names = [x for x in files if x not in exercise.files and ADDED_NAME.fullmatch(x)
             and not NOT_THEIRS.fullmatch(x.partition("/")[0] if "/" in x else "")]
    hiding = hides_a_given_file(exercise, names)
    return {name: files[name] for name in names if name not in hiding}


def names_in(project: Path, with_given: bool = False) -> list[str]:
    """Returns the C++ files in `project`, but none that a build or an editor made."""
    found = []
    for folder, folders, names in os.walk(project):
        folders[:] = sorted(x for x in folders if (with_given and x == GIVEN) or not (
            NOT_THEIRS.fullmatch(x) or Path(folder, x, "CMakeCache.txt").exists()))
        found += [Path(folder, name).relative_to(project).as_posix() for name in sorted(names)]
    return [name for name in found if ADDED_NAME.fullmatch(name) and (project / name).is_file()]


def found_in(exercise: Exercise, project: Path) -> Files:
    """Returns the files in the learner's part of `project` that the exercise does not name."""
    return {x: regions.load(project / x) for x in names_in(project) if x not in exercise.files}


def added_files(exercise: Exercise, project: Path) -> Files:
    return usable(exercise, found_in(exercise, project))
