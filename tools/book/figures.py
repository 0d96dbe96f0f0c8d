"""Figures: Graphviz text, written by hand or printed by a program, and the SVG made from it.

Each SVG records a hash of its text. That, and not the drawing, says whether it is up to date: every
version of Graphviz draws a little differently, and checking should not need Graphviz at all.
"""

import hashlib
import re
import shutil
import subprocess
from pathlib import Path

from tools.book import capture, outputs
from tools.book.blocks import Block, read
from tools.book.listings import link
from tools.book.programs import Programs
from tools.project import CourseError

FOLDER = "docs/book/figures"
SIGNATURE = "<!-- Drawn by ./course book"
GRAPH_OPENING = re.compile(r"^\s*(strict +)?(di)?graph\b[^{]*\{", re.MULTILINE)
# Put first in the graph, where it can override them. As options of dot they would override it.
DEFAULTS = (
    'graph [bgcolor=white pad=0.2 fontname=Helvetica fontsize=12]; '
    'node [shape=box color="#57606a" fontname=Helvetica fontsize=12]; '
    'edge [arrowsize=0.8 color="#57606a" fontname=Helvetica fontsize=11]; '
)
# The figure has its own background, so it can be read even where the page's theme is not the
# system's. Inverting it and turning the hues back makes a dark version of any colours.
DARK_STYLE = ("<style>@media (prefers-color-scheme: dark) "
              "{ svg { filter: invert(0.88) hue-rotate(180deg); } }</style>")


def parse(block: Block) -> tuple[str, str, list[str]]:
    """Returns the name, description and command of a `figure: NAME DESCRIPTION [COMMAND]` block."""
    words = block.words()
    if len(words) < 2 or not re.fullmatch(r"[\w-]+", words[0]):
        raise block.error('write: figure: name-without-suffix "What it shows" [program]')
    return words[0], words[1], words[2:]


def svg_path(root: Path, block: Block) -> Path:
    return root / FOLDER / f"{parse(block)[0]}.svg"


def body(root: Path, block: Block) -> str:
    return f"![{parse(block)[1]}]({link(block.page, svg_path(root, block))})\n"


def dot_text(block: Block, programs: Programs) -> str:
    name, _, words = parse(block)
    if not words:
        return read(programs.root / FOLDER / f"{name}.dot")
    command = outputs.parse_command(words)
    status, text = capture.through_pipe(programs.resolve(command.words), programs.root,
                                        command.settings, errors=subprocess.DEVNULL)
    if status != 0:
        raise CourseError(f"{command.words[0]} ended with status {status}")
    return "\n".join(outputs.filtered(outputs.numbered_addresses(text, "0x"), command)) + "\n"


def stamp(dot: str) -> str:
    digest = hashlib.sha256("\n".join([DEFAULTS, DARK_STYLE, dot]).encode()).hexdigest()
    return f"{SIGNATURE} from the Graphviz text {digest[:16]} -->"


def is_drawing(content: bytes) -> bool:
    return SIGNATURE.encode() in content


def is_current(svg: Path, dot: str) -> bool:
    return svg.is_file() and stamp(dot).encode() in svg.read_bytes()


def draw(dot: str) -> str:
    if not shutil.which("dot"):
        raise CourseError("Graphviz is needed. On Debian or Ubuntu: sudo apt install graphviz")
    text = GRAPH_OPENING.sub(lambda opening: opening[0] + DEFAULTS, dot, count=1)
    done = subprocess.run(["dot", "-Tsvg"], input=text, capture_output=True,
                          encoding="utf-8", errors="replace")
    if done.returncode != 0 or "<svg" not in done.stdout:
        raise CourseError(f"Graphviz drew nothing: {done.stderr.strip()}")
    svg = re.sub(r"<!--.*?-->\n", "", done.stdout[done.stdout.index("<svg"):], flags=re.DOTALL)
    opening, _, rest = svg.partition(">")
    return f"{opening}>\n{stamp(dot)}\n{DARK_STYLE}{rest}"
