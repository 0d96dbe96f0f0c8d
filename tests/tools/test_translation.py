"""Translated pages: how they are cut and made, and that none goes stale unnoticed."""

import contextlib
import io
import os
import tempfile
import unittest
from dataclasses import replace
from pathlib import Path
from unittest import mock

from tools import language, sync, widths
from tools.book import blocks
from tools.project import ROOT, CourseError
from tools.translation import command, faults, languages, pages, po, segments, sources

PAGE = """# Emit

A signal calls
its `slots`. See [more](02-b.md#later) and [the code](../../x.cpp).

<!-- listing: x.cpp -->
```cpp
// Not a text
```
<!-- end -->

![Two lists](figures/lists.svg)
"""
FIGURE = ('<svg><g id="graph0"><g id="node1"><text x="1">first &amp; last</text>'
          '<text x="2">of a signal</text></g></g></svg>')
GERMAN = {
    "Emit": "Senden",
    "A signal calls its `slots`. See [more](02-b.md#later) and [the code](../../x.cpp).":
        "Ein Signal ruft `slots`: [mehr](02-b.md#later), [Code](../../x.cpp).",
    "![Two lists](figures/lists.svg)": "![Zwei Listen](figures/lists.svg)",
    "first & last\nof a signal": "Kopf & Ende\neines Signals",
}


def texts(markdown):
    return [segment.text for segment in segments.texts(markdown)]


class Cutting(unittest.TestCase):
    def test_each_kind_of_text_is_found_without_its_marks(self):
        self.assertEqual(
            texts("## Head\n\n- one\n  more\n- two\n\n> said\n> so\n\n| Row | `x` |\n|---|---|\n"
                  "| `a` | `b` |\n\n<details>\n<summary>Answer</summary>\n\nIt was\n2019. Yes\n"),
            ["Head", "one more", "two", "said so", "| Row | `x` |", "Answer", "It was 2019. Yes"])

    def test_numbered_items_are_texts_of_their_own(self):
        self.assertEqual(texts("1. one\n   more\n2. two\n\n   again\n3. three"),
                         ["one more", "two", "again", "three"])

    def test_of_code_only_a_shell_comment_is_a_text(self):
        self.assertEqual(texts("```sh\nmake  # build it\n```\n```cpp\n# define x\n```"),
                         ["build it"])

    def test_nothing_of_any_page_is_lost(self):
        for name in sources.pages(ROOT):
            text = blocks.read(ROOT / name)
            self.assertEqual("".join(x.source for x in segments.segments(text)), text, name)

    def test_bold_beside_chinese_punctuation_is_closed(self):
        self.assertEqual(segments.with_closed_emphasis("**试。**改，**好**的`**a。**b`和**`c`**的"),
                         "**试。** 改，**好**的`**a。**b`和 **`c`** 的")


