"""The seller's logo. Settings and saved quotes hold the picture itself, as a data URL, and never its path."""

import base64
import io
import warnings
from functools import lru_cache
from typing import Annotated, NamedTuple

from pydantic import BeforeValidator

from configurator.language import say
from configurator.pricing.money import count_text

LOGO_BYTES = 150 * 1024
LOGO_SIDE = 3000  # pixels
_LOGOS_REMEMBERED = 8


class Picture(NamedTuple):
    """A logo that is known to be whole."""

    data: bytes
    kind: str
    """`png` or `jpeg`."""
    width: int
    height: int

    def scale_to_fit(self, width: float, height: float) -> float:
        """The factor that makes the picture as large as a box of this size allows."""
        return min(width / self.width, height / self.height)

    def as_plain_png(self) -> bytes:
        """The picture with no stated resolution, by which a spreadsheet would scale it."""
        from PIL import Image

        file = io.BytesIO()
        Image.open(io.BytesIO(self.data)).convert("RGBA").save(file, "PNG", icc_profile=None)
        return file.getvalue()


def is_data_url(value: object) -> bool:
    """Whether it is text that holds a file, rather than naming one."""
    return isinstance(value, str) and value.lstrip().startswith("data:")


def picture_of(data_url: str) -> Picture:
    """The picture in a data URL. Raises ValueError, whose text follows the name of the setting."""
    head, _, encoded = data_url.strip().partition(",")
    if not head.endswith(";base64"):
        raise ValueError(say("takes a data URL in base64, as in data:image/png;base64,iVBOR…"))
    try:
        data = base64.b64decode("".join(encoded.split()), validate=True)
    except ValueError:
        raise ValueError(say("is not valid base64")) from None
    return _opened(data)


@lru_cache(maxsize=_LOGOS_REMEMBERED)
def _opened(data: bytes) -> Picture:
    """Decodes all of the picture, so that a damaged one is refused here and not in the middle of a document."""
    from PIL import Image

    if len(data) > LOGO_BYTES:
        raise ValueError(say("is larger than the limit of {most} kB", most=LOGO_BYTES // 1024))
    too_wide = say("is larger than the limit of {most} pixels a side", most=count_text(LOGO_SIDE))
    try:
        with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
            image = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
        if max(image.size) <= LOGO_SIDE:
            image.load()
            Image.open(io.BytesIO(data)).verify()
    except Image.DecompressionBombError:
        raise ValueError(too_wide) from None
    except (OSError, SyntaxError, ValueError):
        raise ValueError(say("is not a whole PNG or JPEG picture")) from None
    if max(image.size) > LOGO_SIDE:
        raise ValueError(too_wide)
    kind = "png" if image.format == "PNG" else "jpeg"
    return Picture(data, kind, image.width, image.height)


def _as_data_url(value: object) -> str:
    """The bytes of a picture, or a data URL, as a data URL that names its true kind."""
    if isinstance(value, bytes):
        picture = _opened(value)
    elif is_data_url(value):
        picture = picture_of(str(value))
    else:
        raise ValueError(
            say(
                "takes the picture itself here, as a data URL (data:image/png;base64,…); only a settings file that "
                "is opened by its path may name a file"
            )
        )
    return f"data:image/{picture.kind};base64,{base64.b64encode(picture.data).decode()}"


Logo = Annotated[str, BeforeValidator(_as_data_url)]
