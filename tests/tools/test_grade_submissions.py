"""Finding the answers in what students hand in. Nothing here compiles."""

import os
import shutil
import tarfile
import zipfile
from pathlib import Path
from unittest import mock

from grading import (IN_HANDOUT, IN_PROJECT, PERSON, RIGHT, SWAP, WRONG, Grading, answered,
                     exercise, handout_files, needs_links, originals, tarred, under, zipped)
from tools.exercises import answers, catalog, editions, regions, versions, workspace
from tools.exercises.handedin import Entry
from tools.project import ROOT, STAGES

PASSED = {"1.4": "passed"}


def handout_with(code, top=""):
    files = dict(handout_files(1))
    files[IN_HANDOUT] = answered(code, top, files[IN_HANDOUT].decode())
    return files


class Forms(Grading):
    def test_a_project_is_found_at_any_depth_in_any_archive(self):
        work = {f"Users/ada/Desktop/c++/workspace/{IN_PROJECT}": RIGHT}
        forms = {"a.zip": zipped(work), "b.ZIP": zipped(work, zipfile.ZIP_STORED),
                 "c.zip": zipped(work, zipfile.ZIP_BZIP2), "d.zip": zipped(work, zipfile.ZIP_LZMA),
                 "e.tar": tarred(work, ""), "f.tgz": tarred(work), "g.tar.bz2": tarred(work, "bz2"),
                 "h.tar.xz": tarred(work, "xz"), "a tar.zip": tarred(work), "bare": zipped(work),
                 "i.zip": zipped({"in/side.tar (1).gz": tarred({"work.zip": zipped(work)})}),
                 "j.zip": zipped({IN_PROJECT.replace("/", "\\"): RIGHT}),
                 "k.tar": tarred(under(".", work), ""), **under("folder", work)}
        for name, content in forms.items():
            with self.subTest(name):
                self.assertEqual(self.marks({name: content}), PASSED)

    def test_a_platform_download_gives_the_name_of_the_student(self):
        row = self.row_of({"张 三_12_assignsubmission_file_/作业.zip": zipped({IN_PROJECT: RIGHT})})
        self.assertEqual((row["student"], row["passed"], row["notes"]), ("张 三", 1, []))
        self.assertEqual(row["exercises"][0]["files"], [f"作业.zip/{IN_PROJECT}"])

    def test_names_in_gbk_or_unmarked_utf8_are_read(self):
        name = "張三誠"  # In GBK its last byte is a backslash.
        forms = {"a.tar": tarred({f"{name}/{IN_PROJECT}": RIGHT}, "", encoding="gbk",
                                 format=tarfile.GNU_FORMAT)}
        for encoding in ("gbk", "utf-8"):
            blank = "#" * len(name.encode(encoding))
            forms[f"{encoding}.zip"] = zipped({f"{blank}/{IN_PROJECT}": RIGHT}).replace(
                blank.encode(), name.encode(encoding))
        for archive, content in forms.items():
            result = self.row_of({archive: content})["exercises"][0]
            self.assertEqual(result["files"], [f"{name}/{IN_PROJECT}"], archive)

    def test_a_folder_whose_name_is_gbk_on_disk_is_shown_whole(self):
        try:
            name = os.fsdecode("张三".encode("gbk"))
            os.mkdir(name)
        except (OSError, UnicodeError):
            self.skipTest("this system allows no such name")
        row = self.row_of({f"{name}/{IN_PROJECT}": RIGHT})
        self.assertEqual((row["name"], row["student"], row["passed"]), ("张三", "张三", 1))

    def test_a_lone_file_is_known_by_its_name_or_its_text(self):
        for name in ("person.cpp", "person (1).cpp", "person(2).cpp", "Person - Copy.CPP",
                     "person - 副本.cpp", "person.cpp.txt", "lovelaceada_12_345_person-1.cpp",
                     "2021001张三.cpp", "ada/homework/person.cc", "staff.cpp"):
            with self.subTest(name):
                self.assertEqual(self.marks({name: RIGHT}), PASSED)

    def test_every_exercises_lone_files_are_told_from_their_namesakes(self):
        for each in catalog.exercises(ROOT):
            for version in (versions.starter(each), versions.solution(each)):
                entries = [Entry(("ada", Path(name).name.replace(".", " (1).")), text)
                           for name, text in version.items()]
                found = answers.find(entries, originals(ROOT))
                self.assertEqual([x.files for x in found.get(each.id, [])], [version], each.id)
                self.assertEqual({x[0] for x in found}, {each.id[0]})

    def test_a_stages_loose_sources_answer_no_other_stages_exercises(self):
        for stage in STAGES:
            entries = [Entry(("ada", *name.split("/")[2:]), content.decode())
                       for name, content in handout_files(stage).items() if "/src/" in name]
            self.assertEqual({x[0] for x in answers.find(entries, originals(ROOT))}, {str(stage)})

    def test_a_lone_file_from_a_handout_answers_all_of_its_exercises(self):
        self.assertEqual(self.marks({"person.cpp": handout_with(SWAP)[IN_HANDOUT]}),
                         {"1.1": "failed", "1.2": "failed", "1.3": "failed", "1.4": "passed"})

    def test_a_lone_file_from_a_project_earns_nothing_for_the_code_that_it_was_given(self):
        self.assertEqual(self.marks({"person.cpp": WRONG}, "--only", "1.3", "--only", "1.4"),
                         {"1.3": "missing", "1.4": "failed"})
        self.assertIn("1.3: person.cpp was taken for an answer to 1.4",
                      self.grade("person.cpp", "--only", "1.3"))

    def test_a_lone_file_that_could_be_from_any_of_its_projects_gets_a_note(self):
        row = self.row_of({"person.cpp": versions.solution(exercise("1.4"))[PERSON]})
        self.assertIn("own code for 1.1, 1.2, 1.3, 1.4 and counts for each", row["notes"][0])

    def test_an_id_in_the_path_says_which_exercise_a_lone_file_answers(self):
        solution = versions.solution(exercise("1.2"))[PERSON]
        self.assertEqual(self.marks({"ada/ex1.2/person.cpp": solution, "ada/x.cpp": WRONG}),
                         {"1.2": "passed", "1.4": "failed"})

    def test_a_real_project_is_known_under_any_name_and_its_given_files_are_no_answers(self):
        with mock.patch.dict(os.environ, COURSE_WORKSPACE=str(self.top / "work")):
            project = workspace.Project(exercise("1.4"))
            project.start()
        self.write({project.folder / PERSON: versions.solution(exercise("1.4"))[PERSON]})
        project.folder.rename("homework")
        self.assertEqual([(x["id"], x["outcome"]) for x in self.rows("homework")[0]["exercises"]],
                         [("1.4", "passed")])

    def test_litter_backups_and_builds_are_never_answers(self):
        places = ("__MACOSX", "backups", ".git", ".shared", "1.4-assign/given", "1.4-assign/build",
                  "cmake-build-debug")
        files = {IN_PROJECT: RIGHT, "cmake-build-debug/CMakeCache.txt": "", "Thumbs.db": b"\0",
                 "1.4-assign/src/dpointer/._person.cpp": b"\0\5", f"{IN_PROJECT}~": WRONG,
                 "notes.docx": zipped({"person.cpp": WRONG}), "main.cpp": "int main() {}\n",
                 **{f"{place}/{IN_PROJECT}": WRONG for place in places}}
        for form in (under("ada", files), {"a.zip": zipped(files)}, {"a.tgz": tarred(files)}):
            row = self.row_of(form)
            self.assertEqual((row["passed"], row["total"], row["notes"]), (1, 1, []))

    def test_an_untouched_handout_has_one_starter_for_each_of_its_exercises_and_no_more(self):
        for stage in STAGES:
            entries = [Entry(("ada", *name.split("/")), content.decode())
                       for name, content in handout_files(stage).items()
                       if name.endswith((".h", ".cpp"))]
            found = answers.find(entries, originals(ROOT))
            self.assertEqual({key: [x.changes for x in some] for key, some in found.items()},
                             {x.id: [set()] for x in catalog.exercises(ROOT, stage)})

    def test_a_checkout_is_not_a_solved_handout_but_its_workspace_counts(self):
        shutil.copytree(ROOT / STAGES[1], Path("ada", STAGES[1]),
                        ignore=shutil.ignore_patterns("build"))
        self.assertEqual(self.marks({f"ada/workspace/{IN_PROJECT}": WRONG}), {"1.4": "failed"})

    def test_an_answer_in_an_earlier_starter_at_an_earlier_path_is_brought_up_to_date(self):
        starter = versions.starter(exercise("1.4"))[PERSON].replace("person_p.h", "gone_p.h")
        outline = editions.outline_of({"src/old/human.cpp": starter})
        self.patch(editions, "released", lambda x: [outline] * (x.id == "1.4"))
        self.addCleanup(originals.cache_clear)
        originals.cache_clear()
        for name in ("a/1.4-assign/src/old/human.cpp", f"b/{STAGES[1]}/src/old/human.cpp"):
            self.assertEqual(self.marks({name: answered(SWAP, source=starter)}, "--only", "1.4"),
                             PASSED)
            self.assertNotIn("gone_p.h", self.judge.call_args[0][1][PERSON])


