"""Includes, conditions and macros."""

from harness import GeneratorTest, object_class


class Conditions(GeneratorTest):
    def holds(self, condition, *arguments):
        header = (f"#define ONE 1\n#define TWICE(x) (2 * (x))\n#if {condition}\n"
                  "struct Yes { Q_GADGET };\n#else\nstruct No { Q_GADGET };\n#endif\n")
        return {"Yes": True, "No": False}["".join(self.class_names(header, *arguments))]

    def test_expressions_are_worked_out_as_a_compiler_does(self):
        for condition in ["1 + 2 * 3 == 7", "8 - 4 - 2 == 2", "TWICE(ONE + 1) == 4", "!UNKNOWN",
                          "defined ONE && defined(TWICE)", "-1 < 0 && ~0 == -1", "0 ? 0 : 1",
                          "0x10 == 16 && 010 == 8 && 0b11 == 3 && 1'000L == 1000", "'a' == 97",
                          "(1 << 4 | 1) % 5 == 2", "(6 & 3 ^ 1) >= 3", "true and not false",
                          "defined(Q_MOC_RUN) && defined(__cplusplus)"]:
            with self.subTest(condition):
                self.assertTrue(self.holds(condition))
                self.assertFalse(self.holds(f"!({condition})"))

    def test_what_cannot_be_worked_out_counts_as_false(self):
        for condition in ["UNKNOWN(2) > 1", "1 / 0", "1 % 0", "", "(1 << 63) % -1"]:
            with self.subTest(condition):
                self.assertFalse(self.holds(condition))

    def test_the_command_line_defines_macros(self):
        self.assertTrue(self.holds("A == 1 && B == 7 && F(2) == 3",
                                   "-DA", "-D", "B=7", "-DF(x)=x+1"))

    def test_only_the_first_true_branch_counts_and_the_others_may_hold_anything(self):
        self.assertEqual(self.class_names("""
            #if 0
            it isn't C++ {
            #  if 1
            struct A { Q_GADGET };
            #  else
            struct B { Q_GADGET };
            #  endif
            #elif 1
            struct C { Q_GADGET };
            #elif 1
            struct D { Q_GADGET };
            #endif"""), ["C"])


class Macros(GeneratorTest):
    def expansion(self, definitions, use):
        header = (f"{definitions}\n#define TEXT_(...) #__VA_ARGS__\n"
                  "#define TEXT(...) TEXT_(__VA_ARGS__)\n"
                  + object_class(f'Q_CLASSINFO("key", TEXT({use}))', "Holder"))
        return self.tables(header, suffix="Holder").class_info()["key"].decode()

    def test_macros_expand_as_the_standard_says(self):
        for definitions, use, result in [
                ("#define A B\n#define B 1", "A", "1"),
                ("#define A A+1", "A", "A+1"),
                ("#define A B\n#define B A", "A", "A"),
                ("#define F(x) [x]", "F(F((1,2))) F", "[[(1,2)]]F"),
                ("#define F (x)", "F", "(x)"),
                ("#define F(x) x\n#define G F", "G(1)", "1"),
                ("#define J(a, b) a##b\n#define x 0\n#define xy 1", "J(x,y)J(,z)J(z,)", "1zz"),
                ("#define V(a, ...) f(a, ##__VA_ARGS__)", "V(1)V(1,2,3)", "f(1)f(1,2,3)"),
                ("#define V(rest...) <rest>", "V(1,2)", "<1,2>"),
                ("#define A 1 \\\n + /* two\n lines */ 2 // gone", "A", "1+2"),
                ("#define A 1\n#undef A", "A", "A"),
                ("", '"q\\n"', '"q\\n"')]:
            with self.subTest(definitions):
                self.assertEqual(self.expansion(definitions, use), result)

    def test_the_markers_survive_their_own_definitions(self):
        header = "#define Q_OBJECT int x;\n#define signals public\n"
        header += object_class("signals: void f();")
        self.assertEqual(self.tables(header).methods(), ["Void f()"])

    def test_comments_and_literals_hide_what_is_in_them(self):
        tables = self.tables(object_class('''
            // signals: void a(); \\
            signals: void b();
            /* signals: void c(); */ const char *d = "signals: \\" }", e = '}';
            const char *f = R"x(" )" signals: void g(); }
            #endif
            )x"; int h = 1'000; signals: void real();'''))
        self.assertEqual(tables.methods(), ["Void real()"])


class Includes(GeneratorTest):
    def test_quotes_search_beside_the_file_and_then_each_folder_in_order(self):
        for folder in [".", "first", "second"]:
            self.write(f"{folder}/name.h", f"#define NAME {folder.replace('.', 'beside')}")
        for include, name in [('"name.h"', "beside"), ("<name.h>", "first")]:
            header = f"#include {include}\nstruct NAME {{ Q_GADGET }};"
            self.assertEqual(self.class_names(header, "-Inone", "-Ifirst", "-I", "second"), [name])

    def test_missing_and_circular_includes_are_skipped_and_included_classes_get_no_code(self):
        self.write("b.h", '#include "a.h"\n#include "./b.h"\n' + object_class("", "B"))
        header = '#include <missing>\n#include "."\n#include "b.h"\n' + object_class("")
        self.assertEqual(self.class_names(header), ["A"])
