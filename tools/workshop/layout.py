"""Lays out the workshop's CMake project, which is the same for every milestone and every user.

    CMakeLists.txt, given/             ours
    include/, src/, moc/, byhand/      the learner's
"""

import os
import posixpath
import re
from pathlib import Path
from typing import Mapping

from tools.exercises import layout, regions, versions
from tools.exercises.versions import Files
from tools.workshop import catalog
from tools.workshop.catalog import Milestone

FOLDERS = ("include", "src", "moc", "byhand")
SUFFIXES = (".h", ".hh", ".hpp", ".hxx", ".inc", ".inl", ".ipp", ".tpp", ".def",
            ".cpp", ".cc", ".cxx")
TESTS = "given/tests"
# The learner's files in byhand/ include these, so their folders are on the include path.
SHARED_HEADERS = ("animals.h", "counter.h")
MARKED = re.compile(r"(?m)^[ \t]*Q_OBJECT\b")
INCLUDE = re.compile(r'(?m)^[ \t]*#[ \t]*include[ \t]*"(.*?)"')


def is_code(name: str) -> bool:
    """Whether a path within the project is the learner's C++. No command touches other files."""
    top, *rest = name.split("/")
    if top not in FOLDERS or not rest or any(part.startswith(".") for part in rest):
        return False
    return name.endswith(SUFFIXES) or (top == "include" and rest[-1].isidentifier())


def could_be_header(name: str) -> bool:
    return name.endswith(SUFFIXES) or posixpath.basename(name).isidentifier()


def code_names(project: Path) -> list[str]:
    names = []
    for top in FOLDERS:
        for folder, folders, files in os.walk(project / top):
            folders[:] = [x for x in folders if not x.startswith(".")]
            names += [Path(folder, x).relative_to(project).as_posix() for x in files]
    return sorted(name for name in names if is_code(name) and (project / name).is_file())


def code_in(project: Path) -> Files:
    return {name: regions.load(project / name) for name in code_names(project)}


def folder_of(milestone: Milestone) -> str:
    return f"{TESTS}/{milestone.folder.name}"


def test_files(root: Path) -> Files:
    """Returns what a learner gets of each milestone, by its path in the project."""
    return {f"{folder_of(x)}/{path.name}": x.text(path.name)
            for x in catalog.milestones(root) for path in sorted(x.folder.iterdir())
            if path.suffix in (".cpp", ".h") or path.name == "expected.txt"}


def test_sources(milestone: Milestone, tests: Files) -> list[str]:
    return [name for name in tests if posixpath.dirname(name) == folder_of(milestone)
            and name.endswith(".cpp") and not name.endswith("/program.cpp")]


def shared_folders(tests: Files) -> list[str]:
    return [posixpath.dirname(x) for x in tests if posixpath.basename(x) in SHARED_HEADERS]


def marked_headers(sources: list[str], tests: Files) -> list[str]:
    """Returns the headers with a Q_OBJECT that `sources` include, directly or not."""
    reached = [name for name in sources if name in tests]
    for name in reached:
        for included in INCLUDE.findall(tests[name]):
            folders = (posixpath.dirname(name), *shared_folders(tests))
            places = (posixpath.normpath(f"{folder}/{included}") for folder in folders)
            reached += [x for x in [x for x in places if x in tests][:1] if x not in reached]
    return [name for name in reached if name.endswith(".h") and MARKED.search(tests[name])]


def cmake_set(name: str, values: list[str]) -> str:
    return f"set({name}" + "".join(f' "{value}"' for value in values) + ")\n" if values else ""


def description(milestone: Milestone, tests: Files) -> str:
    folder, sources = folder_of(milestone), test_sources(milestone, tests)
    batched = [x for x in sources if x in (f"{folder}/test.cpp", f"{folder}/rejected.cpp")
               and '.moc"' not in tests[x]]
    rejected = [x.macro for x in milestone.rejections()]
    lists = {"BATCHED": batched, "ALONE": [x for x in sources if x not in batched],
             "TEST_HEADERS": marked_headers(sources, tests),
             "PROGRAM": [f"{folder}/program.cpp"],
             "PROGRAM_HEADERS": marked_headers([f"{folder}/program.cpp"], tests),
             "REJECTED": rejected, "REJECTED_FILE": [f"{folder}/rejected.cpp"] * bool(rejected),
             "THREADS": ["ON"] * milestone.has_threads}
    return "".join(cmake_set(f"{key}_{milestone.number}", x) for key, x in lists.items())


def supplied_files(root: Path, extra_tests: Mapping[str, str] = {}) -> dict[str, bytes]:
    """Returns every file of the project that is ours. A teacher may add to the tests."""
    source, milestones = root / "tests/workshop", catalog.milestones(root)
    support = {f"given/{path.name}": path for path in sorted((source / "given").iterdir())
               if could_be_header(path.name)}
    paths = {"CMakeLists.txt": source / "project/CMakeLists.txt", **support,
             **versions.files_under(source / "project/cmake", "given/cmake"),
             **versions.files_under(source / "harness", f"{TESTS}/harness"),
             "given/cmake/Toolchain.cmake": layout.helper_files(root)["cmake/Toolchain.cmake"]}
    tests = {**test_files(root), **extra_tests}
    lists = "\n".join([
        "# Written by ./course.\n" + cmake_set("MILESTONES", [str(x.number) for x in milestones])
        + cmake_set("GIVEN_SOURCES", list(filter(versions.is_source, support)))
        + cmake_set("SHARED_HEADERS", shared_folders(tests)),
        *(description(milestone, tests) for milestone in milestones)])
    return {**{name: path.read_bytes() for name, path in paths.items()},
            **{name: regions.encoded(text) for name, text in tests.items()},
            "given/cmake/Milestones.cmake": lists.encode()}
