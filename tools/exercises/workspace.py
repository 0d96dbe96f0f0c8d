"""A learner's copy of one exercise. Whatever overwrites or removes a file backs it up first."""

import contextlib
import dataclasses
import json
import os
import re
import shlex
from pathlib import Path

from tools import sync
from tools.exercises import (additions, backups, editions, editors, encodings, layout, links,
                             processes, regions, supplied, updates, verdict, versions)
from tools.exercises.bench import Bench
from tools.exercises.builds import Builder
from tools.exercises.editions import Outline
from tools.exercises.manifest import Exercise
from tools.exercises.places import Places, shown
from tools.exercises.processes import Watcher
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.project import ROOT, CourseError

STARTER_RECORD = ".course/starter.json"
COMMANDS = "compile_commands.json"
SHARED_DEFAULT = 'set(SHARED "${CMAKE_SOURCE_DIR}/../.shared" CACHE PATH "")\n'


def location() -> Path:
    return Path(os.environ.get("COURSE_WORKSPACE") or ROOT / "workspace").resolve()


class Project:
    def __init__(self, exercise: Exercise, watcher: Watcher = None) -> None:
        self.exercise = exercise
        self.folder = location() / exercise.name
        self.builder = Builder(location() / ".shared", debug_information=True, watcher=watcher)
        self.experiments: list[str] = []  # The supplied files that the learner has edited or added.

    def read(self, names: list[str]) -> Files:
        return {x: regions.load(self.folder / x) for x in names if (self.folder / x).is_file()}

    def files(self) -> Files:
        """Returns those of the files that the exercise asks the learner to edit that are there."""
        return self.read(self.exercise.files)

    def is_started(self) -> bool:
        return bool(self.files()) or (self.folder / "CMakeLists.txt").is_file()

    def save_times(self) -> dict[str, int]:
        """Returns when each C++ file was last written, by the learner or by a check."""
        times = {}
        for name in additions.names_in(self.folder, with_given=True):
            with contextlib.suppress(OSError):  # An editor may remove it for a moment.
                times[name] = (self.folder / name).stat().st_mtime_ns
        return times

    def places(self) -> list[str]:
        """Returns where to edit, as file:line."""
        files, cuts = self.files(), versions.cut_regions(self.exercise)
        places = []
        for name, text in files.items():
            todos = re.finditer(rf"TODO {re.escape(self.exercise.id)}:", text)
            lines = [text.count("\n", 0, todo.start()) + 1 for todo in todos]
            lines = lines or [regions.line_of(text, x) or 1 for file, x in cuts if file == name]
            places += [f"{shown(self.folder / name)}:{line}" for line in lines or [1]]
        return places

    def debugger_command(self) -> str:
        tests = f"--gtest_filter={self.exercise.settings['filter']}"
        program = shown(self.folder / "build/exercise")
        return shlex.join(["gdb", "-ex", "set env ASAN_OPTIONS=abort_on_error=1:detect_leaks=0",
                           "-ex", "run", "-ex", "backtrace", "--args", program, tests])

    def write(self, files: Files) -> None:
        """Puts files made from today's starter in place, and remembers that starter."""
        for name, text in files.items():
            layout.update(self.folder / name, regions.encoded(text))
        outline = editions.outline_of(versions.starter(self.exercise))
        layout.update(self.folder / STARTER_RECORD, json.dumps(editions.packed(outline)).encode())

    def starter_handed_out(self) -> Outline:
        """The first release kept no record, and a run cut short may have left an old one."""
        recorded = editions.unpacked(supplied.read_record(self.folder / STARTER_RECORD))
        if recorded == editions.outline_of(versions.starter(self.exercise)):
            return recorded
        earlier = [recorded] if recorded else editions.released(self.exercise)
        names = [*self.exercise.files, *(name for outline in earlier for name in outline)]
        return updates.likeliest_base(self.exercise, self.read(names), earlier)

    def follow_the_course(self) -> None:
        """Carries the learner's answer into the starter, if an update has changed that."""
        base, starter = self.starter_handed_out(), versions.starter(self.exercise)
        old = self.read(list(base))
        if len(old) < len(base):
            return
        carried = updates.carry(self.exercise, old, base)
        new = {**starter, **self.files(), **carried.files}
        if changed := [name for name, text in old.items() if new.get(name) != text]:
            backups.keep(self.folder, changed, f"The course has changed {backups.listed(changed)}. "
                         "Your answer has been carried over, and your earlier version is")
        for name in carried.in_part:
            print(f"Some of your edits outside the marks in {name} are only in that backup.")
        self.write(new)
        for name in set(changed) - set(new):
            (self.folder / name).unlink()

    def renamed(self, name: str) -> list[str]:
        """Returns the added files that look like the missing file `name`."""
        starter = set(versions.starter(self.exercise)[name].splitlines())
        return [other for other, text in additions.found_in(self.exercise, self.folder).items()
                if len(starter & set(text.splitlines())) > len(starter) / 2]

    def missing_error(self, name: str) -> CourseError:
        if others := self.renamed(name):
            return CourseError(f"{shown(self.folder / name)} is missing. If you renamed it to "
                               f"{' or '.join(others)}, give it its name back: the tests need it.")
        return CourseError(f"{shown(self.folder / name)} is missing. Put it back, or get the "
                           f"starter's with: ./course start {self.exercise.id}")

    def missing(self) -> list[str]:
        return [name for name in self.exercise.files if not (self.folder / name).is_file()]

    def supplied_files(self, added: Files) -> dict[str, bytes]:
        lists = layout.cmake_lists(self.exercise, added).replace("set(", f"{SHARED_DEFAULT}set(", 1)
        return {**layout.given_files(self.exercise), "CMakeLists.txt": lists.encode(),
                "README.md": links.brief_for(self.exercise, self.folder).encode()}

    def lay_out(self, added: Files, keep_edits: bool = True) -> None:
        edited = supplied.refresh(self.folder, self.supplied_files(added), keep_edits)
        self.experiments = [name for name in edited if additions.ADDED_NAME.fullmatch(name)
                            or name.endswith((".cmake", "CMakeLists.txt"))]

    def start(self) -> None:
        """Adds whichever of the learner's files are missing, unless one has only been renamed."""
        with processes.locked(self.folder):
            self.follow_the_course()
            starter, missing = versions.starter(self.exercise), self.missing()
            for name in filter(self.renamed, missing):
                raise self.missing_error(name)
            if missing and self.is_started():
                print(f"{backups.listed(missing)} was missing; the starter's is in its place.")
            for name in missing:
                sync.write(self.folder / name, regions.encoded(starter[name]))
            self.follow_the_course()
            self.lay_out(additions.added_files(self.exercise, self.folder))

    def replace(self, files: Files) -> None:
        """Goes back to `files` alone. Added C++ goes too, since it could clash with them."""
        with processes.locked(self.folder):
            added = list(additions.found_in(self.exercise, self.folder))
            backups.keep(self.folder, [*self.exercise.files, *added], "Your version is")
            for name in added:
                (self.folder / name).unlink()
            self.write(files)
            self.lay_out({}, keep_edits=False)

    def notice_older_files(self, files: Files) -> None:
        """A build tool sees only newer files, but a backup that is moved into place is older."""
        record = self.folder / "build/seen.json"
        seen = supplied.read_record(record)
        digests = {name: versions.digest({name: text}) for name, text in files.items()}
        for name in (x for x in files if seen.get(x) != digests[x] and record.exists()):
            if (self.folder / name).stat().st_mtime_ns <= record.stat().st_mtime_ns:
                os.utime(self.folder / name)
        sync.write(record, json.dumps(digests).encode())

    def write_compile_commands(self) -> None:
        path, record = self.folder / COMMANDS, self.folder / ".course" / COMMANDS
        content, found = editors.compile_commands(self.folder), sync.content_of(path)
        if found not in (content, sync.content_of(record)):
            backups.keep(self.folder, [COMMANDS], f"The earlier {COMMANDS} is")
        layout.update(path, content)
        layout.update(record, content)

    def judge_here(self, files: Files) -> Verdict:
        self.builder.prepare(self.exercise)
        self.notice_older_files(files)
        result = verdict.judge(self.exercise, files, Places(self.folder, shown(self.folder)),
                               self.builder, self.lay_out)
        os.utime(self.folder / "build/seen.json")
        self.write_compile_commands()
        return result

    def judge(self) -> Verdict:
        """The verdict is the one that `grade` would give, whatever else is in the project."""
        with processes.locked(self.folder):
            self.follow_the_course()
            for name in self.missing():
                raise self.missing_error(name)
            found = additions.found_in(self.exercise, self.folder)
            files = self.files() | additions.usable(self.exercise, found)
            if problem := encodings.problem(self.files()):
                return Verdict("compile-error", problem)
            result = self.judge_here(files)
            self.experiments += [name for name in found if name not in files]
            return self.without_experiments(files, result) if self.experiments else result

    def without_experiments(self, files: Files, with_them: Verdict) -> Verdict:
        """What was printed comes from the run with them: printing is what they are mostly for."""
        result = Bench(location() / ".shared", self.builder).judge(self.exercise, files)
        printed = with_them.printed
        if with_them.outcome == "compile-error" and result.outcome != "compile-error":
            printed = f"Nothing, since your other edits do not build:\n{with_them.detail}"
        return dataclasses.replace(result, printed=printed)
