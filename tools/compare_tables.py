"""Run miniqt-moc and Qt's moc on the same headers, and compare every string and integer.

The headers are those installed with Qt, and the project's own in tests/moc/headers. Run as
`python3 -m tools.compare_tables OUR_MOC QT_MOC FOLDER... [-I DIR]...` to try any others.
"""

from __future__ import annotations

import argparse
import codecs
import re
import subprocess
import sys
import time
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from typing import Iterable, Iterator, Sequence, Union

OWN_HEADERS = Path(__file__).resolve().parent.parent / "tests" / "moc" / "headers"
QT_MODULES = ("QtCore", "QtGui", "QtWidgets", "QtNetwork")
SECONDS_PER_HEADER = 60
DIFFERENCES_SHOWN = 20

MARKER = re.compile(rb"^[ \t]*Q_(OBJECT|GADGET|NAMESPACE)", re.MULTILINE)
TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|//[^\n]*|/\*.*?\*/|\w+|::|\S', re.DOTALL)

Entry = Union[bytes, int, str]
Tables = dict[str, list[Entry]]


def initializers(code: str) -> Iterator[tuple[str, list[str]]]:
    """Yield the name of each table, and the tokens between its outer braces."""
    tokens = [token for token in TOKEN.findall(code) if not token.startswith(("//", "/*"))]
    for index, name in enumerate(tokens):
        is_table = name.startswith(("qt_meta_stringdata_", "qt_meta_data_"))
        if is_table and tokens[index + 1] in ("=", "["):
            yield name, tokens[tokens.index("{", index) + 1:tokens.index(";", index) - 1]


def split_at_commas(tokens: Sequence[str]) -> list[list[str]]:
    groups: list[list[str]] = [[]]
    for token in tokens:
        if token == ",":
            groups.append([])
        else:
            groups[-1].append(token)
    return [group for group in groups if group]


def literal_bytes(tokens: Iterable[str]) -> bytes:
    texts = (token[1:-1].replace("?\\?", "??") for token in tokens if token.startswith('"'))
    return b"".join(codecs.decode(text.encode("latin-1"), "unicode_escape").encode("latin-1")
                    for text in texts)


def read_strings(tokens: Sequence[str]) -> list[Entry]:
    """Qt's moc writes one literal with zeros between the strings; ours writes one each."""
    if "QT_MOC_LITERAL" in tokens:
        return list(literal_bytes(tokens).split(b"\0"))
    return [literal_bytes(group) for group in split_at_commas(tokens)]


def read_integer(tokens: Sequence[str]) -> Entry:
    """Return a number, or the expression where only a compiler knows the value."""
    if not tokens[0][0].isdigit():
        return "".join(tokens)
    value = 0
    for number in tokens[::2]:
        value |= int(number, 0)
    return value


def read_tables(code: str) -> Tables:
    """Return the tables in the output of either generator, by the name of their array."""
    return {name: read_strings(tokens) if name.startswith("qt_meta_stringdata_")
            else [read_integer(group) for group in split_at_commas(tokens)]
            for name, tokens in initializers(code)}


def first_difference(qt: Tables, ours: Tables) -> str:
    for name in sorted({*qt, *ours}):
        pairs = zip_longest(qt.get(name, []), ours.get(name, []), fillvalue="nothing")
        for index, (wanted, found) in enumerate(pairs):
            if wanted != found:
                return f"{name}[{index}] is {wanted!r} in Qt, but {found!r} here"
    return ""


@dataclass
class Generator:
    """One of the two programs, and the time that it has taken so far."""

    command: list[str]
    seconds: float = 0.0

    def run(self, header: Path) -> tuple[Tables, str]:
        """Return the tables for the header, or the reason why there are none."""
        start = time.perf_counter()
        try:
            done = subprocess.run([*self.command, str(header)], capture_output=True,
                                  timeout=SECONDS_PER_HEADER)
        except subprocess.TimeoutExpired:
            return {}, f"no answer in {SECONDS_PER_HEADER} s"
        self.seconds += time.perf_counter() - start
        if done.returncode != 0:
            return {}, f"exit status {done.returncode}: {done.stderr.decode(errors='replace')}"
        return read_tables(done.stdout.decode("latin-1")), ""


def marked_headers(folder: Path) -> list[Path]:
    return [path for path in sorted(folder.rglob("*.h")) if MARKER.search(path.read_bytes())]


def compare_folders(our_moc: Path, qt_moc: Path, folders: Sequence[Path],
                    include_dirs: Sequence[Path]) -> bool:
    """Print the differences and a summary. A folder with nothing to compare is a failure."""
    flags = [f"-I{folder}" for folder in include_dirs]
    ours = Generator([str(our_moc.absolute()), *flags])
    qt = Generator([str(qt_moc), *flags])
    problems: list[str] = []
    agreeing = compared = skipped = 0
    for folder in folders:
        compared_before = compared
        for header in marked_headers(folder):
            wanted, _ = qt.run(header)
            found, failure = ours.run(header)
            if not wanted and folder != OWN_HEADERS:
                skipped += 1
                continue
            compared += 1
            if problem := failure or first_difference(wanted, found):
                problems.append(f"{header}: {problem}")
            else:
                agreeing += 1
        if compared == compared_before:
            problems.append(f"{folder}: no header to compare (Debian: qtbase5-dev)")

    for problem in problems[:DIFFERENCES_SHOWN]:
        print(problem)
    print(f"{agreeing} of {compared} headers agree; Qt's moc gives no table for {skipped} more. "
          f"miniqt-moc took {ours.seconds:.1f} s, Qt's moc {qt.seconds:.1f} s.")
    return not problems


def compare(our_moc: Path, qt_moc: Path, include_dir: Path) -> bool:
    """Whether the generators agree on Qt's headers in include_dir, and on the project's own."""
    folders = [OWN_HEADERS, *(include_dir / module for module in QT_MODULES)]
    return compare_folders(our_moc, qt_moc, folders, [include_dir])


def main() -> int:
    parser = argparse.ArgumentParser(description="Compare the tables of two generators.")
    parser.add_argument("our_moc", type=Path)
    parser.add_argument("qt_moc", type=Path)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("-I", dest="include_dirs", type=Path, action="append", default=[])
    given = parser.parse_args()
    agree = compare_folders(given.our_moc, given.qt_moc, given.folders, given.include_dirs)
    return 0 if agree else 1


if __name__ == "__main__":
    sys.exit(main())
