"""./course watch: checks at every save, and takes keys for a hint, the next one and more."""

import argparse
import time
from typing import Optional

from tools import style
from tools.exercises import keyboard, learner
from tools.exercises.manifest import Exercise
from tools.exercises.workspace import Project
from tools.project import CourseError

INTERVAL = 0.15
KEYS = {"h": "hint", "n": "next", "l": "list", "c": "check", "q": "quit"}

# The exercise, and when each file of its project was last written.
Snapshot = tuple[str, dict[str, int]]


def snapshot(exercise: Exercise) -> Snapshot:
    return exercise.id, Project(exercise).save_times()


class Watch:
    def __init__(self, identifier: Optional[str]) -> None:
        self.identifier = identifier  # Without one it follows the current exercise.
        self.checked: Optional[Snapshot] = None
        self.has_passed = False

    @property
    def exercise(self) -> Exercise:
        return learner.meant(self.identifier)

    def prompt(self) -> None:
        if not keyboard.is_present():
            print("Watching for a save. Ctrl+C ends this.", flush=True)
            return
        if self.has_passed and (following := learner.upcoming()):
            print(f"Press {style.paint('n', 'green')} to go on to {following.id} "
                  f"({following.title}).")
        menu = "  ".join(f"{style.paint(key, 'bold')}:{name}" for key, name in KEYS.items())
        print(f"Watching for a save.  {menu}", flush=True)

    def check(self) -> None:
        exercise = self.exercise
        self.checked, self.has_passed = snapshot(exercise), False
        print(style.paint(f"\n---- {time.strftime('%H:%M:%S')} checking {exercise.id} ----", "dim"),
              flush=True)
        try:
            self.has_passed = learner.report(exercise)
        except CourseError as error:  # Such as a renamed file, which the next save may mend.
            if not Project(exercise).is_started():
                raise
            print(error)

    def go_on(self) -> None:
        if following := learner.upcoming():
            self.identifier = None
            learner.open_exercise(following)
            self.check()
        else:
            print("Every exercise is done.")

    def act(self, key: str) -> None:
        actions = {"h": lambda: learner.print_hints(self.exercise), "n": self.go_on,
                   "l": learner.print_list, "c": self.check}
        if key in actions:
            print()
            actions[key]()
            self.prompt()

    def run(self, read_key: keyboard.KeyReader) -> None:
        before = snapshot(self.exercise)
        while (key := read_key(INTERVAL)) not in ("q", keyboard.END_OF_INPUT):
            self.act(key)
            # An editor may save in steps, or remove the file for a moment: wait until all is still.
            now = snapshot(self.exercise)
            if now == before and now != self.checked:
                self.check()
                self.prompt()
            before = now


def run(arguments: argparse.Namespace) -> int:
    try:
        with keyboard.keys() as read_key:
            Watch(arguments.id).run(read_key)
    except KeyboardInterrupt:
        print()
    return 0
