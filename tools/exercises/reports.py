"""Presents the results of grading as a table, as JSON and as JUnit XML."""

import json
import re
from dataclasses import dataclass
from xml.etree import ElementTree

from tools.exercises.manifest import Exercise
from tools.exercises.verdict import Verdict

FORMAT = 1
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Result:
    student: str
    exercise: Exercise
    verdict: Verdict
    seconds: float


def by_student(results: list[Result]) -> dict[str, list[Result]]:
    students: dict[str, list[Result]] = {}
    for result in results:
        students.setdefault(NOT_XML.sub("?", result.student), []).append(result)
    return students


def score(results: list[Result]) -> int:
    return sum(result.verdict.passed for result in results)


def as_table(results: list[Result]) -> str:
    students = by_student(results)
    rows = [["Submission", "Passed", *dict.fromkeys(result.exercise.id for result in results)]]
    rows += [[name, f"{score(own)}/{len(own)}", *(result.verdict.outcome for result in own)]
             for name, own in students.items()]
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def as_json(results: list[Result]) -> str:
    return json.dumps({"format": FORMAT, "submissions": [
        {"name": name, "passed": score(own), "total": len(own), "exercises": [
            {"id": x.exercise.id, "title": x.exercise.title, "outcome": x.verdict.outcome,
             "detail": x.verdict.detail, "seconds": round(x.seconds, 1)} for x in own]}
        for name, own in by_student(results).items()]}, indent=2)


def as_junit(results: list[Result]) -> str:
    suites = ElementTree.Element("testsuites")
    for name, own in by_student(results).items():
        suite = ElementTree.SubElement(suites, "testsuite", name=name, tests=str(len(own)),
                                       failures=str(len(own) - score(own)), errors="0")
        for x in own:
            case = ElementTree.SubElement(suite, "testcase", classname=name,
                                          name=f"{x.exercise.id} {x.exercise.title}",
                                          time=f"{x.seconds:.1f}")
            if not x.verdict.passed:
                failure = ElementTree.SubElement(case, "failure", message=x.verdict.outcome)
                failure.text = NOT_XML.sub("?", x.verdict.detail)
    ElementTree.indent(suites)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(suites, "unicode")
