"""The learner's own Qt, in workspace/myqt/. Whatever replaces a file backs it up first."""

import contextlib
import dataclasses
import os
import shlex
from pathlib import Path
from typing import Iterator

from tools import sync
from tools.exercises import backups, editors, processes, regions, supplied, workspace
from tools.exercises.builds import notice_older_files
from tools.exercises.places import BUILD, GIVEN, shown
from tools.exercises.processes import Watcher
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.project import ROOT
from tools.workshop import catalog, layout
from tools.workshop.builds import Builder
from tools.workshop.catalog import Milestone
from tools.workshop.verdict import Bench, Judge


class Project:
    def __init__(self, watcher: Watcher = None) -> None:
        self.folder = workspace.location() / "myqt"
        self.snapshots = workspace.location() / "snapshots"
        self.builder = Builder(self.folder, debug_information=True, watcher=watcher)
        self.experiments: list[str] = []  # Edits and headers that a teacher would not be given.
        self.latest = Verdict("passed", "")

    def is_started(self) -> bool:
        return (self.folder / "CMakeLists.txt").is_file() or bool(layout.code_names(self.folder))

    def files(self) -> Files:
        return layout.code_in(self.folder)

    def places(self) -> list[str]:
        return [f"{shown(self.folder)}/"]

    def debugger_command(self) -> str:
        """Runs the test that has just failed, or the program, in the build in which it did."""
        program, *arguments = self.latest.to_debug or ("tests",)
        settings = "ASAN_OPTIONS=abort_on_error=1:detect_leaks=0"
        if "data race" in self.latest.detail.lower():  # The sanitizer's words, in any language.
            program = f"threads_{program}"
            settings = "TSAN_OPTIONS=abort_on_error=1:halt_on_error=1"
        return shlex.join(["gdb", "-ex", f"set env {settings}", "-ex", "run", "-ex",
                           "thread apply all backtrace", "--args",
                           shown(self.folder / BUILD / program), *arguments])

    def save_times(self) -> dict[str, int]:
        times = {}
        for name in layout.code_names(self.folder):
            with contextlib.suppress(OSError):  # An editor may remove it for a moment.
                times[name] = (self.folder / name).stat().st_mtime_ns
        return times

    def strays(self) -> Iterator[str]:
        """Yields the files that the code could include, though they do not count as code."""
        for folder, folders, names in os.walk(self.folder):
            folders[:] = [x for x in folders if not x.startswith((".", BUILD, "cmake-build"))
                          and Path(folder, x) != self.folder / GIVEN]
            for name in (Path(folder, x).relative_to(self.folder).as_posix() for x in names):
                if layout.could_be_header(name) and not layout.is_code(name):
                    yield name

    def lay_out(self, keep_edits: bool = True) -> None:
        for name in layout.FOLDERS:
            (self.folder / name).mkdir(parents=True, exist_ok=True)
        edited = supplied.refresh(self.folder, layout.supplied_files(ROOT), keep_edits)
        code = "\n".join(self.files().values())
        self.experiments = [*edited, *(x for x in self.strays() if f'{Path(x).name}"' in code)]

    def start(self) -> None:
        with processes.locked(self.folder):
            self.lay_out()

    def replace(self, files: Files) -> None:
        """Goes back to `files` alone. What is not C++, such as notes, stays where it is."""
        with processes.locked(self.folder):
            before = self.files()
            if before != files:
                backups.keep(self.folder, before, backups.YOUR_VERSION)
            for name in before.keys() - files.keys():
                (self.folder / name).unlink()
            for name in (x for x in files if before.get(x) != files[x]):
                sync.write(self.folder / name, regions.encoded(files[name]))
            self.lay_out(keep_edits=False)

    @contextlib.contextmanager
    def building(self) -> Iterator[Judge]:
        with processes.locked(self.folder):
            self.lay_out()
            files = self.files()
            notice_older_files(self.folder, files)
            yield Judge(self.builder, files, shown(self.folder))
            os.utime(self.folder / "build/seen.json")
            editors.write_compile_commands(self.folder)

    def judge(self, milestone: Milestone) -> tuple[Verdict, Files]:
        """Returns the verdict that `grade` would give, and the code that it is about."""
        milestones = catalog.up_to(milestone)
        with self.building() as judge:
            result = judge.verdict(milestones)
        if self.experiments:  # What was printed stays: printing is what they are mostly for.
            bench = Bench(workspace.location() / ".shared/workshop", ROOT)
            result = dataclasses.replace(bench.judge(judge.files, milestones),
                                         printed=result.printed)
        self.latest = result
        return result, judge.files
