"""./course try --mine: builds any program on the learner's own library, with their own moc."""

import shutil
from pathlib import Path

from tools.exercises import layout as files
from tools.exercises import processes, regions
from tools.exercises.places import GIVEN
from tools.language import tr
from tools.project import CourseError
from tools.tryout import builds
from tools.tryout.builds import SUFFIX, BuildError
from tools.tryout.copies import Plan, Planner, including
from tools.tryout.program import Program
from tools.workshop import catalog, explanations
from tools.workshop.project import Project
from tools.workshop.verdict import Judge

MOC_SECONDS = 10


def add_module_headers(plan: Plan, project: Path, folder: Path) -> None:
    """Programs often ask for <QtCore> or <QtCore/QObject>, which no milestone does."""
    public = [path for top in ("include", GIVEN) for path in sorted((project / top).glob("Q*"))
              if path.is_file() and not path.suffix]
    plan.files[folder / "whole/QtCore"] = including(public)
    plan.files.update({folder / "parts/QtCore" / x.name: including([x]) for x in public})


def generate(plan: Plan, judge: Judge) -> None:
    moc = judge.builder.folder / f"moc{SUFFIX}"
    if plan.generated and not any(name.startswith("moc/") for name in judge.files):
        raise BuildError(tr("The program has a Q_OBJECT, and you write your moc in W6."))
    for output, source in plan.generated.items():
        draft = source.with_name(f".{output.name}.draft")
        run = processes.run([str(moc), source.as_posix(), "-o", str(draft)], source.parent,
                            MOC_SECONDS, {"ASAN_OPTIONS": "detect_leaks=0"})
        if run.status != 0 or not draft.is_file():
            raise BuildError(tr("Your moc failed on {source}.\n{output}", source=source,
                                output=run.output))
        files.update(output, draft.read_bytes())
        draft.unlink()


def make(judge: Judge, target: str) -> processes.Run:
    with builds.progress(tr("Building your Qt")) as watcher:
        return Project(watcher).builder.make(target)


def build_library(judge: Judge) -> None:
    run = make(judge, "library")
    if run.status != 0:
        problem = explanations.of_build(run, catalog.milestones()[0], judge.builder, judge.places)
        raise CourseError(tr("your Qt does not build:\n{problem}", problem=problem))


def build(program: Program, destination: Path) -> tuple[Path, str]:
    """Returns the executable, in `destination` for another run not to replace, and warnings."""
    project = Project()
    if not project.files():
        raise CourseError(tr("--mine needs the Qt that you write in the workshop. Begin with: "
                             "./course start W1"))
    folder = project.builder.folder / "mine"

    def with_real_paths(text: str) -> str:
        return text.replace((folder / "copy").as_posix(), "")

    with project.building() as judge:
        build_library(judge)
        plan = Planner(program, folder).finish()
        add_module_headers(plan, project.folder, folder)
        for path, text in plan.files.items():
            files.update(path, regions.encoded(text))
        try:
            generate(plan, judge)
        except BuildError as error:
            raise BuildError(with_real_paths(str(error))) from None
        run = make(judge, "mine")
        if run.status != 0:
            raise BuildError(with_real_paths(run.output))
        executable = destination / f"{program.name or 'program'}{SUFFIX}"
        destination.mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / f"program{SUFFIX}", executable)
    return executable, with_real_paths(run.output)
