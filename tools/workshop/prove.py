"""./course prove W: shows that the milestones' tests, solution and guides fit together."""

import re
import subprocess
import textwrap
import time
from pathlib import Path
from typing import Iterator

from tools.book.blocks import read
from tools.exercises import diagnostics
from tools.project import ROOT
from tools.workshop import catalog, guides, states
from tools.workshop.catalog import Milestone
from tools.workshop.verdict import Bench

MOST_LINES = 2000
# A guide shows declarations, but no statement of the solution that is this long.
TELLING_LENGTH = 30
NOT_TIDIED = re.compile(r"sanitize=thread|REJECT_|/mine/|trial\.cpp|empty\.cpp|cmake_pch|mocs\.cpp")


def guide_faults(milestone: Milestone) -> Iterator[str]:
    text = read(milestone.guide)
    if tuple(re.findall(r"(?m)^## (.*)", text)) != guides.SECTIONS:
        yield f"its guide needs the sections {', '.join(guides.SECTIONS)}"
    if len(guides.hints(milestone)) not in (2, 3) or "<!-- figure:" not in text:
        yield "its guide needs two or three hints, and a figure"
    tests = "".join(x.text(path.name) for x in catalog.up_to(milestone)
                    for path in x.folder.glob("*.[hc]*"))
    for name, source in states.after(milestone.number, milestone.root).items():
        for line in states.code_lines(source) if name.endswith(".cpp") else ():
            code = line.strip()
            is_statement = line[0] == " " and line[-1] == ";" and len(code) >= TELLING_LENGTH
            if is_statement and code in text and code not in tests:
                yield f"its guide gives away a line of {name}: {code}"


def faults(milestone: Milestone, bench: Bench, with_wrong: bool, is_verbose: bool) -> Iterator[str]:
    yield from guide_faults(milestone)
    before, after = (states.after(milestone.number - n, milestone.root) for n in (1, 0))
    unfinished = bench.judge(before, [milestone])
    if unfinished.passed:
        yield "the state before it passes its tests"
    elif milestone.names and f"{milestone.id} asks for" not in unfinished.detail:
        yield f"the state before it is not told which name is missing:\n{unfinished.detail}"
    result = bench.judge(after, catalog.up_to(milestone))
    if not result.passed or result.warnings:
        yield f"its solution does not pass cleanly:\n{result.detail}\n{result.warnings}"
        return
    wrong = states.wrong_answers(milestone)
    if not wrong:
        yield "it has no recorded wrong answer"
    for mistake, files in wrong.items() if with_wrong else ():
        result = bench.judge(files, [milestone])
        is_typo = result.outcome == "compile-error" and "your moc wrote" not in result.detail
        if result.passed or is_typo:
            yield f"the wrong answer '{mistake}' gives {result.outcome}:\n{result.detail}"
        elif is_verbose:
            print(f"       {mistake}:\n{textwrap.indent(result.detail, ' ' * 9)}", flush=True)


def tidy_faults(project: Path) -> Iterator[str]:
    """`project` must just have built a solution. Each program's files are checked as one."""
    commands = [(path, words) for path, words in diagnostics.compile_commands(project)
                if not NOT_TIDIED.search(" ".join([*words, path.name]))]
    groups: dict[str, list[Path]] = {}
    for path, _ in commands:
        is_alone = path.name in ("program.cpp", "harness.cpp") or path.name.startswith("tests_")
        groups.setdefault(path.name if is_alone else path.parent.name, []).append(path)
    for paths in groups.values():
        flags = [x for x in dict(commands)[paths[0]] if x.startswith(("-I", "-D", "-std="))]
        group = project / "build/tidy.cpp"
        group.write_text("".join(f'#include "{path}"\n' for path in dict.fromkeys(paths)))
        result = subprocess.run(
            ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
             f"--header-filter=^{project}/(src|moc|given)/", str(group), "--", *flags],
            capture_output=True, text=True, errors="replace")
        if result.returncode:
            yield f"clang-tidy: {result.stdout or result.stderr}"


def report(subject: str, found: list[str], started: float) -> bool:
    print(f"{'FAILED' if found else 'ok    '} {subject} ({time.monotonic() - started:.0f} s)")
    print("".join(textwrap.indent(x.rstrip(), " " * 7) + "\n" for x in found), end="", flush=True)
    return not found


def run(milestones: list[Milestone], folder: Path, with_wrong: bool, with_tidy: bool,
        is_verbose: bool) -> bool:
    bench, held = Bench(folder, ROOT), []
    for x in milestones:
        started = time.monotonic()
        held.append(report(f"{x.id} {x.title}", list(faults(x, bench, with_wrong, is_verbose)),
                           started))
    last, started = milestones[-1], time.monotonic()
    files = states.after(last.number, ROOT)
    count = sum(len(states.code_lines(text)) for text in files.values())
    found = [f"it has more than {MOST_LINES} lines of code"] * (count > MOST_LINES)
    if with_tidy:
        bench.judge(files, catalog.up_to(last))
        found += tidy_faults(bench.builder.project)
    held.append(report(f"the solution up to {last.id}: {count} lines of code", found, started))
    return all(held)
