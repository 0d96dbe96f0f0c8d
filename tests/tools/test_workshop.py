"""The workshop's commands and formats, where they need no build. See tests/workshop/check.py."""

import json
import os
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

from tools.exercises.handedin import HandedIn
from tools.project import ROOT, CourseError
from tools.workshop import (catalog, edits, grader, guides, joining, layout, prove, snapshots,
                            states)

CLASS = """\
class A {
public:
    /// Goes.
    template <typename T>
    void goes(T a,
              T b) {
        call("}");

        call(a);
    }

    void stays();

protected:
    void goes();
};
"""


def directive(body=""):
    return edits.Directive("here:1", "undo", "a.h", body)


class Edits(unittest.TestCase):
    def test_an_item_goes_with_its_comment_its_body_and_a_label_that_it_leaves_empty(self):
        text = edits.with_items_replaced(CLASS, "void goes", "", directive())
        self.assertEqual(edits.tidied(text), "class A {\npublic:\n    void stays();\n};\n")

    def test_a_start_that_fits_nothing_or_too_much_is_an_error_with_its_place(self):
        for start, new in (("void absent", ""), ("void goes", "    void other();")):
            with self.assertRaisesRegex(CourseError, f"here:1: . lines start with: {start}"):
                edits.with_items_replaced(CLASS, start, new, directive())

    def test_a_hunk_matches_across_line_breaks(self):
        text = edits.with_hunks_applied(CLASS, directive("- T a, T b\n+ T a"))
        self.assertIn("void goes(T a) {", text)
        with self.assertRaisesRegex(CourseError, "does not have: T c"):
            edits.with_hunks_applied(CLASS, directive("- T c\n+ T a"))


class Solution(unittest.TestCase):
    def test_it_starts_from_nothing_and_every_milestone_changes_it(self):
        found = [states.after(n, ROOT) for n in range(len(catalog.milestones()) + 1)]
        self.assertEqual(found[0], {})
        self.assertTrue(all(before != after for before, after in zip(found, found[1:])))

    def test_it_keeps_to_its_size(self):
        last = states.after(len(catalog.milestones()), ROOT)
        count = sum(len(states.code_lines(text)) for text in last.values())
        self.assertLessEqual(count, prove.MOST_LINES)

    def test_each_guide_has_its_parts_and_gives_no_statement_away(self):
        for milestone in catalog.milestones():
            self.assertEqual(list(prove.guide_faults(milestone)), [], milestone.id)


class Joining(unittest.TestCase):
    def test_private_names_are_the_learners_own_variables_and_functions(self):
        listing = """\
0000000000000020 b (anonymous namespace)::lock
0000000000000040 d counter()::count
0000000000000000 t helper(int)
                 U warn(char const*)
0000000000000010 T QObject::event(QEvent*)
0000000000000000 r limit
0000000000000060 b std::__ioinit
0000000000000000 t __gthread_active_p()
0000000000000080 t _sub_I_00099_1
0000000000000090 t QThread::start()::{lambda()#1}::operator()() const
00000000000000a0 t QThread::wait() const::$_0::operator()() const
"""
        self.assertEqual(joining.names_in(listing), {
            "lock": True, "counter()::count": True, "helper": True,
            "warn": False, "QObject::event": False, "limit": False})


