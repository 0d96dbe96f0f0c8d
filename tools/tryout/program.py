"""Finds the files of a program: those named, those in a folder, and those that they include."""

import codecs
import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

from tools.exercises.places import shown
from tools.exercises.stubs import blanked
from tools.language import tr
from tools.project import CourseError

SOURCES = (".cpp", ".cc", ".cxx", ".c++")
HEADERS = (".h", ".hpp", ".hh", ".hxx")
PROJECT_FILES = ("*.pro", "CMakeLists.txt")
LEFT_BY_A_BUILD = re.compile(r"build.*|cmake-build.*|CMakeFiles|.*_autogen|__MACOSX|\..*")
GENERATED = re.compile(r"(moc|qrc)_.*\.cpp|mocs_compilation\.cpp|moc_predefs\.h|.*\.moc|\..*")
INCLUDE = re.compile(r'(?m)^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)[">]')
MAIN = re.compile(r"(?m)^\s*(?:int|auto)\s+main\s*\(")


def text_of(path: Path) -> str:
    """Reads a file as Windows editors save it too: UTF-8 or UTF-16 with a mark, or GBK."""
    content = path.read_bytes()
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if is_wide else ("utf-8-sig", "gb18030"):
        try:
            return re.sub("\r\n?", "\n", content.decode(encoding))
        except UnicodeDecodeError:
            continue
    return re.sub("\r\n?", "\n", content.decode("latin-1"))


def is_source(path: Path) -> bool:
    return path.suffix.lower() in SOURCES


def files_under(top: Path) -> Iterator[Path]:
    for folder, folders, names in os.walk(top):
        folders[:] = sorted(x for x in folders if not LEFT_BY_A_BUILD.fullmatch(x)
                            and not Path(folder, x, "CMakeCache.txt").exists())
        paths = (Path(folder, name) for name in sorted(names) if not GENERATED.fullmatch(name))
        yield from (x for x in paths if x.suffix.lower() in SOURCES + HEADERS and x.is_file())


def other_modules(folder: Path) -> list[str]:
    """Returns the modules besides the core that a project file in `folder` asks for."""
    text = "\n".join(text_of(path) for name in PROJECT_FILES for path in sorted(folder.glob(name)))
    text = re.sub(r"#.*", "", text).replace("\\\n", " ")
    asked = " ".join(re.findall(r"\bQT\s*[+*]?=(.*)", text)).split()
    asked += re.findall(r"\bQt(?:\d|\$\{\w+\})?::(\w+)", text)
    dropped = " ".join(re.findall(r"\bQT\s*-=(.*)", text)).split()
    return [x for x in dict.fromkeys(map(str.lower, asked)) if x not in ("core", *dropped)]


@dataclass
class Program:
    name: str
    texts: dict[Path, str] = field(default_factory=dict)
    folders: list[Path] = field(default_factory=list)  # To search for includes.

    def included_by(self, path: Path) -> Iterator[Path]:
        for name in INCLUDE.findall(self.texts[path]):
            places = (Path(os.path.abspath(x / name)) for x in (path.parent, *self.folders))
            found = next((place for place in places if place.is_file()), None)
            if found and not GENERATED.fullmatch(found.name):
                yield found

    def add(self, path: Path) -> None:
        """With counter.h comes the counter.cpp beside it, unless that is a program of its own."""
        if path in self.texts:
            return
        self.texts[path] = text_of(path)
        for included in self.included_by(path):
            self.add(included)
        for partner in map(path.with_suffix, SOURCES if path.suffix in HEADERS else ()):
            if partner.is_file() and not MAIN.search(blanked(text_of(partner))):
                self.add(partner)

    def units(self) -> list[Path]:
        """Returns the sources to compile: all that no other file includes."""
        included = {other for path in self.texts for other in self.included_by(path)}
        return [path for path in self.texts if is_source(path) and path not in included]


def files_named(source: Path) -> list[Path]:
    if source.is_dir():
        return list(files_under(source))
    if not source.is_file():
        raise CourseError(tr("there is no file or folder {source}", source=shown(source)))
    if source.suffix.lower() not in SOURCES + HEADERS:
        raise CourseError(tr("{source} is no C++ file: its name should end in .cpp or .h",
                             source=shown(source)))
    return [] if GENERATED.fullmatch(source.name) else [source]


def places_of(arguments: list[Path]) -> list[Path]:
    """A project file stands for its folder."""
    paths = [Path(os.path.abspath(argument)) for argument in arguments]
    return [x.parent if x.is_file() and any(map(x.match, PROJECT_FILES)) else x for x in paths]


def find(places: list[Path]) -> Program:
    paths = [path for place in places for path in files_named(place)]
    folders = [*filter(Path.is_dir, places), *(x.parent for x in paths if not is_source(x))]
    program = Program(places[0].stem if places[0].is_file() else places[0].name,
                      folders=list(dict.fromkeys(folders)))
    for path in paths:
        program.add(path)
    if not program.units():
        raise CourseError(tr("found no .cpp file in {places}",
                             places=", ".join(map(shown, places))))
    mains = [x for x in program.units() if MAIN.search(blanked(program.texts[x]))]
    if len(mains) > 1:
        raise CourseError(tr("{first} and {second} each have a main(). Name the files of one "
                             "program.", first=shown(mains[0]), second=shown(mains[1])))
    return program
