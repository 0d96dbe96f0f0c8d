"""The languages, which are the folders of translations/, and where each one's files are."""

import json
import posixpath
from dataclasses import dataclass
from pathlib import Path

from tools.project import CourseError

FOLDER = "translations"
SETTINGS = "language.json"
MESSAGES = "messages"  # The name of the tools' catalogue. The others are named after their pages.


@dataclass(frozen=True)
class Language:
    root: Path
    code: str  # Its folder, and the value of COURSE_LANG: "zh".
    name: str  # In the language itself.
    tag: str  # For HTML's lang: "zh-CN".
    notice: str  # Says, on its first page, how it was translated.

    def catalogue(self, page: str) -> Path:
        return self.root / FOLDER / self.code / (page.removesuffix(".md") + ".po")

    def has(self, page: str) -> bool:
        return page.endswith(".md") and self.catalogue(page).is_file()

    def path_of(self, name: str) -> str:
        """Returns where the translation of the page or figure `name` goes."""
        if name == "README.md":
            return f"README.{self.tag}.md"
        return posixpath.join("docs", self.code, name.removeprefix("docs/"))


def load(root: Path, code: str) -> Language:
    path = root / FOLDER / code / SETTINGS
    try:
        settings = json.loads(path.read_text(encoding="utf-8-sig"))
        return Language(root, code, settings["name"], settings["tag"], settings["notice"])
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise CourseError(f'the language "{code}" needs {path}, which holds a JSON object with '
                          f'"name", "tag" and "notice" ({error})') from error


def codes(root: Path) -> list[str]:
    return sorted(path.parent.name for path in root.glob(f"{FOLDER}/*/{SETTINGS}"))


def all_in(root: Path) -> list[Language]:
    return [load(root, code) for code in codes(root)]


def is_translation(root: Path, path: Path) -> bool:
    """Says whether `path` is made from an English file."""
    parts = path.relative_to(root).parts
    if len(parts) == 1:
        return path.match("README.*.md")
    return parts[0] == "docs" and (root / FOLDER / parts[1] / SETTINGS).is_file()
