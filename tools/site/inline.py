"""Converts the Markdown inside a paragraph: code, links, images and emphasis."""

import html
import re
from typing import Callable

# Turns a link as written into the address that it has on the site. The flag is set for an image.
Resolver = Callable[[str, bool], str]

CODE = r"(?P<ticks>`+)(?P<code>.+?)(?<!`)(?P=ticks)(?!`)"
LINK = (r"(?P<image>!?)\[(?P<label>(?:`[^`]*`|\[[^\[\]]*\]|[^\[\]`])*)\]"
        r"""\((?P<target>(?:[^\s()]|\([^\s()]*\))+)(?: +"[^"]*")?\)""")
ATOM = re.compile(
    rf"\\(?P<escaped>[!-/:-@\[-`{{-~])|{CODE}|{LINK}|<(?P<address>https?://[^\s>]+)>"
    r"|(?P<comment><!--.*?-->)"
    r"""|(?P<markup></?(?:br|kbd|sub|sup|b|i|code) ?/?>|<a (?:id|name)="[^"]*">|</a>|&#?\w+;)""",
    re.DOTALL,
)
EMPHASES = (
    (r"\*\*(?=\S)(.+?)(?<=\S)\*\*", "strong"),
    (r"\*(?=[^\s*])([^*]+?)(?<=\S)\*", "em"),
    (r"(?<!\w)_(?=[^\s_])([^_]+?)(?<=\S)_(?!\w)", "em"),
    (r"~~(?=\S)(.+?)(?<=\S)~~", "del"),
)


def atom_html(atom: "re.Match[str]", resolve: Resolver) -> str:
    if atom["code"]:
        code = re.sub(r"^ (.*\S.*) $", r"\1", atom["code"].replace("\n", " "))
        return f"<code>{html.escape(code)}</code>"
    if atom["target"]:
        address = html.escape(resolve(atom["target"], bool(atom["image"])))
        if atom["image"]:
            return f'<img src="{address}" alt="{html.escape(atom["label"])}"/>'
        return f'<a href="{address}">{inline(atom["label"], resolve)}</a>'
    if atom["address"]:
        return '<a href="{0}">{0}</a>'.format(html.escape(atom["address"]))
    return atom["markup"] or html.escape(atom["escaped"] or "")


def inline(text: str, resolve: Resolver) -> str:
    """Sets each atom aside while emphasis is matched, so that a `*` in code is left alone."""
    atoms = []

    def set_aside(atom: "re.Match[str]") -> str:
        atoms.append(atom_html(atom, resolve))
        return "\0"

    text = html.escape(ATOM.sub(set_aside, text.replace("\0", "")), quote=False)
    for pattern, tag in EMPHASES:
        text = re.sub(pattern, rf"<{tag}>\1</{tag}>", text, flags=re.DOTALL)
    return re.sub("\0", lambda _: atoms.pop(0), text)


def plain_text(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", markup))
