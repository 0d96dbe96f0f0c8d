"""Which mutants a solution gets, and what becomes of a survivor. Nothing here compiles."""

from types import SimpleNamespace

from test_exercise_format import HINTS, SETTINGS, STUB, WRONG, Miniature
from tools.exercises import mutants, mutation, regions, versions
from tools.exercises.verdict import Verdict
from tools.project import STAGES

SOURCE = """\
int given() { return 1 + 1; }
//! [sum]
int sum(std::vector<int> all, int first, int second) {
    int total = 0; // a < b; {
    log("x && y;");
    for (int index = 0; index < count; ++index) {
        if (index == skipped)
            continue;
        total += at(index);
    }
    for (int one : all)
        use(one);
    return first + second;
}
//! [sum]
"""
SURVIVOR = "drop `use(one);`"


class Mutants(Miniature):
    def setUp(self):
        super().setUp()
        self.write(f"{STAGES[1]}/src/sum.cpp", SOURCE)
        self.texts = {x.name: x.files["src/sum.cpp"] for x in mutants.of(self.exercise())}

    def test_each_kind_of_change_is_made(self):
        for name, result in (
            ("drop `continue;`", "if (index == skipped)\n            ;"),
            ("negate `if (index == skipped)`", "if (!(index == skipped))"),
            ("< becomes <= in `for (int index = 0; index < count; ++index) {`", "index <= count"),
            ("0 becomes 1 in `int total = 0;`", "total = 1;"),
            ("reverse `for (int index = 0; index < count; ++index)`", "int(count) - 1; index >="),
            ("reverse `for (int one : all)`", "if (int one = *--at_; true)\n        use(one);"),
            ("swap `if (index == skipped) continue;` and `total += at(index);`",
             "total += at(index);\n        if (index == skipped)\n            continue;"),
        ):
            self.assertIn(result, self.texts[name], name)

    def test_only_the_learners_code_changes_and_no_comment_or_string(self):
        for name, text in self.texts.items():
            self.assertNotEqual(text, SOURCE, name)
            self.assertEqual(regions.replaced(text, "sum", ""), regions.replaced(SOURCE, "sum", ""))
            self.assertIn("// a < b; {", text)
            self.assertNotIn("x || y", text)

    def faults(self, records="", sample=None, seed=1, again=False):
        self.tried = []

        def judge(_, files, quickly):
            self.tried.append(files["src/sum.cpp"])
            return Verdict("passed" if self.tried[-1] == self.texts[SURVIVOR] else "failed", "")

        exercise = self.exercise(SETTINGS + STUB + WRONG + records + HINTS)
        trial = mutation.Trial(SimpleNamespace(folder=self.root, judge=judge), sample, seed, again)
        return [*mutation.stale_records(exercise), *trial.faults(exercise)]

    def test_a_survivor_is_listed_until_it_is_recorded(self):
        self.assertEqual(self.faults(), [f"src/sum.cpp:12 survives: {SURVIVOR}"])
        self.assertEqual(self.faults(f"@equivalent {SURVIVOR}\nNothing uses it.\n"), [])

    def test_a_record_must_name_a_mutant_that_passes(self):
        self.assertIn("no mutant has the name", self.faults("@equivalent drop it\nWhy not.\n")[0])
        self.assertIn("and yet rejected", self.faults("@equivalent drop `continue;`\nSame.\n")[0])

    def test_a_second_round_can_leave_out_those_that_failed(self):
        self.faults()
        self.faults(again=True)
        self.assertEqual(self.tried, [self.texts[SURVIVOR]])

    def test_a_sample_depends_on_the_seed_alone(self):
        samples = []
        for seed in (1, 1, 2):
            self.faults(sample=3, seed=seed)
            samples.append(self.tried)
        self.assertEqual((len(samples[0]), samples[0]), (3, samples[1]))
        self.assertNotEqual(samples[0], samples[2])

    def test_a_recorded_answer_may_change_several_places(self):
        exercise = self.exercise(SETTINGS + STUB + WRONG + "@also src/sum.cpp\nuse(one)\n@with\n"
                                 "use(-one)\n@fails Sum\n" + HINTS)
        wrong, = exercise.having("wrong")
        self.assertEqual((versions.other_answer(exercise, wrong)["src/sum.cpp"], wrong.fails), (
            SOURCE.replace("first + second", "first - second").replace("(one)", "(-one)"), "Sum"))
