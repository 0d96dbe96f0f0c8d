"""Makes an exercise's starter, solution and other answers from the one reference source."""

import functools
import hashlib
import json
import re
import textwrap
from pathlib import Path

from tools import carried
from tools.exercises import regions, stubs
from tools.exercises.manifest import Directive, Exercise
from tools.project import STAGES

# The text of some files, by their names within an exercise's project.
Files = dict[str, str]


def digest(files: Files) -> str:
    return hashlib.sha256(json.dumps(files, sort_keys=True).encode()).hexdigest()[:16]


def is_source(name: str) -> bool:
    """Whether the file is compiled on its own, as a header is not."""
    return name.endswith((".cpp", ".cc", ".cxx"))


def files_under(folder: Path, prefix: str) -> dict[str, Path]:
    return {f"{prefix}/{path.relative_to(folder).as_posix()}": path
            for path in carried.source_files(folder)}


@functools.lru_cache(maxsize=None)
def stage_sources(root: Path, stage: int) -> dict[str, Path]:
    return carried.whole_stage(root, stage) | files_under(root / STAGES[stage] / "demo", "demo")


def sources(exercise: Exercise) -> dict[str, Path]:
    """Returns every reference file that `exercise` could use, but for tests."""
    own = files_under(exercise.folder / "solution", "program")
    return {**stage_sources(exercise.root, exercise.stage), **own}


def reference(exercise: Exercise) -> Files:
    known = sources(exercise)
    for directive in exercise.directives:
        if directive.name not in ("hint", "equivalent") and directive.file not in known:
            raise directive.error(f"there is no {directive.arguments[0]} in stage {exercise.stage}")
    return {name: regions.load(known[name]).replace("\r\n", "\n") for name in exercise.files}


def replaced(text: str, directive: Directive) -> str:
    """Applies a "this @with that". Indentation and line breaks need not match the source's."""
    pattern = r"(?:\s|\\\n)+".join(re.escape(x) for x in directive.text.split() if x != "\\")
    matches = list(re.finditer(pattern, text)) if pattern else []
    if len(matches) != 1:
        raise directive.error(f"its text is in {directive.file} {len(matches)} times, not once")
    before, after = text[:matches[0].start()], text[matches[0].end():]
    line_start = before.rfind("\n") + 1
    if not directive.replacement and not before[line_start:].strip() and after.startswith("\n"):
        return before[:line_start] + after[1:]
    return before + directive.replacement.strip() + after


def cut(text: str, directive: Directive, todo: str) -> str:
    """Applies a @cut or a @stub."""
    region, *names = directive.arguments[1:]
    span = regions.span(text, region)
    if not span:
        raise directive.error(f"{directive.file} has no pair of marks '//! [{region}]'")
    code = text[span[0]:span[1]]
    if directive.name == "cut":
        indent = code[:len(code) - len(code.lstrip(" "))]
        code = textwrap.indent(f"{todo}\n{textwrap.dedent(directive.text)}".rstrip(), indent) + "\n"
    else:
        code, done = stubs.stubbed(code, names, todo, textwrap.dedent(directive.text))
        if not done or set(names) - set(done):
            raise directive.error(f"the region does not define {' '.join(names) or 'a function'}")
    return text[:span[0]] + code + text[span[1]:]


def starter_of(exercise: Exercise, files: Files) -> Files:
    """Returns `files` with the changes that make the exercise's starter."""
    files = dict(files)
    for directive in exercise.having("cut", "stub", "replace"):
        text = files[directive.file]
        files[directive.file] = (replaced(text, directive) if directive.name == "replace" else
                                 cut(text, directive, f"// TODO {exercise.id}: write this."))
    return files


def starter(exercise: Exercise) -> Files:
    return starter_of(exercise, reference(exercise))


def solution(exercise: Exercise) -> Files:
    files = reference(exercise)
    for directive in exercise.having("solve"):
        files[directive.file] = replaced(files[directive.file], directive)
    return files


def other_answer(exercise: Exercise, directive: Directive) -> Files:
    """Applies a @wrong or a @right, and each @also after it, to the solution."""
    files = solution(exercise)
    for change in (directive, *directive.also):
        if change.file not in files:
            raise change.error(f"the learner does not edit {change.file}")
        files[change.file] = replaced(files[change.file], change)
    return files


def cut_regions(exercise: Exercise) -> list[tuple[str, str]]:
    """Returns the file and name of each region that the learner writes."""
    return list(dict.fromkeys((x.file, x.arguments[1]) for x in exercise.having("cut", "stub")))
