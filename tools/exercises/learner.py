"""The learner's commands: list, start, check, watch, next, hint, solution and reset."""

import argparse
import difflib
import json
import textwrap
import time
from typing import Optional

from tools.exercises import catalog, progress, versions, workspace
from tools.exercises.failures import shown
from tools.exercises.manifest import Exercise
from tools.exercises.workspace import Project
from tools.project import ROOT, STAGES, CourseError

DONE = ("passed", "solution-applied")
WATCH_INTERVAL = 0.15


def meant(identifier: Optional[str]) -> Exercise:
    name = identifier or progress.load(workspace.location()).current.partition("-")[0]
    if not name:
        raise CourseError("no exercise is in progress. Begin with: ./course next")
    return catalog.find(ROOT, name)


def state_of(exercise: Exercise, known: progress.Progress) -> str:
    state = known.of(exercise.name).state
    return "started" if state == "new" and Project(exercise).files() else state


def list_all(arguments: argparse.Namespace) -> int:
    known = progress.load(workspace.location())
    exercises = catalog.exercises(ROOT)
    if arguments.json:
        print(json.dumps([{"id": x.id, "title": x.title, "state": state_of(x, known),
                           "kind": x.kind, "stage": x.stage, "chapter": x.chapter,
                           "minutes": x.minutes} for x in exercises], indent=2))
        return 0
    for stage, folder in STAGES.items():
        print(folder)
        for x in (exercise for exercise in exercises if exercise.stage == stage):
            state = state_of(x, known)
            print(f"{'>' if x.name == known.current else ' '} {x.id:5}{x.kind:7}{x.minutes:3} min  "
                  f"{x.title:48} {state if state != 'new' else ''}".rstrip())
    passed = sum(state_of(exercise, known) == "passed" for exercise in exercises)
    print(f"\n{passed} of {len(exercises)} passed. ./course next opens the next one.")
    return 0


def make_current(exercise: Exercise, state: str = "", renewed: bool = False) -> progress.Record:
    with progress.changing(workspace.location()) as known:
        known.current = exercise.name
        record = known.of(exercise.name)
        record.state = state or ("started" if record.state == "new" else record.state)
        if renewed or not record.starter:
            record.starter = workspace.digest(versions.starter(exercise))
    return record


def print_places(project: Project) -> None:
    print("Edit  " + "\n      ".join(project.places()))


def begin(exercise: Exercise) -> int:
    project = Project(exercise)
    kept = bool(project.files())
    make_current(exercise, renewed=not kept)
    project.lay_out()
    print((project.folder / "README.md").read_text("utf-8"))
    print("You started this before; your files are as you left them.\n" * kept, end="")
    print_places(project)
    print("Then  ./course check, or ./course watch to check at every save\n"
          "Building once now, so that checks are quick ...", end=" ", flush=True)
    started = time.monotonic()
    project.judge()
    print(f"done ({time.monotonic() - started:.0f} s)")
    return 0


def start(arguments: argparse.Namespace) -> int:
    return begin(meant(arguments.id))


def start_next(_: argparse.Namespace) -> int:
    """Opens the first exercise that is not done, looking from the current one on."""
    known = progress.load(workspace.location())
    exercises = catalog.exercises(ROOT)
    after = next((i + 1 for i, x in enumerate(exercises) if x.name == known.current), 0)
    for exercise in exercises[after:] + exercises[:after]:
        if state_of(exercise, known) not in DONE:
            return begin(exercise)
    print("Every exercise is done.")
    return 0


def report(exercise: Exercise) -> bool:
    project = Project(exercise)
    if not project.folder.is_dir():
        raise CourseError(f"{exercise.id} has not been started. Run: ./course start {exercise.id}")
    before = make_current(exercise)
    started = time.monotonic()
    result = project.judge()
    seconds = f"{time.monotonic() - started:.1f} s"
    copied = before.state == "solution-applied" and project.files() == versions.solution(exercise)
    make_current(exercise, before.state if copied else "passed" if result.passed else "started")
    if result.passed:
        print(f"PASSED  {exercise.id} {exercise.title} ({result.detail}, {seconds})\n"
              f"Compare with ./course solution {exercise.id}, or go on with ./course next")
        return True
    print(f"FAILED  {exercise.id} {exercise.title} ({seconds})\n")
    print(textwrap.indent(result.detail, "  "), end="\n\n")
    print_places(project)
    if result.outcome in ("crashed", "hung"):
        print(f"Debug {project.debugger_command()}")
    if before.starter != workspace.digest(versions.starter(exercise)):
        print("The course has changed these files since you started. If they no longer fit, "
              f"./course reset {exercise.id} gives you the new ones and keeps a copy of yours.")
    print("Stuck? ./course hint")
    return False


def check(arguments: argparse.Namespace) -> int:
    return 0 if report(meant(arguments.id)) else 1


def watch(arguments: argparse.Namespace) -> int:
    """Without an id it follows the current exercise, which another terminal may change."""
    checked = None
    try:
        while True:
            exercise = meant(arguments.id)
            files = Project(exercise).files()
            time.sleep(WATCH_INTERVAL)
            # An editor may save in steps, or remove the file for a moment: wait until it is whole.
            whole = len(files) == len(exercise.files) and files == Project(exercise).files()
            if checked is None or (whole and (exercise.id, files) != checked):
                checked = (exercise.id, files)
                print(f"\n---- {time.strftime('%H:%M:%S')} checking {exercise.id} ----", flush=True)
                report(exercise)
                print("Watching for a save. Ctrl+C ends this.", flush=True)
    except KeyboardInterrupt:
        return 0


def hint(arguments: argparse.Namespace) -> int:
    exercise = meant(arguments.id)
    with progress.changing(workspace.location()) as known:
        record = known.of(exercise.name)
        record.hints = min(record.hints + 1, len(exercise.hints))
    for number, text in enumerate(exercise.hints[:record.hints], 1):
        print(f"Hint {number} of {len(exercise.hints)}\n{textwrap.indent(text, '  ')}\n")
    print("Ask again for a stronger one." if record.hints < len(exercise.hints) else
          f"That was the last. ./course solution {exercise.id} shows the answer.")
    return 0


def solution(arguments: argparse.Namespace) -> int:
    exercise = meant(arguments.id)
    starter, files = versions.starter(exercise), versions.solution(exercise)
    if arguments.apply:
        make_current(exercise, "solution-applied", renewed=True)
        Project(exercise).replace(files)
        print(f"The solution is in {shown(Project(exercise).folder)}")
        return 0
    for name, text in files.items():
        print(*difflib.unified_diff(starter[name].splitlines(), text.splitlines(),
                                    f"starter/{name}", f"solution/{name}", lineterm=""), sep="\n")
    return 0


def reset(arguments: argparse.Namespace) -> int:
    exercise = meant(arguments.id)
    make_current(exercise, "started", renewed=True)
    Project(exercise).replace(versions.starter(exercise))
    print_places(Project(exercise))
    return 0