class Handouts(Grading):
    def built(self):
        return self.judge.call_args_list[1][0][1]  # The solution is tried first.

    def test_a_fault_in_one_region_costs_one_exercise(self):
        files = handout_with(SWAP)
        files[IN_HANDOUT] = regions.replaced(files[IN_HANDOUT], "move", "nonsense\n")
        self.assertEqual(self.marks({"ada.zip": zipped(files)}, "--only", "1.4"), PASSED)
        self.assertNotIn("nonsense", self.built()[PERSON])

    def test_deleting_the_marks_gains_no_solution(self):
        text = handout_files(1)[IN_HANDOUT].decode().replace("//! [assign]", "")
        self.assertEqual(self.marks({f"ada/{IN_HANDOUT}": text}, "--only", "1.4"),
                         {"1.4": "failed"})

    def test_the_added_files_that_an_answer_uses_are_built_and_no_others(self):
        added = {"swap.h": '#include "deep.h"\n', "swap.cpp": "", "deep.h": "", "other.cpp": ""}
        files = handout_with(SWAP, '#include "swap.h"\n')
        files.update(under(os.path.dirname(IN_HANDOUT), added))
        for form in (under("ada", files), under("bob", {"person.cpp": files[IN_HANDOUT], **added})):
            self.judge.reset_mock()
            self.row_of(form, "--only", "1.4")
            self.assertEqual({Path(name).name for name in self.built()},
                             {"person.cpp", "swap.h", "swap.cpp", "deep.h"})
            self.assertIn("src/dpointer/swap.cpp", self.built())


