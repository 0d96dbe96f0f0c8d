"""Colours C++ with the class names that Doxygen uses, so that the theme styles both alike."""

import html
import re

KEYWORDS = """alignas alignof auto bool break case catch char class const const_cast constexpr
continue decltype default delete do double dynamic_cast else emit enum explicit extern false final
float for friend if inline int long mutable namespace new noexcept nullptr operator override private
protected public reinterpret_cast return short signals signed sizeof slots static static_assert
static_cast struct switch template this thread_local throw true try typedef typename union unsigned
using virtual void volatile while""".split()

TOKEN = re.compile(
    r"(?P<comment>//[^\n]*|/\*.*?\*/)"
    r"""|(?P<stringliteral>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])')"""
    r"|(?P<preprocessor>^[ \t]*#[ \t]*\w+)"
    rf"|(?P<keyword>\b(?:{'|'.join(KEYWORDS)})\b)",
    re.DOTALL | re.MULTILINE,
)


def highlight(code: str, language: str) -> str:
    """Returns `code` as HTML with the same lines; no element spans two of them."""
    if language not in ("cpp", "c++", "cxx", "h"):
        return html.escape(code)
    pieces, end = [], 0
    for token in TOKEN.finditer(code):
        spans = (f'<span class="{token.lastgroup}">{html.escape(line)}</span>'
                 for line in token[0].split("\n"))
        pieces += [html.escape(code[end:token.start()]), "\n".join(spans)]
        end = token.end()
    return "".join(pieces) + html.escape(code[end:])
