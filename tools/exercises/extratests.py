"""Reads a teacher's own tests. A file belongs to the exercise whose id starts its path.

    4.5.cpp   4.5-reentrancy.cpp   4.5/any.cpp   4.5-activate/any.cpp   W9-more.cpp

A header without an id goes to every exercise that has such tests.
"""

import re
from pathlib import Path

from tools.exercises import catalog, regions
from tools.exercises.versions import Files
from tools.language import tr
from tools.project import CourseError
from tools.workshop.catalog import milestones

ID = re.compile(r"(\d\.|W)\d+")
DEFINES_A_TEST = re.compile(r"\b(TYPED_)?TEST(_[FP])?\s*\(")


def sources_in(folder: Path) -> list[Path]:
    paths = [path for path in sorted(folder.rglob("*")) if path.is_file()
             and not any(x.startswith(".") for x in path.relative_to(folder).parts)]
    if misnamed := [path for path in paths if path.suffix in (".cc", ".cxx", ".CPP")]:
        raise CourseError(tr("{path} would be left out; the name of a test must end in .cpp",
                             path=misnamed[0]))
    return [path for path in paths if path.suffix in (".cpp", ".h")]


def load(root: Path, folder: Path) -> dict[str, Files]:
    """Returns each exercise's extra files, by its id."""
    if not folder.is_dir():
        raise CourseError(tr("--extra-tests takes a folder, and {folder} is none", folder=folder))
    known, shared = [*catalog.folders(root), *(x.id for x in milestones(root))], {}
    found: dict[str, Files] = {}
    for path in sources_in(folder):
        named = ID.match(path.relative_to(folder).parts[0]) or ID.match(folder.resolve().name)
        if not named and path.suffix == ".h":
            shared[path.name] = regions.load(path)
        elif not named or named[0] not in known:
            raise CourseError(tr("{path} belongs to no exercise. Start its name, or its folder's, "
                                 "with an id, as in 4.5-more.cpp or 4.5/more.cpp.", path=path))
        elif path.name in found.setdefault(named[0], {}):
            raise CourseError(tr("{folder} has two files named {name} for {id}", folder=folder,
                                 name=path.name, id=named[0]))
        else:
            found[named[0]][path.name] = regions.load(path)
    if not found:
        raise CourseError(tr("there are no tests in {folder}. Name one as in 4.5-more.cpp.",
                             folder=folder))
    for identifier, files in found.items():
        if not any(map(DEFINES_A_TEST.search, files.values())):
            raise CourseError(tr("the files for {identifier} in {folder} define no TEST",
                                 identifier=identifier, folder=folder))
    return {identifier: shared | files for identifier, files in found.items()}
