"""Carries an answer from the starter in which it was written into today's.

A region's content is the learner's, and moves whole. Their edits outside it are made again wherever
the lines around them are still there. Added includes and added functions need no such place.
"""

import re
from dataclasses import dataclass, field
from typing import Optional

from tools.exercises import editions, edits, regions, versions
from tools.exercises.editions import Outline, hash_of
from tools.exercises.edits import Edit
from tools.exercises.manifest import Exercise
from tools.exercises.versions import Files

INCLUDE = re.compile(r"\ufeff?\s*#\s*include\b")


@dataclass
class Carried:
    files: Files = field(default_factory=dict)
    # The files with edits that have no place in today's starter.
    in_part: list[str] = field(default_factory=list)


def mark_of(region: str) -> str:
    return f"//! [{region}]\n"


def marks_in(hashes: list[str], region: str) -> list[int]:
    return [index for index, x in enumerate(hashes) if x == hash_of(mark_of(region))]


def todays_name(exercise: Exercise, name: str, hashes: list[str]) -> str:
    """A file that has moved or been renamed is known by the region in it."""
    holders = (file for file, region in versions.cut_regions(exercise) if marks_in(hashes, region))
    return name if name in exercise.files else next(holders, name)


def earlier_names(exercise: Exercise) -> dict[str, str]:
    """Returns today's name for each file that a released starter had."""
    return {name: todays_name(exercise, name, hashes)
            for outline in editions.released(exercise) for name, hashes in outline.items()}


def likeliest_base(exercise: Exercise, files: Files, released: list[Outline]) -> Outline:
    """Returns the starter, today's or a released one, from which `files` differ least."""
    def distance(outline: Outline) -> tuple[int, int]:
        shared = [name for name in outline if name in files]
        return -len(shared), sum(edits.size(edits.between(outline[x], regions.lines_of(files[x])))
                                 for x in shared)

    today = editions.outline_of(versions.starter(exercise))
    return min([today, *released], key=distance)


def with_marks(text: str, base: list[str], region: str) -> str:
    """Puts back marks that the learner deleted, where the lines before and after them still are."""
    marks = marks_in(base, region)
    if regions.span(text, region) or len(marks) != 2:
        return text
    lines = [x for x in regions.lines_of(text) if hash_of(x) != hash_of(mark_of(region))]
    before = edits.matcher(base[:marks[0]], lines).find_longest_match()
    start = min(before.b + marks[0] - before.a, len(lines))
    tail = base[marks[1] + 1:]
    after = edits.matcher(tail[::-1], lines[start:][::-1]).find_longest_match()
    end = max(len(lines) - (after.b + len(tail) - after.a), start)
    if base[:marks[0]][-1:] != [hash_of(x) for x in lines[:start][-1:]]:
        return text
    mark = mark_of(region)
    return "".join([*lines[:start], mark, *lines[start:end], mark, *lines[end:]])


class Answer:
    """What a learner made of one file: the content of each region, and their edits around these."""

    def __init__(self, text: str, base: list[str], names: list[str]) -> None:
        self.regions: dict[str, str] = {}
        self.base = list(base)
        text = text.lstrip("\ufeff").replace("\r\n", "\n").rstrip("\n") + "\n"
        for name in names:
            text = with_marks(text, self.base, name)
            span, marks = regions.span(text, name), marks_in(self.base, name)
            if span and len(marks) == 2:
                content = text[span[0]:span[1]]
                if edits.between(self.base[marks[0] + 1:marks[1]], regions.lines_of(content)):
                    self.regions[name] = content
                text = text[:span[0]] + text[span[1]:]
                del self.base[marks[0] + 1:marks[1]]
        self.edits = edits.between(self.base, regions.lines_of(text))


def is_declaration(edit: Edit) -> bool:
    """Whether `edit` only adds something at the top level of the file, such as a function."""
    first = next((line for line in edit.lines if line.strip()), " ")
    return edit.start == edit.end and not first[0].isspace()


