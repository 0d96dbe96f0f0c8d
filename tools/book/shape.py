"""What every chapter must have. docs/contributing.md gives the same list to authors."""

import re
from pathlib import Path

from tools.book.blocks import Block, blocks_of, parse, with_fences

FEWEST_WORDS = 1200
MOST_WORDS = 3000
FEWEST_QUESTIONS = 3


def chapters(root: Path) -> list[Path]:
    """Returns the chapters and the interludes, such as 08a-templates.md, in reading order."""
    return sorted((root / "docs/book").glob("[0-9][0-9]*-*.md"))


def label(chapter: Path) -> str:
    """Returns "8" for chapter 8, and "8a" for the first interlude after it."""
    return chapter.name.partition("-")[0].lstrip("0")


def is_interlude(chapter: Path) -> bool:
    return not label(chapter).isdigit()


def sections(chapter: Path) -> dict[str, str]:
    """Returns the prose under each `##` heading, and under "" the prose before the first."""
    lines = [part for part in parse(chapter) if not isinstance(part, Block)]
    prose = "".join(line for line, fenced in with_fences(lines) if not fenced)
    pieces = ["", *re.split(r"^## +(.*?) *$", prose, flags=re.MULTILINE)]
    found: dict[str, str] = {}
    for heading, text in zip(pieces[::2], pieces[1::2]):
        found[heading] = found.get(heading, "") + text
    return found


def word_count(chapter: Path) -> int:
    prose = " ".join(text for heading, text in sections(chapter).items() if heading != "Exercises")
    prose = re.sub(r"\]\([^)]*\)|</?(details|summary)>", " ", prose)
    return sum(bool(re.search(r"\w", word)) for word in prose.split())


def folded_answers(text: str) -> int:
    return len(re.findall(r"<details>\s*<summary>.*?</summary>\n\n.*?</details>", text, re.DOTALL))


def problems(chapter: Path) -> list[str]:
    found = sections(chapter)
    kinds = {block.kind for block in blocks_of(chapter)}
    words = word_count(chapter)
    title = f"# {label(chapter)}. "
    needs = {
        f"a first line '{title}Title'": found[""].startswith(title),
        f"{FEWEST_WORDS} to {MOST_WORDS} words, not {words}": FEWEST_WORDS <= words <= MOST_WORDS,
        "'## Predict the output' with a folded answer":
            folded_answers(found.get("Predict the output", "")) > 0,
        "'**Try it.**' in '## Run it'": "**Try it.**" in found.get("Run it", ""),
        "a listing": "listing" in kinds,
        "a figure": "figure" in kinds,
        "an output": "output" in kinds,
        "'## Across Qt versions'":
            is_interlude(chapter) or bool(found.get("Across Qt versions", "").strip()),
        f"'## Questions' with {FEWEST_QUESTIONS} or more folded answers":
            folded_answers(found.get("Questions", "")) >= FEWEST_QUESTIONS,
        "'## Exercises' as its last section": list(found)[-1] == "Exercises",
    }
    return [f"needs {need}" for need, met in needs.items() if not met]
