"""The arithmetic and the report of ./course bench."""

import json
import unittest
from xml.etree import ElementTree

from tools.bench import chart, report
from tools.bench.measure import Result, keep_best, parse
from tools.project import CourseError


def json_report(*rows):
    return json.dumps({"benchmarks": [{"time_unit": "ns", **row} for row in rows]})


RESULTS = {
    "stage6": {
        "emit": Result(10),
        "connect": Result(80),
        "delete_children_shuffled": Result(1),
        "heap_object": Result(5, 128),
    },
    "qt5": {
        "emit": Result(80),
        "connect": Result(400),
        "delete_children_shuffled": Result(1000),
        "heap_object": Result(1, 144),
    },
    "qt6": {"emit": Result(100), "connect": Result(160)},
}


class Reading(unittest.TestCase):
    def test_a_time_is_in_nanoseconds_for_one_operation(self):
        row = {"name": "tree/real_time", "real_time": 2, "time_unit": "ms", "operations": 1000}
        self.assertEqual(parse(json_report(row)), [("tree", Result(2000))])

    def test_a_name_keeps_its_size_and_aggregates_are_dropped(self):
        run = {"name": "scale/100/iterations:1", "real_time": 3, "bytes": 8}
        deviation = {"name": "scale/100_stddev", "real_time": 0, "aggregate_name": "stddev"}
        self.assertEqual(parse(json_report(run, deviation)), [("scale/100", Result(3, 8))])

    def test_a_workload_with_a_wrong_result_is_an_error(self):
        row = {"name": "emit", "error_occurred": True, "error_message": "wrong result"}
        with self.assertRaisesRegex(CourseError, "emit failed: wrong result"):
            parse(json_report(row))

    def test_the_fastest_run_counts(self):
        best = {}
        keep_best(best, [("emit", Result(9)), ("emit", Result(4)), ("emit", Result(6))])
        self.assertEqual(best, {"emit": Result(4)})


class Reporting(unittest.TestCase):
    def test_each_ratio_is_to_the_faster_qt(self):
        self.assertEqual(
            report.ratios(RESULTS),
            {"emit": 0.125, "connect": 0.5, "delete_children_shuffled": 0.001},
        )

    def test_the_mean_is_geometric_and_leaves_out_the_shuffled_delete(self):
        self.assertAlmostEqual(report.mean_ratio(RESULTS), 0.25)

    def test_the_table_has_times_ratios_and_bytes(self):
        table = report.table(RESULTS)
        self.assertRegex(table, r"`connect` +\| 80.0 ns +\| 400 ns \(0.20×\) +\| 160 ns \(0.50×\)")
        self.assertRegex(table, r"`heap_object` +\| 128 B +\| 144 B +\| +\|")

    def test_without_qt_the_summary_says_what_to_install(self):
        self.assertIn("qtbase5-dev", report.summary({"stage6": RESULTS["stage6"]}))

    def test_a_bar_is_as_long_as_its_ratio(self):
        svg = ElementTree.fromstring(chart.draw({"emit": 0.25, "connect": 0.5}))
        bars = svg.findall("{*}rect")[1:]
        self.assertEqual([int(bar.get("width")) / chart.QT_WIDTH for bar in bars], [0.25, 0.5])


if __name__ == "__main__":
    unittest.main()