def adapter_for(exercise: Exercise, region: str, content: str) -> Optional[str]:
    """Returns the text in which a region that uses names from an earlier design still works."""
    path = exercise.folder / "earlier" / f"{region}.txt"
    if not path.is_file():
        return None
    heading, _, text = regions.load(path).replace("\r\n", "\n").partition("\n")
    is_adapted = text.partition("@region\n")[2].strip() in content
    is_earlier = re.search(rf"\b(?:{heading.removeprefix('when:').strip()})\b", content)
    return text if is_earlier and not is_adapted else None


def with_includes_first(text: str) -> str:
    """Gathers the includes that follow some code under the file's first ones, each once."""
    lines = regions.lines_of(text)
    is_code = [not re.match(r"\s*(#|//|$)", line) for line in lines]
    top = lines[:is_code.index(True)] if any(is_code) else lines
    end = max((i + 1 for i, line in enumerate(top) if INCLUDE.match(line)), default=0)
    late = [x for x in lines[len(top):] if INCLUDE.match(x) and not re.search(r'\.(moc|cpp)"', x)]
    new = [line for line in dict.fromkeys(late) if line not in top]
    return "".join([*top[:end], *new, *top[end:], *(x for x in lines[len(top):] if x not in late)])


def carry_file(exercise: Exercise, answer: Answer, starter: str,
               names: list[str]) -> tuple[str, bool]:
    """Returns today's file with the answer in it, and whether every edit found a place."""
    contents = {x: answer.regions.get(x, regions.content(starter, x) or "") for x in names}
    adapters = {x: adapter_for(exercise, x, text) for x, text in answer.regions.items()}
    for name in names:
        starter = regions.replaced(starter, name, "")
    lines = regions.lines_of(starter)
    placed, before, after, is_whole = [], "", "", True
    for edit in answer.edits:
        # An added function may use the earlier names too, so it goes where the region goes.
        moved = None if any(adapters.values()) and is_declaration(edit) else edits.moved(
            edit, answer.base, lines)
        if moved:
            placed.append(moved)
        elif names and is_declaration(edit):
            is_later = edit.start > max(marks_in(answer.base, names[0]), default=0)
            before += "".join(edit.lines) * (not is_later)
            after += "".join(edit.lines) * is_later
        elif edit.end > edit.start or "".join(edit.lines).strip():
            before += "".join(filter(INCLUDE.match, edit.lines))
            is_whole = False
    text = "".join(edits.applied(placed, lines))
    first = min(names, key=lambda name: regions.span(text, name) or (0, 0), default="")
    for name, content in contents.items():
        content = before + content + after if name == first else content
        text = regions.replaced(text, name, (adapters.get(name) or "@region\n").replace(
            "@region\n", content, 1))
    return with_includes_first(text) if before or any(adapters.values()) else text, is_whole


def carry(exercise: Exercise, files: Files, base: Outline) -> Carried:
    """`files` were made from the starter `base`, and have its names."""
    starter, result = versions.starter(exercise), Carried()
    today = editions.outline_of(starter)
    for old_name, text in files.items():
        name = todays_name(exercise, old_name, base[old_name]) if old_name in base else old_name
        if old_name not in base or name not in starter or base[old_name] == today[name]:
            result.files.setdefault(name, text)
            continue
        names = [region for file, region in versions.cut_regions(exercise) if file == name]
        answer = Answer(text, base[old_name], names)
        carried, is_whole = carry_file(exercise, answer, starter[name], names)
        # Without a region to carry, the edit that found no place may be the answer itself.
        result.files[name] = carried if is_whole or answer.regions else text
        result.in_part += [name] * (not is_whole and bool(answer.regions))
    return result


def brought_up_to_date(exercise: Exercise, files: Files) -> Files:
    """Returns today's files for an answer of unknown age, given under today's or earlier names."""
    names = earlier_names(exercise)
    todays = {names.get(name, name): text for name, text in files.items()}
    outlines = [{names[name]: x for name, x in outline.items()}
                for outline in editions.released(exercise)]
    return carry(exercise, todays, likeliest_base(exercise, todays, outlines)).files