class Doubts(Grading):
    def test_two_different_answers_are_named_and_neither_is_graded(self):
        pairs = ((f"v1/{IN_PROJECT}", f"v2/{IN_PROJECT}"), ("person.cpp", "person (1).cpp"),
                 (IN_PROJECT, "person.cpp"), (IN_HANDOUT, f"workspace/{IN_PROJECT}"),
                 (IN_PROJECT, f"1.4-assign (1)/{PERSON}"))
        for number, (first, second) in enumerate(pairs):
            row = self.row_of(under(number, {first: RIGHT, second: WRONG}), "--only", "1.4")
            result = row["exercises"][0]
            self.assertEqual(result["outcome"], "ambiguous", second)
            self.assertEqual(set(result["detail"].partition(": ")[2].split(", ")), {first, second})
        self.judge.assert_not_called()
        self.assertIn("1.4: There are 2 different answers", self.grade("0"))

    def test_a_spare_copy_in_a_project_fails_nothing_that_check_passes_and_earns_nothing(self):
        spare = IN_PROJECT.replace(".cpp", " - Copy.cpp")
        row = self.row_of(under("ada", {IN_PROJECT: RIGHT, spare: WRONG}))
        self.assertEqual(row["passed"], 1)
        self.assertIn(spare, row["notes"][0])
        self.assertEqual(self.marks(under("bob", {IN_PROJECT: WRONG, spare: RIGHT})),
                         {"1.4": "ambiguous"})

    def test_two_entries_of_one_name_are_two_answers(self):
        twice = {tarfile.TarInfo(IN_PROJECT): text for text in (RIGHT, WRONG)}
        self.assertEqual(self.marks({"ada.tgz": tarred(twice)}), {"1.4": "ambiguous"})

    def test_a_second_copy_or_an_untouched_starter_is_no_second_answer(self):
        files = {IN_PROJECT: RIGHT, "again.zip": zipped({IN_PROJECT: RIGHT}),
                 "person (1).cpp": "\ufeff" + RIGHT.replace("\n", "\r\n"),
                 f"fresh/{IN_PROJECT}": versions.starter(exercise("1.4"))[PERSON],
                 "stage1-handout.zip": zipped(handout_files(1))}
        self.assertEqual(self.marks(under("ada", files), "--only", "1.4"), PASSED)

    def test_a_doubt_costs_only_its_exercise(self):
        staff = under("1.5-a-d-for-each-level", versions.solution(exercise("1.5")))
        files = {"person.cpp": RIGHT, "person (1).cpp": WRONG, **staff}
        self.assertEqual(self.marks(under("ada", files)), {"1.4": "ambiguous", "1.5": "passed"})

    def test_a_whole_class_is_not_graded_as_one_student(self):
        staff = under("1.5-a-d-for-each-level", versions.solution(exercise("1.5")))
        classes = ({f"{name}/{IN_PROJECT}": RIGHT for name in "abc"},
                   {f"{name}.zip": zipped({IN_PROJECT: RIGHT}) for name in "abc"},
                   {f"{name}_person.cpp": RIGHT for name in "abc"},
                   {f"a/{IN_PROJECT}": RIGHT, f"b/{IN_PROJECT}": WRONG, **under("b", staff)},
                   {"A_1_assignsubmission_file_/person.cpp": RIGHT,
                    **under("B_2_assignsubmission_file_", staff)})
        for number, files in enumerate(classes):
            self.write({**under(number, files), f"{number}.zip": zipped(files)})
            message = self.grade(str(number), status=1)
            self.assertIn("looks like a whole class", message)
            self.assertIn(f"./course grade {Path(str(number), '*')}", message)
            self.assertIn("unpack it", self.grade(f"{number}.zip", "--only", "1", status=1))
        self.write({"person.cpp": RIGHT})
        self.assertEqual([x["exercises"][0]["outcome"] for x in self.rows("0", "person.cpp")],
                         ["ambiguous", "passed"])

    def test_two_folders_that_might_be_two_students_get_a_note(self):
        row = self.row_of({f"class/{name}/{IN_PROJECT}": RIGHT for name in "ab"})
        self.assertIn("(a, b), which may be a whole class", row["notes"][0])

    def test_one_students_many_exercises_get_no_note(self):
        projects, lone = {}, {}
        for each in map(exercise, ("1.4", "1.5", "1.6", "2.4")):
            projects.update(under(each.name, versions.starter(each)))
            lone.update(versions.starter(each))
        for files in (under("a", projects), under("b", lone)):
            row = self.row_of(files)
            self.assertEqual((row["total"], row["notes"]), (4, []))

    @needs_links
    def test_links_and_pipes_in_a_folder_are_not_read(self):
        Path("ada/1.4-assign/src/dpointer").mkdir(parents=True)
        Path("ada", IN_PROJECT).symlink_to(ROOT / STAGES[1] / PERSON)
        Path("ada/loop").symlink_to(".")
        os.mkfifo("ada/person.cpp")
        row = self.rows("ada", "--only", "1.4")[0]
        self.assertEqual(row["exercises"][0]["outcome"], "unreadable")
        self.assertIn(f"ada/{IN_PROJECT} is a link, and links are not followed.", row["notes"])
