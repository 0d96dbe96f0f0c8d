"""Lays out the CMake project of an exercise.

The files that the learner edits keep their paths, such as src/connect/activate.cpp. All others go
under given/, which is rewritten from the checkout before each build. Both are on the include path,
as src/ and carried/src/ are in a stage.
"""

import posixpath
import re
from pathlib import Path
from typing import Callable, Iterable, Mapping, Sequence

from tools import sync
from tools.exercises import versions
from tools.exercises.manifest import Exercise, project_name
from tools.project import CourseError

GIVEN = "given"
LIBRARY = ("src/", "support/")
# Exercise.cmake is first: a precompiled header serves only those who chose the same standard.
HELPERS = ("cmake/Exercise.cmake", "cmake/GoogleTestSetup.cmake",
           "cmake/MiniQtForwardingHeaders.cmake", "cmake/MiniQtAutomoc.cmake")
# Stage 1's experiment with two versions of a shared library.
NOT_LIBRARY = ("src/version2/", "src/library/")

# Gives the path, from the top of a project, of the file that has a name.
Placer = Callable[[str], str]


def helper_files(root: Path) -> dict[str, Path]:
    return {"cmake/Exercise.cmake": Path(__file__).with_name("Exercise.cmake"),
            "cmake/GoogleTestSetup.cmake": root / "tests/cmake/GoogleTestSetup.cmake"}


def library_names(names: Iterable[str]) -> list[str]:
    return sorted(x for x in names if x.startswith(LIBRARY) and not x.startswith(NOT_LIBRARY))


def generator_names(names: Iterable[str]) -> list[str]:
    return sorted(x for x in names if x.startswith("moc/") or x == "src/meta/normalize.cpp")


def test_files(exercise: Exercise) -> dict[str, Path]:
    """Returns what the test program is built from, besides the library, by following includes.

    The test files come in the manifest's order, which is then the order in which they run.
    """
    known = versions.sources(exercise)
    for folder in (exercise.root / "tests/support", *(exercise.root / "tests").glob("stage?")):
        known.update(versions.files_under(folder, f"tests/{folder.name}"))
    own = {f"tests/exercise/{path.name}": path for path in sorted(exercise.folder.glob("*.*"))
           if path.suffix in (".cpp", ".h")}
    known.update(own)
    waiting = [*exercise.settings["tests"].split(), *own]
    waiting += map(project_name, exercise.settings["sources"].split())
    waiting += [x for x in known if x.startswith("program/")]
    waiting += [x for x in exercise.files if x.startswith("demo/")]
    found: dict[str, Path] = {}
    for name in waiting:
        if name not in known:
            raise CourseError(f"{exercise.folder / 'exercise.txt'}: there is no file {name}")
        if name not in found:
            found[name] = known[name]
            waiting += included_by(name, known)
    return found


def included_by(name: str, known: Mapping[str, Path]) -> list[str]:
    folders = (posixpath.dirname(name), "tests", "demo")
    included = re.findall(r'#include "(.*\.h)"', known[name].read_text("utf-8", "replace"))
    choices = ([f"{x}/{file}" for x in folders if f"{x}/{file}" in known] for file in included)
    return [choice[0] for choice in choices if choice]


def call(function: str, *words: str, **lists: Iterable[str]) -> str:
    """Returns a CMake call with one argument on each line."""
    lines = [f"{function}({' '.join(words)}"]
    for key, values in lists.items():
        lines += [f"    {key}", *(f'        "{value}"' for value in values)]
    return "\n".join(lines) + ")\n"


def preamble(name: str, helpers: Iterable[str], edited: Iterable[str] = ()) -> str:
    return ("# Written by ./course, which replaces it when the course changes.\n"
            f"cmake_minimum_required(VERSION 3.21)\nproject({name} LANGUAGES CXX)\n"
            f"enable_testing()\n\nset(EDITED {' '.join(edited)})\n"
            + "".join(f"include({helper})\n" for helper in helpers) + "\n")


def both(*folders: str) -> list[str]:
    return [path for folder in folders for path in (folder, f"{GIVEN}/{folder}")]


def tests_call(exercise: Exercise, target: str, place: Placer, includes: Sequence[str]) -> str:
    settings = exercise.settings
    return call("exercise_add_tests", target, exercise.id,
                FILTER=[settings["filter"]], SANITIZE=settings["sanitize"].split(),
                LINK=["library" if settings["library"] == "yes" else "library_headers"],
                SOURCES=map(place, test_files(exercise)), INCLUDES=includes)


def project_files(exercise: Exercise) -> dict[str, Path]:
    """Returns the reference for every file of the exercise's project."""
    stage = versions.stage_sources(exercise.root, exercise.stage)
    wanted = (*LIBRARY, "cmake/", "moc/") if edits_generator(exercise) else (*LIBRARY, "cmake/")
    files = {name: path for name, path in stage.items()
             if name.startswith(wanted) and not name.startswith(NOT_LIBRARY)}
    return {**files, **helper_files(exercise.root), **test_files(exercise)}


def edits_generator(exercise: Exercise) -> bool:
    return any(name.startswith("moc/") for name in exercise.files)


def has_generator(exercise: Exercise) -> bool:
    return "cmake/MiniQtAutomoc.cmake" in versions.stage_sources(exercise.root, exercise.stage)


def cmake_lists(exercise: Exercise, place: Placer, edited: Iterable[str]) -> str:
    names = project_files(exercise)
    helpers = [place(helper) for helper in HELPERS if helper in names]
    text = preamble("Exercise", helpers, (place(x) for x in edited if x.endswith(".cpp")))
    if edits_generator(exercise):
        text += call("exercise_add_generator", SOURCES=map(place, generator_names(names)),
                     INCLUDES=both("moc", "src", "."))
    elif has_generator(exercise):
        text += call("exercise_import_generator", str(exercise.stage))
    text += call("exercise_add_library", SOURCES=map(place, library_names(names)),
                 INCLUDES=both("src", "."))
    folders = {posixpath.dirname(name) for name in test_files(exercise)}
    return text + tests_call(exercise, "exercise", place, both(*sorted(folders | {"tests"})))


def update(path: Path, content: bytes) -> None:
    """Leaves a file that is right alone, so that nothing recompiles."""
    if sync.content_of(path) != content:
        sync.write(path, content)


def write_project(folder: Path, lists: str, given: Mapping[str, bytes]) -> None:
    wanted = {folder / GIVEN / name: content for name, content in given.items()}
    for path in list((folder / GIVEN).rglob("*")):
        if path.is_file() and path not in wanted:
            path.unlink()
    for path, content in wanted.items():
        update(path, content)
    update(folder / "CMakeLists.txt", lists.encode())


def given(name: str) -> str:
    return f"{GIVEN}/{name}"


def contents(files: Mapping[str, Path]) -> dict[str, bytes]:
    return {name: path.read_bytes() for name, path in files.items()}
