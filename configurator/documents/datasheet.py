"""The data sheet of one calculation, and its drawing and plots."""

import json
import re
from collections.abc import Iterator
from importlib.resources import files

from configurator.context import Context
from configurator.documents.datasheet_content import sheet_content
from configurator.documents.datasheet_whole import component_sheets
from configurator.documents.drawings_together import Captioned, dxf_of, svg_of
from configurator.documents.fonts import SHEET_TYPEFACE, warn_of
from configurator.documents.verdict import verdict_of
from configurator.drawing.declared import declared_drawing
from configurator.drawing.outline import Outline
from configurator.drawing.plot import Plot, declared_plots
from configurator.drawing.plot_svg import plot_svg
from configurator.errors import InputError, quoted
from configurator.language import say
from configurator.results import Calculation

FORMATS = ("pdf", "svg", "dxf")
_PAGES_OF_A_LEAF = 2
_PAGE_OF_A_PDF = re.compile(rb"/Type\s*/Page\b")


def render(context: Context, calculation: Calculation, format: str) -> bytes:
    """The data sheet as "pdf", or its drawing alone as "svg" or "dxf". Raises InputError."""
    if format not in FORMATS:
        raise InputError(
            say("format takes {formats}, not {given}", formats=", ".join(FORMATS), given=quoted(format)), "format"
        )
    if calculation.assembly is None:
        raise InputError(say("this result has no assembly, so it has no data sheet"), "designation")
    designation = calculation.assembly.designation
    if format == "pdf":
        return _typeset(_content_with_components(context, calculation))
    drawings = _drawings(context, calculation)
    if not drawings:
        raise InputError(
            say(
                "the rule files declare no drawing for {designation}; its data sheet is a PDF", designation=designation
            ),
            "format",
        )
    alarm = verdict_of(calculation).alarm
    if format == "svg":
        return svg_of(drawings, designation, alarm).encode()
    return dxf_of(drawings, alarm)


def drawing_svg(context: Context, calculation: Calculation) -> str | None:
    """The outline drawing as SVG. None where there is no assembly or no drawing."""
    drawings = _drawings(context, calculation)
    if not drawings or calculation.assembly is None:
        return None
    return svg_of(drawings, calculation.assembly.designation, verdict_of(calculation).alarm)


def plot_svgs(context: Context, calculation: Calculation) -> list[str]:
    """Each plot that the duty has the figures for, as SVG."""
    return [plot_svg(plot) for plot in _plots(context, calculation)]


def outline_of(context: Context, calculation: Calculation) -> Outline | None:
    """The shapes and dimensions of the assembly, if its family declares a drawing."""
    if calculation.assembly is None:
        return None
    assembly, scope = context.recall(calculation)
    drawing = declared_drawing(assembly.family)
    if drawing is None:
        return None
    return drawing.outline(scope, calculation.assembly.designation)


def _drawings(context: Context, calculation: Calculation) -> list[Captioned]:
    """The assembly's own; or, of a whole that has none, those of its components."""
    if calculation.assembly is None:
        return []
    outline = outline_of(context, calculation)
    if outline:
        return [Captioned(outline, calculation.assembly.designation)]
    drawings = []
    drawn: tuple[str, ...] = ()
    for sheet in component_sheets(context, calculation):
        outline = outline_of(context, sheet.validation)
        if outline and not sheet.constituent.path.startswith(drawn):
            drawings.append(Captioned(outline, sheet.title))
            drawn += (f"{sheet.constituent.path}.",)
    return drawings


def _content_with_components(context: Context, calculation: Calculation) -> dict[str, object]:
    """The blocks of the assembly, and among them those of each component."""
    content = _content(context, calculation, is_component=False)
    components = []
    for sheet in component_sheets(context, calculation):
        inner = _content(context, sheet.validation, is_component=True) | {"label": sheet.label}
        if content["order_text"] is None:
            inner["order_text"] = None
        components.append(inner)
    return content | {"components": components}


def _content(context: Context, calculation: Calculation, is_component: bool) -> dict[str, object]:
    """The blocks of one assembly."""
    assert calculation.assembly is not None
    outline, plots = outline_of(context, calculation), _plots(context, calculation)
    return sheet_content(context, calculation, calculation.assembly, outline, plots, is_component)


def _plots(context: Context, calculation: Calculation) -> list[Plot]:
    """The family's plots that the duty has the figures for."""
    if calculation.assembly is None:
        return []
    assembly, scope = context.recall(calculation)
    plots = [declared.plot(scope) for declared in declared_plots(assembly.family)]
    return [plot for plot in plots if plot]


def _texts_in(content: object) -> Iterator[str]:
    """Every text in plain data."""
    if isinstance(content, str):
        yield content
    elif isinstance(content, dict):
        yield from _texts_in(list(content.values()))
    elif isinstance(content, list | tuple):
        for member in content:
            yield from _texts_in(member)


def _font_notes(content: dict[str, object]) -> list[str]:
    """A note for each block of the sheet that has a character which would print as a box."""
    texts = []
    for block, data in content.items():
        texts.append((say("Data sheet, field {name}", name=block), "".join(_texts_in(data))))
    return SHEET_TYPEFACE.notes_on(texts)


def _typeset(content: dict[str, object]) -> bytes:
    """The PDF. One that runs just over the front and back of a leaf is set tighter, if that makes it fit."""
    warn_of(_font_notes(content))
    pdf = _compile(content | {"is_tight": False})
    if _count_pages(pdf) == _PAGES_OF_A_LEAF + 1:
        tight = _compile(content | {"is_tight": True})
        if _count_pages(tight) <= _PAGES_OF_A_LEAF:
            return tight
    return pdf


def _count_pages(pdf: bytes) -> int:
    """Of a PDF by typst, which leaves the entries of its pages uncompressed."""
    return len(_PAGE_OF_A_PDF.findall(pdf))


def _compile(content: dict[str, object]) -> bytes:
    """The PDF that datasheet.typ sets from this content."""
    import typst

    source = files("configurator.documents").joinpath("datasheet.typ").read_bytes()
    # A lone surrogate, which a command line can bring, is no text to typst.
    data = json.dumps(content, ensure_ascii=False).encode(errors="replace").decode()
    return typst.compile(source, font_paths=SHEET_TYPEFACE.fonts, sys_inputs={"sheet": data})
