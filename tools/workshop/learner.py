"""The learner's commands, for the workshop. They have the names of those for the exercises."""

import argparse
import difflib
import json
import time
from typing import Optional

from tools import style
from tools.exercises import display, progress, workspace
from tools.exercises.places import shown
from tools.language import page_for, tr
from tools.project import ROOT, CourseError
from tools.workshop import catalog, guides, layout, snapshots, states
from tools.workshop.catalog import Milestone
from tools.workshop.project import Project


def meant(identifier: Optional[str]) -> Milestone:
    """Without a number it is the current milestone, or else the first that is not done."""
    name = identifier or ""
    if not catalog.ID.fullmatch(name):
        name = progress.load(workspace.location()).current
    if catalog.ID.fullmatch(name):
        return catalog.find(name)
    return upcoming() or catalog.milestones()[-1]


def all_states() -> list[tuple[Milestone, str]]:
    known = progress.load(workspace.location())
    return [(x, known.of(x.name).state) for x in catalog.milestones()]


def upcoming(after: Optional[Milestone] = None) -> Optional[Milestone]:
    """Returns the first that is not done. A pass covers the milestones before it."""
    done = [x.number for x, state in all_states() if state in progress.DONE]
    last = after.number if after else max(done, default=0)
    return next((x for x in catalog.milestones() if x.number > last), None)


def save_times(_: Milestone) -> dict[str, int]:
    return Project().save_times()


def is_started(_: Milestone) -> bool:
    return Project().is_started()


def print_list() -> None:
    current = progress.load(workspace.location()).current
    for x, state in all_states():
        label = f"{x.id:5}" + tr("stage {stage}", stage=x.stage)
        print(display.row(x.name == current, label, x.minutes, x.spoken_title, state))
    print()
    display.total([state for _, state in all_states()])


def list_all(arguments: argparse.Namespace) -> int:
    if arguments.json:
        print(json.dumps([{"id": x.id, "title": x.title, "state": state, "kind": "workshop",
                           "stage": x.stage, "chapter": x.chapter, "minutes": x.minutes}
                          for x, state in all_states()], indent=2))
    else:
        print_list()
        print(tr("./course next W opens the next one."))
    return 0


def make_current(milestone: Milestone, state: str = "") -> None:
    with progress.changing(workspace.location()) as known:
        known.current = milestone.name
        record = known.of(milestone.name)
        record.state = state or ("started" if record.state == "new" else record.state)


def open_exercise(milestone: Milestone) -> None:
    first = upcoming()
    make_current(milestone)
    Project().start()
    display.brief(guides.problem(milestone))
    print(style.paint(tr("Read"), "bold") + "  " + shown(page_for(milestone.guide)))
    if first and first.number < milestone.number:
        before = milestone.number - 1
        display.note(tr("{id} builds on {first}, which you have not passed. To go on from our "
                        "code: ./course solution W{before} --apply", id=milestone.id,
                        first=first.id, before=before))


def begin(milestone: Milestone) -> int:
    open_exercise(milestone)
    display.places(Project())
    print(tr("Then  ./course check, or ./course watch to check at every save"), flush=True)
    with display.build_bar() as watcher, Project(watcher).building() as judge:
        judge.warm_up(catalog.up_to(milestone))
    return 0


def start(arguments: argparse.Namespace) -> int:
    return begin(meant(arguments.id))


def start_next(arguments: argparse.Namespace) -> int:
    is_numbered = catalog.ID.fullmatch(arguments.id or "")
    if milestone := upcoming(meant(arguments.id) if is_numbered else None):
        if (milestone, "started") in all_states():
            print(tr("{id} has not passed yet, and the next milestone builds on it.\n",
                     id=milestone.id))
        return begin(milestone)
    print(tr("That was the last milestone. Run any program on your Qt: ./course try FILE --mine"))
    return 0


def report(milestone: Milestone) -> bool:
    if not Project().is_started():
        raise CourseError(tr("the workshop has not been started. Run: ./course start W1"))
    make_current(milestone)
    started = time.monotonic()
    with display.build_bar() as watcher:
        project = Project(watcher)
        result, files = project.judge(milestone)
    is_ours = any(files == states.after(x.number, ROOT) for x in catalog.milestones())
    if result.passed and not is_ours:
        snapshots.keep(project.snapshots, milestone.number, files, is_own=True)
    if not (is_ours and result.passed):
        make_current(milestone, "passed" if result.passed else "started")
    display.verdict(project, f"{milestone.id} {milestone.spoken_title}", result,
                    time.monotonic() - started)
    if result.passed:
        display.total([state for _, state in all_states()])
    return result.passed


def check(arguments: argparse.Namespace) -> int:
    milestone = meant(arguments.id)
    if not report(milestone):
        print(tr("Stuck? ./course hint"))
        return 1
    display.what_follows(milestone, upcoming())
    return 0


def print_hints(milestone: Milestone) -> None:
    display.one_more_hint(milestone.name, milestone.id, guides.hints(milestone))


def hint(arguments: argparse.Namespace) -> int:
    print_hints(meant(arguments.id))
    return 0


def apply_solution(milestone: Milestone) -> None:
    project, files = Project(), states.after(milestone.number, ROOT)
    project.replace(files)
    snapshots.keep(project.snapshots, milestone.number, files, is_own=False)
    with progress.changing(workspace.location()) as known:
        known.current = milestone.name
        for x in catalog.up_to(milestone):
            if known.of(x.name).state != "passed":
                known.of(x.name).state = "solution-applied"
    print(tr("The solution up to {id} is in {folder}", id=milestone.id,
             folder=shown(project.folder)))


def solution(arguments: argparse.Namespace) -> int:
    milestone = meant(arguments.id)
    if arguments.apply:
        apply_solution(milestone)
        return 0
    before, after = (states.after(milestone.number - n, ROOT) for n in (1, 0))
    for name in sorted(after, key=lambda x: (not x.endswith(".h"), x)):
        old, new = before.get(name, "").splitlines(), after[name].splitlines()
        for line in difflib.unified_diff(old, new, f"before/{name}", f"after/{name}", lineterm=""):
            print(style.diff_line(line))
    if gone := sorted(before.keys() - after.keys()):
        print(tr("Deleted: {names}", names=", ".join(gone)))
    return 0


def reset(arguments: argparse.Namespace) -> int:
    milestone, project = meant(arguments.id), Project()
    snapshot = snapshots.last_up_to(project.snapshots, milestone.number)
    project.replace(layout.code_in(snapshot) if snapshot else {})
    make_current(milestone)
    print(tr("Your code is as it was in {snapshot}", snapshot=shown(snapshot)) if snapshot else
          tr("You have passed no milestone yet, so the project is empty again."))
    return 0
