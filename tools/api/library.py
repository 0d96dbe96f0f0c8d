"""What one library's <QtCore> declares, defines and includes, as Clang sees it."""

import re
import subprocess
from pathlib import Path
from typing import Iterator, Optional, Sequence

from tools.api.declarations import Entity, Reader, read_tree
from tools.project import CourseError

LINE_MARKER = re.compile(r'# \d+ "(.*)"')
DIRECTIVE = re.compile(r'#(define|undef) (\w+)|#include(?:_next)? [<"]([^>"]+)')
SECONDS_ALLOWED = 300


class Library:
    """`folder` holds the headers under Qt's names; programs compile with `include_dirs`."""

    def __init__(self, clang: str, folder: Path, include_dirs: Sequence[Path]) -> None:
        self.folder = folder
        self.include_dirs = include_dirs
        self.command = [clang, "-std=c++17", "-fPIC", "-w", "-fno-color-diagnostics",
                        *(f"-I{x}" for x in include_dirs), "-x", "c++", "-"]
        self.headers = sorted(x.name for x in folder.iterdir() if x.is_file())
        self.macros: dict[str, str] = {}  # The file that defines each.
        self.includes: dict[str, set[str]] = {}  # What each file includes, as it is spelled there.
        self.read_directives()
        self.names = Reader(read_tree(self.clang("-fsyntax-only", "-Xclang", "-ast-dump")))

    def clang(self, *options: str) -> list[str]:
        done = subprocess.run([*self.command, *options], input="#include <QtCore/QtCore>\n",
                              capture_output=True, text=True, errors="replace",
                              timeout=SECONDS_ALLOWED)
        if done.returncode != 0:
            raise CourseError(f"Clang cannot compile {self.folder / 'QtCore'}:\n{done.stderr}")
        return done.stdout.splitlines()

    def read_directives(self) -> None:
        file = ""
        for line in self.clang("-E", "-dD", "-dI"):
            if marker := LINE_MARKER.match(line):
                file = marker[1]
            elif directive := DIRECTIVE.match(line):
                if directive[1] == "define":
                    self.macros[directive[2]] = file
                elif directive[1] == "undef":
                    self.macros.pop(directive[2], None)
                else:
                    self.includes.setdefault(file, set()).add(directive[3])

    def owns(self, file: str) -> bool:
        return any(file.startswith(str(folder)) for folder in self.include_dirs)

    def locate(self, name: str) -> Optional[Path]:
        return next((x / name for x in self.include_dirs if (x / name).is_file()), None)

    def included_by(self, path: Path) -> set[str]:
        """<QtCore> does not go through the one-line headers, so Clang has not seen those."""
        if str(path) in self.includes:
            return self.includes[str(path)]
        is_forwarding = path.parent == self.folder and path.stat().st_size < 400
        return set(re.findall(r'#include [<"]([^>"]+)', path.read_text("utf-8"))
                   if is_forwarding else ())

    def brought_by(self, header: str) -> set[str]:
        """Returns the paths of the library's files, and the names of the standard headers."""
        found: set[str] = set()
        waiting = [header]
        while waiting:
            name = waiting.pop()
            path = self.locate(name)
            if str(path or name) not in found:
                found.add(str(path or name))
                waiting += self.included_by(path) if path else ()
        return found

    def ancestry(self, entity: Entity) -> Iterator[tuple[str, Entity]]:
        """Yields, with their names, the public bases of a class or what an alias stands for."""
        seen = set()
        waiting = list(entity.bases)
        while waiting:
            name = waiting.pop(0)
            if name not in seen and (base := self.names.find(name)):
                seen.add(name)
                waiting += base.bases
                yield name, base
