"""One warm build for each stage, in which versions of any of its exercises are tried in turn."""

from pathlib import Path

from tools.exercises import catalog, layout, processes, regions, verdict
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

    def judge(self, exercise: Exercise, files: Files) -> Verdict:
        """Tests `files`, with everything else fresh from the checkout."""
        project = self.project(exercise)
        given = layout.contents(layout.project_files(exercise))
        given.update({name: regions.encoded(text) for name, text in files.items()})
        lists = layout.cmake_lists(exercise, layout.given, edited_in_stage(exercise))
        self.builder.prepare(exercise)
        with processes.locked(project):
            layout.write_project(project, lists, given)
            result = verdict.judge(exercise, project, self.builder)
        detail = result.detail
        for prefix in (project, *([project.relative_to(Path.cwd())]
                                  if Path.cwd() in project.parents else [])):
            detail = detail.replace(f"{prefix.as_posix()}/{layout.GIVEN}/", "")
        return Verdict(result.outcome, detail, result.tests)
