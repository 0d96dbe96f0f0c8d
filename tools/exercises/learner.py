"""The learner's commands: list, start, check, next, hint, solution and reset."""

import argparse
import difflib
import json
import time
from typing import Optional

from tools import style
from tools.exercises import catalog, display, links, progress, versions, workspace
from tools.exercises.manifest import Exercise
from tools.exercises.places import shown
from tools.exercises.workspace import Project
from tools.language import tr, translated
from tools.project import ROOT, CourseError


def meant(identifier: Optional[str]) -> Exercise:
    name = identifier or progress.load(workspace.location()).current.partition("-")[0]
    if not name:
        raise CourseError(tr("no exercise is in progress. Begin with: ./course next"))
    return catalog.find(ROOT, name)


def states() -> list[tuple[Exercise, str]]:
    known = progress.load(workspace.location())
    recorded = [(x, known.of(x.name).state) for x in catalog.exercises(ROOT)]
    return [(x, "started" if state == "new" and Project(x).files() else state)
            for x, state in recorded]


def is_started(exercise: Exercise) -> bool:
    return Project(exercise).is_started()


def save_times(exercise: Exercise) -> dict[str, int]:
    return Project(exercise).save_times()


def print_list() -> None:
    display.table(states(), progress.load(workspace.location()).current)


def list_all(arguments: argparse.Namespace) -> int:
    if arguments.json:
        print(json.dumps([{"id": x.id, "title": x.title, "state": state, "kind": x.kind,
                           "stage": x.stage, "chapter": x.chapter, "minutes": x.minutes}
                          for x, state in states()], indent=2))
    else:
        print_list()
        print(tr("./course next opens the next one."))
    return 0


def make_current(exercise: Exercise, state: str = "") -> progress.Record:
    with progress.changing(workspace.location()) as known:
        known.current = exercise.name
        record = known.of(exercise.name)
        record.state = state or ("started" if record.state == "new" else record.state)
        record.starter = versions.digest(versions.starter(exercise))
    return record


def open_exercise(exercise: Exercise) -> None:
    project = Project(exercise)
    kept = bool(project.files())
    make_current(exercise)
    project.start()
    display.brief(links.brief_for(exercise, project.folder))
    if kept:
        print(tr("You started this before; your files are as you left them."))


def begin(exercise: Exercise) -> int:
    open_exercise(exercise)
    display.places(Project(exercise))
    print(tr("Then  ./course check, or ./course watch to check at every save"))
    print(tr("Building once now, so that checks are quick."), flush=True)
    with display.build_bar() as watcher:
        Project(exercise, watcher).judge()
    return 0


def start(arguments: argparse.Namespace) -> int:
    return begin(meant(arguments.id))


def upcoming(given: Optional[Exercise] = None) -> Optional[Exercise]:
    """Returns the first exercise that is not done, after the one given or else the current one."""
    current = given.name if given else progress.load(workspace.location()).current
    # An exercise that was added later has a higher id than its place in the book.
    all_states = sorted(states(), key=lambda each: (each[0].chapter, each[0].page))
    after = next((i + 1 for i, (x, _) in enumerate(all_states) if x.name == current), 0)
    return next((x for x, state in all_states[after:] + all_states[:after]
                 if state not in progress.DONE), None)


def start_next(arguments: argparse.Namespace) -> int:
    if exercise := upcoming(meant(arguments.id) if arguments.id else None):
        return begin(exercise)
    print(tr("Every exercise is done."))
    return 0


def report(exercise: Exercise) -> bool:
    if not is_started(exercise):
        raise CourseError(tr("{id} has not been started. Run: ./course start {id}", id=exercise.id))
    before, started = make_current(exercise), time.monotonic()
    with display.build_bar() as watcher:
        project = Project(exercise, watcher)
        result = project.judge()
    copied = before.state == "solution-applied" and project.files() == versions.solution(exercise)
    make_current(exercise, before.state if copied else "passed" if result.passed else "started")
    display.verdict(project, f"{exercise.id} {exercise.spoken_title}", result,
                    time.monotonic() - started)
    if result.passed:
        display.total([state for _, state in states()])
    return result.passed


def check(arguments: argparse.Namespace) -> int:
    exercise = meant(arguments.id)
    if not report(exercise):
        print(tr("Stuck? ./course hint"))
        return 1
    display.what_follows(exercise, upcoming())
    return 0


def print_hints(exercise: Exercise) -> None:
    hints = [translated(exercise.brief, text) for text in exercise.hints]
    display.one_more_hint(exercise.name, exercise.id, hints)


def hint(arguments: argparse.Namespace) -> int:
    print_hints(meant(arguments.id))
    return 0


def solution(arguments: argparse.Namespace) -> int:
    exercise = meant(arguments.id)
    starter, files = versions.starter(exercise), versions.solution(exercise)
    if arguments.apply:
        make_current(exercise, "solution-applied")
        Project(exercise).replace(files)
        print(tr("The solution is in {folder}", folder=shown(Project(exercise).folder)))
        return 0
    for name, text in files.items():
        for line in difflib.unified_diff(starter[name].splitlines(), text.splitlines(),
                                         f"starter/{name}", f"solution/{name}", lineterm=""):
            print(style.diff_line(line))
    return 0


def reset(arguments: argparse.Namespace) -> int:
    exercise = meant(arguments.id)
    make_current(exercise, "started")
    Project(exercise).replace(versions.starter(exercise))
    display.places(Project(exercise))
    return 0
