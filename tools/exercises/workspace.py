"""A learner's copy of one exercise. Whatever overwrites or removes a file backs it up first."""

import contextlib
import dataclasses
import os
import shlex
from pathlib import Path

from tools import sync
from tools.exercises import (additions, backups, editors, encodings, layout, links, processes,
                             regions, supplied, verdict, versions)
from tools.exercises.bench import Bench
from tools.exercises.builds import Builder, notice_older_files
from tools.exercises.manifest import Exercise
from tools.exercises.ownfiles import OwnFiles
from tools.exercises.places import Places, shown
from tools.exercises.processes import Watcher
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.language import ENGLISH, speaking, tr
from tools.project import ROOT

SHARED_DEFAULT = 'set(SHARED "${CMAKE_SOURCE_DIR}/../.shared" CACHE PATH "")\n'


def location() -> Path:
    return Path(os.environ.get("COURSE_WORKSPACE") or ROOT / "workspace").resolve()


class Project(OwnFiles):
    def __init__(self, exercise: Exercise, watcher: Watcher = None) -> None:
        super().__init__(exercise, location() / exercise.name)
        self.builder = Builder(location() / ".shared", debug_information=True, watcher=watcher)
        self.experiments: list[str] = []  # The supplied files that the learner has edited or added.

    def save_times(self) -> dict[str, int]:
        """Returns when each C++ file was last written, by the learner or by a check."""
        times = {}
        for name in additions.names_in(self.folder, with_given=True):
            with contextlib.suppress(OSError):  # An editor may remove it for a moment.
                times[name] = (self.folder / name).stat().st_mtime_ns
        return times

    def debugger_command(self) -> str:
        tests = f"--gtest_filter={self.exercise.settings['filter']}"
        program = shown(self.folder / "build/exercise")
        return shlex.join(["gdb", "-ex", "set env ASAN_OPTIONS=abort_on_error=1:detect_leaks=0",
                           "-ex", "run", "-ex", "backtrace", "--args", program, tests])

    def supplied_files(self, added: Files) -> dict[str, bytes]:
        lists = layout.cmake_lists(self.exercise, added).replace("set(", f"{SHARED_DEFAULT}set(", 1)
        with speaking(ENGLISH):  # Or a change of language would look like an update of the course.
            brief = links.brief_for(self.exercise, self.folder)
        return {**layout.given_files(self.exercise), "CMakeLists.txt": lists.encode(),
                "README.md": brief.encode()}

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
                print(tr("{names} was missing; the starter's is in its place.",
                         names=backups.listed(missing)))
            for name in missing:
                sync.write(self.folder / name, regions.encoded(starter[name]))
            self.follow_the_course()
            self.lay_out(additions.added_files(self.exercise, self.folder))

    def replace(self, files: Files) -> None:
        """Goes back to `files` alone. Added C++ goes too, since it could clash with them."""
        with processes.locked(self.folder):
            added = list(additions.found_in(self.exercise, self.folder))
            backups.keep(self.folder, [*self.exercise.files, *added], backups.YOUR_VERSION)
            for name in added:
                (self.folder / name).unlink()
            self.write(files)
            self.lay_out({}, keep_edits=False)

    def judge_here(self, files: Files) -> Verdict:
        self.builder.prepare(self.exercise)
        notice_older_files(self.folder, files)
        result = verdict.judge(self.exercise, files, Places(self.folder, shown(self.folder)),
                               self.builder, self.lay_out)
        os.utime(self.folder / "build/seen.json")
        editors.write_compile_commands(self.folder)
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
            printed = tr("Nothing, since your other edits do not build:\n{detail}",
                         detail=with_them.detail)
        return dataclasses.replace(result, printed=printed)
