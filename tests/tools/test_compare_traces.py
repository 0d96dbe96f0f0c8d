import contextlib
import io
import unittest
from unittest import mock

from tools import compare_traces
from tools.compare_traces import Run, find_problems

TRACE = ["seed 1", "a", "seed 2", "b", "c"]


class FindProblemsTest(unittest.TestCase):
    def test_equal_traces_have_none(self):
        self.assertEqual(find_problems(Run(TRACE), Run(TRACE), 2), [])

    def test_a_mismatch_names_the_seed_and_the_first_differing_line(self):
        [report] = find_problems(Run(TRACE), Run(TRACE[:3] + ["x", "y"]), 2)
        self.assertEqual(report.splitlines()[0], "seed 2: the traces differ at line 2")
        self.assertEqual(report.splitlines()[-2:], ["  MiniQt: b", "  Qt:     x"])

    def test_a_shorter_trace_is_a_mismatch(self):
        [report] = find_problems(Run(TRACE[:-1]), Run(TRACE), 2)
        self.assertIn("MiniQt: (end of trace)", report)

    def test_a_crash_counts_even_when_the_traces_are_equal(self):
        self.assertEqual(find_problems(Run(TRACE, "exited with status 1"), Run(TRACE), 2),
                         ["at seed 2, the MiniQt driver exited with status 1"])

    def test_two_silent_drivers_do_not_agree(self):
        self.assertIn("the Qt driver ran 0 seeds instead of 2", find_problems(Run([]), Run([]), 2))


class MainTest(unittest.TestCase):
    def run_main(self, *argv):
        output = io.StringIO()
        with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
            return compare_traces.main(argv), output.getvalue()

    def test_every_seed_up_to_the_last_is_compared(self):
        def drive(driver, first, count):
            return Run([line for seed in range(first, first + count)
                        for line in (f"seed {seed}", driver.name if seed == 1201 else "same")])

        with mock.patch.object(compare_traces, "run_driver", drive):
            self.assertEqual(self.run_main("ours", "qt", "--seeds", "1200")[0], 0)
            status, output = self.run_main("ours", "qt", "--seeds", "1200", "--first", "2")
        self.assertEqual(status, 1)
        self.assertIn("seed 1201: the traces differ", output)

    def test_a_missing_driver_is_named(self):
        status, output = self.run_main("no-such-driver", "nor-this")
        self.assertEqual(status, 2)
        self.assertIn("cannot run", output)
