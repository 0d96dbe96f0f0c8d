"""miniqt_automoc() rebuilds what an edit affects and nothing else, with Make and with Ninja.

CTest runs this and says where stage 3's generator and library are: ctest -R test_automoc
"""

import os
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from tools.project import ROOT

PROJECT = """
cmake_minimum_required(VERSION 3.21)
project(Fixture LANGUAGES CXX)
include("{root}/stage3_moc_tables/cmake/MiniQtAutomoc.cmake")

add_executable(moc IMPORTED)
set_target_properties(moc PROPERTIES IMPORTED_LOCATION "${{PROJECT_SOURCE_DIR}}/{moc}")
add_library(core INTERFACE)
target_compile_features(core INTERFACE cxx_std_17)
target_include_directories(core INTERFACE "{includes}")
target_link_libraries(core INTERFACE "{library}")
set_target_properties(core PROPERTIES
    INTERFACE_MINIQT_MOC moc COMPATIBLE_INTERFACE_STRING MINIQT_MOC)

add_executable(app main.cpp left/twin.h right/twin.h plain.h by_hand.h)
miniqt_automoc(app)
target_sources(app PRIVATE beside.cpp host.cpp)
target_link_libraries(app PRIVATE core)
target_include_directories(app PRIVATE "extra headers")
target_compile_definitions(app PRIVATE "FLAVOUR=\\"${{FLAVOUR}}\\"")
set_source_files_properties(by_hand.h PROPERTIES SKIP_AUTOMOC ON)
file(TOUCH "${{PROJECT_BINARY_DIR}}/configured")
"""

# Every class reports its class info as the program starts, so main() needs to know none of them.
REPORT = """#pragma once
#include <QMetaClassInfo>
#include <QObject>
#include <cstdio>
inline int report(const QMetaObject &meta) {
    return std::printf("%s=%s\\n", meta.className(), meta.classInfo(0).value());
}
"""


def marked(name, info='"1"'):
    return f"""#include "report.h"
class {name} : public QObject {{
    Q_OBJECT
    Q_CLASSINFO("info", {info})
}};
inline const int reported{name} = report({name}::staticMetaObject);
"""


def header(text):
    return "#pragma once\n" + text


MAIN = marked("Local") + 'int main() {}\n#include "main.moc"\n'
FILES = {
    "main.cpp": MAIN,
    "left/twin.h": header(marked("Left")),
    "right/twin.h": header('#include "version.h"\n' + marked("Right", "VERSION")),
    "plain.h": header("// Q_OBJECT is only mentioned here.\n"),
    "by_hand.h": header(marked("ByHand")),
    "beside.cpp": "",
    "beside.h": header(marked("Beside", "FLAVOUR")),
    "beside_p.h": header(marked("BesidePrivate")),
    "host.cpp": '#include "moc_guest.cpp"\n',
    "guest.h": header(marked("Guest")),
    "extra headers/report.h": REPORT,
    "extra headers/version.h": '#define VERSION "old"\n',
}


