"""./course watch: checks at every save, and takes keys for a hint, the next one and more."""

import argparse
import time
from typing import Generic, Optional, Protocol, TypeVar

from tools import style
from tools.exercises import keyboard
from tools.exercises.reports import Task
from tools.language import tr, translatable
from tools.project import CourseError

INTERVAL = 0.15
KEYS = {"h": translatable("hint"), "n": translatable("next"), "l": translatable("list"),
        "c": translatable("check"), "q": translatable("quit")}

# The exercise, and when each file of its project was last written.
Snapshot = tuple[str, dict[str, int]]
T = TypeVar("T", bound=Task)


class Track(Protocol[T]):
    """The module with the learner's commands: for the exercises, or for the workshop."""

    def meant(self, identifier: Optional[str], /) -> T: ...
    def upcoming(self) -> Optional[T]: ...
    def is_started(self, task: T, /) -> bool: ...
    def save_times(self, task: T, /) -> dict[str, int]: ...
    def open_exercise(self, task: T, /) -> None: ...
    def report(self, task: T, /) -> bool: ...
    def print_hints(self, task: T, /) -> None: ...
    def print_list(self) -> None: ...


class Watch(Generic[T]):
    def __init__(self, track: Track[T], identifier: Optional[str]) -> None:
        self.track = track
        self.identifier = identifier  # Without one it follows the current exercise.
        self.checked: Optional[Snapshot] = None
        self.has_passed = False

    @property
    def task(self) -> T:
        return self.track.meant(self.identifier)

    def snapshot(self) -> Snapshot:
        task = self.task
        return task.id, self.track.save_times(task)

    def prompt(self) -> None:
        if not keyboard.is_present():
            print(tr("Watching for a save. Ctrl+C ends this."), flush=True)
            return
        if self.has_passed and (following := self.track.upcoming()):
            print(tr("Press {key} to go on to {id} ({title}).", key=style.paint("n", "green"),
                     id=following.id, title=following.spoken_title))
        menu = "  ".join(f"{style.paint(key, 'bold')}:{tr(name)}" for key, name in KEYS.items())
        print(tr("Watching for a save.  {menu}", menu=menu), flush=True)

    def check(self) -> None:
        task = self.task
        self.checked, self.has_passed = self.snapshot(), False
        heading = tr("{time} checking {id}", time=time.strftime("%H:%M:%S"), id=task.id)
        print(style.paint(f"\n---- {heading} ----", "dim"), flush=True)
        try:
            self.has_passed = self.track.report(task)
        except CourseError as error:  # Such as a renamed file, which the next save may mend.
            if not self.track.is_started(task):
                raise
            print(error)

    def go_on(self) -> None:
        if following := self.track.upcoming():
            self.identifier = None
            self.track.open_exercise(following)
            self.check()
        else:
            print(tr("Every exercise is done."))

    def act(self, key: str) -> None:
        actions = {"h": lambda: self.track.print_hints(self.task), "n": self.go_on,
                   "l": self.track.print_list, "c": self.check}
        if key in actions:
            print()
            actions[key]()
            self.prompt()

    def run(self, read_key: keyboard.KeyReader) -> None:
        before = self.snapshot()
        while (key := read_key(INTERVAL)) not in ("q", keyboard.END_OF_INPUT):
            self.act(key)
            # An editor may save in steps, or remove the file for a moment: wait until all is still.
            now = self.snapshot()
            if now == before and now != self.checked:
                self.check()
                self.prompt()
            before = now


def run(track: Track[T], arguments: argparse.Namespace) -> int:
    try:
        with keyboard.keys() as read_key:
            Watch(track, arguments.id).run(read_key)
    except KeyboardInterrupt:
        print()
    return 0
