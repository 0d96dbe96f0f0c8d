"""Translates the labels of a figure in its SVG, so that no Graphviz and no program has to run.

The boxes keep their size. So a label keeps its number of lines, and must not grow much wider.
"""

import html
import re
from typing import Callable, Optional

GROUP = re.compile(r"<g\b(?:(?!</?g\b).)*", re.DOTALL)  # Up to the next group, or its own end.
LINE = re.compile(r"(?<=>)[^<>]*(?=</text>)")


def label_of(group: str) -> str:
    return "\n".join(html.unescape(line) for line in LINE.findall(group))


def labels(svg: str) -> list[str]:
    """Returns the text of each box, arrow and frame that has a word in it."""
    return [label for label in map(label_of, GROUP.findall(svg)) if re.search("[a-z]{2}", label)]


def translated(svg: str, translation_of: Callable[[str], Optional[str]]) -> str:
    def put(group: "re.Match[str]") -> str:
        english = label_of(group[0])
        lines = (translation_of(english) or english).split("\n")
        if len(lines) != english.count("\n") + 1:
            return group[0]
        return LINE.sub(lambda _: html.escape(lines.pop(0), quote=False), group[0])

    return GROUP.sub(put, svg)
