"""Runs the built generator on headers that a test writes into a folder of its own."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from tools.compare_tables import read_tables

MOC = os.environ["MINIQT_MOC"]
HEADERS = Path(__file__).parent / "headers"

HEADER_SIZE = 14
METHOD_SIZE = 5
UNRESOLVED_TYPE = 0x80000000


def object_class(members, name="A", base="QObject"):
    """The members start on line 3."""
    return f"class {name} : public {base} {{\n    Q_OBJECT\n{members}\n}};\n"


class ClassTables:
    """Reads the tables of one class as the library would."""

    def __init__(self, tables, suffix):
        self.strings = tables[f"qt_meta_stringdata_{suffix}"]
        self.data = tables[f"qt_meta_data_{suffix}"]

    def text(self, index):
        return self.strings[index].decode()

    def type(self, entry):
        if isinstance(entry, str):
            return entry.removeprefix("QMetaType::")
        return self.text(entry - UNRESOLVED_TYPE)

    def rows(self, header_position, size):
        count, start = self.data[header_position:header_position + 2]
        return [self.data[start + i * size:start + (i + 1) * size] for i in range(count)]

    def methods(self, header_position=4):
        """Each as 'Void name(Int,Custom)', with built-in types by their enumerator."""
        found = []
        for name, argc, at, _, _ in self.rows(header_position, METHOD_SIZE):
            result, *types = map(self.type, self.data[at:at + 1 + argc])
            found.append(f"{result} {self.text(name)}({','.join(types)})".strip())
        return found

    def constructors(self):
        return self.methods(10)

    def method_flags(self):
        return [row[4] for row in self.rows(4, METHOD_SIZE)]

    def tags(self):
        return [self.text(row[3]) for row in self.rows(4, METHOD_SIZE)]

    def class_info(self):
        return {self.text(key): self.strings[value] for key, value in self.rows(2, 2)}

    def properties(self):
        return [(self.text(name), self.type(kind), flags) for name, kind, flags in self.rows(6, 3)]

    def enums(self):
        """Each as (name, alias, flags, values)."""
        return [(self.text(name), self.text(alias), flags, self.data[at + 1:at + 2 * count:2])
                for name, alias, flags, count, at in self.rows(8, 5)]


class GeneratorTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def run_moc(self, *arguments, **options):
        return subprocess.run([MOC, *map(str, arguments)], cwd=self.folder, capture_output=True,
                              encoding="utf-8", errors="replace", timeout=300, **options)

    def generate(self, header, *arguments):
        """Returns the output for a header that must be accepted without a word."""
        self.write("a.h", header)
        done = self.run_moc(*arguments, "a.h")
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return done.stdout

    def tables(self, header, *arguments, suffix="A"):
        return ClassTables(read_tables(self.generate(header, *arguments)), suffix)

    def class_names(self, header, *arguments):
        tables = read_tables(self.generate(header, *arguments))
        return [entries[0].decode() for name, entries in tables.items() if "stringdata" in name]

    def refusal(self, header, *arguments, **options):
        """Returns the message for a header that must be refused, and checks all that goes with
        a refusal: the four lines of the message, the exit status, and that no file changes."""
        self.write("a.h", header)
        output = self.write("out.cpp", "earlier output")
        before = sorted(self.folder.iterdir())
        done = self.run_moc(*arguments, "a.h", "-o", "out.cpp", "--depfile", "out.d", **options)
        self.assertEqual(done.returncode, 1, done.stderr)
        self.assertRegex(done.stderr,
                         r"\A.+:\d+:\d+: error: .+\n +\d+ \| .*\n +\| \s*\^\nnote: .+\n\Z")
        self.assertEqual(output.read_text(), "earlier output")
        self.assertEqual(sorted(self.folder.iterdir()), before)
        return done.stderr
