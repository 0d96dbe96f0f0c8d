"""Lays out the CMake project of an exercise.

The files that the learner edits keep their paths, such as src/connect/activate.cpp. All others go
under given/. Both are on the include path, as src/ and carried/src/ are in a stage. A learner's
project and the one in which their answer is graded are laid out alike.
"""

import posixpath
import re
from pathlib import Path
from typing import Callable, Iterable, Mapping, Sequence

from tools import sync
from tools.exercises import versions
from tools.exercises.manifest import Exercise, project_name
from tools.exercises.places import GIVEN
from tools.exercises.versions import Files
from tools.project import CourseError

LIBRARY = ("src/", "support/")
# Exercise.cmake is first: a precompiled header serves only those who chose the same standard.
HELPERS = ("cmake/Exercise.cmake", "cmake/GoogleTestSetup.cmake",
           "cmake/MiniQtForwardingHeaders.cmake", "cmake/MiniQtAutomoc.cmake")
# Stage 1's experiment with two versions of a shared library, and what no exercise needs.
NOT_LIBRARY = ("src/version2/", "src/library/", "support/helpers/")
TEST_MAIN = "tests/support/exercise_main.cpp"

# Gives the path, from the top of a project, of the file that has a name.
Placer = Callable[[str], str]


def helper_files(root: Path) -> dict[str, Path]:
    return {"cmake/Exercise.cmake": Path(__file__).with_name("Exercise.cmake"),
            "cmake/Toolchain.cmake": Path(__file__).with_name("Toolchain.cmake"),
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
    waiting = [*exercise.settings["tests"].split(), *own, TEST_MAIN]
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


def preamble(name: str, helpers: Iterable[str], edited: Iterable[str] = (),
             **variables: Iterable[str]) -> str:
    return ("# Written by ./course, which replaces it when the course changes.\n"
            f"cmake_minimum_required(VERSION 3.21)\nproject({name} LANGUAGES CXX)\n"
            f"enable_testing()\n\nset(EDITED {' '.join(edited)})\n"
            + "".join(f"set({key} {' '.join(values)})\n" for key, values in variables.items())
            + "".join(f"include({helper})\n" for helper in helpers) + "\n")


def both(*folders: str) -> list[str]:
    return [path for folder in folders for path in (folder, f"{GIVEN}/{folder}")]


def linked(exercise: Exercise) -> str:
    return "library" if exercise.settings["library"] == "yes" else "library_headers"


def tests_call(exercise: Exercise, target: str, place: Placer, includes: Sequence[str],
               extra_tests: Iterable[str] = ()) -> str:
    return call("exercise_add_tests", target, exercise.id,
                FILTER=[exercise.settings["filter"]], LINK=[linked(exercise)],
                SOURCES=map(place, [*test_files(exercise), *extra_tests]), INCLUDES=includes)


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


def test_folders(exercise: Exercise) -> list[str]:
    return sorted({posixpath.dirname(name) for name in test_files(exercise)} | {"tests"})


def added_calls(exercise: Exercise, added: Files) -> str:
    """An added header needs no rule, unless the generator must see it."""
    names = [x for x, text in added.items() if versions.is_source(x) or "Q_OBJECT" in text]
    of_generator = [x for x in names if x.startswith("moc/") and edits_generator(exercise)]
    text = ""
    if of_generator:
        text += call("exercise_add_own_files", "generator", SOURCES=of_generator,
                     INCLUDES=both("moc", "src", "."))
    if others := [name for name in names if name not in of_generator]:
        text += call("exercise_add_own_files", "exercise", LINK=[linked(exercise)], SOURCES=others,
                     INCLUDES=both(*test_folders(exercise)))
    return text


def cmake_lists(exercise: Exercise, added: Files, unbatched: Iterable[str] = (),
                is_plain: bool = True, extra_tests: Iterable[str] = ()) -> str:
    """`is_plain` compiles the learner's files as a plain compiler would, which takes longer."""
    def place(name: str) -> str:
        return name if name in exercise.files else given(name)

    names, includes = project_files(exercise), both(*test_folders(exercise))
    edited = sorted(map(place, filter(versions.is_source, {*unbatched, *exercise.files})))
    text = preamble("Exercise", [given(x) for x in HELPERS if x in names], edited,
                    PLAIN=exercise.files * is_plain)
    if edits_generator(exercise):
        text += call("exercise_add_generator", SOURCES=map(place, generator_names(names)),
                     INCLUDES=both("moc", "src", "."))
    elif has_generator(exercise):
        text += call("exercise_import_generator", str(exercise.stage))
    text += call("exercise_add_library", SOURCES=map(place, library_names(names)),
                 INCLUDES=both("src", "."))
    text += tests_call(exercise, "exercise", place, includes, extra_tests)
    if headers := [name for name in exercise.files if is_plain and name.endswith(".h")]:
        text += call("exercise_compile_alone", "exercise", HEADERS=headers, INCLUDES=includes)
    return text + added_calls(exercise, added)


def given_files(exercise: Exercise) -> dict[str, bytes]:
    """Returns what belongs under given/, by path from the top of the project."""
    return contents({name: path for name, path in project_files(exercise).items()
                     if name not in exercise.files})


def update(path: Path, content: bytes) -> None:
    """Leaves a file that is right alone, so that nothing recompiles."""
    if sync.content_of(path) != content:
        sync.write(path, content)


def write_project(folder: Path, files: Mapping[str, bytes]) -> None:
    """For a folder that is ours alone: whatever else is in it goes, but for its build."""
    wanted = {folder / name: content for name, content in files.items()}
    for top in list(folder.iterdir()):
        for path in [top, *top.rglob("*")] if top.name not in ("build", ".lock") else ():
            if path.is_file() and path not in wanted:
                path.unlink()
    for path, content in wanted.items():
        update(path, content)


def given(name: str) -> str:
    return f"{GIVEN}/{name}"


def contents(files: Mapping[str, Path]) -> dict[str, bytes]:
    return {given(name): path.read_bytes() for name, path in files.items()}
