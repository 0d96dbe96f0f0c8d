"""What the parser reads, and what the tables then say. The numbers are those of Qt's moc."""

from harness import GeneratorTest, object_class


class Methods(GeneratorTest):
    def methods(self, members):
        return self.tables(object_class(members)).methods()

    def test_a_small_class_has_exactly_the_tables_of_qt(self):
        tables = self.tables(object_class("""
            Q_PROPERTY(int value READ value WRITE setValue NOTIFY valueChanged)
            public slots: void setValue(int value);
            signals: void valueChanged(int newValue);"""))
        self.assertEqual(tables.strings,
                         [b"A", b"valueChanged", b"", b"newValue", b"setValue", b"value"])
        self.assertEqual(tables.data, [
            8, 0, 0, 0, 2, 14, 1, 30, 0, 0, 0, 0, 0, 1,
            1, 1, 24, 2, 0x06, 4, 1, 27, 2, 0x0a,
            "QMetaType::Void", "QMetaType::Int", 3, "QMetaType::Void", "QMetaType::Int", 5,
            5, "QMetaType::Int", 0x00495103, 0, 0])

    def test_signals_come_first_then_slots_then_invokable_methods(self):
        tables = self.tables(object_class("""
            public: Q_INVOKABLE void m(); void unmarked(); Q_SLOT void s1();
            private Q_SLOTS: void s2();
            protected: Q_SIGNAL void g1();
            Q_SIGNALS: void g2();"""))
        self.assertEqual(tables.methods(),
                         ["Void g1()", "Void g2()", "Void s1()", "Void s2()", "Void m()"])
        self.assertEqual(tables.method_flags(), [0x05, 0x06, 0x0a, 0x08, 0x02])

    def test_a_section_wins_over_a_marker(self):
        tables = self.tables(object_class("public slots: Q_SIGNAL void f();"))
        self.assertEqual(tables.method_flags(), [0x0a])

    def test_each_default_argument_adds_a_clone(self):
        tables = self.tables(object_class(
            "public slots:"
            "void f(int, QMap<int, int> = QMap<int, int>(), bool = x < y, char = ',');"))
        self.assertEqual(tables.methods(), ["Void f(Int,QMap<int,int>,Bool,Char)",
                                            "Void f(Int,QMap<int,int>,Bool)",
                                            "Void f(Int,QMap<int,int>)", "Void f(Int)"])
        self.assertEqual(tables.method_flags(), [0x0a, 0x2a, 0x2a, 0x2a])

    def test_parameter_types_are_normalised(self):
        for written, normal in [
                ("const QString &text", "QString"), ("QString &", "QString&"),
                ("char const *p", "const char*"), ("unsigned n", "UInt"), ("qreal", "QReal"),
                ("long unsigned int", "long unsigned"), ("struct Point *", "Point*"),
                ("QList<QList<unsigned int>>", "QList<QList<uint> >"), ("int a[3]", "int[3]"),
                ("std::array<int, (1 > 2)>", "std::array<int,(1>2)>"), ("void", ""),
                ("std::function<void(int, int)> f", "std::function<void(int,int)>"),
                ("void (*callback)(int, int)", "void(*)(int,int)"), ("QString &&", "QString&&"),
                ("[[maybe_unused]] int x [[maybe_unused]]", "Int"), ("QPrivateSignal", ""),
                ("IN int x", "IN int"), ("OUT int &x", "OUT int&")]:
            with self.subTest(written):
                self.assertEqual(self.methods(f"signals: void f({written});"),
                                 [f"Void f({normal})"])

    def test_what_surrounds_a_declaration_does_not_change_it(self):
        for declaration in [
                "virtual int f() const = 0;", "static inline int f() { return '}'; }",
                "[[nodiscard]] int f() noexcept(true) override final;", "auto f() const -> int;",
                "int f() Q_DECL_OVERRIDE;", "int f() some_macro;", "const int f() &;",
                "__attribute__((cold)) int f() __attribute__((pure));", "using B::g; int f();;"]:
            with self.subTest(declaration):
                self.assertEqual(self.methods("public slots: " + declaration), ["Int f()"])

    def test_unknown_words_may_stand_among_the_qualifiers(self):
        for ending in ["sealed override;", "override sealed;", "sealed final {}", "one two three;",
                       "const pure override = 0;", "locks(m) override;", "hot noexcept(true);",
                       "hot [[nodiscard]];", "requires true;"]:
            with self.subTest(ending):
                self.assertEqual(self.methods(f"public slots: int f() {ending} void g();"),
                                 ["Int f()", "Void g()"])

    def test_newer_specifiers_are_no_tags(self):
        tables = self.tables(object_class(
            "Q_INVOKABLE constexpr int f() const; Q_INVOKABLE explicit(true) A(int);"))
        self.assertEqual((tables.methods(), tables.tags()), (["Int f()"], [""]))
        self.assertEqual(tables.constructors(), ["A(Int)"])

    def test_a_result_may_be_written_with_its_keyword(self):
        members = """struct tm operator+(int) const;
                     public slots: class Item *f() {} enum Mode g(); struct tm h() const {}"""
        self.assertEqual(self.methods(members), ["Item* f()", "Mode g()", "tm h()"])

    def test_a_reference_result_is_listed_as_void(self):
        self.assertEqual(self.methods("Q_INVOKABLE const QString &f();"), ["Void f()"])

    def test_unknown_words_before_the_type_are_the_tag(self):
        tables = self.tables(object_class(
            "Q_ONE Q_TWO Q_INVOKABLE void f(); UNKNOWN(x) Q_INVOKABLE void g();"))
        self.assertEqual(tables.tags(), ["Q_ONE Q_TWO", ""])

    def test_revisions_follow_the_methods(self):
        tables = self.tables(object_class(
            "public slots Q_REVISION(1): void f(); Q_REVISION(2) void g();"
            "public: Q_SLOT void h();"))
        self.assertEqual(tables.method_flags(), [0x8a, 0x8a, 0x0a])
        self.assertEqual(tables.data[29:32], [1, 2, 0])

    def test_only_marked_constructors_are_listed(self):
        tables = self.tables(object_class(
            "A(char); Q_INVOKABLE explicit A(int x = 0) : a{x}, b(1) {} Q_INVOKABLE void f();"))
        self.assertEqual(tables.constructors(), ["A(Int)", "A()"])
        self.assertEqual(tables.methods(), ["Void f()"])

    def test_a_mutable_reference_is_not_registered_as_the_type_it_refers_to(self):
        code = self.generate(object_class("signals: void f(Mine &, Mine &&, const Other &);"))
        self.assertIn("registerIfDeclared<Other>", code)
        self.assertNotIn("registerIfDeclared<Mine", code)

    def test_a_private_slot_is_called_on_the_private_object(self):
        code = self.generate(object_class("Q_PRIVATE_SLOT(d_func(), void _q_tick())"))
        self.assertIn("_self->d_func()->_q_tick();", code)

    def test_signals_and_slots_may_be_names(self):
        members = "int signals : 2; int slots; Q_SIGNALS: void f(int signals);"
        self.assertEqual(self.methods(members), ["Void f(Int)"])


