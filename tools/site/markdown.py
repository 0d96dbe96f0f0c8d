"""Converts the part of GitHub's Markdown that the docs use, and gives headings the same anchors."""

import re
import textwrap
from collections import Counter, deque
from typing import Callable

from tools.site.highlight import highlight
from tools.site.inline import Resolver, inline, plain_text

FENCE = re.compile(r"( *)(`{3,}|~{3,}) *([^\s`]*)[^`]*$")
HEADING = re.compile(r"(#{1,6}) +(.*?) *$")
ITEM = re.compile(r" {0,3}(?:[-*+]|(\d+)[.)]) +")
RULE = re.compile(r"(-{3,}|\*{3,}) *$")
FOLD = re.compile(r" *(</?details( open)?>)? *(?:<summary>(.*?)</summary>)? *$")
TABLE_RULE = re.compile(r"(?=.*\|) *\|?( *:?-+:? *\|?)+ *$")
CAPTION = re.compile(r"\[`[^`]+`\]\([^)]+\)$")

Lines = deque[str]


def take_while(lines: Lines, belongs: Callable[[str], object]) -> list[str]:
    taken = []
    while lines and belongs(lines[0]):
        taken.append(lines.popleft())
    return taken


def continues_paragraph(line: str) -> bool:
    item = ITEM.match(line)
    if item and item[1] in (None, "1"):  # A wrapped sentence may well begin with "2019. ".
        return False
    return not (FOLD.match(line) or FENCE.match(line) or HEADING.match(line)
                or line.startswith((">", "<!--")))


class Converter:
    """Converts one page. Each block method takes its lines off the front of the queue."""

    def __init__(self, resolve: Resolver) -> None:
        self.resolve = resolve
        self.anchors: Counter[str] = Counter()

    def convert(self, text: str) -> str:
        lines, blocks = deque(text.splitlines()), []
        while lines:
            blocks.append(self.block(lines))
        return "\n".join(filter(None, blocks))

    def block(self, lines: Lines) -> str:
        line = lines[0]
        if fold := FOLD.match(line):  # A blank line matches too, and gives nothing.
            lines.popleft()
            summary = f"<summary>{inline(fold[3], self.resolve)}</summary>" if fold[3] else ""
            return (fold[1] or "") + summary
        if line.startswith("<!--"):
            return self.comment(lines)
        if fence := FENCE.match(line):
            return self.code(lines, fence)
        if heading := HEADING.match(line):
            lines.popleft()
            return self.heading(len(heading[1]), heading[2])
        if RULE.match(line):
            lines.popleft()
            return "<hr/>"
        if line.startswith(">"):
            quoted = take_while(lines, lambda each: each.startswith(">"))
            text = "\n".join(each[1:].removeprefix(" ") for each in quoted)
            return f"<blockquote>{self.convert(text)}</blockquote>"
        if item := ITEM.match(line):
            return self.items(lines, item[1])
        if line.startswith("    "):
            code = "\n".join(take_while(lines, lambda each: each[:4] in ("    ", "")))
            return f"<pre>{highlight(textwrap.dedent(code).rstrip(), '')}</pre>"
        if "|" in line and len(lines) > 1 and TABLE_RULE.match(lines[1]):
            return self.table(lines)
        return self.paragraph(lines)

    def comment(self, lines: Lines) -> str:
        take_while(lines, lambda line: "-->" not in line)
        rest = lines.popleft().partition("-->")[2] if lines else ""
        lines.appendleft(rest.strip())
        return ""

    def code(self, lines: Lines, fence: "re.Match[str]") -> str:
        indent, mark, language = fence.groups()
        lines.popleft()
        code = take_while(lines, lambda line: not re.fullmatch(f" *{mark}+ *", line))
        if lines:
            lines.popleft()
        text = "\n".join(line.removeprefix(indent) for line in code)
        return f"<pre>{highlight(text, language)}</pre>"

    def heading(self, level: int, text: str) -> str:
        markup = inline(text, self.resolve)
        slug = re.sub(r"[^\w\- ]", "", plain_text(markup).lower()).replace(" ", "-")
        anchor = f"{slug}-{self.anchors[slug]}" if self.anchors[slug] else slug
        self.anchors[slug] += 1
        return f'<h{level} id="{anchor}">{markup}</h{level}>'

    def item(self, lines: Lines, width: int) -> str:
        own = [lines.popleft()[width:]]
        while lines:
            line = lines[0]
            is_lazy = own[-1].strip() and continues_paragraph(line) and not ITEM.match(line)
            if line[:width].strip() and not is_lazy:
                break
            own.append(lines.popleft().removeprefix(" " * width))
        markup = self.convert("\n".join(own))
        if markup.count("<p>") == 1:
            markup = markup.replace("<p>", "").replace("</p>", "")
        return f"<li>{markup}</li>"

    def items(self, lines: Lines, start: str) -> str:
        items = ""
        while lines and (item := ITEM.match(lines[0])) and bool(item[1]) == bool(start):
            items += self.item(lines, item.end())
        return f'<ol start="{start}">{items}</ol>' if start else f"<ul>{items}</ul>"

    def row(self, line: str, tag: str) -> str:
        cells = re.split(r"(?<!\\)\|", re.sub(r"^\||(?<!\\)\|$", "", line.strip()))
        texts = (inline(cell.strip().replace("\\|", "|"), self.resolve) for cell in cells)
        return "<tr>" + "".join(f"<{tag}>{text}</{tag}> " for text in texts) + "</tr>\n"

    def table(self, lines: Lines) -> str:
        head, _, *body = take_while(lines, lambda line: "|" in line)
        rows = self.row(head, "th") + "".join(self.row(line, "td") for line in body)
        return f'<div class="table"><table>{rows}</table></div>'

    def paragraph(self, lines: Lines) -> str:
        text = "\n".join([lines.popleft(), *take_while(lines, continues_paragraph)])
        # Chinese has no spaces between words, so wrapping a line must not add one.
        text = re.sub(r"(?<=[\u3000-\u9fff\uff00-\uffef])\n *(?=[\u3000-\u9fff])", "", text)
        opening = '<p class="caption">' if CAPTION.match(text) else "<p>"
        return f"{opening}{inline(text, self.resolve)}</p>"
