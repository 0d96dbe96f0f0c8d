"""One warm build for each stage, in which versions of any of its exercises are tried in turn."""

import dataclasses
import re
from pathlib import Path
from typing import Optional

from tools.exercises import (additions, catalog, diagnostics, failures, layout, processes, regions,
                             verdict, versions)
from tools.exercises.builds import Builder
from tools.exercises.manifest import Exercise
from tools.exercises.places import Places
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.project import CourseError

TEST_NAME = re.compile(r"\b(?:TYPED_)?TEST(?:_[FP])?\s*\(\s*(\w+)\s*,\s*(\w+)")


def edited_in_stage(exercise: Exercise) -> list[str]:
    """These stay out of the batches for all exercises alike, so that no batch ever changes."""
    try:
        siblings = catalog.exercises(exercise.root, exercise.stage)
    except (CourseError, OSError):  # One that is half written must not hold up the others.
        siblings = [exercise]
    return sorted({name for sibling in siblings for name in sibling.files})


def filter_with(exercise: Exercise, extra_tests: Files) -> str:
    wanted, minus, unwanted = exercise.settings["filter"].partition("-")
    names = [f"{suite}.{name}:{suite}/*.{name}:*/{suite}.{name}/*"
             for suite, name in TEST_NAME.findall("\n".join(extra_tests.values()))]
    return ":".join([wanted or "*", *names]) + minus + unwanted


class Bench:
    def __init__(self, folder: Path, builder: Optional[Builder] = None) -> None:
        self.folder = folder.resolve()
        self.builder = builder or Builder(self.folder / "shared", debug_information=False)

    def project(self, exercise: Exercise) -> Path:
        return self.folder / f"stage{exercise.stage}"

    def write(self, exercise: Exercise, files: Files, lists: str) -> None:
        """Fills the stage's project with `files`, and with all else fresh from the checkout."""
        own = {name: regions.encoded(text) for name, text in files.items()}
        layout.write_project(self.project(exercise), {**layout.given_files(exercise), **own,
                                                      "CMakeLists.txt": lists.encode()})

    def judge(self, exercise: Exercise, files: Files, extra_tests: Optional[Files] = None,
              quickly: bool = False) -> Verdict:
        """`quickly` is for the course's own changes to a solution, whose includes are right."""
        files = {**additions.usable(exercise, files), **{x: files[x] for x in exercise.files}}
        extra = {f"tests/extra/{name}": text for name, text in (extra_tests or {}).items()}
        places = Places(self.project(exercise), "")

        def lay_out(added: Files) -> None:
            self.write(exercise, files | {layout.given(x): text for x, text in extra.items()},
                       layout.cmake_lists(exercise, added, edited_in_stage(exercise),
                                          not quickly, extra))

        self.builder.prepare(exercise)
        with processes.locked(places.project):
            result = verdict.judge(exercise, files, places, self.builder, lay_out,
                                   filter_with(exercise, extra))
            if quickly or not result.passed:
                return result
            read = diagnostics.files_read(files, places)
        if read is None:
            return Verdict("compile-error", "The compiler could not list the files that it reads.")
        return dataclasses.replace(result, read=read)

    def library_error(self, exercises: list[Exercise]) -> str:
        """Builds the library with all starters at once, as a handout does. Returns its error."""
        cuts = [cut for x in exercises for cut in x.having("cut", "stub", "replace")
                if cut.file.startswith(("src/", "moc/"))]
        files: Files = {}
        for exercise in exercises:
            cut = versions.starter_of(exercise, versions.reference(exercise) | files)
            files = {name: text for name, text in cut.items() if name.startswith(("src/", "moc/"))}
        whole = dataclasses.replace(exercises[-1], directives=cuts)
        files = {name: files[name] for name in whole.files}
        places = Places(self.project(whole), "")
        self.builder.prepare(whole)
        with processes.locked(places.project):
            self.write(whole, files, layout.cmake_lists(whole, {}, edited_in_stage(whole), False))
            build = self.builder.build(places.project, "library")
        return failures.of_build(build, places) if build.status else ""
