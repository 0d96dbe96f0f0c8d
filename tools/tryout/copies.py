"""Copies a program into the build folder as UTF-8, so that nothing is written beside its source."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from tools.exercises.stubs import blanked
from tools.tryout.program import INCLUDE, Program, is_source

MARKED = re.compile(r"\bQ_(OBJECT|GADGET|NAMESPACE)")


@dataclass
class Plan:
    files: dict[Path, str] = field(default_factory=dict)
    generated: dict[Path, Path] = field(default_factory=dict)  # Each output, and its input.
    folders: list[Path] = field(default_factory=list)


def copy_of(path: Path, build: Path) -> Path:
    """The whole path is kept, so that an include of "../x.h" still leads to its file."""
    return build / "copy" / path.relative_to(path.anchor)


def including(paths: list[Path]) -> str:
    return "".join(f'#include "{path.as_posix()}"\n' for path in paths)


def cmake_list(name: str, paths: list[Path]) -> str:
    return f"set({name}{''.join(f' [==[{path.as_posix()}]==]' for path in paths)})\n"


class Planner:
    def __init__(self, program: Program, build: Path) -> None:
        self.program, self.build = program, build
        self.marked = [x for x, text in program.texts.items() if MARKED.search(blanked(text))]
        self.plan = Plan({copy_of(path, build): text for path, text in program.texts.items()})

    def generate(self, path: Path, name: str) -> Path:
        copy = copy_of(path, self.build)
        self.plan.generated[copy.parent / name] = copy
        return copy.parent / name

    def endings(self, source: Path) -> list[Path]:
        """Returns the generated code that `source` needs and does not include by itself.

        A pasted file may include "main.moc" whatever its own name is.
        """
        asked = [x for x in INCLUDE.findall(self.program.texts[source]) if x.endswith(".moc")]
        for name in asked[:1]:
            self.generate(source, name)
        needs_one = source in self.marked and not asked
        own = [self.generate(source, f"{source.name}.moc")] if needs_one else []
        return [x for other in self.program.included_by(source)
                if is_source(other) and other != source for x in self.endings(other)] + own

    def code_for_headers(self) -> list[Path]:
        """Returns the generated files that no source includes, and that are compiled together."""
        asked = {Path(x).name for x in INCLUDE.findall("\n".join(self.program.texts.values()))}
        outputs = [self.generate(x, f"moc_{x.stem}.cpp") for x in self.program.texts
                   if not is_source(x) and (x in self.marked or f"moc_{x.stem}.cpp" in asked)]
        self.plan.folders += [output.parent for output in outputs if output.name in asked]
        return [output for output in outputs if output.name not in asked]

    def finish(self) -> Plan:
        plan = self.plan
        plan.folders = [copy_of(folder, self.build) for folder in self.program.folders]
        texts = [including([copy_of(source, self.build), *self.endings(source)])
                 for source in self.program.units()]
        texts.append(including(self.code_for_headers()))
        units = {self.build / f"units/{n}.cpp": text for n, text in enumerate(texts) if text}
        plan.files.update(units)
        plan.files[self.build / "program.cmake"] = (cmake_list("UNITS", list(units))
                                                    + cmake_list("FOLDERS", plan.folders))
        return plan
