"""Finds the statements in C++ whose comments and literals have been blanked."""

import re
from typing import Iterator

Span = tuple[int, int]

SPACE = re.compile(r"(?:\s|\\\n|(?:case\b(?:[^:]|::)*|default\s*):(?!:))*")
HEAD = re.compile(r"(if|for|while|switch)\b(\s*constexpr)?\s*(?=\()")
ELSE = re.compile(r"\s*else\b")


def closing(code: str, start: int) -> int:
    """Returns the place after the bracket that closes the one at `start`."""
    depth = 0
    for index in range(start, len(code)):
        depth += (code[index] in "({[") - (code[index] in ")}]")
        if depth == 0:
            return index + 1
    return len(code)


def skip_space(code: str, start: int) -> int:
    """Passes over `case` labels too, which belong to no one statement."""
    match = SPACE.match(code, start)
    return match.end() if match else start


def parts(code: str, start: int) -> tuple[list[Span], int]:
    """Returns the statements that the one at `start` controls, and where it ends."""
    if code.startswith("{", start):
        return [], closing(code, start)
    if head := HEAD.match(code, start):
        body = skip_space(code, closing(code, head.end()))
        bodies = [(body, parts(code, body)[1])]
        if head[1] == "if" and (otherwise := ELSE.match(code, bodies[0][1])):
            body = skip_space(code, otherwise.end())
            bodies.append((body, parts(code, body)[1]))
        return bodies, bodies[-1][1]
    end = start
    while end < len(code) and code[end] not in ";}":
        end = closing(code, end) if code[end] in "({[" else end + 1
    return [], end + 1


def sequence(code: str, start: int, end: int) -> list[Span]:
    found = []
    while (start := skip_space(code, start)) < end:
        found.append((start, parts(code, start)[1]))
        start = found[-1][1]
    return found


def blocks(code: str, statements: list[Span]) -> Iterator[list[Span]]:
    """Yields `statements`, and every run of statements that is nested in one of them."""
    yield statements
    for start, end in statements:
        if code[start] == "{":
            yield from blocks(code, sequence(code, start + 1, end - 1))
        for body in parts(code, start)[0]:
            yield from blocks(code, [body])
