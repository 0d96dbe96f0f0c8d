"""./course translate: brings a language's catalogues up to date, and lists what needs work."""

import argparse
import difflib
from dataclasses import replace
from pathlib import Path
from typing import Any, Iterator, Mapping

from tools import sync
from tools.project import ROOT, CourseError
from tools.translation import faults, languages, pages, po, sources
from tools.translation.languages import MESSAGES, Language
from tools.translation.sources import Text


def entry_for(text: Text, unused: Mapping[str, po.Entry]) -> po.Entry:
    """A changed text starts from the translation of the old one that is most like it."""
    for english in difflib.get_close_matches(text.english, unused, 1, 0.5):
        old = unused[english]
        return replace(old, context=text.key[0], english=text.english, is_fuzzy=True,
                       earlier=old.earlier or old.english)
    return po.Entry(text.english, text.key[0])


def merged(language: Language, name: str, mark_done: bool) -> Iterator[po.Entry]:
    texts, old = sources.texts_of(language.root, name), po.read(language.catalogue(name))
    keys = {text.key for text in texts}
    unused = {x.english: x for x in old.values() if x.translation and x.key not in keys}
    for text in texts:
        if text.key not in old:  # Never marked as done: no translator has seen this change.
            yield entry_for(text, unused)
        else:
            yield replace(old[text.key], is_fuzzy=False) if mark_done else old[text.key]


def update(language: Language, names: list[str], mark_done: bool = False) -> None:
    sync.refresh(language.root, lambda _: {
        language.catalogue(name):
            po.format_catalogue(language.tag, merged(language, name, mark_done)).encode()
        for name in names})
    sync.refresh(language.root, pages.wanted_files)


def name_of(language: Language, word: str) -> str:
    """Accepts the English page, its translation, or its catalogue."""
    for name in (MESSAGES, *sources.pages(language.root)):
        paths = (language.root / name, language.root / language.path_of(name),
                 language.catalogue(name))
        if word == name or Path(word).resolve() in paths:
            return name
    raise CourseError(f"'{word}' is neither a page that is translated nor '{MESSAGES}'; "
                      "tools/translation/sources.py lists the pages")


def report(language: Language, names: list[str]) -> int:
    count = 0
    for name in names:
        if found := list(faults.of_catalogue(language, name)):
            print(f"In {language.catalogue(name).relative_to(language.root).as_posix()}:")
            print("".join(f"  {line}\n" for line in found), end="")
            count += len(found)
    print(f"Texts that need work: {count}.")
    return 1 if count else 0


def run(arguments: argparse.Namespace) -> int:
    language = languages.load(ROOT, arguments.language)
    if arguments.done and not arguments.pages:
        raise CourseError("--done needs the pages whose changed texts you have checked")
    begun = faults.begun(language)
    names = [name_of(language, word) for word in arguments.pages] or begun
    update(language, names, arguments.done)
    if not arguments.pages:
        for name in sorted({MESSAGES, *sources.pages(ROOT)} - set(begun)):
            print(f"Not begun: {name}")
    return report(language, names)


def register(commands: Any) -> None:
    text = "for translators: update a language's catalogues, and list what needs work"
    parser = commands.add_parser("translate", help=text, description=text)
    parser.add_argument("language", metavar="LANGUAGE", help="its folder in translations/")
    parser.add_argument("pages", nargs="*", metavar="PAGE",
                        help=f"English pages, or '{MESSAGES}' (default: all that are begun)")
    parser.add_argument("--done", action="store_true",
                        help="mark the changed texts of these pages as checked")
    parser.set_defaults(run=run)
