"""The anchors of headings, as a repository browser makes them."""

import re
from collections import Counter


class Anchors:
    """Names the headings of one page, in order."""

    def __init__(self) -> None:
        self.seen: Counter[str] = Counter()

    def next(self, plain_heading: str) -> str:
        slug = re.sub(r"[^\w\- ]", "", plain_heading.lower()).replace(" ", "-")
        self.seen[slug] += 1
        return slug if self.seen[slug] == 1 else f"{slug}-{self.seen[slug] - 1}"
