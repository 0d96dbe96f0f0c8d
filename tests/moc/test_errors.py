"""A broken header gets a message that says where, what, and what to do."""

from harness import GeneratorTest, object_class


class Errors(GeneratorTest):
    def test_a_message_shows_the_line_and_says_what_to_do(self):
        self.assertEqual(self.refusal(object_class("\tQ_PROPERTY(int x READ x NOTFY changed)")),
                         "a.h:3:26: error: unknown property keyword 'NOTFY'\n"
                         "  3 | \tQ_PROPERTY(int x READ x NOTFY changed)\n"
                         "    | \t                        ^\n"
                         "note: did you mean NOTIFY?\n")

    def check(self, cases):
        for header, place, *phrases in cases:
            with self.subTest(header):
                message = self.refusal(header)
                for phrase in [f"a.h:{place}: error: ", *phrases]:
                    self.assertIn(phrase, message)

    def test_what_is_never_closed_is_shown_where_it_opens(self):
        self.check([
            ("\nclass A : public QObject {\nQ_OBJECT\n", "2:7", "class 'A' is never closed", "};"),
            (object_class("void f() {"), "1:7", "never closed"),
            ("namespace N {\n" + object_class(""), "1:13", "'{' is never closed"),
            (object_class("signals: void f(int;"), "3:16", "'(' is never closed"),
            (object_class("  /* note"), "3:3", "comment is never closed", "*/"),
            (object_class('auto s = R"x(text)";'), "3:11", "raw string", ')x"'),
            ("#if 1\n#ifdef X\n#endif\n", "1:1", "#if is never closed", "#endif"),
            ("#define F(x) x\nF(1\n", "2:1", "macro 'F'", "')'"),
            (object_class('Q_CLASSINFO("a", "b)'), "3:18", "string literal")])

    def test_a_class_needs_the_right_marker(self):
        self.check([
            ("class A : public QObject {\nsignals: void f();\n};", "2:15", "lacks Q_OBJECT"),
            ("class A : public QObject {\npublic slots: void f(); };", "2:20", "lacks Q_OBJECT"),
            ("class A {\nQ_PROPERTY(int x READ x) };", "2:16", "lacks Q_OBJECT"),
            ("class A { enum E {};\nQ_ENUM(E) };", "2:8", "lacks Q_OBJECT"),
            ("class A { Q_GADGET\nsignals: void f(); };", "2:15", "lacks Q_OBJECT"),
            ("class A { Q_OBJECT };", "1:7", "does not inherit from QObject"),
            ("class A\nQ_OBJECT };", "2:1", "outside a named class", "braces"),
            ("Q_OBJECT", "1:1", "outside a named class"),
            ("template <class T>\n" + object_class(""), "3:5", "Template classes", "base class"),
            ("template <class T> struct O {\n" + object_class("") + "};", "3:5", "Template")])

    def test_a_notify_must_name_a_signal(self):
        notify = "Q_PROPERTY(int x READ x NOTIFY xChangd)\n"
        self.write("base.h", object_class("signals: void other();", "Base"))
        self.check([
            (object_class(notify + "signals: void xChanged();"), "3:32", "mean 'xChanged'?"),
            (object_class(notify + "public slots: void xChangd();"), "3:32", "under 'signals:'"),
            ('#include "base.h"\n' + object_class(notify, base="Base"), "4:32", "does not exist")])

    def test_a_malformed_member_is_refused(self):
        self.check((object_class(member), f"3:{column}", phrase) for member, column, phrase in [
            ("Q_PROPERTY(int READ x)", 16, "both a type and a name"),
            ("Q_PROPERTY(int x READ)", 22, "a name after the keyword"),
            ("Q_PROPERTY(int x, READ x)", 17, "a property keyword"),
            ("Q_PROPERTY(int x read x)", 18, "did you mean READ?"),
            ("Q_PROPERTY(int x READ x REVISION one)", 34, "a whole number"),
            ("Q_ENUM(1)", 8, "the name of an enum"),
            ("Q_INTERFACES(A, B)", 15, "the name of an interface"),
            ("slots: void f();", 1, "'public slots:'"),
            ("public signals: void f();", 1, "cannot have access specifier"),
            ("public slots void f();", 14, "expected ':'"),
            ("signals: int count;", 10, "Not a signal or slot declaration"),
            ("signals: changed();", 10, "with a return type"),
            ("signals: void f() {}", 19, "has a body"),
            ("signals: int &f();", 15, "returns a reference"),
            ("signals: void f() void g();", 19, "expected ';'"),
            ("signals: void f() bool g();", 19, "expected ';'"),
            ("signals: void f() Item *g();", 19, "expected ';'"),
            ("signals: void f(int, ...);", 22, "the type of a parameter"),
            ("signals: template <class T> void f(T);", 29, "Template function")])

    def test_a_stray_bracket_is_left_to_the_compiler(self):
        for bracket in ")]":
            tables = self.tables(object_class(bracket + " Q_INVOKABLE void f(); Q_SLOT void g();"))
            self.assertEqual(tables.methods(), ["Void g()", "Void f()"])

    def test_a_malformed_directive_is_refused(self):
        self.check([("\n#endif", "2:1", "#endif without #if"), ("#else", "1:1", "#else without"),
                    ("#define 1", "1:9", "name of a macro"), ("#define F(a", "1:12", "parameter")])

    def test_a_file_that_is_not_text_is_refused(self):
        self.assertNotIn("\x1b", self.refusal(b"\x7fELF\x1b[2J\x00\x00"))

    def test_an_error_in_an_included_file_names_that_file(self):
        self.write("sub/b.h", "\n/*")
        self.assertIn("sub/b.h:2:1: error:", self.refusal('#include "sub/b.h"'))

    def test_an_error_inside_a_macro_points_at_its_use(self):
        self.check([("#define P Q_PROPERTY(int x RAED x)\n" + object_class("  P"), "4:3", "RAED")])

    def test_a_doubtful_member_gets_a_warning_and_the_code_is_still_written(self):
        for member, phrase in [("Q_PROPERTY(int x WRITE setX)", "has no READ .* be invalid"),
                               ("Q_PROPERTY(int x READ x) Q_PROPERTY(int x READ y)",
                                "The property 'x' is defined multiple times in class A"),
                               ("signals: virtual void f();", "Signals cannot be declared virtual"),
                               ("Q_INVOKABLE void f(), g();", "applies to 'f' alone"),
                               ("Q_PROPERTY(int x READ x WRITE setX CONSTANT)", "and CONSTANT"),
                               ("Q_INVOKABLE int count;", "marker is ignored"),
                               ("int Q_INVOKABLE f();", "marker is ignored"),
                               ("Q_INVOKABLE bool operator!();", "marker is ignored")]:
            with self.subTest(member):
                done = self.run_moc(self.write("a.h", object_class(member)))
                self.assertEqual(done.returncode, 0)
                self.assertRegex(done.stderr, rf"a\.h:3:\d+: warning: .*{phrase}")
                self.assertIn("qt_meta_data_A", done.stdout)