class Properties(GeneratorTest):
    def test_each_keyword_sets_its_flag(self):
        for keywords, flags in [
                ("READ x", 0x00095001), ("MEMBER m", 0x00095003), ("MEMBER m CONSTANT", 0x00095401),
                ("READ x WRITE setX", 0x00095103), ("READ x WRITE put", 0x00095003),
                ("READ x RESET r", 0x00095005), ("READ x FINAL", 0x00095801),
                ("READ x DESIGNABLE false", 0x00094001), ("READ x DESIGNABLE test", 0x00095001),
                ("READ x SCRIPTABLE false", 0x00091001), ("READ x STORED false", 0x00085001),
                ("READ x EDITABLE true", 0x00055001), ("READ x USER true", 0x00195001),
                ("READ x NOTIFY destroyed", 0x00495001), ("READ x REVISION 2", 0x00895001),
                ("READ x REQUIRED", 0x01095001)]:
            with self.subTest(keywords):
                tables = self.tables(object_class(f"Q_PROPERTY(int x {keywords})"))
                self.assertEqual(tables.properties(), [("x", "Int", flags)])

    def test_an_inherited_notify_signal_is_stored_by_name(self):
        self.write("base.h", object_class("signals: void changed();", "Base"))
        for known in ['#include "base.h"\n', object_class("signals: void changed();", "Base"), ""]:
            with self.subTest(known):
                tables = self.tables(
                    known + object_class("Q_PROPERTY(int x READ x NOTIFY changed)", base="Base"))
                self.assertEqual(tables.data[17], 0x70000000 | tables.strings.index(b"changed"))

    def test_the_owner_of_a_borrowed_enum_is_a_related_meta_object(self):
        self.write("b.h", "namespace N { struct G { Q_GADGET }; struct Plain {}; }")
        code = self.generate('#include "b.h"\nnamespace N {' + object_class(
            "Q_PROPERTY(G::E e READ e) Q_PROPERTY(Plain::E p READ p)") + "}")
        self.assertIn("related_N__A[] = {\n    &N::G::staticMetaObject,\n    nullptr,", code)


