"""./course docs: finds what the site needs, and has it built.

No other command needs a Python package, so nothing that imports one is imported before `run`.
"""

import argparse
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from tools.project import BUILD, ROOT, STAGES, CourseError
from tools.site.doxygen import find_theme, require_tools

PACKAGES = ("markdown_it", "pygments")


def has_packages() -> bool:
    return all(importlib.util.find_spec(name) for name in PACKAGES)


def python_with_packages() -> str:
    """Debian installs them for its own Python, which need not be the first on the path."""
    probe = f"import sys, {', '.join(PACKAGES)}; assert sys.version_info >= (3, 9)"
    for python in filter(None, (shutil.which("python3", path=x) for x in os.get_exec_path())):
        if subprocess.run([python, "-c", probe], capture_output=True).returncode == 0:
            return python
    raise CourseError("the site needs markdown-it-py and Pygments. On Debian or Ubuntu: sudo apt "
                      "install python3-markdown-it python3-pygments. Elsewhere: python -m pip "
                      "install markdown-it-py pygments")


def run(arguments: argparse.Namespace) -> int:
    require_tools()
    theme = find_theme(arguments.theme)
    if not has_packages():
        return subprocess.call([python_with_packages(), *sys.argv])
    from tools.site.assembly import build

    folder = arguments.build_dir.resolve() / "html"
    print("Building the site ...", flush=True)
    problems = build(ROOT, folder, theme, [] if arguments.pages_only else list(STAGES))
    print("\n".join([*problems, f"Problems: {len(problems)}. Open {folder / 'index.html'}"]))
    return 1 if problems and arguments.strict else 0


def register(commands: Any) -> None:
    parser = commands.add_parser("docs", help="build the site: the book and six API references")
    parser.add_argument("--strict", action="store_true",
                        help="fail on a warning, an undocumented public symbol or a broken link")
    parser.add_argument("--pages-only", action="store_true",
                        help="leave out the API references and the recorded runs")
    parser.add_argument("--theme", type=Path, metavar="DIR", help="where doxygen-awesome-css is")
    parser.add_argument("--build-dir", type=Path, default=BUILD / "docs", metavar="DIR",
                        help="the site goes in DIR/html (default: build/docs)")
    parser.set_defaults(run=run)
