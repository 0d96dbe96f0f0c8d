"""Makes small changes to the part of a solution that the learner writes, for tests to notice."""

import difflib
import itertools
import re
from dataclasses import dataclass
from typing import Iterator

from tools.exercises import statements, stubs, versions
from tools.exercises.manifest import Exercise
from tools.exercises.statements import Span
from tools.exercises.versions import Files

LONGEST_QUOTE = 60
# clang-format puts spaces round an operator, and none round a template's brackets.
SWAPS = {" == ": " != ", " != ": " == ", " < ": " <= ", " <= ": " < ", " > ": " >= ", " >= ": " > ",
         " && ": " || ", " || ": " && ", " + ": " - ", " - ": " + ", " += ": " -= ", " -= ": " += "}
OPERATOR = re.compile("|".join(re.escape(x).replace("\\ ", r"\s") for x in SWAPS))
VALUE = re.compile(r"(?<![\w.])(true|false|\d+)(?![\w.])")
DECLARATION = re.compile(r"(?!return|delete|else|emit)"
                         r"(?:[\w:]+(?:<[^;=]*>)?[\s*&]+)+(\w+)\s*[=({;\[]")
LONE_CONDITION = re.compile(r"[\s}]*(else )?if \([^&|]*\)[\s{]*")
# For constructors, macros and templates, where there may be no statement to change.
REWRITES = ((r"(?m)(?<=  )\S.* = delete;", ""), (r"(?<=\*)const\b", ""), (r"\bvirtual ", ""),
            (r"std::exchange\(([\w.]+), \w+\)", r"\1"),
            (r"\bstatic_cast(?=<Class)", "reinterpret_cast"),
            (r"\bconst (Class\S* \*)", r"\1"), (r"(new \w+)(\{\w.*?\}|\(\*.*?\)\))", r"\1{}"))
JUMP = re.compile(r"(return|break|continue)\b")
RANGE_LOOP = re.compile(r"\((.*?) : (.*)\)", re.DOTALL)
UPWARD_LOOP = re.compile(r"\(\w+ (\w+) = (.*); \1 < (.*); \+\+\1\)")
DOWNWARD_LOOP = re.compile(r"\(\w+ (\w+) = (.*); \1 >= (.*); --\1\)")


@dataclass(frozen=True)
class Change:
    span: Span
    text: str
    name: str


@dataclass(frozen=True)
class Mutant:
    name: str  # It quotes the code and gives no line number, so that it outlasts edits elsewhere.
    file: str
    line: int
    files: Files


def quote(text: str) -> str:
    text = " ".join(re.sub(r"//.*|\\\n", " ", text).split())
    return f"`{text if len(text) <= LONGEST_QUOTE else text[:LONGEST_QUOTE] + '...'}`"


def line_at(text: str, place: int) -> str:
    return text[text.rfind("\n", 0, place) + 1:text.find("\n", place) + 1]


def token_changes(text: str, code: str) -> Iterator[Change]:
    for match in itertools.chain(OPERATOR.finditer(code), VALUE.finditer(code)):
        old = match[0].strip()
        new = (SWAPS.get(f" {old} ") or {"true": "false", "false": "true"}.get(old)
               or str(int(old) + 1)).strip()
        start = match.start() + match[0].index(old)
        if old in ("==", "!=") and LONE_CONDITION.fullmatch(line_at(code, start)):
            continue  # The same as negating the condition.
        yield Change((start, start + len(old)), new,
                     f"{old} becomes {new} in {quote(line_at(text, start))}")


def pattern_changes(text: str, code: str) -> Iterator[Change]:
    for pattern, new in REWRITES:
        for match in re.finditer(pattern, code):
            result = match.expand(new)
            what = f"{quote(match[0])} becomes {quote(result) if result else 'nothing'}"
            yield Change(match.span(), result, f"{what} in {quote(line_at(text, match.start()))}")


