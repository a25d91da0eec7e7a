"""Unpacks the rich text of an Outlook mail, by the method of MS-OXRTFCP."""

from configurator.reading.messages.blocks import check_markup

_HEADER_BYTES = 16
_METHOD = slice(8, 12)
_WINDOW = 4096
_SHORTEST_COPY = 2
_PRESET = (
    rb"{\rtf1\ansi\mac\deff0\deftab720{\fonttbl;}{\f0\fnil \froman \fswiss \fmodern \fscript \fdecor MS Sans Serif"
    rb"SymbolArialTimes New RomanCourier{\colortbl\red0\green0\blue0"
    + b"\r\n"
    + rb"\par \pard\plain\f0\fs20\b\i\u\tab\tx"
)
"""The format starts with this text in its window."""


def unpack_rtf(packed: bytes) -> bytes:
    """Each bit of a control byte says whether a byte follows, or a reference to earlier text."""
    if packed[_METHOD] != b"LZFu":
        return packed[_HEADER_BYTES:]
    text = bytearray(_PRESET)
    position = _HEADER_BYTES
    while position < len(packed):
        check_markup(len(text))
        control = packed[position]
        position += 1
        for bit in range(8):
            if not control >> bit & 1:
                text += packed[position : position + 1]
                position += 1
                continue
            offset, length = divmod(int.from_bytes(packed[position : position + 2], "big"), 16)
            position += 2
            distance = (len(text) - offset) % _WINDOW
            if not 0 < distance <= len(text):
                return bytes(text[len(_PRESET) :])
            for _ in range(length + _SHORTEST_COPY):
                text.append(text[-distance])
    return bytes(text[len(_PRESET) :])
