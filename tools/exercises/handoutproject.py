"""Where an exercise's files are in a handout, and the handout's CMakeLists.txt and README.md."""

import posixpath
from pathlib import Path
from typing import Iterable, Optional

from tools.exercises import layout, versions
from tools.exercises.manifest import Exercise
from tools.project import STAGES

README = """\
# Inside QObject: stage {stage}

Parts of this stage have been cut out for you to write. You need a C++17 compiler, CMake 3.21 or
later, and GoogleTest (Debian: `libgmock-dev`), which CMake downloads if it is missing.

```sh
cmake -B build -DCMAKE_BUILD_TYPE=Debug
cmake --build build --parallel
{check}
```

The last command builds and runs the tests of one exercise; without `-R` it does so for all. They
fail until you have done it. The exercises share one library, so take them in order. The tests of a
few pass only once you have done a later one too, and the table says which.

Where the compiler has sanitizers, the tests run under them. Grading also fails a leak. A part that
you have not written yet may leak, so once you have done all, run `cmake -B build -DCHECK_LEAKS=ON`
and test again.

| Exercise | Kind | Time | Passes only after | Edit |
|---|---|---|---|---|
{rows}
A brief gives its paths from `{folder}/`, or for `program/` from its own folder. Keep the
`//! [name]` lines, and write your answer between them. You may add `.h` and `.cpp` files beside a
file that you edit. Hand in this whole folder, or a zip of it, without `build/`.

## Reading

These pages mention `./course`, which comes with the whole course. You do not need it here.

{pages}"""

ADD_OWN_FILES = """\
function(handout_add_own_files target)
    cmake_parse_arguments(PARSE_ARGV 1 "" "" "LINK" "PATTERNS;GIVEN;INCLUDES")
    file(GLOB added RELATIVE "${CMAKE_SOURCE_DIR}" CONFIGURE_DEPENDS ${_PATTERNS})
    list(REMOVE_ITEM added ${_GIVEN})
    list(FILTER added EXCLUDE REGEX "/[.]")
    if(added)
        exercise_add_own_files(${target} LINK ${_LINK} SOURCES ${added} INCLUDES ${_INCLUDES})
    endif()
endfunction()

"""


def stage_path(root: Path, stage: int, name: str) -> str:
    source = versions.stage_sources(root, stage)[name]
    is_own = root / STAGES[stage] in source.parents
    return f"{STAGES[stage]}/{'' if is_own else 'carried/'}{name}"


def path_of(exercise: Exercise, name: str) -> str:
    """Returns where a handout keeps the file that has this name in the exercise's project."""
    if name.startswith(("program/", "tests/exercise/")):
        folder = exercise.folder.relative_to(exercise.root).as_posix()
        return f"{folder}/{name.removeprefix('tests/exercise/')}"
    return name if name.startswith("tests/") else stage_path(exercise.root, exercise.stage, name)


def path_in_stage(exercise: Exercise, name: str) -> str:
    """Returns where in the stage's folder a handout keeps a file that the student edits."""
    return f"exercises/{exercise.folder.name}/{name}" if name.startswith("program/") else name


def name_in_project(exercise: Exercise, path: str) -> Optional[str]:
    """The reverse of `path_in_stage`. Tests and the programs of other exercises have no name."""
    name = path.removeprefix(f"exercises/{exercise.folder.name}/")
    return name if name.startswith("program/") or not path.startswith("exercises/") else None


def check_command(exercise: Exercise) -> str:
    return f"ctest --test-dir build -C Debug --output-on-failure -R ^{exercise.id}$"


def added_call(exercise: Exercise, target: str, edited: Iterable[str], **lists: list[str]) -> str:
    """Builds whatever files the student adds to the folders of the `edited` ones."""
    folders = sorted({posixpath.dirname(path_of(exercise, name)) for name in edited})
    given = (path_of(exercise, name) for name in versions.sources(exercise))
    suffixes = ("cpp", "cc", "cxx", *["h"] * layout.has_generator(exercise))
    return layout.call("handout_add_own_files", target,
                       PATTERNS=[f"{x}/*.{suffix}" for x in folders for suffix in suffixes],
                       GIVEN=[x for x in given if posixpath.dirname(x) in folders], **lists)


def exercise_calls(exercise: Exercise, shared: list[str]) -> str:
    """`shared` are the library's edited files, any of which may call an added one."""
    target = f"exercise_{exercise.id.replace('.', '_')}"
    folders = {posixpath.dirname(path_of(exercise, name)) for name in layout.test_files(exercise)}
    includes = sorted(folders | {"tests", f"{STAGES[exercise.stage]}/demo"})
    edited = [name for name in (*shared, *exercise.files) if not name.startswith("moc/")]
    return (layout.tests_call(exercise, target, lambda name: path_of(exercise, name), includes)
            + added_call(exercise, target, edited, LINK=[layout.linked(exercise)],
                         INCLUDES=includes)
            + layout.call("exercise_build_when_tested", target, exercise.id))


def cmake_lists(exercises: list[Exercise]) -> str:
    first, folder = exercises[0], STAGES[exercises[0].stage]
    names = versions.stage_sources(first.root, first.stage)

    def placed(some: list[str]) -> list[str]:
        return [path_of(first, name) for name in some]

    def both(*folders: str) -> list[str]:
        return [f"{folder}/{part}{name}" for name in folders for part in ("", "carried/")]

    helpers = placed([helper for helper in layout.HELPERS if helper in names])
    edited = {path_of(x, name) for x in exercises for name in x.files if name.endswith(".cpp")}
    text = layout.preamble("Handout", ["Exercise.cmake", "tests/cmake/GoogleTestSetup.cmake",
                                       *helpers], sorted(edited)) + ADD_OWN_FILES
    own = [name for exercise in exercises for name in exercise.files]
    if layout.has_generator(first):
        text += layout.call("exercise_add_generator", SOURCES=placed(layout.generator_names(names)),
                            INCLUDES=both("moc", "src", "."))
    if of_generator := [name for name in own if name.startswith("moc/")]:
        text += added_call(first, "generator", of_generator, INCLUDES=both("moc", "src", "."))
    text += layout.call("exercise_add_library", SOURCES=placed(layout.library_names(names)),
                        INCLUDES=both("src", "."))
    text += "set_target_properties(library PROPERTIES EXCLUDE_FROM_ALL OFF)\n"
    return text + "".join(exercise_calls(x, layout.library_names(own)) for x in exercises)


def readme(exercises: list[Exercise], pages: list[str]) -> str:
    first = exercises[0]
    rows = [f"| [{x.id} {x.title}]({x.folder.relative_to(x.root).as_posix()}/README.md) "
            f"| {x.kind.title()} | {x.minutes} min | {' and '.join(x.needs)} "
            f"| {', '.join(f'`{path_of(x, name)}`' for name in x.files)} |\n" for x in exercises]
    return README.format(stage=first.stage, folder=STAGES[first.stage], rows="".join(rows),
                         check=check_command(first),
                         pages="".join(f"- [{x}]({x})\n" for x in pages))
