"""Reads the entries of a zip or tar archive, and believes nothing that it says of itself.

Nothing is unpacked to disk, so neither a name such as ../x nor a link can lead anywhere. All work
is charged to a `Budget` before it is done, and no more is unpacked than was charged.
"""

import bz2
import contextlib
import copy
import functools
import gzip
import io
import lzma
import stat
import tarfile
import zipfile
import zlib
from dataclasses import dataclass
from typing import IO, Any, Callable, Iterator, Optional, cast

MOST_BYTES = 1 << 30
MOST_ENTRIES = 50_000
LARGEST_INDEX = 16 << 20  # A zip's list of entries, or one header of a tar.
CHUNK = 1 << 20
TAR_COMPRESSIONS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
OTHER_FORMATS = {b"Rar!": "RAR", b"7z\xbc\xaf": "7z", b"\x28\xb5\x2f\xfd": "Zstandard"}


class Unreadable(Exception):
    """Its text completes a sentence that starts with the name of a file."""


class TooLarge(Unreadable):
    """The budget is spent, so nothing more of this submission can be read."""


@dataclass
class Budget:
    """One for a whole submission, so that archives inside archives cannot multiply it."""

    bytes_left: int = MOST_BYTES
    entries_left: int = MOST_ENTRIES

    def charge(self, size: int = 0, entries: int = 0) -> None:
        self.bytes_left -= max(size, 0)
        self.entries_left -= entries
        if self.bytes_left < 0:
            raise TooLarge(f"unpacks to more than {MOST_BYTES >> 30} GB")
        if self.entries_left < 0:
            raise TooLarge(f"has more than {MOST_ENTRIES:,} entries")


@dataclass(frozen=True)
class Member:
    path: tuple[str, ...]
    size: int
    read: Optional[Callable[[], bytes]]  # None for a link. Valid until the next member is taken.


class Guarded:
    """A stream that will not hand a library more at once than an honest index or header needs."""

    def __init__(self, stream: IO[bytes]) -> None:
        self.stream = stream
        self.last = b""
        self.header_read: Optional[int] = None  # How much of it so far, while one is being read.

    def __getattr__(self, name: str) -> Any:
        return getattr(self.stream, name)

    @contextlib.contextmanager
    def one_header(self) -> Iterator[None]:
        """Counts the reads inside it as one: some versions of tarfile take a header in pieces."""
        self.header_read = 0
        yield
        self.header_read = None

    def read(self, size: int = -1) -> bytes:
        if size + (self.header_read or 0) > LARGEST_INDEX:
            raise TooLarge(f"has an index of more than {LARGEST_INDEX >> 20} MB")
        self.last = self.stream.read(size if size >= 0 else LARGEST_INDEX)
        if self.header_read is not None:
            self.header_read += len(self.last)
        return self.last


def decoded(name: bytes) -> str:
    """Windows in China writes names in GBK, and macOS in UTF-8; neither says so."""
    for encoding in ("utf-8", "gb18030"):
        try:
            return name.decode(encoding)
        except UnicodeDecodeError:
            continue
    return name.decode("cp437")


def parts_of(name: str) -> tuple[str, ...]:
    return tuple(x for x in name.replace("\\", "/").split("/") if x not in ("", ".", ".."))


def read_exactly(stream: Optional[IO[bytes]], size: int) -> bytes:
    content = io.BytesIO()
    while stream and (chunk := stream.read(min(CHUNK, size - content.tell()))):
        content.write(chunk)
    if content.tell() != size:
        raise EOFError
    return content.getvalue()


