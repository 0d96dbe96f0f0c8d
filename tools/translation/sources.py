"""What is translated: which pages, and the English texts that each one's catalogue must hold."""

import ast
import posixpath
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from tools.book.blocks import read
from tools.exercises import manifest
from tools.translation import labels, segments
from tools.translation.languages import MESSAGES
from tools.translation.po import Key
from tools.view import messages

PAGES = (
    "README.md", "stage*/README.md", "stage*/exercises/*/README.md", "docs/book/*.md",
    "docs/workshop/*.md", "docs/*.md",
)
# These are for those who work on the course, or who use the library in a project of their own.
ENGLISH_ONLY = ("docs/contributing.md", "docs/writing-exercises.md", "docs/translating.md",
                "docs/package.md", "docs/performance.md", "docs/moc.md", "docs/recording.md")


@dataclass(frozen=True)
class Text:
    english: str
    where: str
    figure: str = ""  # The path of the figure whose label it is.

    @property
    def key(self) -> Key:
        return posixpath.basename(self.figure), self.english


def pages(root: Path) -> list[str]:
    names = (path.relative_to(root).as_posix() for x in PAGES for path in sorted(root.glob(x)))
    return [name for name in names if name not in ENGLISH_ONLY]


def target_of(page: str, link: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(page), link))


def figures_of(root: Path, page: str) -> list[str]:
    targets = (target_of(page, link) for text in segments.texts(read(root / page))
               for link in segments.links(text.text) if link.endswith(".svg"))
    return [name for name in dict.fromkeys(targets) if (root / name).is_file()]


def hint_texts(root: Path, page: str) -> Iterator[Text]:
    name = posixpath.join(posixpath.dirname(page), "exercise.txt")
    if (root / name).is_file():
        for number, hint in enumerate(manifest.load((root / name).parent).hints, 1):
            yield from (Text(x.text, f"{name}: hint {number}") for x in segments.texts(hint))


def page_texts(root: Path, page: str) -> Iterator[Text]:
    yield from (Text(x.text, f"{page}:{x.line}") for x in segments.texts(read(root / page)))
    yield from hint_texts(root, page)
    for figure in figures_of(root, page):
        yield from (Text(label, figure, figure) for label in labels.labels(read(root / figure)))


def marked_strings(source: str) -> Iterator[ast.Constant]:
    """Yields the first argument of each call of tr(), translatable() and stored()."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant):
            if getattr(node.func, "id", "") in ("tr", "translatable", "stored"):
                yield node.args[0]


def view_texts(root: Path) -> Iterator[Text]:
    """Yields the messages of the page that ./course try --view writes."""
    for path in messages.files_in(root / "tools/view/page"):
        name = path.relative_to(root).as_posix()
        yield from (Text(text, f"{name}:{line}") for text, line in messages.in_file(path))


def message_texts(root: Path) -> Iterator[Text]:
    for path in sorted(root.glob("tools/**/*.py")):
        source = read(path)
        strings = marked_strings(source) if "tools.language import" in source else ()
        for string in sorted(strings, key=lambda node: (node.lineno, node.col_offset)):
            yield Text(str(string.value), f"{path.relative_to(root).as_posix()}:{string.lineno}")
    yield from view_texts(root)


def texts_of(root: Path, name: str) -> list[Text]:
    """Returns the texts of a page or of the tools' messages, in order, and each once."""
    found: dict[Key, Text] = {}
    for text in message_texts(root) if name == MESSAGES else page_texts(root, name):
        found.setdefault(text.key, text)
    return list(found.values())
