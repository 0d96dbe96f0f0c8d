"""Works out what a page and its figures should hold, by running what its markers name."""

from pathlib import Path

from tools.book import figures, listings, outputs
from tools.book.blocks import Block, blocks_of, read, rewrite
from tools.book.programs import PROGRAM, Programs
from tools.project import CourseError


class Refresher:
    """With `record`, also redoes the texts that differ between machines and are not compared."""

    def __init__(self, programs: Programs, record: bool = False) -> None:
        self.programs = programs
        self.record = record
        self.stale_figures: dict[Path, str] = {}

    def is_kept(self, block: Block) -> bool:
        if block.kind == "qt":  # ./course oracle writes and checks these.
            return True
        return block.kind in ("transcript", "error") and bool(block.body) and not self.record

    def build_for(self, pages: list[Path]) -> None:
        blocks = [block for page in pages for block in blocks_of(page)]
        runs = [x for x in blocks if x.kind not in ("listing", "error") and not self.is_kept(x)]
        words = [word for x in runs for word in x.words()[2 if x.kind == "figure" else 0:]]
        stages = [outputs.stage_of_error(block) for block in blocks if block.kind == "error"]
        self.programs.build(filter(PROGRAM.fullmatch, words), stages)

    def figure(self, block: Block) -> str:
        svg = figures.svg_path(self.programs.root, block)
        dot = figures.dot_text(block, self.programs)
        if not figures.is_current(svg, dot):
            self.stale_figures[svg] = dot
        return figures.body(self.programs.root, block)

    def make_body(self, block: Block) -> str:
        if block.kind == "listing":
            return listings.listing(self.programs.root, block)
        if block.kind == "figure":
            return self.figure(block)
        if block.kind == "error":
            text = outputs.compiler_error(block, self.programs)
            return block.body if self.is_kept(block) else text
        return block.body if self.is_kept(block) else outputs.output(block, self.programs)

    def body_of(self, block: Block) -> str:
        try:
            return self.make_body(block)
        except (CourseError, OSError) as error:
            if str(error).startswith(str(block.page)):
                raise
            raise block.error(str(error)) from error

    def text_of(self, page: Path) -> str:
        """Returns what `page` should hold, and notes its figures in `stale_figures`."""
        before = read(page)
        text = rewrite(page, self.body_of)
        if read(page) != before:
            raise CourseError(f"{page} was edited meanwhile, so it is left alone; run this again")
        return text
