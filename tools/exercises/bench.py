"""One warm build for each stage, in which versions of any of its exercises are tried in turn."""

import contextlib
from pathlib import Path
from typing import Iterator

from tools.exercises import catalog, failures, layout, processes, regions, verdict, versions
from tools.exercises.builds import Builder
from tools.exercises.manifest import Exercise
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.project import CourseError


def edited_in_stage(exercise: Exercise) -> list[str]:
    """These stay out of the batches for all exercises alike, so that no batch ever changes."""
    try:
        siblings = catalog.exercises(exercise.root, exercise.stage)
    except (CourseError, OSError):  # One that is half written must not hold up the others.
        siblings = [exercise]
    return sorted({name for sibling in siblings for name in sibling.files})


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        self.builder = Builder(self.folder / "shared", debug_information=False)

    def project(self, exercise: Exercise) -> Path:
        return self.folder / f"stage{exercise.stage}"

    @contextlib.contextmanager
    def holding(self, exercise: Exercise, files: Files) -> Iterator[Path]:
        """Yields the stage's project, with `files` in it and all else fresh from the checkout."""
        project = self.project(exercise)
        given = layout.contents(layout.project_files(exercise))
        given.update({name: regions.encoded(text) for name, text in files.items()})
        lists = layout.cmake_lists(exercise, layout.given, edited_in_stage(exercise))
        self.builder.prepare(exercise)
        with processes.locked(project):
            layout.write_project(project, lists, given)
            yield project

    def judge(self, exercise: Exercise, files: Files) -> Verdict:
        with self.holding(exercise, files) as project:
            result = verdict.judge(exercise, project, self.builder)
        place = f"{failures.shown(project)}/{layout.GIVEN}/"
        return Verdict(result.outcome, result.detail.replace(place, ""), result.tests)

    def library_error(self, exercises: list[Exercise]) -> str:
        """Builds the library with all starters at once, as a handout does. Returns its error."""
        files: Files = {}
        for exercise in exercises:
            cut = versions.starter_of(exercise, versions.reference(exercise) | files)
            files = {name: text for name, text in cut.items() if name.startswith(("src/", "moc/"))}
        with self.holding(max(reversed(exercises), key=layout.edits_generator), files) as project:
            build = self.builder.build(project, "library")
        return failures.of_build(build, project) if build.status else ""
