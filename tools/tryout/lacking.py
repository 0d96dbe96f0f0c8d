"""Explains a failed build: by the name of Qt's that the stage lacks, or else by its first error."""

import functools
import re
from pathlib import Path
from typing import Iterator, Optional

from tools import carried
from tools.exercises import failures
from tools.exercises.places import Places, shown
from tools.exercises.processes import Run
from tools.exercises.stubs import blanked
from tools.language import tr, translatable
from tools.project import ROOT, STAGES
from tools.tryout.program import INCLUDE, Program

# Every name of Qt's core that no stage has, as `./course oracle` checks it.
ABSENT = ROOT / "tests/oracle/api/absent.txt"
ERROR = re.compile(r"(?m)^(.+?)(?::(\d+)(?::\d+)?|\((\d+)[,\d]*\)): (?:fatal )?error\b(.*)")
QT_NAME = re.compile(r"Q[A-Z_]\w+|Qt[A-Z]\w+|QT_\w+|q[A-Z]\w+")
# What has no name of its own: the line that asks for it, and the first stage that has it.
FORMS = ((r"\bconnect\s*\(.*(&\s*\w+::|\[)",
          translatable("connect() with pointers or lambdas"), 5),
         (r"\bQObject\s*[({]\s*\w", translatable("QObject's parent"), 6))


def words_in(text: str) -> set[str]:
    """Leaves out members that are only called: a template may call what its stage lacks."""
    return set(re.findall(r"\w+", re.sub(r"(->|(?<!\.)\.)\w+", " ", blanked(text))))


@functools.lru_cache(maxsize=None)
def names_of(stage: int) -> set[str]:
    """Returns every word in the code of the stage's public headers, and the names of these."""
    names = {"QtCore"}
    for name, path in carried.whole_stage(ROOT, stage).items():
        if name.endswith((".h", ".inc")) and not name.endswith("_p.h") and name[:4] != "moc/":
            text = path.read_text("utf-8")
            headers = re.findall(r"<(\w+)>", " ".join(re.findall(r"Include as:.*", text)))
            names |= words_in(text) | {*headers, *(f"{x.lower()}.h" for x in headers)}
    # The table of built-in types has names, such as QRect, that no class goes with.
    return names - {name for name in absent_names() if re.fullmatch(r"Q[A-Z]\w+", name)}


@functools.lru_cache(maxsize=None)
def absent_names() -> set[str]:
    lines = ABSENT.read_text("utf-8").splitlines() if ABSENT.is_file() else []
    return {match[0] for line in lines if (match := re.match(r"[\w:~./]+", line.strip("<> ")))}


def first_stage_with(name: str, after: int) -> Optional[int]:
    return next((x for x in STAGES if x > after and name in names_of(x)), None)


def defines(program: Program, name: str) -> bool:
    pattern = rf"\b(class|struct|enum|using|define|namespace)\s+{re.escape(name)}\b(?!\s*;)"
    return any(re.search(pattern, text) for text in program.texts.values())


def is_misspelt(name: str, stage: int) -> bool:
    """Whether `name` is one of ours with a letter left out, doubled or in the wrong case."""
    def shortened(word: str) -> set[str]:
        return {word[:i] + word[i + 1:] for i in range(len(word) + 1)}

    return name not in absent_names() and any(
        name.lower() in shortened(x.lower()) or x.lower() in shortened(name.lower())
        for x in names_of(stage) if x[0] in "Qq" and len(x) > 4)


def needs(line: str, message: str, program: Program, stage: int) -> Iterator[tuple[str, str]]:
    """Yields what of Qt's the error may be about: as it is shown, and as a word to look up."""
    for header in INCLUDE.findall(line):
        last = header.removeprefix("QtCore/")
        is_qts = re.fullmatch(r"Q[A-Zt][\w/.]+|q\w+\.h", last) and (last[0] == "Q" or "<" in line)
        if last not in names_of(stage) and (is_qts or first_stage_with(last, stage)):
            yield f"<{header}>", last
    # A compiler quotes what it does not know, and then suggests other names.
    quoted = re.findall(r"['‘]([^'’]*)['’]", re.split(r"[;?] did you mean", message)[0])
    words = [word for text in quoted for word in re.findall(r"[A-Za-z_]\w*", text)]
    owners = [x for x in words if x == "Qt" or QT_NAME.fullmatch(x)]
    nearby = [*words, *re.findall(r"\w+", blanked(line))]
    for word in (x for x in nearby if not defines(program, x)):
        if QT_NAME.fullmatch(word) and word not in names_of(stage):
            if first_stage_with(word, stage) or not is_misspelt(word, stage):
                yield word, word
        elif word in words and word not in owners:
            members = [f"{owner}::{word}" for owner in (*owners, "QObject")]
            if word not in names_of(stage) and first_stage_with(word, stage):
                yield (members[0] if owners else word), word
            yield from ((member, "") for member in members if member in absent_names())


def one_line(output: str, program: Program, stage: int) -> str:
    """Returns nothing if the first error is not about something that the stage lacks."""
    error = ERROR.search(output)
    if not error or Path(error[1]) not in program.texts:
        return ""
    number = int(error[2] or error[3])
    line = "".join(program.texts[Path(error[1])].split("\n")[number - 1:number])
    found = [(name, first_stage_with(word, stage))
             for name, word in needs(line, error[4], program, stage)]
    found += [(tr(name), since) for form, name, since in FORMS
              if stage < since and re.search(form, line)]
    if not found:
        return ""
    name, since = found[0]
    place = f"{shown(Path(error[1]))}:{number}"
    if since:
        return tr("{place}: needs {name}, which stage {stage} lacks. Stage {since} has it: use "
                  "--stage {since}, or --qt to run it on real Qt.", place=place, name=name,
                  stage=stage, since=since)
    return tr("{place}: needs {name}, which MiniQt lacks. Use --qt to run it on real Qt.",
              place=place, name=name)


def first_error(output: str) -> str:
    return failures.of_build(Run(1, output, ""), Places(Path.cwd(), ""))
