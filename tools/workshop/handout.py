"""The workshop as a handout: the learner's project and the guides, for use with CMake alone."""

from pathlib import Path

from tools.book.blocks import read
from tools.workshop import catalog, guides, layout

README = """\
# Write your own Qt

Start with [the workshop's introduction](docs/workshop/README.md), and then take the guides in
order. You need a C++17 compiler and CMake 3.21. Where a guide says `./course check W9`, run this:

```sh
cmake -S . -B build -DMILESTONE=9
cmake --build build --parallel
ctest --test-dir build --output-on-failure
```

Keep a copy of your code whenever it passes, or use git. Hand in the folders `include`, `src`,
`moc` and `byhand`, as one archive. Your edits to any other file are not looked at.

"""


def files(root: Path) -> dict[str, bytes]:
    notes = {f"{name}/.keep": b"" for name in layout.FOLDERS}
    return {**layout.supplied_files(root), **notes}


def pages(root: Path) -> dict[str, str]:
    """The strongest hint comes too close to the answer, and stays with the teacher."""
    milestones = catalog.milestones(root)
    texts = {x.guide.relative_to(root).as_posix(): guides.without_last_hint(read(x.guide))
             for x in milestones}
    contents = "".join(f"- [{x.id} {x.title}]({name})\n" for x, name in zip(milestones, texts))
    return {"README.md": README + contents,
            "docs/workshop/README.md": read(root / "docs/workshop/README.md"), **texts}