def reversed_loop(head: str) -> str:
    """Returns the loop that runs backwards, for the `(...)` of a `for`; empty if there is none."""
    if match := UPWARD_LOOP.fullmatch(head):
        return "for (int {0} = int({2}) - 1; {0} >= int({1}); --{0})".format(*match.groups())
    if match := DOWNWARD_LOOP.fullmatch(head):
        return "for (int {0} = {2}; {0} <= int({1}); ++{0})".format(*match.groups())
    if ";" not in head and (match := RANGE_LOOP.fullmatch(head)):
        return ("if (auto &&all_ = {1}; true) for (auto at_ = std::end(all_); "
                "at_ != std::begin(all_);) if ({0} = *--at_; true)").format(*match.groups())
    return ""


def head_changes(text: str, code: str, start: int) -> Iterator[Change]:
    head = statements.HEAD.match(code, start)
    if not head:
        return
    span = head.end(), statements.closing(code, head.end())
    condition, name = text[span[0]:span[1]], quote(text[start:span[1]])
    if head[1] == "for" and (loop := reversed_loop(condition)):
        yield Change((start, span[1]), loop, f"reverse {name}")
    elif head[1] == "while":
        yield Change((start, start + len("while")), "if", f"stop after one turn of {name}")
    elif head[1] == "if" and not re.search(r" = |;", condition):
        yield Change(span, f"(!{condition})", f"negate {name}")
        yield Change(span, "(true)", f"always take {name}")


def is_used_later(code: str, statement: Span, end: int) -> bool:
    """Dropping or delaying such a declaration would only test the compiler."""
    declared = DECLARATION.match(code, *statement)
    if code.startswith(("Q_D(", "Q_Q("), statement[0]):
        return True
    return bool(declared and re.search(rf"\b{declared[1]}\b", code[statement[1]:end]))


def block_changes(text: str, code: str, block: list[Span], is_body: bool) -> Iterator[Change]:
    for span in block:
        yield from head_changes(text, code, span[0])
        is_result = is_body and code.startswith("return ", span[0])
        is_compound = code[span[0]] == "{" or statements.HEAD.match(code, span[0])
        if not (is_result or is_compound or is_used_later(code, span, block[-1][1])):
            yield Change(span, ";", f"drop {quote(text[span[0]:span[1]])}")
    for a, b in zip(block, block[1:]):
        first, second = text[a[0]:a[1]], text[b[0]:b[1]]
        are_declarations = DECLARATION.match(code, *a) and DECLARATION.match(code, *b)
        if not (JUMP.match(first) or JUMP.match(second) or is_used_later(code, a, b[1])
                or code[a[1]:b[0]].strip() or are_declarations):
            yield Change((a[0], b[1]), second + text[a[1]:b[0]] + first,
                         f"swap {quote(first)} and {quote(second)}")


def changes(text: str) -> Iterator[Change]:
    code = stubs.blanked(text)
    yield from token_changes(text, code)
    yield from pattern_changes(text, code)
    for _, start, end in stubs.functions(text):
        body = statements.sequence(code, start, end)
        for depth, block in enumerate(statements.blocks(code, body)):
            yield from block_changes(text, code, block, depth == 0)


def written_lines(starter: str, solution: str) -> set[int]:
    matcher = difflib.SequenceMatcher(None, starter.split("\n"), solution.split("\n"), False)
    return {line for kind, _, _, first, last in matcher.get_opcodes() if kind != "equal"
            for line in range(first, last)}


def of(exercise: Exercise) -> list[Mutant]:
    starter, solution = versions.starter(exercise), versions.solution(exercise)
    found: dict[str, Mutant] = {}
    for file, text in solution.items():
        written = written_lines(starter[file], text)
        for change in sorted(changes(text), key=lambda change: change.span):
            start, end = change.span
            if (line := text.count("\n", 0, start)) in written:
                names = (change.name + f" ({n})" * (n > 1) for n in itertools.count(1))
                name = next(name for name in names if name not in found)
                mutated = text[:start] + change.text + text[end:]
                found[name] = Mutant(name, file, line + 1, {**solution, file: mutated})
    return list(found.values())
