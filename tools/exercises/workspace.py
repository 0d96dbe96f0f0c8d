"""A learner's copy of one exercise. Only `replace` overwrites their files, and it backs them up."""

import hashlib
import json
import os
import re
import shlex
import tempfile
import time
from pathlib import Path
from typing import Optional

from tools import sync
from tools.exercises import encodings, layout, links, processes, regions, verdict, versions
from tools.exercises.builds import Builder
from tools.exercises.failures import shown
from tools.exercises.manifest import Exercise
from tools.exercises.verdict import Verdict
from tools.exercises.versions import Files
from tools.project import ROOT


def location() -> Path:
    return Path(os.environ.get("COURSE_WORKSPACE") or ROOT / "workspace").resolve()


def digest(files: Files) -> str:
    return hashlib.sha256(json.dumps(files, sort_keys=True).encode()).hexdigest()[:16]


class Project:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self.folder = location() / exercise.name
        self.builder = Builder(location() / ".shared", debug_information=True)

    def files(self) -> Files:
        paths = {name: self.folder / name for name in self.exercise.files}
        return {name: regions.load(path) for name, path in paths.items() if path.is_file()}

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
        return shlex.join(["gdb", "-ex", "run", "-ex", "backtrace", "--args", program, tests])

    def lay_out(self) -> None:
        """Adds whichever of the learner's files are missing, and refreshes all the rest."""
        exercise, own = self.exercise, self.exercise.files
        for name, text in versions.starter(exercise).items():
            if not (self.folder / name).exists():
                sync.write(self.folder / name, regions.encoded(text))
        given = {name: x for name, x in layout.project_files(exercise).items() if name not in own}
        lists = layout.cmake_lists(exercise, lambda x: x if x in own else layout.given(x), own)
        default = 'set(SHARED "${CMAKE_SOURCE_DIR}/../.shared" CACHE PATH "")\nset(EDITED'
        layout.write_project(self.folder, lists.replace("set(EDITED", default, 1),
                             layout.contents(given))
        layout.update(self.folder / "README.md", links.brief_for(exercise, self.folder).encode())

    def write_compile_commands(self) -> None:
        """For editors: a command for each real file, and no precompiled header of another make."""
        path = self.folder / "build/compile_commands.json"
        entries = []
        for entry in json.loads(path.read_text("utf-8")) if path.exists() else ():
            words = shlex.split(entry["command"], posix=os.name != "nt")
            flags = [x for x in words[:words.index("-o") if "-o" in words else -1]
                     if "cmake_pch" not in x]
            source = Path(entry["file"])
            batch = source.read_text("utf-8") if source.parent.name == "Unity" else ""
            entries += [{"directory": entry["directory"], "file": x, "arguments": [*flags, "-c", x]}
                        for x in re.findall(r'#include "(.*)"', batch) or [entry["file"]]]
        layout.update(self.folder / "compile_commands.json", json.dumps(entries, indent=1).encode())

    def notice_older_files(self) -> None:
        """A build tool sees only newer files, but a backup that is moved into place is older."""
        for name, text in self.files().items():
            seen = self.folder / "build/seen" / name
            if seen.exists() and regions.load(seen) != text:
                built = (self.folder / "build/seen/time").stat().st_mtime_ns
                if (self.folder / name).stat().st_mtime_ns <= built:
                    os.utime(self.folder / name)

    def remember(self, files: Files) -> None:
        sync.write(self.folder / "build/seen/time", b"")
        for name, text in files.items():
            layout.update(self.folder / "build/seen" / name, regions.encoded(text))

    def judge(self) -> Verdict:
        with processes.locked(self.folder):
            self.lay_out()
            files = self.files()
            if problem := encodings.problem(files):
                return Verdict("compile-error", problem)
            self.builder.prepare(self.exercise)
            self.notice_older_files()
            result = verdict.judge(self.exercise, self.folder, self.builder)
            self.remember(files)
            self.write_compile_commands()
        return result

    def back_up(self) -> Optional[Path]:
        files = self.files()
        if not files:
            return None
        backups = location() / "backups"
        backups.mkdir(parents=True, exist_ok=True)
        prefix = f"{self.exercise.name}-{time.strftime('%Y%m%d-%H%M%S')}-"
        folder = Path(tempfile.mkdtemp(prefix=prefix, dir=backups))
        for name, text in files.items():
            sync.write(folder / name, regions.encoded(text))
        return folder

    def replace(self, files: Files) -> None:
        with processes.locked(self.folder):
            if backup := self.back_up():
                print(f"Your version is kept in {shown(backup)}", flush=True)
            for name, text in files.items():
                sync.write(self.folder / name, regions.encoded(text))
            self.lay_out()
