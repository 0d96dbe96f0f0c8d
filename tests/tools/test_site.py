"""The site: its Markdown, its links, and a whole build of a scratch project."""

import json
import shutil
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from tools import sync
from tools.project import ROOT, CourseError
from tools.site import command, doxygen, links
from tools.translation import pages as translated_pages

if command.has_packages():
    from tools.site import assembly
    from tools.site.markdown import Converter
    from tools.site.pages import Crawler

needs_packages = unittest.skipUnless(command.has_packages(), "needs markdown-it-py and Pygments")


def convert(text):
    return Converter(lambda link, image: link).convert(text).strip()


def installed_theme():
    try:
        doxygen.require_tools()
        return doxygen.find_theme(None)
    except CourseError:
        return None


@needs_packages
class Markdown(unittest.TestCase):
    def test_headings_get_the_anchors_of_a_repository_browser(self):
        page = convert("# What `Q_D` does, and why?\n## 对象数据存储（A）\n## Again\n## Again")
        for anchor in ("what-q_d-does-and-why", "对象数据存储a", "again", "again-1"):
            self.assertIn(f'id="{anchor}"', page)

    def test_code_is_neither_emphasis_nor_markup(self):
        self.assertEqual(convert("**`T *` or `U *`** in a_b_c `<b>`"),
                         "<p><strong><code>T *</code> or <code>U *</code></strong> in a_b_c "
                         "<code>&lt;b&gt;</code></p>")

    def test_a_link_may_hold_code_and_span_lines(self):
        self.assertEqual(convert("[`a[0]` and\nmore](x.md#y)"),
                         '<p><a href="x.md#y"><code>a[0]</code> and\nmore</a></p>')

    def test_a_folded_answer_holds_markdown_and_markers_vanish(self):
        page = convert("<details>\n<summary>Answer</summary>\n\n<!-- output: x -->\n"
                       "```\n# *a*\n```\n<!-- end -->\n\n</details>")
        self.assertEqual(page, "<details>\n<summary>Answer</summary>\n<pre># *a*</pre>\n</details>")

    def test_lists_nest_and_wrap(self):
        self.assertEqual(convert("2. a\n   b\n   - c\n3. d\n\nend").split(),
                         '<ol start="2"> <li>a b <ul> <li>c</li> </ul> </li> <li>d</li> </ol> '
                         "<p>end</p>".split())

    def test_a_table_may_have_empty_cells_and_escaped_bars(self):
        page = convert("| A | B |\n|---|---|\n| | `x \\| y` |")
        self.assertIn("<td></td>\n<td><code>x | y</code></td>", page)

    def test_wrapped_chinese_gains_no_space(self):
        self.assertEqual(convert("信号，\n和槽"), "<p>信号，和槽</p>")

    def test_what_a_browser_would_hide_or_show_raw_is_a_problem(self):
        for text, expected in (("Include <QObject> first", "<QObject> would be read as HTML"),
                               ("**试一试。**改一下", "makes nothing bold")):
            converter = Converter(lambda link, image: link)
            converter.convert(text)
            self.assertIn(expected, "".join(converter.problems))

    def test_code_is_coloured_by_its_own_language(self):
        self.assertIn('<span class="comment">// if</span>', convert("```cpp\nx; // if\n```"))
        self.assertNotIn("span", convert("```text\nx; // if\n```"))
        self.assertIn('<span class="deleted">-a</span>', convert("```diff\n-a\n```"))


class Scratch(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="a site ")
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name).resolve()

    def write(self, name, text):
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")


@needs_packages
class Links(Scratch):
    def crawl(self, text, browsed=None):
        self.write("docs/a.md", text)
        crawler = Crawler(self.root, browsed or {})
        crawler.crawl(["docs/a.md"])
        return crawler

    def test_a_linked_file_or_folder_gets_a_page(self):
        self.write("tests/x.cpp", "one\n<two>\n")
        pages = self.crawl("[x](../tests/x.cpp#L2) [all](../tests/)").pages
        self.assertIn('href="tests--x.cpp.html#l00002"', pages["docs/a.md"].body)
        self.assertIn('id="l00002">2</span>&lt;two&gt;', pages["tests/x.cpp"].body)
        self.assertIn('href="tests--x.cpp.html"', pages["tests"].body)

    def test_a_library_file_goes_to_the_source_browser(self):
        self.write("x.h", "")
        pages = self.crawl("[x](../x.h)", {"x.h": "stage2/x_source.html"}).pages
        self.assertIn('href="stage2/x_source.html"', pages["docs/a.md"].body)

    def test_a_link_to_what_the_repository_lacks_is_a_problem(self):
        self.write("build/made.txt", "")
        crawler = self.crawl("[a](no.md) [b](../build/made.txt) [c](../..) [d](/) ![e](no.svg)")
        self.assertEqual(len(crawler.problems), 5)

    def test_the_checker_finds_missing_pages_and_anchors_and_use_of_the_network(self):
        self.write("b.html", '<h2 id="信号">')
        self.write("s/a.html", '<a href="../b.html#%E4%BF%A1%E5%8F%B7"> <a href="https://invalid">'
                   '<a href="b.html"> <a href="../b.html#no"> <img src="https://a.invalid/i">')
        self.assertEqual(links.problems(self.root), [
            "s/a.html: b.html leads to no page",
            "s/a.html: ../b.html#no leads to no anchor",
            "s/a.html: https://a.invalid/i would use the network",
        ])


