"""Explains the two ways of saving a file that compilers misread.

CRLF, a UTF-8 byte-order mark and GBK comments need no help: the file is compiled as it is.
"""

from tools.exercises import regions
from tools.exercises.versions import Files
from tools.language import tr


def hides_next_line(line: bytes) -> bool:
    """The second byte of a few GBK characters is a backslash, which continues a `//` comment."""
    try:
        line.decode("utf-8")
    except UnicodeDecodeError:
        return line.endswith(b"\\") and not line.decode("gbk", "replace").endswith("\\")
    return False


def problem(files: Files) -> str:
    for name, text in files.items():
        content = regions.encoded(text)
        if content.startswith((b"\xff\xfe", b"\xfe\xff")):
            return tr("{name}:1: the file is UTF-16, which compilers do not read. Save it as "
                      "UTF-8.", name=name)
        for number, line in enumerate(content.splitlines(), 1):
            if hides_next_line(line):
                return tr("{name}:{number}: in GBK, this line ends in the byte of a backslash, "
                          "which hides the next line. Add a full stop, or save it as UTF-8.",
                          name=name, number=number)
    return ""