class ThirdLanguage(unittest.TestCase):
    """German is nowhere in the tools, so this also shows that a language needs no code."""

    NAME = "docs/book/01-a.md"

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="a checkout ")
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name).resolve()
        self.write(self.NAME, PAGE)
        self.write("docs/book/02-b.md", "# Later\n")
        self.write("docs/book/figures/lists.svg", FIGURE)
        self.write("translations/de/language.json",
                   '{"name": "Deutsch", "tag": "de", "notice": ""}')
        self.german = languages.load(self.root, "de")
        self.update()
        self.translate(GERMAN)

    def write(self, name, text):
        sync.write(self.root / name, text.encode())

    def read(self, name):
        return blocks.read(self.root / name)

    def update(self, name=NAME, done=False):
        with contextlib.redirect_stdout(io.StringIO()):
            command.update(self.german, [name], done)

    def translate(self, words):
        path = self.german.catalogue(self.NAME)
        entries = [replace(x, translation=words.get(x.english, x.translation))
                   for x in po.read(path).values()]
        sync.write(path, po.format_catalogue("de", entries).encode())
        self.update()

    def problems(self):
        return "\n".join(faults.reminders(self.root))

    def test_the_page_has_the_same_code_the_english_anchors_and_links_that_work(self):
        page = self.read("docs/de/book/01-a.md")
        self.assertIn('<a id="emit"></a>\n\n# Senden\n', page)
        self.assertIn("[mehr](../../book/02-b.md#later), [Code](../../../x.cpp).", page)
        self.assertIn("```cpp\n// Not a text\n```\n", page)
        self.assertEqual(self.problems(), "")

    def test_a_link_leads_to_a_translation_once_there_is_one(self):
        self.update("docs/book/02-b.md")
        self.assertIn("[mehr](02-b.md#later)", self.read("docs/de/book/01-a.md"))

    def test_a_figure_gets_its_labels(self):
        self.assertIn("![Zwei Listen](figures/lists.svg)", self.read("docs/de/book/01-a.md"))
        self.assertIn('<text x="1">Kopf &amp; Ende</text><text x="2">eines Signals</text>',
                      self.read("docs/de/book/figures/lists.svg"))

    def test_a_changed_listing_reaches_the_translation(self):
        self.write(self.NAME, PAGE.replace("Not a text", "New code"))
        stale = sync.stale_files(self.root, pages.wanted_files)
        self.assertIn(b"// New code", stale[self.root / "docs/de/book/01-a.md"])

    def test_wrapping_a_paragraph_anew_is_no_change(self):
        self.write(self.NAME, PAGE.replace("calls\nits", "calls its"))
        self.assertEqual(self.problems(), "")

    def test_a_changed_paragraph_is_named_and_stays_english_until_it_is_marked_done(self):
        self.write(self.NAME, PAGE.replace("A signal calls", "A signal never calls"))
        self.assertRegex(self.problems(), r'docs/book/01-a.md:3: de: "A signal never calls')
        self.update(done=True)  # It cannot mark what no translator has seen.
        self.assertIn("not marked as done", self.problems())
        self.assertIn("never calls", self.read("docs/de/book/01-a.md"))
        self.assertIn('#| msgid "A signal calls', self.read("translations/de/docs/book/01-a.po"))
        self.update(done=True)
        self.assertEqual(self.problems(), "")
        self.assertIn("Ein Signal ruft", self.read("docs/de/book/01-a.md"))

    def test_sync_check_fails_on_a_changed_paragraph(self):
        self.write(self.NAME, PAGE.replace("# Emit", "# Emitting"))
        with contextlib.redirect_stdout(io.StringIO()) as printed, \
                mock.patch.object(sync, "PRODUCERS", ()), \
                mock.patch.object(sync.rewrites, "reminders", lambda root: []):
            self.assertEqual(sync.check(self.root), 1)
        self.assertIn('01-a.md:1: de: "Emitting"', printed.getvalue())

    def test_a_translation_that_loses_code_a_link_or_a_line_is_named(self):
        paragraph, label = list(GERMAN)[1], list(GERMAN)[3]
        for english, wrong, expected in (
                (paragraph, GERMAN[paragraph].replace("`", ""), "lacks `slots`"),
                (paragraph, GERMAN[paragraph].replace("#later", ""), "same links"),
                (label, "Kopf", "same number of lines"), (label, "宽" * 8 + "\n窄", "14 columns")):
            self.translate({**GERMAN, english: wrong})
            self.assertIn(expected, self.problems())

    def test_a_page_that_is_gone_takes_its_translation_along_but_not_a_file_of_yours(self):
        self.write("docs/de/mine.md", "# Mine\n")
        (self.root / self.NAME).unlink()
        stale = sync.stale_files(self.root, pages.wanted_files)
        self.assertEqual({x.name: content for x, content in stale.items()},
                         {"01-a.md": None, "lists.svg": None})

    def test_a_catalogue_that_an_editor_wrapped_reads_the_same_and_a_broken_one_is_named(self):
        self.write("x.po", '\ufeff# mine\r\nmsgid ""\r\n"a "\r\n"b"\r\nmsgstr "c\\"d"\r\n')
        self.assertEqual(po.translations(self.root / "x.po"), {("", "a b"): 'c"d'})
        self.write("x.po", 'msgid "a"\nmsgstr "c"d"\n')
        with self.assertRaisesRegex(CourseError, r"x.po:2: "):
            po.read(self.root / "x.po")


class Speaking(unittest.TestCase):
    def test_the_variable_comes_before_the_locale_and_english_is_the_fallback(self):
        for variables, expected in (
                ({"LANG": "zh_CN.GBK"}, "zh"), ({"LANG": "zh_CN.UTF-8", "LC_ALL": "C"}, "en"),
                ({"LANG": "zh_CN", "COURSE_LANG": "en"}, "en"), ({"COURSE_LANG": "zh"}, "zh"),
                ({"COURSE_LANG": "../xx"}, "en")):
            with mock.patch.dict(os.environ, variables, clear=True):
                self.assertEqual(language.current(), expected, variables)

    def test_a_message_with_no_translation_stays_english(self):
        with language.speaking("zh"):
            self.assertEqual(language.tr("no such {thing}", thing="{text}"), "no such {text}")

    def test_wide_characters_take_two_columns(self):
        self.assertEqual(widths.padded("信号a", 7), "信号a  ")
        self.assertEqual(widths.wrapped("- 信号和槽，`connect` 函数", 10),
                         "- 信号和\n  槽，\n  `connect`\n  函数")


if __name__ == "__main__":
    unittest.main()