class Commands(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="work shop ")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        self.project = self.folder / "myqt"

    def course(self, *arguments, status=0):
        result = subprocess.run([sys.executable, ROOT / "course", *arguments], cwd=self.folder,
                                env={**os.environ, "COURSE_WORKSPACE": str(self.folder)},
                                capture_output=True, text=True)
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        return result.stdout + result.stderr

    def write(self, name, text):
        (self.project / name).parent.mkdir(parents=True, exist_ok=True)
        (self.project / name).write_bytes(text)

    def backed_up(self, name):
        return [path.read_bytes() for path in self.folder.glob(f"backups/myqt-*/{name}")]

    def listed(self, *options):
        return json.loads(self.course("list", "--json", *options))

    def test_the_list_has_the_form_of_the_exercises_and_stays_out_of_theirs(self):
        exercises, milestones = self.listed(), self.listed("--workshop")
        self.assertEqual(list(milestones[0]), list(exercises[0]))
        self.assertEqual([x["id"] for x in milestones], [f"W{n}" for n in range(1, 26)])
        self.assertFalse([x for x in exercises if x["id"].startswith("W")])

    def test_an_unknown_milestone_or_a_missing_project_is_explained(self):
        self.assertIn("W1 to W25", self.course("start", "W26", status=1))
        self.assertIn("./course start W1", self.course("check", "W3", status=1))
        (self.folder / "a.cpp").write_text("int main() {}\n")
        self.assertIn("./course start W1", self.course("try", "a.cpp", "--mine", "--build-dir",
                                                       "try", status=1))

    def test_the_solution_shows_that_milestone_alone(self):
        added = [x for x in self.course("solution", "W9").splitlines() if x.startswith("+")]
        self.assertIn("QMetaProperty::read", "\n".join(added))
        self.assertNotRegex("\n".join(added), "indexOfMethod|connect")

    def test_applying_it_backs_up_all_code_and_touches_nothing_else(self):
        mine = {"src/deep/mine.cpp": b"// \xb5\xc4\r\n", "include/QObject": b"mine\n"}
        for name, text in {**mine, "src/notes.txt": b"notes", ".git/HEAD": b"ref"}.items():
            self.write(name, text)
        self.course("solution", "W9", "--apply")
        self.assertEqual(layout.code_in(self.project), states.after(9, ROOT))
        self.assertEqual({x: self.backed_up(x) for x in mine}, {x: [y] for x, y in mine.items()})
        self.assertEqual((self.project / "src/notes.txt").read_bytes(), b"notes")
        self.assertEqual((self.project / ".git/HEAD").read_bytes(), b"ref")
        self.assertEqual([x["state"] for x in self.listed("--workshop")[8:10]],
                         ["solution-applied", "new"])

    def test_reset_goes_to_the_learners_own_snapshot_and_backs_up_what_was_there(self):
        for number, text in ((3, "old"), (3, "new"), (2, "lower"), (5, "higher")):
            snapshots.keep(self.folder / "snapshots", number, {"src/a.cpp": text}, is_own=True)
        self.write("src/b.cpp", b"broken")
        self.course("reset", "W4")
        self.assertEqual(layout.code_in(self.project), {"src/a.cpp": "new"})
        self.assertEqual(self.backed_up("src/b.cpp"), [b"broken"])
        self.assertEqual(len(snapshots.taken(self.folder / "snapshots")), 4)

    def test_an_applied_solution_is_the_ground_only_for_later_milestones(self):
        snapshots.keep(self.folder / "snapshots", 2, {"src/a.cpp": "mine"}, is_own=True)
        self.course("solution", "W8", "--apply")
        self.course("reset", "W8")
        self.assertEqual(layout.code_in(self.project), {"src/a.cpp": "mine"})
        self.course("reset", "W9")
        self.assertEqual(layout.code_in(self.project), states.after(8, ROOT))

    def test_hints_come_one_at_a_time_and_a_command_without_an_id_follows_the_workshop(self):
        first, second, _ = guides.hints(catalog.find("W13"))
        self.course("reset", "W13")
        shown = self.course("hint")
        self.assertIn(first.splitlines()[0], shown)
        self.assertNotIn(second.splitlines()[0], shown)
        self.assertIn(second.splitlines()[0], self.course("hint"))

    def test_a_handout_has_the_tests_and_guides_but_no_solution_and_no_last_hint(self):
        self.course("handout", "W")
        with zipfile.ZipFile(self.folder / "workshop-handout.zip") as archive:
            names = archive.namelist()
            text = "".join(archive.read(name).decode() for name in names)
        self.assertIn("workshop-handout/given/tests/25-across-threads/test.cpp", names)
        self.assertIn("workshop-handout/docs/book/figures/w13-reentrancy.svg", names)
        self.assertNotIn("cleanOrphanedConnections", text)
        first, *_, last = guides.hints(catalog.find("W13"))
        self.assertEqual((first in text, last in text), (True, False))

    def test_a_whole_workspace_is_one_project_without_its_snapshots_and_backups(self):
        self.course("solution", "W3", "--apply")
        self.course("solution", "W4", "--apply")
        found = grader.projects_in(HandedIn(self.folder).entries)
        self.assertEqual(list(found.values()), [states.after(4, ROOT)])