class AutomocCases:
    """The cases share one build, so each leaves the project buildable and edits its own files."""

    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory(prefix="automoc 测试 ")
        cls.addClassCleanup(scratch.cleanup)
        cls.source = Path(scratch.name).resolve()
        cls.folder = cls.source / "build here"
        cls.moc = Path(shutil.copy(os.environ["MINIQT_STAGE3_MOC"], cls.source))
        project = PROJECT.format(
            root=ROOT.as_posix(),
            moc=cls.moc.name,
            includes=os.environ["MINIQT_STAGE3_INCLUDES"].replace("|", '" "'),
            library=os.environ["MINIQT_STAGE3_LIBRARY"],
        )
        for name, text in {**FILES, "CMakeLists.txt": project}.items():
            (cls.source / name).parent.mkdir(exist_ok=True)
            (cls.source / name).write_text(text, encoding="utf-8")
        sanitizers = os.environ.get("MINIQT_SANITIZE")
        flags = f"-fsanitize={sanitizers}" if sanitizers else ""
        cls.configure("-G", cls.generator, "-DFLAVOUR=mild", f"-DCMAKE_CXX_FLAGS={flags}")

    @classmethod
    def configure(cls, *options):
        command = ["cmake", "-S", cls.source, "-B", cls.folder, *options]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    def setUp(self):
        self.build()

    def edit(self, name, text, encoding="utf-8"):
        """Writes a file, and sees to it that it is newer than the last build's output."""
        path = self.source / name
        path.write_bytes(text.encode(encoding))
        self.touch(path)

    def touch(self, path):
        newest = max(file.stat().st_mtime_ns for file in self.folder.rglob("*"))
        path.touch()
        while path.stat().st_mtime_ns <= newest:
            time.sleep(0.01)
            path.touch()

    def try_build(self):
        command = ["cmake", "--build", self.folder]
        result = subprocess.run(command, capture_output=True, text=True, errors="replace")
        return result.returncode, result.stdout + result.stderr

    def drafts(self):
        files = self.folder.glob("app_automoc/drafts/*.d")
        return {(path.name, path.with_suffix("").stat().st_mtime_ns)
                for path in files if path.with_suffix("").exists()}

    def stamps(self, pattern):
        return {(path, path.stat().st_mtime_ns) for path in self.folder.rglob(pattern)}

    def build(self):
        """Builds; returns the stems of the generator's inputs, and the files compiled."""
        drafts, objects, runs = self.drafts(), self.stamps("*.cpp.o"), self.stamps("configured")
        status, output = self.try_build()
        self.assertEqual(status, 0, output)
        self.assertEqual(self.stamps("configured"), runs, "the build ran CMake again")
        generated = sorted(name.rpartition("_")[0] for name, _ in self.drafts() - drafts)
        return generated, sorted(path.stem for path, _ in self.stamps("*.cpp.o") - objects)

    def refusal(self, name, text, encoding="utf-8"):
        self.edit(name, text, encoding)
        self.addCleanup(self.edit, name, FILES[name])
        status, output = self.try_build()
        self.assertNotEqual(status, 0, output)
        self.assertNotEqual(self.try_build()[0], 0, "the second attempt hid the error")
        return " ".join(output.split())

    def classes(self):
        output = subprocess.check_output([self.folder / "app"], text=True)
        return dict(line.split("=") for line in output.splitlines())

    def test_every_marked_class_gets_its_code_unless_skipped(self):
        expected = {"Local", "Left", "Right", "Beside", "BesidePrivate", "Guest"}
        self.assertEqual(set(self.classes()), expected)

    def test_a_second_build_does_nothing(self):
        linked = self.stamps("app")
        self.assertNotIn("miniqt-moc", self.try_build()[1])
        self.assertEqual(self.stamps("app"), linked)

    def test_configuring_again_rebuilds_nothing(self):
        self.configure()
        self.assertEqual(self.build(), ([], []))

    def test_editing_a_header_regenerates_it_and_not_its_namesake(self):
        self.edit("left/twin.h", header(marked("Left", '"2"')))
        self.assertEqual(self.build(), (["twin"], ["all_mocs.cpp"]))
        self.assertEqual(self.classes()["Left"], "2")

    def test_editing_an_included_header_regenerates_its_includer(self):
        self.edit("extra headers/version.h", '#define VERSION "new"\n')
        self.assertEqual(self.build(), (["twin"], ["all_mocs.cpp"]))
        self.assertEqual(self.classes()["Right"], "new")

    def test_new_code_is_compiled_although_the_compiler_saw_no_edit(self):
        self.edit("hidden.h", '#define HIDDEN "old"\n')
        self.edit("beside_p.h", header('#ifdef Q_MOC_RUN\n#include "hidden.h"\n#endif\n'
                                       + marked("BesidePrivate", "HIDDEN")))
        self.addCleanup(self.edit, "beside_p.h", FILES["beside_p.h"])
        self.build()
        self.edit("hidden.h", '#define HIDDEN "new"\n')
        self.assertEqual(self.build(), (["beside_p"], ["all_mocs.cpp"]))
        self.assertEqual(self.classes()["BesidePrivate"], "new")

    def test_a_header_can_gain_and_lose_its_marker(self):
        self.edit("plain.h", header(marked("Newcomer")))
        self.assertEqual(self.build(), (["plain"], ["all_mocs.cpp"]))
        self.assertIn("Newcomer", self.classes())
        self.edit("plain.h", header(""))
        self.assertEqual(self.build(), ([], ["all_mocs.cpp"]))
        self.assertNotIn("Newcomer", self.classes())

    def test_a_header_that_is_no_longer_included_can_be_deleted(self):
        self.edit("passing.h", "")
        self.edit("beside_p.h", '#include "passing.h"\n' + FILES["beside_p.h"])
        self.build()
        self.edit("beside_p.h", FILES["beside_p.h"])
        (self.source / "passing.h").unlink()
        self.assertEqual(self.build(), (["beside_p"], ["all_mocs.cpp"]))
        self.assertNotIn("miniqt-moc", self.try_build()[1])

    def test_a_marker_is_found_in_any_encoding(self):
        # The class is left open, so that the generator's error shows it ran: GCC reads no UTF-16.
        for encoding in ("utf-16", "utf-8-sig", "gbk"):
            with self.subTest(encoding):
                output = self.refusal("plain.h", "/* 对象 */ class Open { Q_OBJECT", encoding)
                self.assertIn("miniqt-moc failed", output)

    def test_a_source_gets_its_own_code(self):
        self.edit("main.cpp", MAIN.replace('"1"', '"2"'))
        self.assertEqual(self.build(), (["main"], ["main.cpp"]))
        self.assertEqual(self.classes()["Local"], "2")

    def test_included_code_recompiles_only_its_includer(self):
        self.edit("guest.h", header(marked("Guest", '"2"')))
        self.assertEqual(self.build(), (["guest"], ["host.cpp"]))
        self.assertEqual(self.classes()["Guest"], "2")

    def test_a_source_can_start_to_include_its_headers_code(self):
        self.edit("beside.cpp", '#include "moc_beside.cpp"\r\n')
        self.addCleanup(self.edit, "beside.cpp", "")
        self.assertEqual(self.build(), ([], ["all_mocs.cpp", "beside.cpp"]))
        self.assertIn("Beside", self.classes())

    def test_a_new_generator_runs_again_but_equal_code_is_not_recompiled(self):
        self.touch(self.moc)
        generated, compiled = self.build()
        self.assertLessEqual({"main", "twin", "beside", "beside_p", "guest"}, set(generated))
        self.assertEqual(compiled, [])

    def test_a_changed_definition_reaches_the_generator(self):
        self.assertEqual(self.classes()["Beside"], "mild")
        self.configure("-DFLAVOUR=very hot")
        self.build()
        self.assertEqual(self.classes()["Beside"], "very hot")

    def test_a_source_that_forgets_its_include_is_told_so(self):
        output = self.refusal("beside.cpp", marked("Forgetful"))
        self.assertIn('End the file with: #include "beside.moc"', output)

    def test_including_the_code_of_a_missing_header_is_refused(self):
        output = self.refusal("beside.cpp", '#include "moc_nowhere.cpp"\n')
        self.assertIn("there is no nowhere.h", output)

    def test_the_generators_error_stops_the_build(self):
        output = self.refusal("plain.h", "class Open : public QObject {\n    Q_OBJECT\n")
        self.assertRegex(output, r"plain\.h:\d+:\d+: error:")


@unittest.skipUnless(shutil.which("make"), "Make is not installed")
class WithMake(AutomocCases, unittest.TestCase):
    generator = "Unix Makefiles"


@unittest.skipUnless(shutil.which("ninja"), "Ninja is not installed")
class WithNinja(AutomocCases, unittest.TestCase):
    generator = "Ninja"
