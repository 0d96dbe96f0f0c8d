"""Empties the function bodies of a piece of C++, and keeps its signatures and comments."""

import re
from typing import Iterator, Sequence

NOT_CODE = re.compile(r"""//.*|/\*[\s\S]*?\*/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'""")
BODY_START = re.compile(r"\)(?:\s*(?:const|noexcept|override|final))*\s*(?:->[^{;]*)?\{")
FUNCTION_NAME = re.compile(r"(operator\s*(?:\(\)|[^(]+)|~?\w+)\s*\(")


def blanked(code: str) -> str:
    """Returns `code` with spaces for its comments and literals, whose braces do not count."""
    return NOT_CODE.sub(lambda match: re.sub(".", " ", match[0]), code)


def closing_brace(code: str, start: int) -> int:
    depth = 1
    for index in range(start, len(code)):
        depth += {"{": 1, "}": -1}.get(code[index], 0)
        if depth == 0:
            return index
    return len(code)


def functions(code: str) -> Iterator[tuple[str, int, int]]:
    """Yields each outermost function's head, from the start of its line, and its body's span."""
    code, end = blanked(code), 0
    while match := BODY_START.search(code, end):
        head = re.split(r"[;{}]|\b(?:public|protected|private):", code[:match.start() + 1])[-1]
        end = closing_brace(code, match.end())
        yield re.sub(r"^\s*\n", "", head), match.end(), end


def returns_nothing(before_name: str) -> bool:
    """True for `void`, and for a constructor or destructor, which has no return type at all."""
    words = re.sub(r"template\s*<.*>\s*\n|\b(static|inline|explicit|virtual|constexpr)\b", "",
                   before_name)
    return re.sub(r"(\w+(<[^>]*>)?::)+$", "", words).strip() in ("", "void")


def stubbed(code: str, names: Sequence[str], todo: str, body: str) -> tuple[str, list[str]]:
    """Stubs the functions in `names`, or all. Returns the code, and the names that it stubbed."""
    done = []
    for head, start, end in reversed(list(functions(code))):
        name = FUNCTION_NAME.search(head)
        if not name or (names and name[1] not in names):
            continue
        indent = head[:len(head) - len(head.lstrip(" "))]
        default = "" if returns_nothing(head[:name.start()]) else "return {};"
        lines = [f"{indent}    {line}".rstrip() for line in (todo, *(body or default).splitlines())]
        code = code[:start] + "\n".join(["", *lines, indent]) + code[end:]
        done.append(name[1])
    return code, done
