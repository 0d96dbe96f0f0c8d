"""The comparison with Qt's moc can fail."""

import contextlib
import io
from pathlib import Path

from harness import MOC, GeneratorTest, object_class
from tools.compare_tables import compare_folders, first_difference, read_tables


class Comparison(GeneratorTest):
    def test_a_different_string_integer_or_class_is_found(self):
        original = read_tables(self.generate(object_class("public slots: void f();")))
        self.assertEqual(first_difference(original, original), "")
        for header, phrase in [(object_class("public slots: void g();"), "stringdata_A[1] is b'f'"),
                               (object_class("private slots: void f();"), "data_A[18] is 10"),
                               (object_class("public slots: void f();", "B"), "but 'nothing'")]:
            self.assertIn(phrase, first_difference(original, read_tables(self.generate(header))))

    def test_a_folder_without_headers_does_not_pass(self):
        with contextlib.redirect_stdout(io.StringIO()):
            self.assertFalse(compare_folders(Path(MOC), Path(MOC), [self.folder], []))
            self.write("a.h", object_class(""))
            self.assertTrue(compare_folders(Path(MOC), Path(MOC), [self.folder], []))