class Refusals(Scratch):
    def test_a_missing_theme_is_named_with_its_package(self):
        with self.assertRaisesRegex(CourseError, "apt install doxygen-awesome-css"):
            doxygen.find_theme(self.root)

    def test_missing_python_packages_are_named_with_the_way_to_get_them(self):
        with mock.patch.object(command, "PACKAGES", ("no_such_package",)):
            with self.assertRaisesRegex(CourseError, "apt install python3-markdown-it"):
                command.python_with_packages()


@needs_packages
@unittest.skipUnless(installed_theme(), "needs Doxygen, Graphviz and doxygen-awesome-css")
class WholeSite(Scratch):
    HEADER = "/// @file\n/// Include as: <QObject>\n\n/// It.\nclass QObject {{\npublic:\n{}\n}};\n"

    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "docs/site", self.root / "docs/site")
        self.write("docs/book/README.md", "# Book\n[h](../../stage2_macros/src/o/qobject.h#L5)")
        self.write("docs/book/01-a.md", "# One\n## 信号\n槽函数")
        self.write("docs/book/02-b.md", "# Two\n[back](01-a.md#信号)")
        for stage, member in (("stage2_macros", "early"), ("stage3_moc_tables", "late")):
            self.write(f"{stage}/README.md", "# Stage")
            self.write(f"{stage}/src/o/qobject.h", self.HEADER.format(f"/// It.\nvoid {member}();"))

    def build(self):
        return assembly.build(self.root, self.root / "html", installed_theme(), [2, 3])

    def read(self, name):
        return (self.root / "html" / name).read_text(encoding="utf-8")

    def test_a_sound_project_gives_separate_references_linked_pages_and_a_search(self):
        self.write("stage2_macros/src/o/qobject_p.h", "/// @file\nstruct Private { int bare; };\n")
        self.assertEqual(self.build(), [])
        self.assertIn("early", self.read("stage2/class_q_object.html"))
        self.assertNotIn("early", self.read("stage3/class_q_object.html"))
        self.assertIn("stage2/qobject_8h_source.html#l00005", self.read("docs--book--README.html"))
        self.assertRegex(self.read("docs--book--01-a.html"),
                         'README.html" rel="prev".*02-b.html" rel="next"')
        index = json.loads(self.read("search-index.js").partition("=")[2].rstrip(";\n"))
        self.assertEqual(list(index["symbols"]["QObject"]), ["2", "3"])
        self.assertEqual(list(index["symbols"]["QObject::late"]), ["3"])
        self.assertIn("槽函数", [section["text"] for section in index["sections"]])

    def test_a_new_language_gets_its_pages_its_search_and_a_switch_on_each_page(self):
        self.write("translations/de/language.json",
                   '{"name": "Deutsch", "tag": "de", "notice": ""}')
        self.write("translations/de/docs/book/01-a.po", 'msgid "One"\nmsgstr "Eins"\n')
        sync.refresh(self.root, translated_pages.wanted_files)
        self.assertEqual(self.build(), [])
        english, german = self.read("docs--book--01-a.html"), self.read("docs--de--book--01-a.html")
        self.assertRegex(english, '(?s)<html lang="en">.*href="docs--de--book--01-a.html">Deutsch')
        self.assertRegex(german, '(?s)<html lang="de">.*href="docs--book--01-a.html">English')
        self.assertRegex(german, '(?s)id="one".*Eins</h1>.*docs--book--02-b.html" rel="next"')
        self.assertIn('href="contents.de.html">Deutsch', self.read("docs--book--02-b.html"))
        self.assertIn('<html lang="en">', self.read("index.html"))
        self.assertIn("Eins", self.read("search-index.de.js"))
        self.assertNotIn("Eins", self.read("search-index.js"))

    def test_a_private_header_may_be_undocumented_but_not_wrongly_documented(self):
        self.write("stage2_macros/src/o/qobject_p.h", "/// @file\n\n/// @nonsense\nint odd;\n")
        self.assertRegex("\n".join(self.build()), r"\Astage2_macros/src/o/qobject_p.h:3: .*\Z")

    def test_each_kind_of_fault_is_reported_at_its_source(self):
        self.write("stage3_moc_tables/src/o/qobject.h",
                   self.HEADER.format("void bare();\n/// @nonsense\nvoid odd();")
                   + "#define BARE 1\n")
        self.write("stage2_macros/src/o/silent.h", "void unseen();\n")
        self.write("docs/book/02-b.md", "# Two\n[back](01-a.md#gone)")
        problems = "\n".join(self.build())
        for expected in ("stage3_moc_tables/src/o/qobject.h:7: .*bare", "nonsense",
                         r"qobject.h:\d+: .*BARE", "silent.h:1: .*@file", "#gone .* no anchor"):
            self.assertRegex(problems, expected)


if __name__ == "__main__":
    unittest.main()
