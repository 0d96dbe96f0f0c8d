"""Past each limit the generator refuses, within 1 GiB of memory. Well below it, it works."""

import os
import sys

from harness import GeneratorTest, object_class


def limit_memory():
    import resource
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


# A sanitizer reserves terabytes of address space, and only Linux enforces this limit.
CAN_LIMIT_MEMORY = sys.platform == "linux" and not os.environ.get("MINIQT_SANITIZE")


def doubling_macros(first, body):
    return f"#define M0 {first}\n" + "".join(
        f"#define M{i + 1} {body.replace('@', f'M{i}')}\n" for i in range(60))


class Limits(GeneratorTest):
    def check(self, phrase, **headers):
        set_up = limit_memory if CAN_LIMIT_MEMORY else None
        for name, header in headers.items():
            with self.subTest(name):
                message = self.refusal(header, preexec_fn=set_up)
                self.assertIn(phrase, message)
                self.assertLess(len(message), 1000)

    def test_size(self):
        self.check("limit of 64 MiB", spaces=" " * (64 << 20) + " ")
        self.check("limit of 4000000 tokens", signs=";" * 4_000_001)
        self.check("limit of 65536 characters",
                   type=object_class(f"signals: void f({'L<' * 64}{'x' * 70_000}{'>' * 64});"),
                   include=f"#include <{'a/' * 70_000}>")

    def test_nesting(self):
        self.check("deeper than the limit of 256",
                   namespaces="namespace n {" * 10_000 + "}" * 10_000,
                   classes="class C {" * 10_000 + "};" * 10_000,
                   conditionals="#if 1\n" * 10_000,
                   parentheses="#if " + "(" * 10_000 + "1\n#endif",
                   negations="#if " + "!" * 10_000 + "1\n#endif",
                   choices="#if " + "1 ? " * 10_000 + "1\n#endif",
                   calls="#define F(x) x\n" + "F(" * 300 + ")" * 300)

    def test_includes(self):
        for i in range(250):
            self.write(f"{i}.h", f'#include "{i + 1}.h"\n')
        self.check("deeper than the limit of 200", chain='#include "0.h"')
        self.check("limit of 100000", many="#include <missing>\n" * 100_001)

    def test_macro_expansion(self):
        self.check("limit of 128 MiB",
                   tokens=doubling_macros("x", "@ @") + "M60",
                   nothing=doubling_macros("", "@ @") + "M60",
                   pasting="#define J(x) x##x\n#define D(x) J(x)\n" + "D(" * 60 + "a" + ")" * 60,
                   quoting="#define S(x) #x\n#define D(x) S(x)\n" + "D(" * 60 + "a" + ")" * 60)

    def test_parameters(self):
        self.check("more parameters than the limit of 256",
                   method=object_class("signals: void f(" + "int, " * 256 + "int);"),
                   macro="#define F(" + "a, " * 256 + "a)")

    def test_members(self):
        self.check("limit of 32 MiB",
                   clones=object_class("signals:" + f"void f({'int = 0, ' * 255}int = 0);" * 10),
                   text=object_class('Q_CLASSINFO("", "' + "\x01" * 9_000_000 + '")'),
                   names=object_class("enum E {" + "k," * 1000 + "}; Q_ENUM(E)", "N" * 60_000))

    def test_a_large_class_is_accepted(self):
        slots = "".join(f"void slot{i}(int a, const QString &b);\n" for i in range(5000))
        self.assertEqual(len(self.tables(object_class("public slots:\n" + slots)).methods()), 5000)

    def test_depth_costs_nothing_where_the_generator_only_skips(self):
        deep = 10_000
        chain = "".join(f"#define M{i} M{i + 1}\n" for i in range(deep))
        tables = self.tables(chain + object_class(
            f"public slots: void M0({'L<' * deep}int{'>' * deep} = {'(' * deep}{')' * deep})"
            + "{" * deep + "}" * deep))
        self.assertTrue(tables.methods()[0].startswith(f"Void M{deep}(L<L<"))
