"""The check of Qt's names, on two miniature libraries."""

import contextlib
import io
import shutil
import tempfile
import unittest
from pathlib import Path

from tools.api import check
from tools.api.gaps import Comparison
from tools.api.library import Library
from tools.project import CourseError

THEIRS = {
    "QtCore/QtCore": '#include "qthing.h"\n#include "qother.h"\n',
    "QtCore/QThing": '#include "qthing.h"\n',
    "QtCore/QHelper": '#include "qhelper.h"\n',
    "QtCore/qother.h": "class QOther { public: void unseen(); };\n",
    "QtCore/qhelper.h": "#pragma once\nstruct QHelper { void used(); void rare(); };\n",
    "QtCore/qthing.h": """#ifndef QTHING_H
#define QTHING_H
#include "qhelper.h"
#define Q_SHARED_MACRO
#define Q_THEIR_MACRO
namespace Qt { enum Side { Left, Right }; }
namespace QtPrivate { void hidden(); }
struct QBasicThing { void inherited(); };
class QThing : public QBasicThing {
    void secret();
public:
    struct Inner;
    void both(int = 0, int = 0);
    template <typename T> void many(T, T, T);
protected:
    int field;
};
struct QThing::Inner { int depth; };
bool operator==(QThing, QThing);
void qFree();
#endif
""",
}
OURS = {
    "include/QtCore/QtCore": '#include "src/thing.h"\n#include "support/helper.h"\n',
    "include/QtCore/QThing": '#include "src/thing.h"\n',
    "include/QtCore/QHelper": '#include "support/helper.h"\n',
    "support/helper.h": "#pragma once\nstruct QHelper { void used(); };\n",
    "src/thing.h": """#define Q_SHARED_MACRO
namespace Qt { enum Side { Left }; }
class QThing {
    int field;
public:
    struct Inner {};
    void both(int = 0);
    template <typename... T> void many(T...);
    bool operator==(QThing);
};
""",
}
OF_HELPER = {"QHelper::rare", "qthing.h/QHelper"}
GAPS = OF_HELPER | {
    "Q_THEIR_MACRO", "Qt::Right", "QBasicThing", "QThing::inherited", "QThing::both/2",
    "QThing::field", "QThing::Inner::depth", "qFree", "QOther", "<qother.h>", "<qthing.h>",
    "<qhelper.h>"}


@unittest.skipUnless(shutil.which("clang++"), "needs Clang")
class ApiListTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder)
        qt, ours = cls.folder / "qt", cls.folder / "ours"
        for root, files in ((qt, THEIRS), (ours, OURS)):
            for name, text in files.items():
                (root / name).parent.mkdir(parents=True, exist_ok=True)
                (root / name).write_text(text)
        core = ours / "include" / "QtCore"
        cls.compared = Comparison(Library("clang++", qt / "QtCore", [qt, qt / "QtCore"]),
                                  Library("clang++", core, [ours, core, core.parent]))
        cls.list_file = cls.folder / "absent.txt"

    def check(self, names, update=False, reason="# A reason.\n"):
        self.list_file.write_text(reason + "".join(f"{x} and a remark\n" for x in sorted(names)))
        with contextlib.redirect_stdout(io.StringIO()) as output:
            return check.check(self.compared, self.list_file, update), output.getvalue()

    def test_it_finds_each_kind_of_gap_and_nothing_private(self):
        self.assertEqual(set(self.compared.gaps()), GAPS)

    def test_a_complete_list_passes(self):
        self.assertTrue(self.check(GAPS)[0])
        self.assertTrue(self.check(GAPS - {"Q_THEIR_MACRO"} | {"Q_THEIR_*"})[0])

    def test_a_name_that_is_neither_present_nor_listed_fails(self):
        passed, output = self.check(GAPS - {"QHelper::rare"})
        self.assertFalse(passed)
        self.assertIn("QHelper::rare  is neither", output)
        self.assertNotIn("rare", self.list_file.read_text())

    def test_a_listed_name_that_is_present_fails(self):
        passed, output = self.check(GAPS | {"Qt::Left"})
        self.assertFalse(passed)
        self.assertIn("Qt::Left  is in absent.txt", output)

    def test_a_name_needs_a_reason(self):
        with self.assertRaisesRegex(CourseError, "before it gives any reason"):
            self.check(GAPS, reason="")

    def test_an_update_drops_what_is_present_and_files_only_what_helpers_lack(self):
        self.assertTrue(self.check(GAPS - OF_HELPER | {"Qt::Left"}, update=True)[0])
        self.assertIn("qFree and a remark", self.list_file.read_text())
        self.assertFalse(self.check(GAPS - {"QThing::field"}, update=True)[0])
