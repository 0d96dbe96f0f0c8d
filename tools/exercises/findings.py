"""Turns a sanitizer's report into a few lines: what happened, where, and where the memory went."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from tools import widths
from tools.exercises import regions
from tools.exercises.places import Places
from tools.language import tr, translatable

# We choose how a frame is written, so it reads the same whichever compiler's runtime writes it.
COMMON_OPTIONS = "stack_trace_format='    #%n|%s|%l|%f':color=never:allow_addr2line=1"
ENVIRONMENT = {
    # GoogleTest is not built with the sanitizer, which the check of containers would need.
    "ASAN_OPTIONS": f"{COMMON_OPTIONS}:handle_abort=1:handle_sigill=1:handle_sigtrap=1:"
                    "detect_stack_use_after_return=1:detect_container_overflow=0:"
                    "hard_rss_limit_mb=2048:malloc_context_size=40",
    "UBSAN_OPTIONS": f"{COMMON_OPTIONS}:print_stacktrace=1",
    "LSAN_OPTIONS": "",
    "TSAN_OPTIONS": f"{COMMON_OPTIONS}:handle_abort=1:halt_on_error=1:atexit_sleep_ms=0",
}

# What the program printed last may have no line end, so a report need not open a line.
START = re.compile(r"(?m)(?:Address|UndefinedBehavior|Thread)Sanitizer:DEADLYSIGNAL$"
                   r"|(?:={18}\n)?WARNING: ThreadSanitizer"
                   r"|(?:={20,80}\n)?==\d+==ERROR|(?:/.*|^[^/\n]*): runtime error: ")
KIND = re.compile(r"runtime error: (?P<rule>.*)|(?:ERROR|WARNING): \w+Sanitizer:? (?P<kind>.*?)"
                  r"(?= on | \(| in thread|: |$)", re.MULTILINE)
ASSERTION = re.compile(r"(?m)^.*\b[Aa]ssertion (.*) failed(?:: (.*))?.*\n")
STACK = re.compile(r"(?m)^(.*)\n((?: +#\d+\|.*\n?)+)")
FRAME = re.compile(r"#\d+\|(.*?)\|(\d+)\|(.*)")
MEANINGS = {
    "heap-use-after-free": translatable("Memory was used after it had been freed"),
    "double-free": translatable("Memory was freed twice"),
    "not malloc": translatable("Memory was freed that had not been allocated"),
    "memory leaks": translatable("Memory was allocated and never freed"),
    "heap-buffer-overflow": translatable("Memory was used beyond the end of an allocation"),
    "stack-buffer-overflow": translatable("Memory was used beyond the end of a local variable"),
    "global-buffer-overflow": translatable("Memory was used beyond the end of a static variable"),
    "stack-use-after": translatable("A local variable was used after its end"),
    "mismatch": translatable("Memory was freed in another way, or as another type, than it was "
                             "allocated"),
    "stack-overflow": translatable("The stack ran out, as it does in a recursion without end"),
    "SEGV": translatable("A null or wild pointer was followed"),
    "data race": translatable("Two threads used the same memory, and nothing put their uses in "
                              "order"),
    "lock-order": translatable("Two locks are taken in both orders, which can stop both threads "
                               "for ever"),
    "thread leak": translatable("A thread ended, and was never joined or detached"),
    "ABRT": translatable("The program aborted"),
}
# These only pass a request on to the allocator.
NOT_TELLING = re.compile(r"operator (new|delete)")


@dataclass(frozen=True)
class Frame:
    file: Path
    line: int
    function: str


def split(output: str) -> tuple[str, str]:
    """Returns what came before a sanitizer's report, and the report, which may be empty."""
    # Plain searches come first, since the output may be megabytes with no report in them.
    ends = [at for words in ("Sanitizer", ": runtime error: ") if (at := output.find(words)) >= 0]
    start = START.search(output, max(0, min(ends) - 2000)) if ends else None
    if not start:
        return output, ""
    assertion = ASSERTION.search(output, max(0, start.start() - 2000), start.start())
    at = (assertion or start).start()
    return output[:at], output[at:]


def what_happened(report: str) -> str:
    if assertion := ASSERTION.match(report):
        return tr("An assertion failed: {assertion}", assertion=assertion[2] or assertion[1])
    found = KIND.search(report)
    if not found:
        return report.strip().partition("\n")[0]
    if found["rule"]:
        rule = re.sub(r"\b0x[0-9a-f]+", "0x...", found["rule"])
        return tr("Undefined behaviour: {rule}", rule=rule)
    meaning = next((tr(text) for key, text in MEANINGS.items() if key in found["kind"]), "")
    kind = found["kind"].removeprefix("detected ")
    return tr("{meaning} ({kind})", meaning=meaning, kind=kind) if meaning else found["kind"]


def label_of(heading: str, is_first: bool) -> Optional[str]:
    if "freed by" in heading:
        return tr("freed at")
    if "Previous" in heading:
        return tr("earlier at")
    if "allocated" in heading:
        return tr("allocated at")
    return tr("at") if is_first else None


def telling_frames(stack: str, places: Places) -> list[Frame]:
    """Returns the innermost frame in the project, and the learner's if that is another."""
    frames = [Frame(places.resolve(file), int(line), function)
              for file, line, function in FRAME.findall(stack) if not NOT_TELLING.match(function)]
    ours = [frame for frame in frames if places.is_source(frame.file) and frame.file.is_file()
            and not frame.file.match("given/tests/harness/*")]
    theirs = [frame for frame in ours if places.is_learners(frame.file)]
    return list(dict.fromkeys(ours[:1] + theirs[:1]))


def source_line(frame: Frame) -> str:
    lines = regions.readable(frame.file.read_bytes()).split("\n")
    return lines[frame.line - 1].strip() if 0 < frame.line <= len(lines) else ""


def where(report: str, places: Places) -> list[str]:
    """The first place of each kind: of the fault, of the `delete`, and of the `new`."""
    stacks: dict[str, list[Frame]] = {}
    for index, (heading, stack) in enumerate(STACK.findall(report)):
        if label := label_of(heading, index == 0):
            stacks.setdefault(label, telling_frames(stack, places))
    return ["  " + widths.right_aligned(tr("from") if depth else label, 12)
            + f" {frame.file.as_posix()}:{frame.line}  {source_line(frame)}"
            for label, frames in stacks.items() for depth, frame in enumerate(frames)]
