"""Presents the results of grading as a table, as JSON, as JUnit XML and as CSV.

Each format has a function that recognises it. A report that someone has since edited holds their
work, so a recogniser asks for our exact layout, which a spreadsheet or a formatter does not keep.
"""

import csv
import io
import json
import re
import unicodedata
from dataclasses import dataclass, field
from typing import Callable, Iterable, Protocol
from xml.etree import ElementTree

from tools.exercises.verdict import Verdict
from tools.language import spoken, tr, translatable

FORMAT = 1
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
NOT_PRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
BYTE_ORDER_MARK = "\ufeff"
CSV_START = ["Student", "Submission", "Passed", "Total"]
FORMULA = re.compile(r"\s*[-=+@－＝＋＠]")
# A spreadsheet would show 007 as 7, 3-4 as a date, and a long student number as 2.02E+11.
MISREAD_NUMBER = re.compile(r"(?![1-9]\d{0,10}$)\d[\d.,:/eE%+-]*$")
# The teacher must look at these, so the reason is printed under the table.
NEED_A_LOOK = ("ambiguous", "rejected")
OUTCOMES = (translatable("passed"), translatable("failed"), translatable("crashed"),
            translatable("hung"), translatable("compile-error"), translatable("missing"),
            translatable("ambiguous"), translatable("rejected"), translatable("unreadable"))


class Task(Protocol):
    """An exercise, or a milestone of the workshop."""

    @property
    def id(self) -> str: ...
    @property
    def title(self) -> str: ...
    @property
    def spoken_title(self) -> str: ...


@dataclass(frozen=True)
class Result:
    exercise: Task
    verdict: Verdict
    seconds: float
    files: tuple[str, ...] = ()  # Where in the submission the answer was found.


@dataclass
class Row:
    name: str
    student: str
    notes: list[str]
    results: list[Result] = field(default_factory=list)

    @property
    def score(self) -> int:
        return sum(result.verdict.passed for result in self.results)

    @property
    def remarks(self) -> list[str]:
        return self.remarks_through(str)

    def remarks_through(self, say: Callable[[str], str]) -> list[str]:
        shown = [x for x in self.results
                 if x.verdict.outcome in NEED_A_LOOK and x.verdict.detail not in self.notes]
        if not self.notes and all(x.verdict.outcome == "missing" for x in self.results):
            shown = self.results[:1]  # They handed something in, so a zero needs its reason.
        reasons = [f"{x.exercise.id}: {say(x.verdict.detail)}" for x in shown]
        return [printable(text) for text in (*map(say, self.notes), *reasons)]


def printable(text: str) -> str:
    """Students choose the names of their files, and a terminal obeys control characters."""
    return NOT_PRINTABLE.sub("?", text)


def width(text: str) -> int:
    """Returns the columns that a terminal gives it: two for 张, and none for an accent."""
    return sum(2 if unicodedata.east_asian_width(x) in "WF" else 1
               for x in unicodedata.normalize("NFC", text)
               if unicodedata.category(x) not in ("Mn", "Me", "Cf"))


def as_table(rows: list[Row]) -> str:
    words = {outcome: tr(outcome) for outcome in OUTCOMES}
    lines = [[tr("Submission"), tr("Passed"), *(result.exercise.id for result in rows[0].results)]]
    lines += [[printable(row.name), f"{row.score}/{len(row.results)}",
               *(words.get(x.verdict.outcome, x.verdict.outcome) for x in row.results)]
              for row in rows]
    widths = [max(map(width, column)) for column in zip(*lines)]
    return "\n".join("  ".join(cell + " " * (wanted - width(cell))
                               for cell, wanted in zip(line, widths)).rstrip() for line in lines)


def as_remarks(rows: list[Row]) -> str:
    return "\n".join("\n  ".join([printable(x.name), *x.remarks_through(spoken)])
                     for x in rows if x.remarks)


def json_text(report: object) -> str:
    return json.dumps(report, indent=2) + "\n"


def as_json(rows: list[Row]) -> str:
    return json_text({"format": FORMAT, "submissions": [
        {"name": printable(row.name), "student": printable(row.student), "passed": row.score,
         "total": len(row.results), "notes": row.notes, "exercises": [
             {"id": x.exercise.id, "title": x.exercise.title, "outcome": x.verdict.outcome,
              "detail": x.verdict.detail, "seconds": round(x.seconds, 1), "files": x.files}
             for x in row.results]} for row in rows]})


def is_json(content: bytes) -> bool:
    try:
        report = json.loads(content)
    except (ValueError, RecursionError):
        return False
    return (isinstance(report, dict) and list(report) == ["format", "submissions"]
            and report["format"] == FORMAT and json_text(report).encode() == content)


def as_junit(rows: list[Row]) -> str:
    suites = ElementTree.Element("testsuites")
    for row in rows:
        name, total = printable(row.name), len(row.results)
        suite = ElementTree.SubElement(suites, "testsuite", name=name, tests=str(total),
                                       failures=str(total - row.score), errors="0")
        for x in row.results:
            case = ElementTree.SubElement(suite, "testcase", classname=name,
                                          name=f"{x.exercise.id} {x.exercise.title}",
                                          time=f"{x.seconds:.1f}")
            if not x.verdict.passed:
                failure = ElementTree.SubElement(case, "failure", message=x.verdict.outcome)
                failure.text = NOT_XML.sub("?", x.verdict.detail)
    ElementTree.indent(suites)
    return f"{XML_DECLARATION}{ElementTree.tostring(suites, 'unicode')}\n"


def is_junit(content: bytes) -> bool:
    """Other programs write JUnit XML too, but do not name each test case after an exercise."""
    names = re.findall(rb'<testcase classname="[^"]*" name="(?:\d\.|W)\d+ ', content)
    return (content.startswith(f"{XML_DECLARATION}<testsuites>\n".encode())
            and 0 < len(names) == content.count(b"<testcase"))


def as_text_cell(text: str) -> str:
    text = printable(text)
    return f"'{text}" if FORMULA.match(text) or MISREAD_NUMBER.match(text) else text


def csv_text(lines: Iterable[Iterable[object]]) -> str:
    """Without the mark, Excel reads the file in the system's legacy encoding."""
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(lines)
    return BYTE_ORDER_MARK + text.getvalue()


def as_csv(rows: list[Row]) -> str:
    """A heading has the title too, since a spreadsheet would turn 6.10 into 6.1."""
    headings = [f"{x.exercise.id} {x.exercise.title}" for x in rows[0].results]
    return csv_text([[*CSV_START, *headings, "Notes"], *(
        [as_text_cell(row.student), as_text_cell(row.name), row.score, len(row.results),
         *(x.verdict.outcome for x in row.results), as_text_cell(" ".join(row.remarks))]
        for row in rows)])


def is_csv(content: bytes) -> bool:
    try:
        lines = list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))
    except (UnicodeDecodeError, csv.Error):
        return False
    return (bool(lines) and lines[0][:len(CSV_START)] == CSV_START and lines[0][-1] == "Notes"
            and csv_text(lines).encode() == content)


@dataclass(frozen=True)
class Format:
    name: str
    render: Callable[[list[Row]], str]
    recognise: Callable[[bytes], bool]


FORMATS = {"csv": Format("CSV", as_csv, is_csv), "json": Format("JSON", as_json, is_json),
           "junit": Format("JUnit XML", as_junit, is_junit)}
