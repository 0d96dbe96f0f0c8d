"""Archives that are broken, too large, or that lie. Nothing here compiles."""

import gzip
import os
import random
import struct
import tarfile
import tracemalloc
import zipfile
from pathlib import Path

from grading import IN_PROJECT, RIGHT, Grading, tarred, zipped
from tools.exercises import archives, handedin
from tools.exercises.handedin import HandedIn

WORK = {IN_PROJECT: RIGHT}
# Offsets within an entry of a zip's index.
FLAGS, METHOD, SIZE = 8, 10, 24


def forged(archive, offset, layout, value):
    content = bytearray(archive)
    struct.pack_into(layout, content, content.rindex(b"PK\1\2") + offset, value)
    return bytes(content)


def tar_header(name, size, kind=tarfile.REGTYPE):
    entry = tarfile.TarInfo(name)
    entry.size, entry.type = size, kind
    return entry.tobuf(tarfile.GNU_FORMAT)


class Archives(Grading):
    def problem(self, name, content):
        self.write({name: content})
        files = HandedIn(Path(name))
        self.assertEqual(files.entries, [])
        return " ".join(files.problems)

    def test_a_bad_submission_costs_its_own_row_and_says_why(self):
        bad = {"cut.zip": (zipped(WORK)[:-30], "is damaged"), "empty.zip": (b"", "is damaged"),
               "cut.tgz": (tarred(WORK)[:-6], "is damaged"),
               "cut.tar": (tarred(WORK, "").rstrip(b"\0"), "is damaged"),
               "half.tar": (tar_header("a.h", 0) + tar_header("b.h", 0)[:99], "is damaged"),
               "locked.zip": (forged(zipped(WORK), FLAGS, "<H", 1), "needs a password"),
               "odd.zip": (forged(zipped(WORK), METHOD, "<H", 9), "method that grade does not"),
               "work.rar": (b"Rar!\x1a\7", "is a RAR archive"),
               "marks.csv": ("a,b\n", "is not a folder, a zip or tar archive, or a C++ file"),
               "marks.xlsx": (zipped({"xl/workbook.xml": ""}), "No answer to any exercise")}
        self.write({"good.zip": zipped(WORK), **{name: x for name, (x, _) in bad.items()}})
        *rows, good = self.rows(*bad, "good.zip")
        self.assertEqual(good["passed"], 1)
        for row, (name, (_, reason)) in zip(rows, bad.items()):
            self.assertEqual(row["exercises"][0]["outcome"],
                             "missing" if name.endswith("xlsx") else "unreadable")
            self.assertIn(reason, row["notes"][0])
        self.assertIn("cut.zip is damaged", self.grade("cut.zip", status=1))

    def test_a_broken_archive_beside_the_work_costs_only_a_note(self):
        row = self.row_of({"ada.zip": zipped({**WORK, "old.zip": "PK"})})
        self.assertEqual((row["passed"], row["notes"]),
                         (1, ["ada.zip/old.zip is damaged, or is no archive."]))

    def test_no_damage_raises_or_changes_a_files_text(self):
        chance = random.Random(1)
        forms = [*(zipped(WORK, method) for method in (8, 12, 14)),
                 *(tarred(WORK, compression) for compression in ("gz", "bz2", "xz"))]
        for form in forms * 100:
            content = bytearray(form)
            content[chance.randrange(len(content))] ^= chance.randrange(1, 256)
            self.write({"ada.zip": bytes(content)})
            self.assertLessEqual({x.text for x in HandedIn(Path("ada.zip")).entries}, {RIGHT})

    def test_no_name_or_link_leads_out_of_an_archive(self):
        link = tarfile.TarInfo("out")
        link.type, link.linkname = tarfile.SYMTYPE, str(self.top)
        names = ("../a.cpp", f"{self.top}/b.cpp", "out/c.cpp", "1.4-assign/src/../../../../d.cpp",
                 "1.4-assign/..\\..\\e.cpp", f"1.4-assign/{self.top}/f.cpp")
        files = {**WORK, **dict.fromkeys(names, "")}
        self.write({"a.zip": zipped(files), "b.tgz": tarred({link: "", **files})})
        self.assertEqual([row["passed"] for row in self.rows("a.zip", "b.tgz")], [1, 1])
        self.assertEqual(list(self.top.parent.rglob("?.cpp")), [])
        self.assertEqual(sorted(os.listdir()), ["a.zip", "b.tgz"])

    def test_a_link_in_an_archive_is_not_an_answer(self):
        in_zip, in_tar = zipfile.ZipInfo(IN_PROJECT), tarfile.TarInfo(IN_PROJECT)
        in_zip.external_attr = 0o120777 << 16
        in_tar.type, in_tar.linkname = tarfile.LNKTYPE, "elsewhere.cpp"
        for content in (zipped({in_zip: "elsewhere.cpp"}), tarred({in_tar: ""})):
            self.assertIn("is a link", self.problem("ada.zip", content))

    def test_a_stated_size_past_the_limit_is_refused_without_unpacking(self):
        """Neither has the data that it states, so unpacking would find them damaged instead."""
        for content in (forged(zipped({**WORK, "film.mp4": ""}), SIZE, "<I", 3 << 30),
                        gzip.compress(tar_header("film.mp4", 3 << 30))):
            self.assertEqual(self.problem("a.zip", content), "a.zip unpacks to more than 1 GB.")

    def test_a_name_longer_than_any_honest_header_is_refused(self):
        long_name = tar_header("x", 1 << 29, tarfile.GNUTYPE_LONGNAME) + b"x" * (20 << 20)
        for before in (b"", tar_header("first.txt", 0)):
            content = gzip.compress(before + long_name, 1)
            self.assertIn("has an index of more than", self.problem("a.tgz", content))

    def test_a_size_that_is_stated_too_small_is_all_that_is_unpacked(self):
        for method in (zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA):
            content = forged(zipped({IN_PROJECT: bytes(32 << 20)}, method), SIZE, "<I", 100)
            tracemalloc.start()
            self.addCleanup(tracemalloc.stop)
            self.assertIn("is damaged", self.problem("a.zip", content))
            self.assertLess(tracemalloc.get_traced_memory()[1], 24 << 20)
            tracemalloc.stop()

    def test_archives_in_archives_share_one_budget(self):
        self.patch(handedin, "Budget", lambda: archives.Budget(bytes_left=5000, entries_left=20))
        for files, reason in (({"data": bytes(3000)}, "unpacks to more"),
                              (dict.fromkeys("abcdefghijkl", ""), "entries")):
            inner = zipped(files)
            self.assertEqual(self.problem("a.zip", zipped({"1.zip": inner})), "")
            self.assertIn(reason, self.problem("a.zip", zipped({"1.zip": inner, "2.zip": inner})))

    def test_nesting_and_the_size_of_sources_have_limits(self):
        content = zipped(WORK)
        for _ in range(handedin.DEEPEST_ARCHIVE):
            content = zipped({"in.zip": content})
        self.assertIn("is inside 4 other archives", self.problem("a.zip", content))
        self.assertIn("larger than 1 MB", self.problem("a.zip", zipped({"a.h": bytes(2 << 20)})))
        self.patch(handedin, "MOST_SOURCE", 10)
        self.assertIn("of source files", self.problem("a.zip", zipped(WORK)))

    def test_a_large_build_folder_in_a_zip_is_free(self):
        content = forged(zipped({**WORK, "1.4-assign/build/pch.gch": ""}), SIZE, "<I", 3 << 30)
        self.assertEqual(self.marks({"ada.zip": content}), {"1.4": "passed"})
