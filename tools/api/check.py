"""Checks that each name of Qt's core is in stage 6, or in tests/oracle/api/absent.txt."""

import shutil
from pathlib import Path

from tools.api import absent
from tools.api.gaps import Comparison
from tools.api.library import Library
from tools.project import ROOT, CourseError

ABSENT = ROOT / "tests" / "oracle" / "api" / "absent.txt"
STAGE = ROOT / "stage6_object_tree"


def comparison(qt_include_dir: Path, our_include_dir: Path) -> Comparison:
    """Each of the two folders holds a QtCore folder of headers."""
    clang = shutil.which("clang++")
    if not clang:
        raise CourseError("the list of Qt's names is read by clang++, which is missing. "
                          "On Debian or Ubuntu: sudo apt install clang")
    sources = [STAGE / "src", STAGE / "carried" / "src", STAGE, STAGE / "carried"]
    qt_core, our_core = qt_include_dir / "QtCore", our_include_dir / "QtCore"
    return Comparison(Library(clang, qt_core, [qt_include_dir, qt_core]),
                      Library(clang, our_core, [*sources, our_core, our_include_dir]))


def check(compared: Comparison, list_file: Path = ABSENT, update: bool = False) -> bool:
    """Prints what is wrong and a summary. Only with `update` does it write to `list_file`."""
    gaps = compared.gaps()
    sections = absent.parse(list_file.read_text("utf-8"))
    if update:
        sections = absent.updated(sections, gaps)
        list_file.write_bytes(absent.render(sections).encode())
    unexplained, outdated = absent.unexplained(sections, gaps), absent.outdated(sections, gaps)
    for gap in unexplained:
        print(f"{gap.name}  is neither in stage 6 nor in {list_file.name}: {gap.detail}")
    for name in outdated:
        print(f"{name}  is in {list_file.name}, but stage 6 has it or Qt does not")
    if outdated or any(gap.helper for gap in unexplained):
        print("`./course oracle --update-absent` drops such lines, and lists what helpers lack.")
    print(f"Of {compared.checked} names and inclusions, {len(gaps)} are absent, "
          f"{len(unexplained)} of them without a reason.")
    return not unexplained and not outdated