def read_rare_method(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """zipfile unpacks bzip2 and LZMA without a bound, so it is asked only for the packed bytes."""
    stored = copy.copy(entry)
    stored.compress_type, stored.file_size = zipfile.ZIP_STORED, entry.compress_size
    del stored.CRC
    packed = read_exactly(archive.open(stored), stored.file_size)
    if entry.compress_type == zipfile.ZIP_BZIP2:
        content = bz2.BZ2Decompressor().decompress(packed, entry.file_size)
    else:  # A .lzma file has the same five bytes of settings, and then its size, here unknown.
        alone = packed[4:9] + b"\xff" * 8 + packed[9:]
        content = lzma.LZMADecompressor(lzma.FORMAT_ALONE).decompress(alone, entry.file_size)
    if zlib.crc32(content) != entry.CRC:
        raise zipfile.BadZipFile
    return content


def read_zip_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, budget: Budget) -> bytes:
    budget.charge(entry.compress_size - entry.file_size)
    if entry.flag_bits & 1:
        raise Unreadable("needs a password")
    if entry.compress_type in (zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA):
        return read_rare_method(archive, entry)
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Unreadable("is packed by a method that grade does not know; unpack it first")
    return read_exactly(archive.open(entry), entry.file_size)


def zip_members(stream: IO[bytes], budget: Budget,
                matters: Callable[[tuple[str, ...]], bool]) -> Iterator[Member]:
    archive = zipfile.ZipFile(cast(IO[bytes], Guarded(stream)))
    budget.charge(entries=len(archive.infolist()))
    for entry in archive.infolist():
        name, is_utf8 = entry.orig_filename, entry.flag_bits & 0x800
        path = parts_of(name if is_utf8 else decoded(name.encode("cp437")))
        if path and not entry.is_dir() and matters(path):
            budget.charge(entry.file_size)
            read = functools.partial(read_zip_entry, archive, entry, budget)
            is_link = stat.S_ISLNK(entry.external_attr >> 16)
            yield Member(path, entry.file_size, None if is_link else read)


def tar_entries(guarded: Guarded) -> Iterator[tuple[tarfile.TarFile, tarfile.TarInfo]]:
    with guarded.one_header():
        archive = tarfile.TarFile(fileobj=cast(IO[bytes], guarded), encoding="utf-8")
    while True:
        with guarded.one_header():
            entry = archive.next()
        if not entry:
            return
        yield archive, entry


def tar_members(stream: IO[bytes], budget: Budget,
                matters: Callable[[tuple[str, ...]], bool]) -> Iterator[Member]:
    """A tar has no index, so even what does not matter must be unpacked, and is charged."""
    guarded, charged = Guarded(stream), 0
    for archive, entry in tar_entries(guarded):
        budget.charge(max(archive.offset - charged, entry.size), entries=1)
        charged = archive.offset
        path = parts_of(decoded(entry.name.encode("utf-8", "surrogateescape")))
        if path and entry.isfile() and matters(path):
            yield Member(path, entry.size,
                         functools.partial(read_exactly, archive.extractfile(entry), entry.size))
        elif path and (entry.issym() or entry.islnk()) and matters(path):
            yield Member(path, 0, None)
    if guarded.last != bytes(tarfile.BLOCKSIZE):  # tarfile takes a bad header for the end.
        raise EOFError
    while padding := stream.read(CHUNK):  # The checksum of a compressed stream comes last.
        budget.charge(len(padding))


def start_of(stream: IO[bytes]) -> bytes:
    start = stream.read(tarfile.BLOCKSIZE)
    stream.seek(0)
    return start


def is_archive(stream: IO[bytes]) -> bool:
    start = start_of(stream)
    return start.startswith((b"PK", *TAR_COMPRESSIONS, *OTHER_FORMATS)) or is_tar(start)


def is_tar(start: bytes) -> bool:
    return start[257:262] == b"ustar"


def members(stream: IO[bytes], budget: Budget,
            matters: Callable[[tuple[str, ...]], bool]) -> Iterator[Member]:
    """Goes by the content, since people rename archives to get them past an upload form."""
    start = start_of(stream)
    if is_tar(start):
        return tar_members(stream, budget, matters)
    for magic, kind in OTHER_FORMATS.items():
        if start.startswith(magic):
            raise Unreadable(f"is a {kind} archive, and grade reads zip and tar; unpack it first")
    for magic, unpack in TAR_COMPRESSIONS.items():
        if start.startswith(magic):
            return tar_members(unpack(stream), budget, matters)
    return zip_members(stream, budget, matters)
