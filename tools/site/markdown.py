"""Converts GitHub's Markdown with markdown-it-py, and gives headings the same anchors as there."""

import html
import re
from typing import Callable, Sequence

from markdown_it import MarkdownIt
from markdown_it.token import Token

from tools.site.highlight import highlight
from tools.translation.anchors import Anchors

# Turns a link as written into the address that it has on the site. The flag is set for an image.
Resolver = Callable[[str, bool], str]

PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])
COMMENT = re.compile(r"<!--.*?-->\n?", re.DOTALL)
SUMMARY = re.compile(r"(?<=<summary>).*(?=</summary>)")
# Any other tag is a mistake, such as <QObject> without backquotes, that a browser would hide.
KNOWN_TAG = re.compile(r"</?(a|b|br|code|details|i|img|kbd|sub|summary|sup)\b")
CAPTION = re.compile(r"\[`[^`]+`\]\([^)]+\)")
# A browser shows a line break as a space, which Chinese must not have between its words.
WRAPPED_CHINESE = re.compile(r"(?<=[\u3000-\u9fff\uff00-\uffef])\n(?=[\u3000-\u9fff])")


def plain_text(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def render(tokens: Sequence[Token]) -> str:
    return str(PARSER.renderer.render(tokens, PARSER.options, {}))


def inline(text: "re.Match[str]") -> str:
    return str(PARSER.renderInline(text[0]))


def as_markup(token: Token, markup: str) -> None:
    token.type, token.content = "html_block", markup


class Converter:
    """Converts one page, and notes in `problems` what would not show as its author meant."""

    def __init__(self, resolve: Resolver) -> None:
        self.resolve = resolve
        self.anchors = Anchors()
        self.problems: list[str] = []

    def convert(self, text: str) -> str:
        tokens = PARSER.parse(text)
        for token, following in zip(tokens, [*tokens[1:], *tokens[:1]]):
            self.adapt_block(token, following)
        page = render(tokens).replace("<table>", '<div class="table"><table>')
        return page.replace("</table>", "</table></div>")

    def adapt_block(self, token: Token, following: Token) -> None:
        if token.type == "heading_open":
            token.attrSet("id", self.anchors.next(plain_text(render([following]))))
        elif token.type == "paragraph_open" and CAPTION.fullmatch(following.content):
            token.attrSet("class", "caption")
        elif token.type in ("fence", "code_block"):
            code = highlight(token.content.removesuffix("\n"), token.info.strip())
            as_markup(token, f"<pre>{code}</pre>\n")
        elif token.type == "html_block":
            markup = COMMENT.sub("", token.content)
            as_markup(token, SUMMARY.sub(inline, markup))
            self.check_tag(token.content.strip())
        elif token.type == "inline":
            for child in token.children or ():
                self.adapt_inline(child)
            markup = WRAPPED_CHINESE.sub("", render([token]))
            token.children = [Token("html_inline", "", 0, content=markup)]

    def adapt_inline(self, token: Token) -> None:
        if token.type in ("link_open", "image"):
            name = "src" if token.type == "image" else "href"
            token.attrSet(name, self.resolve(str(token.attrGet(name)), token.type == "image"))
            for child in token.children or ():  # The library leaves code out of an image's text.
                child.type = "text" if child.type == "code_inline" else child.type
        elif token.type == "html_inline":
            self.check_tag(token.content)
        elif token.type == "text" and re.search(r"\w\*\*|\*\*\w", token.content):
            self.problems.append(f"the ** in '{token.content[:60]}' makes nothing bold")

    def check_tag(self, markup: str) -> None:
        if markup.startswith("<") and not (KNOWN_TAG.match(markup) or COMMENT.match(markup)):
            self.problems.append(f"{markup[:60]} would be read as HTML; put it in backquotes")
