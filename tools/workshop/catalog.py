"""What the milestones are: each is a folder of tests/workshop/milestones/, and a guide."""

import re
from dataclasses import dataclass
from pathlib import Path

from tools.book.blocks import read
from tools.language import title_of, tr
from tools.project import ROOT, CourseError

REQUIRED = ("stage", "chapter", "minutes")
OPTIONAL = ("fails", "threads", "not-on-qt", "program-not-on-qt")
# The milestone from which the learner's moc must do the work of every file in byhand/.
FIRST_WITHOUT_HAND = 7

ID = re.compile(r"[Ww]0*(\d{1,9})(?:-[\w-]*)?")
TEST = re.compile(r'(?m)^\s*TEST(?:_NOT_ON_QT)?\(\s*((?:"(?:[^"\\]|\\.)*"\s*)+)')
REJECTED = re.compile(r"(?m)^#ifdef (REJECT_\w+) *// *(.*)\n(?s:.*?)^#endif")


@dataclass(frozen=True)
class Name:
    """Something that a milestone asks for, and code that compiles only if it is there."""

    words: str
    probe: str


@dataclass(frozen=True)
class Rejection:
    """Code in rejected.cpp that must not compile."""

    macro: str
    sentence: str
    lines: range


@dataclass(frozen=True)
class Milestone:
    folder: Path
    settings: dict[str, str]
    names: list[Name]

    @property
    def root(self) -> Path:
        return self.folder.parents[3]

    @property
    def number(self) -> int:
        return int(self.folder.name[:2])

    @property
    def id(self) -> str:
        return f"W{self.number}"

    @property
    def name(self) -> str:
        """Such as W9-properties: its key in the progress file."""
        return self.id + self.folder.name[2:]

    @property
    def guide(self) -> Path:
        return self.root / "docs/workshop" / f"{self.folder.name}.md"

    @property
    def title(self) -> str:
        heading = re.match(r"# W\d+ (.+)", read(self.guide)) if self.guide.is_file() else None
        return heading[1].strip() if heading else self.folder.name[3:]

    @property
    def spoken_title(self) -> str:
        return title_of(self.guide, self.id, self.title)

    @property
    def stage(self) -> int:
        return int(self.settings["stage"])

    @property
    def chapter(self) -> int:
        return int(self.settings["chapter"])

    @property
    def minutes(self) -> int:
        return int(self.settings["minutes"])

    @property
    def has_threads(self) -> bool:
        return self.settings["threads"] == "yes"

    def text(self, name: str) -> str:
        """Returns a file of its folder; a file that is absent is empty."""
        return read(self.folder / name) if (self.folder / name).is_file() else ""

    def rejections(self) -> list[Rejection]:
        text = self.text("rejected.cpp")
        return [Rejection(x[1], x[2], range(text.count("\n", 0, x.start()) + 1,
                                            text.count("\n", 0, x.end()) + 1))
                for x in REJECTED.finditer(text)]


def sentences(source: str) -> list[str]:
    """Returns the names of the tests in a source file."""
    return [re.sub(r"\\(.)", r"\1", "".join(re.findall(r'"((?:[^"\\]|\\.)*)"', literals)))
            for literals in TEST.findall(source)]


def parse_settings(path: Path, text: str) -> dict[str, str]:
    settings = dict.fromkeys((*REQUIRED, *OPTIONAL), "")
    for number, line in enumerate(text.splitlines(), 1):
        key, _, value = line.partition(":")
        if key in settings:
            settings[key] = value.strip()
        elif line.strip() and not line.startswith("#"):
            raise CourseError(f"{path}:{number}: '{key}' is none of {', '.join(settings)}")
    for key in REQUIRED:
        if not settings[key].isdecimal():
            raise CourseError(f"{path}: needs a whole number for '{key}'")
    return settings


def load(folder: Path) -> Milestone:
    path = folder / "milestone.txt"
    settings, *directives = re.split(r"(?m)^@", read(path))
    names = []
    for directive in directives:
        match = re.fullmatch(r"name +(\S.*)\n\s*(\S(?s:.*))", directive)
        if not match:
            raise CourseError(f"{path}: '@{directive.splitlines()[0]}' is not a @name with a probe")
        names.append(Name(match[1].strip(), match[2].strip()))
    return Milestone(folder, parse_settings(path, settings), names)


def milestones(root: Path = ROOT) -> list[Milestone]:
    paths = sorted(root.glob("tests/workshop/milestones/[0-9][0-9]-*/milestone.txt"))
    return [load(path.parent) for path in paths]


def up_to(last: Milestone) -> list[Milestone]:
    return [x for x in milestones(last.root) if x.number <= last.number]


def is_id(text: str) -> bool:
    """Whether `text` means the workshop or a milestone, and so no exercise."""
    return text.lower() in ("w", "workshop") or bool(ID.fullmatch(text))


def find(text: str, root: Path = ROOT) -> Milestone:
    known, match = milestones(root), ID.fullmatch(text)
    for milestone in known:
        if match and milestone.number == int(match[1]):
            return milestone
    raise CourseError(tr("There is no milestone '{text}'. The milestones are W1 to W{last}.",
                         text=text, last=known[-1].number if known else 0))


def chosen(names: list[str], root: Path = ROOT) -> list[Milestone]:
    """Returns the milestones that the ids stand for, in order. "workshop" stands for all."""
    numbers = [find(name, root).number for name in names if ID.fullmatch(name)]
    return [x for x in milestones(root) if x.number in numbers or len(numbers) < len(names)]
