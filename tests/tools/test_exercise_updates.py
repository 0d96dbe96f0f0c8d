"""Carrying an answer into a starter that has changed, and keeping edits to supplied files."""

import contextlib
import io

from test_exercise_format import HINTS, SETTINGS, STUB, WRONG, Miniature
from tools.exercises import editions, supplied, updates, versions
from tools.project import STAGES

OLD = """\
#include "old.h"

int before() {
    int one = 1;
    int two = 2;
    return one + two;
}

//! [sum]
int sum(int first, int second) {
    return first + second;
}
//! [sum]

int after() {
    return 3;
}
"""
NEW = OLD.replace("old.h", "new.h").replace("return 3", "return 4")
REWRITTEN = '#include "new.h"\n\nnamespace {\n//! [sum]\nint total() {\n}\n//! [sum]\n}\n'
MINE = "return second + first;"


class Carrying(Miniature):
    def carried(self, edit, new=NEW, name="sum.cpp"):
        self.write(f"{STAGES[1]}/src/sum.cpp", OLD)
        starter = versions.starter(self.exercise())
        mine = edit(starter["src/sum.cpp"].replace("return {};", MINE))
        self.write(f"{STAGES[1]}/src/{name}", new)
        versions.stage_sources.cache_clear()
        exercise = self.exercise(SETTINGS + (STUB + WRONG).replace("sum.cpp", name) + HINTS)
        self.result = updates.carry(exercise, {"src/sum.cpp": mine}, editions.outline_of(starter))
        self.assertEqual(list(self.result.files), [f"src/{name}"])
        return self.result.files[f"src/{name}"]

    def assert_is_new_with_my_answer(self, text):
        self.assertEqual(text.replace("    // TODO 1.1: write this.\n", ""),
                         NEW.replace("return first + second;", MINE))

    def test_the_region_moves_into_the_new_file(self):
        self.assert_is_new_with_my_answer(self.carried(str))

    def test_it_follows_a_file_that_has_a_new_name(self):
        self.assert_is_new_with_my_answer(self.carried(str, name="total.cpp"))

    def test_line_ends_and_a_byte_order_mark_are_no_edits(self):
        self.assert_is_new_with_my_answer(
            self.carried(lambda text: "\ufeff" + text.replace("\n", "\r\n")))
        self.assertEqual(self.result.in_part, [])

    def test_deleted_marks_are_put_back(self):
        for count in (1, 2):
            self.assert_is_new_with_my_answer(
                self.carried(lambda text: text.replace("//! [sum]\n", "", count)))

    def test_a_starter_that_has_not_changed_leaves_every_byte(self):
        self.assertTrue(self.carried(lambda x: x + "\udcff\r\n", OLD).endswith("}\n\udcff\r\n"))

    def test_an_untouched_region_becomes_the_new_starters(self):
        text = self.carried(lambda x: x.replace(MINE, "return {};"), REWRITTEN)
        self.assertIn("int total()", text)

    def test_an_edit_outside_the_marks_is_made_again(self):
        self.assertIn("two = 22;", self.carried(lambda text: text.replace("2;", "22;")))
        self.assertEqual(self.result.in_part, [])

    def test_one_that_has_no_place_is_reported(self):
        text = self.carried(lambda text: text.replace("return 3", "return 33"))
        self.assert_is_new_with_my_answer(text)
        self.assertEqual(self.result.in_part, ["src/sum.cpp"])

    def test_includes_and_functions_survive_a_rewrite(self):
        def edit(text):
            text = text.replace('.h"\n', '.h"\n#include <map>\n')
            return text.replace("//! [sum]", "int helper();\n//! [sum]", 1)

        self.assertRegex(self.carried(edit, REWRITTEN),
                         r'(?s)\A#include "new.h"\n#include <map>\n\n'
                         r"namespace \{\n//! \[sum\]\nint helper\(\);\nint sum.*second \+ first")

    def test_an_adapter_wraps_an_answer_that_uses_earlier_names_once(self):
        self.write(f"{STAGES[1]}/exercises/01-sum/earlier/sum.txt",
                   "when: sum\n#include <set>\nnamespace old {\n@region\n}\nint total();\n")
        text = self.carried(str, REWRITTEN)
        self.assertRegex(text,
                         r'(?s)"new.h"\n#include <set>\n.*namespace old \{\nint sum.*total\(\);')
        self.assertIsNone(updates.adapter_for(self.exercise(), "sum", text))

    def test_an_answer_without_a_region_is_never_dropped(self):
        self.write(f"{STAGES[1]}/src/sum.cpp", OLD)
        exercise = self.exercise(SETTINGS + "@edit src/sum.cpp\n" + WRONG + HINTS)
        base = editions.outline_of(versions.starter(exercise))
        self.write(f"{STAGES[1]}/src/sum.cpp", NEW)
        mine = {"src/sum.cpp": OLD.replace("return 3", "return 33")}
        self.assertEqual(updates.carry(exercise, mine, base).files, mine)


class Supplied(Miniature):
    def refresh(self, keep_edits=True, **given):
        with contextlib.redirect_stdout(io.StringIO()) as output:
            kept = supplied.refresh(self.root / "p", {f"given/{name}": text.encode()
                                                      for name, text in given.items()}, keep_edits)
        self.said = output.getvalue()
        return kept

    def texts(self, pattern):
        return {path.name: path.read_text() for path in self.root.glob(pattern)}

    def test_an_update_of_untouched_files_is_silent(self):
        self.refresh(a="1", b="1")
        self.assertEqual(self.refresh(a="2", c="2"), [])
        self.assertEqual((self.texts("p/given/*"), self.said), ({"a": "2", "c": "2"}, ""))

    def test_edits_and_additions_stay(self):
        self.refresh(a="1")
        for name in "ab":
            self.write(f"p/given/{name}", "mine")
        for _ in range(2):
            self.assertEqual(self.refresh(a="1"), ["given/a", "given/b"])
        self.assertEqual(self.texts("p/given/*"), {"a": "mine", "b": "mine"})

    def test_they_are_backed_up_when_they_must_go(self):
        for arguments in ({"a": "2"}, {}, {"a": "1", "keep_edits": False}):
            self.refresh(a="1")
            self.write("p/given/a", repr(arguments))
            self.assertEqual(self.refresh(**arguments), [])
            backup = self.said.partition("kept in ")[2].strip()
            with open(f"{backup}/given/a") as copy:
                self.assertEqual(copy.read(), repr(arguments))

    def test_without_a_record_all_that_differs_is_backed_up(self):
        self.write("p/given/a", "old")
        self.write("p/given/b", "old")
        self.write(f"p/{supplied.RECORD}", "{dama")
        self.refresh(a="new")
        self.assertEqual(self.texts("p/given/*"), {"a": "new"})
        self.assertEqual(self.texts("backups/*/given/*"), {"a": "old", "b": "old"})
