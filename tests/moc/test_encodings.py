"""Headers as people save them, and text that must stay text."""

import codecs
import os
import unittest

from harness import HEADERS, GeneratorTest, object_class


class Encodings(GeneratorTest):
    def test_however_a_header_is_saved_the_output_is_the_same(self):
        for header in sorted(HEADERS.glob("*.h")):
            text = header.read_text(encoding="utf-8")
            windows = text.replace("\n", "\r\n")
            # The second byte of 乗 in GBK, and of 表 in Shift JIS, is a backslash.
            variants = {
                "byte-order mark": text.encode("utf-8-sig"),
                "CRLF": windows,
                "CR": text.replace("\n", "\r"),
                "CR CR LF": text.replace("\n", "\r\r\n"),
                "UTF-16 LE": codecs.BOM_UTF16_LE + windows.encode("utf-16-le"),
                "UTF-16 BE": codecs.BOM_UTF16_BE + windows.encode("utf-16-be"),
                "UTF-16 without a mark": windows.encode("utf-16-le"),
                "UTF-32": text.encode("utf-32"),
                "GBK": text.replace(":\n", ": // 乗\n").encode("gbk"),
                "Shift JIS": text.replace(":\n", ": // 表\n").encode("shift_jis"),
                "Latin-1": text.replace(":\n", ": // café\n").encode("latin-1"),
                "no final newline": text.rstrip(),
                "tabs": text.replace("    ", "\t"),
                "trailing spaces": text.replace("\n", " \n"),
                "no-break spaces": text.replace("    ", "\u00a0\u3000"),
            }
            clean = self.generate(text)
            for name, variant in variants.items():
                with self.subTest(header=header.name, variant=name):
                    self.assertEqual(self.generate(variant), clean)

    def test_a_mark_does_not_hide_the_directive_behind_it(self):
        self.write("b.h", "#define NAME A\n".encode("utf-16"))
        header = '\ufeff#include "b.h"\n' + object_class("", "NAME")
        self.assertEqual(self.class_names(header), ["A"])

    def test_text_from_utf16_becomes_utf8(self):
        header = object_class('Q_CLASSINFO("key", "é中😀")').encode("utf-16")
        self.assertEqual(self.tables(header).class_info(), {"key": "é中😀".encode()})

    def test_text_in_a_code_page_keeps_its_bytes_as_it_does_for_the_compiler(self):
        header = object_class('Q_CLASSINFO("key", "中乗")').encode("gbk")
        self.assertEqual(self.tables(header).class_info(), {"key": "中乗".encode("gbk")})

    def test_an_error_counts_lines_and_characters_whatever_the_encoding(self):
        text = object_class("/* 中 */ Q_PROPERTY(int x \\\n/* 中 */ RAED x)")
        windows = text.replace("\n", "\r\n").encode("utf-16")
        for variant in [text, text.replace("\n", "\r"), windows]:
            self.assertIn("a.h:4:9: error:", self.refusal(variant))


class TextStaysText(GeneratorTest):
    def test_class_info_keeps_its_bytes_and_never_becomes_code(self):
        for literal, value in [(r'"a\"; int x; //"', b'a"; int x; //'), (r'"end\\"', b"end\\"),
                               (r'"*/\n#error"', b"*/\n#error"), ('"?" "?/"', b"??/"),
                               (r'"\x1" "2\0013"', b"\x012\x013"), (r'u8"\u4e2d"', "中".encode()),
                               ('R"x(one\n"two"\\)x"', b'one\n"two"\\')]:
            with self.subTest(literal):
                header = object_class(f"Q_CLASSINFO({literal}, {literal})")
                self.assertEqual(self.tables(header).strings, [b"A", value])
                code = self.generate(header)
                self.assertTrue(code.isascii())
                self.assertNotRegex(code, r"\\\n|\?\?|\n#error")

    def test_paths_may_hold_spaces_and_chinese(self):
        self.write("头 文件/名 字.h", "#define NAME A")
        self.write("我的 项目/计数 器.h", "#include <名 字.h>\n" + object_class("", "NAME"))
        (self.folder / "输 出").mkdir()
        done = self.run_moc("-I头 文件", "我的 项目/计数 器.h", "-o", "输 出/结果.cpp")
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        code = (self.folder / "输 出/结果.cpp").read_text(encoding="utf-8")
        self.assertIn('#include "../我的 项目/计数 器.h"\n', code)
        self.assertIn("qt_meta_data_A[]", code)

    @unittest.skipIf(os.name == "nt", "Windows has no such file names")
    def test_a_file_name_never_becomes_code(self):
        for name in ['a".h', "a\n#error.h"]:
            done = self.run_moc(self.write(name, object_class("")))
            self.assertEqual((done.returncode, done.stdout), (1, ""))
            self.assertIn("no #include can name", done.stderr)
        done = self.run_moc(self.write("a\n#error.cpp", object_class("")))
        self.assertIn(r'from "a\n#error.cpp".', done.stdout)
