"""Colours code with Pygments, under Doxygen's class names, so that the theme styles both alike."""

import html
from typing import Any

from pygments import lexers, token, util  # type: ignore  # It comes without annotations.

# The first that a token belongs to is its class.
CLASSES = (
    (token.Comment.Preproc, "preprocessor"), (token.Comment.PreprocFile, "stringliteral"),
    (token.Comment, "comment"), (token.String, "stringliteral"), (token.Keyword, "keyword"),
    (token.Generic.Inserted, "inserted"), (token.Generic.Deleted, "deleted"),
    (token.Generic.Prompt, "comment"),
)
ALIASES = {"h": "cpp", "inc": "cpp", "cxx": "cpp"}
QT_KEYWORDS = ("emit", "signals", "slots")


def lexer_for(language: str) -> Any:
    try:
        return lexers.get_lexer_by_name(ALIASES.get(language, language), stripnl=False)
    except util.ClassNotFound:
        return lexers.get_lexer_by_name("text", stripnl=False)


def class_of(kind: Any, text: str) -> str:
    if kind in token.Name and text in QT_KEYWORDS:
        return "keyword"
    return next((name for family, name in CLASSES if kind in family), "")


def highlight(code: str, language: str) -> str:
    """Returns `code` as HTML with the same lines; no element spans two of them."""
    pieces = []
    for kind, text in lexer_for(language).get_tokens(code + "\n"):
        name = class_of(kind, text)
        lines = html.escape(str(text)).split("\n")
        pieces.append("\n".join(f'<span class="{name}">{x}</span>' if name and x else x
                                for x in lines))
    return "".join(pieces).removesuffix("\n")
