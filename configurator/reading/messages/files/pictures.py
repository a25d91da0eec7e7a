"""Tells a logo from a picture that may say something."""

import io
import warnings

from configurator.language import to_say
from configurator.reading.sheets.containers import refusing_damage
from configurator.textfile.decoding import UnreadableError

UNREAD_PICTURE = to_say("is a picture, which cannot be read")
LOGO_PIXELS = (400, 150)
LOGO_POINTS = (230, 85)
"""The most width and height on a page: about 8 by 3 cm."""

_PICTURE_STARTS = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\x00", b"MM\x00*")


def is_picture(data: bytes) -> bool:
    """Whether the file is PNG, JPEG, GIF or TIFF."""
    return data.startswith(_PICTURE_STARTS)


def is_logo(data: bytes) -> bool:
    """Whether a picture is small. Only its header is read."""
    from PIL import Image

    try:
        with refusing_damage(), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF")) as picture:
                return is_logo_in_pixels(*picture.size)
    except (UnreadableError, Image.DecompressionBombError):
        return False


def is_logo_in_pixels(width: float, height: float) -> bool:
    """Whether a picture of this size in a mail is a logo."""
    return width <= LOGO_PIXELS[0] and height <= LOGO_PIXELS[1]


def is_logo_in_points(width: float, height: float) -> bool:
    """Whether a picture of this size on a page is a logo."""
    return width <= LOGO_POINTS[0] and height <= LOGO_POINTS[1]
