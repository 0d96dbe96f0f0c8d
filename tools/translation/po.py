"""Reads and writes gettext's PO files, as far as we use them: no plural forms."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterable

from tools.project import CourseError

FIELD = re.compile(r'(#\| )?(msgctxt|msgid|msgstr)? *(".*")')
NAMES = {(None, "msgctxt"): "context", (None, "msgid"): "english", (None, "msgstr"): "translation",
         ("#| ", "msgctxt"): "earlier_context", ("#| ", "msgid"): "earlier"}

Key = tuple[str, str]  # The context and the English text.


@dataclass(frozen=True)
class Entry:
    english: str
    context: str = ""
    translation: str = ""
    is_fuzzy: bool = False  # The translation is that of `earlier`, and has yet to be checked.
    earlier: str = ""
    notes: tuple[str, ...] = ()  # A translator's own comments.

    @property
    def key(self) -> Key:
        return self.context, self.english

    @property
    def is_done(self) -> bool:
        return bool(self.translation) and not self.is_fuzzy


def unquoted(text: str, where: str) -> str:
    try:
        return str(json.loads(text))  # JSON's strings have the escapes that PO files use.
    except ValueError:
        raise CourseError(f'{where}: cannot read this string; write " as \\" and \\ as \\\\')


def parse_entry(lines: list[tuple[int, str]], path: Path) -> Entry:
    fields: dict[str, str] = {}
    name = ""
    for number, line in lines:
        if line.startswith("#") and not line.startswith("#| "):
            continue
        field = FIELD.fullmatch(line)
        name = NAMES.get((field[1], field[2]), name) if field else ""
        if not field or not name or (field[2] and name in fields):
            raise CourseError(f"{path}:{number}: expected one msgid and one msgstr, each in double "
                              "quotes, and then a blank line")
        fields[name] = fields.get(name, "") + unquoted(field[3], f"{path}:{number}")
    return Entry(fields.get("english", ""), fields.get("context", ""),
                 fields.get("translation", ""),
                 any(x.startswith("#,") and "fuzzy" in x for _, x in lines),
                 fields.get("earlier", ""), tuple(x for _, x in lines if x.startswith("# ")))


def read(path: Path) -> dict[Key, Entry]:
    """Returns the entries of the catalogue, without its header. A missing file has none."""
    try:
        text = path.read_text(encoding="utf-8-sig") if path.is_file() else ""
    except UnicodeDecodeError as error:
        raise CourseError(f"{path} is not UTF-8: {error}") from error
    groups: list[list[tuple[int, str]]] = [[]]
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line:
            groups[-1].append((number, line))
        else:
            groups.append([])
    entries = (parse_entry(lines, path) for lines in groups)
    return {entry.key: entry for entry in entries if entry.english}


def translations(path: Path) -> dict[Key, str]:
    return {key: entry.translation for key, entry in read(path).items() if entry.is_done}


def format_entry(entry: Entry) -> str:
    def field(name: str, text: str) -> str:
        return f"{name} {json.dumps(text, ensure_ascii=False)}\n"

    return ("".join(note + "\n" for note in entry.notes)
            + "#, fuzzy\n" * entry.is_fuzzy
            + field("#| msgid", entry.earlier) * bool(entry.is_fuzzy and entry.earlier)
            + field("msgctxt", entry.context) * bool(entry.context)
            + field("msgid", entry.english) + field("msgstr", entry.translation))


def format_catalogue(tag: str, entries: Iterable[Entry]) -> str:
    header = f"Language: {tag.replace('-', '_')}\nContent-Type: text/plain; charset=UTF-8\n"
    return "\n".join(map(format_entry, [Entry("", translation=header), *entries]))
