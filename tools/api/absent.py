"""The list of Qt's names that MiniQt lacks, each under its reason."""

from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Collection, Iterable, Mapping

from tools.api.gaps import Gap
from tools.project import CourseError

HELPER_REASON = [
    "# A helper class is a thin layer over the standard library, with the members that programs",
    "# about the object model commonly use."]
INCLUSION_REASON = ["# A header includes only what it needs, so that programs compile quickly. "
                    "Include the class's own."]


@dataclass
class Section:
    """A reason, and the lines below it."""

    reason: list[str]
    lines: list[str] = field(default_factory=list)


def name_in(line: str) -> str:
    return line.split()[0]


def parse(text: str) -> list[Section]:
    sections: list[Section] = []
    for line in filter(str.strip, text.splitlines()):
        if line.startswith("#"):
            if not sections or sections[-1].lines:
                sections.append(Section([]))
            sections[-1].reason.append(line)
        elif sections:
            sections[-1].lines.append(line)
        else:
            raise CourseError(f"absent.txt lists {name_in(line)} before it gives any reason")
    return sections


def render(sections: Iterable[Section]) -> str:
    return "\n".join("\n".join([*x.reason, *x.lines, ""]) for x in sections if x.lines)


def covered_by(entry: str, names: Collection[str]) -> list[str]:
    """An entry that ends in `_*` stands for a family, such as the macros about the compiler."""
    if entry.endswith("_*") and "operator" not in entry:
        return [name for name in names if fnmatchcase(name, entry)]
    return [entry] if entry in names else []


def entries(sections: Iterable[Section]) -> list[str]:
    return [name_in(line) for section in sections for line in section.lines]


def unexplained(sections: Iterable[Section], gaps: Mapping[str, Gap]) -> list[Gap]:
    explained = {name for entry in entries(sections) for name in covered_by(entry, gaps)}
    return [gap for name, gap in gaps.items() if name not in explained]


def outdated(sections: Iterable[Section], gaps: Mapping[str, Gap]) -> list[str]:
    return [entry for entry in entries(sections) if not covered_by(entry, gaps)]


def updated(sections: Iterable[Section], gaps: Mapping[str, Gap]) -> list[Section]:
    """Drops what is not absent, and files what a helper class lacks. Other gaps need a person."""
    kept = [Section(x.reason, [line for line in x.lines if covered_by(name_in(line), gaps)])
            for x in sections]
    for gap in unexplained(kept, gaps):
        if gap.helper:
            reason = INCLUSION_REASON if ".h/" in gap.name else HELPER_REASON
            if all(section.reason != reason for section in kept):
                kept.append(Section(reason))
            next(section for section in kept if section.reason == reason).lines.append(gap.name)
    return [Section(section.reason, sorted(section.lines)) for section in kept]
