"""Reads an exercise's folder: the title from README.md, and all else from exercise.txt.

    manifest  = { "key: value" } { directive }
    directive = "@name" { argument } newline { any line that does not open with "@" }
"""

import re
from dataclasses import dataclass, field
from pathlib import Path

from tools.book.blocks import read
from tools.language import title_of
from tools.project import CourseError

KINDS = ("build", "debug", "extend")
REQUIRED = ("kind", "chapter", "minutes", "fails")
# "sanitize" has no effect, since every exercise is sanitized. Teachers' manifests may have it.
DEFAULTS = {"tests": "", "filter": "*", "sources": "", "library": "yes", "sanitize": "",
            "timeout": "10", "needs": "", "withhold": "", "interlude": ""}
FEWEST_ARGUMENTS = {"cut": 2, "stub": 2, "replace": 1, "solve": 1, "edit": 1, "wrong": 2,
                    "right": 2, "also": 1, "equivalent": 1, "hint": 0}
PAIRED = ("replace", "solve", "wrong", "right", "also")


@dataclass
class Directive:
    where: str
    name: str
    arguments: list[str]
    text: str = ""
    replacement: str = ""  # The text under its @with.
    fails: str = ""
    also: list["Directive"] = field(default_factory=list)

    @property
    def file(self) -> str:
        return project_name(self.arguments[0])

    def error(self, message: str) -> CourseError:
        return CourseError(f"{self.where}: {message}")


@dataclass(frozen=True)
class Exercise:
    folder: Path
    title: str
    settings: dict[str, str]
    directives: list[Directive]

    @property
    def root(self) -> Path:
        return self.folder.parents[2]

    @property
    def stage(self) -> int:
        return int(self.folder.parents[1].name.removeprefix("stage")[0])

    @property
    def id(self) -> str:
        return f"{self.stage}.{int(self.folder.name[:2])}"

    @property
    def name(self) -> str:
        """Such as 4.2-activate: its folder in a workspace, and its key in the progress file."""
        return self.id + self.folder.name[2:]

    @property
    def brief(self) -> Path:
        return self.folder / "README.md"

    @property
    def spoken_title(self) -> str:
        return title_of(self.brief, self.id, self.title)

    @property
    def kind(self) -> str:
        return self.settings["kind"]

    @property
    def chapter(self) -> int:
        return int(self.settings["chapter"])

    @property
    def page(self) -> str:
        """The label of the page that teaches it: "8" for a chapter, "8a" for an interlude."""
        return f"{self.chapter}{self.settings['interlude']}"

    @property
    def minutes(self) -> int:
        return int(self.settings["minutes"])

    @property
    def needs(self) -> list[str]:
        """The later exercises without which its tests cannot pass in a handout."""
        return self.settings["needs"].split()

    @property
    def hints(self) -> list[str]:
        return [hint.text.strip("\n") for hint in self.having("hint")]

    @property
    def files(self) -> list[str]:
        """The files that the learner edits."""
        edits = self.having("cut", "stub", "replace", "solve", "edit")
        return list(dict.fromkeys(edit.file for edit in edits))

    def having(self, *names: str) -> list[Directive]:
        return [directive for directive in self.directives if directive.name in names]


def project_name(name: str) -> str:
    """What an exercise keeps in solution/, its learner finds in program/."""
    return re.sub(r"^solution/", "program/", name)


def parse_settings(path: Path, text: str) -> dict[str, str]:
    settings = dict(DEFAULTS)
    for number, line in enumerate(text.splitlines(), 1):
        key, _, value = line.partition(":")
        if key in REQUIRED or key in DEFAULTS:
            settings[key] = value.strip()
        elif line.strip() and not line.startswith("#"):
            keys = ", ".join((*REQUIRED, *DEFAULTS))
            raise CourseError(f"{path}:{number}: '{key}' is none of {keys}")
    return settings


def parse_directives(path: Path, text: str) -> list[Directive]:
    directives: list[Directive] = []
    last = Directive("", "", [])
    for match in re.finditer(r"^@(\w*)(.*)\n?((?:(?!@).*\n?)*)", text, re.MULTILINE):
        name, line, body = match[1], text.count("\n", 0, match.start()) + 1, match[3].strip("\n")
        directive = Directive(f"{path}:{line}", name, match[2].split(), body)
        answer = directives[-1].name if directives else ""
        if name == "with" and last.name in PAIRED:
            last.replacement = body
        elif name == "fails" and answer == "wrong":
            directives[-1].fails = match[2].strip()
        elif name not in FEWEST_ARGUMENTS or (name == "also" and answer not in ("wrong", "right")):
            raise directive.error(f"@{name} is unknown, or does not belong here")
        elif len(directive.arguments) < FEWEST_ARGUMENTS[name]:
            raise directive.error(f"@{name} needs {FEWEST_ARGUMENTS[name]} or more arguments")
        else:
            (directives[-1].also if name == "also" else directives).append(directive)
            last = directive
    return directives


def unmet_needs(exercise: Exercise) -> list[str]:
    settings = exercise.settings
    needs = {f"a line '{key}: ...'": bool(settings.get(key)) for key in REQUIRED}
    needs.update({f"a whole number for '{key}'": settings.get(key, "0").isdecimal()
                  for key in ("chapter", "minutes", "timeout")})
    needs.update({
        f"a kind among {', '.join(KINDS)}": settings.get("kind") in KINDS,
        "'yes' or 'no' for 'library'": settings["library"] in ("yes", "no"),
        "two or three @hint": len(exercise.hints) in (2, 3),
        "a file to edit": bool(exercise.files),
        "a reason under each @equivalent": all(x.text for x in exercise.having("equivalent")),
        "a @wrong answer": settings.get("kind") != "build" or bool(exercise.having("wrong")),
    })
    return [need for need, met in needs.items() if not met]


def load(folder: Path) -> Exercise:
    path, brief = folder / "exercise.txt", folder / "README.md"
    text = read(path)
    heading = re.match(r"# (\d+\.\d+) (.+)", read(brief))
    settings = parse_settings(path, re.split(r"(?m)^@", text)[0])
    title = heading[2].strip() if heading else ""
    exercise = Exercise(folder, title, settings, parse_directives(path, text))
    if not heading or heading[1] != exercise.id:
        raise CourseError(f"{brief}: the first line must be '# {exercise.id} Title'")
    if needs := unmet_needs(exercise):
        raise CourseError(f"{path}: needs {'; '.join(needs)}")
    return exercise