class Enums(GeneratorTest):
    def test_only_registered_enums_are_listed_with_their_keys(self):
        tables = self.tables(object_class("""
            Q_ENUMS(Plain) enum Plain { a = X<1, 2>::v, b [[deprecated]], }; enum Other { c };
            enum class Scoped : char { d }; Q_ENUM(Scoped)
            enum Bit { e }; Q_DECLARE_FLAGS(Bits, Bit) Q_FLAG(Bits)
            typedef enum { f } Old; Q_ENUM(Old)"""))
        self.assertEqual(tables.enums(), [("Plain", "Plain", 0, ["uint(A::a)", "uint(A::b)"]),
                                          ("Scoped", "Scoped", 2, ["uint(A::Scoped::d)"]),
                                          ("Bits", "Bit", 1, ["uint(A::e)"]),
                                          ("Old", "Old", 0, ["uint(A::f)"])])

    def test_the_parts_of_a_namespace_share_one_meta_object(self):
        tables = self.tables("""namespace A { Q_NAMESPACE enum E { e }; Q_ENUM_NS(E) }
                                namespace A { enum F { f }; Q_ENUM_NS(F) }""")
        self.assertEqual([name for name, *_ in tables.enums()], ["E", "F"])


class Classes(GeneratorTest):
    def test_a_class_is_named_with_all_its_scopes(self):
        for header, name in [
                ("namespace a::b { inline namespace c { struct G { Q_GADGET }; } }", "a::b::c::G"),
                ('namespace { extern "C++" { struct G { Q_GADGET }; } }', "G"),
                ("class Outer { class G { Q_GADGET }; };", "Outer::G"),
                ("class Outer::G { Q_GADGET };", "Outer::G"),
                ("class [[deprecated]] EXPORT API(2) G final : B<C<int>>, virtual D { Q_GADGET };",
                 "G"),
                ("template <class T = int> class B; enum class E {}; class G { Q_GADGET };", "G")]:
            with self.subTest(header):
                self.assertEqual(self.class_names(header), [name])

    def test_the_members_of_a_nested_class_are_its_own(self):
        header = object_class("public: " + object_class("private slots: void inner();", "B")
                              + "Q_INVOKABLE void outer();")
        self.assertEqual(self.tables(header).methods(), ["Void outer()"])
        self.assertEqual(self.tables(header).method_flags(), [0x02])
        self.assertEqual(self.tables(header, suffix="A__B").methods(), ["Void inner()"])
