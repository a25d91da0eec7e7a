"""Holds a PDF to the limits before it is laid out, which nothing could interrupt."""

import base64
import io
import re
import zlib
from collections.abc import Iterable
from typing import Any

from pdfminer.pdfdevice import PDFDevice
from pdfminer.pdfdocument import PDFDocument
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import stream_value

from configurator import limits
from configurator.language import say
from configurator.reading.messages.blocks import Budget, check_markup
from configurator.textfile.decoding import UnreadableError

PAGE_SHAPES = 5_000
"""A page with more lines, boxes and pictures is taken as a drawing."""

_STREAM_START = re.compile(rb"(?<!end)stream\r?\n")
_ENCRYPTED = re.compile(rb"/Encrypt\s*(\d+\s+\d+\s+R|<<)")
_UNMEASURED_PACKING = re.compile(rb"/(Fl|FlateDecode)\s*/(Fl|FlateDecode|LZW\w*|RunLength\w*)\b")
_CHUNK = limits.MEGABYTE
_INVISIBLE = 3
"""The mode of text that is not painted, as that behind a scan is not."""


class PageCount(PDFDevice):
    """What one page holds, found by running through its content without laying it out."""

    def __init__(self, resources: PDFResourceManager, budget: Budget) -> None:
        super().__init__(resources)
        self.budget = budget
        self.shapes = 0
        self.has_invisible_text = False

    def render_string(self, textstate: Any, seq: Iterable[object], *_: object, **__: object) -> None:
        """Counts text."""
        width = 2 if textstate.font and textstate.font.is_multibyte() else 1
        self.budget.add_text(sum(len(piece) for piece in seq if isinstance(piece, bytes)) // width)
        self.has_invisible_text |= textstate.render == _INVISIBLE

    def paint_path(self, *arguments: Any, **_: object) -> None:
        """Counts the strokes of a line, a box or a curve."""
        path = arguments[-1]
        self.shapes += sum(step[0] == "m" for step in path)
        self.budget.check_time()

    def begin_figure(self, *_: object, **__: object) -> None:
        """Counts a picture, or a piece of content that is used again."""
        self.shapes += 1
        self.budget.check_time()


def count_pages(data: bytes, budget: Budget) -> list[PageCount]:
    """The count of each page. Raises UnreadableError past a limit, and for an encrypted file."""
    if _ENCRYPTED.search(data):
        raise UnreadableError(say("is an encrypted PDF; save or print it as one with no protection"))
    _check_unpacked_size(data, budget)
    pages = []
    for page in PDFPage.create_pages(PDFDocument(PDFParser(io.BytesIO(data)))):
        budget.add_page()
        pages.append(page)
    resources = PDFResourceManager()
    counts = []
    for page in pages:
        check_markup(sum(len(stream_value(content).get_data()) for content in page.contents))
        counts.append(PageCount(resources, budget))
        PDFPageInterpreter(resources, counts[-1]).process_page(page)
    return counts


def _check_unpacked_size(data: bytes, budget: Budget) -> None:
    """pdfminer unpacks a stream whole, however large it turns out, so each is measured first."""
    too_large = say("unpacks to more than the limit of {limit} MB", limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
    if _UNMEASURED_PACKING.search(data):
        raise UnreadableError(say("is packed twice over, so that its size cannot be told"))
    room = limits.UNPACKED_BYTES
    for start in _STREAM_START.finditer(data):
        budget.check_time()
        room -= _unpacked_size(data[start.end() : data.find(b"endstream", start.end())], room)
        if room < 0:
            raise UnreadableError(too_large)


def _unpacked_size(stream: bytes, most: int) -> int:
    """The size of a stream when unpacked, counted no further than just past `most`."""
    size = 0
    unpacker = zlib.decompressobj()
    try:
        if stream.rstrip().endswith(b"~>"):
            stream = base64.a85decode(stream.strip(), adobe=True)
        while stream and size <= most and not unpacker.eof:
            size += len(unpacker.decompress(stream, _CHUNK))
            stream = unpacker.unconsumed_tail
    except (zlib.error, ValueError):
        pass  # It is not packed, or not in this way.
    return size
