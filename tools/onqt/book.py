"""Compares the book's outputs with what its programs print on a real Qt.

An `output` must be the same there, unless a `qt` block on its page shows the same command's run on
that version. Each `qt` block must be what that version prints.
"""

import difflib
from pathlib import Path
from typing import Optional

from tools.book import capture, outputs
from tools.book.blocks import Block, blocks_of, read, rewrite
from tools.book.command import replace_page
from tools.book.programs import PROGRAM
from tools.onqt.programs import QtPrograms, covers
from tools.project import CourseError


def run_of(block: Block) -> list[str]:
    """Returns the program and its arguments."""
    return outputs.command_of(block).words


def is_for(block: Block, qt: QtPrograms) -> bool:
    """A block that `varies` between machines is written once, and then left alone."""
    try:
        if block.kind == "qt" and block.body and ["varies"] in outputs.command_of(block).filters:
            return False
        return block.kind == "qt" and covers(block.words()[0], qt.version)
    except CourseError as error:
        raise block.error(str(error)) from error


def is_comparable(block: Block, qt: QtPrograms) -> bool:
    """The trace and the generator's own text are MiniQt's."""
    if block.kind != "output":
        return False
    command = outputs.command_of(block)
    name = command.words[0]
    if command.settings or name.endswith("_moc") or f"absent {name}" in qt.manifest():
        return False
    return name in qt.manifest()


def chosen_blocks(page: Path, qt: QtPrograms) -> list[Block]:
    blocks = blocks_of(page)
    shown = [x for x in blocks if is_for(x, qt)]
    declared = [run_of(x) for x in shown]
    same = [x for x in blocks if is_comparable(x, qt) and run_of(x) not in declared]
    errors = [x for x in blocks
              if x.kind == "error" and "#include <Q" in read(qt.root / x.words()[0])]
    return shown + same + errors


def check_refusal(block: Block, qt: QtPrograms) -> None:
    """The book's messages are those of Qt 5.15. Qt 6 may refuse the code in other words."""
    source = block.words()[0]
    if qt.major == "5":
        outputs.compiler_error(block, qt)
    elif capture.through_pipe(qt.compile_command("", source), qt.root, {})[0] == 0:
        raise CourseError(f"{source} compiles, but the book says that it does not")


def difference(block: Block, qt: QtPrograms) -> Optional[str]:
    try:
        if block.kind == "error":
            check_refusal(block, qt)
            return None
        printed = outputs.output(block, qt)
    except CourseError as error:
        return str(block.error(str(error)))
    lines = list(difflib.unified_diff(block.body.splitlines(), printed.splitlines(),
                                      f"{block.page}:{block.line}", "Qt", lineterm=""))
    return "\n".join(lines) if lines else None


def record(page: Path, qt: QtPrograms) -> None:
    text = rewrite(page, lambda x: outputs.output(x, qt) if is_for(x, qt) else x.body)
    if text != read(page):
        replace_page(qt.root, page, text)


def other_claims_hold(qt: QtPrograms) -> bool:
    """Runs the tests of what the book says of Qt 6 without showing a run."""
    qt.build(["qt6_claims"])
    status, text = capture.through_pipe([qt.entry("qt6_claims"), "--gtest_brief=1"], qt.root,
                                        qt.settings())
    print(text if status else text.splitlines()[-1])
    return status == 0


def check(pages: list[Path], qt: QtPrograms, is_recorded: bool = False) -> bool:
    """With `is_recorded`, first writes this version's `qt` blocks."""
    qt.configure()
    print(f"Qt {qt.entry('version')}: building the book's programs ...", flush=True)
    runs = [x for page in pages for x in chosen_blocks(page, qt) if x.kind != "error"]
    qt.build({word for x in runs for word in run_of(x) if PROGRAM.fullmatch(word)})
    for page in pages if is_recorded else ():
        record(page, qt)
    blocks = [x for page in pages for x in chosen_blocks(page, qt)]
    faults = [text for block in blocks if (text := difference(block, qt))]
    print(*faults, f"Qt {qt.entry('version')}: {len(blocks) - len(faults)} of {len(blocks)} "
          "outputs and errors are as the book says.", sep="\n")
    return (qt.major == "5" or other_claims_hold(qt)) and bool(blocks) and not faults
