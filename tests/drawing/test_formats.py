"""The SVG, the DXF and the plot, read back."""

import io
import math
from xml.etree import ElementTree

import ezdxf
import pytest
from ezdxf import bbox

from configurator import InputError
from configurator.api import context_of
from configurator.documents.datasheet import drawing_svg, plot_svgs, render

HOSTILE = '</text><script>x("1")</script> & %%c \\U+0041'
TAGGED = """\
drawing:
  shapes: [{label: "{tag}", x: [0, width], y: [0, 50]}]
  dimensions: [{label: "{tag}", x: [0, width], suffix: "{tag}"}]
  notes: ["{tag}"]
"""


def elements(svg, tag):
    return list(ElementTree.fromstring(svg).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def texts(svg):
    return [element.text for element in elements(svg, "text")]


def points(element):
    return [tuple(map(float, pair.split(","))) for pair in element.get("points").split()]


def read_dxf(data):
    return ezdxf.read(io.StringIO(data.decode()))


def test_the_svg_is_to_scale_and_says_what_it_is(couplings):
    svg = drawing_svg(context_of(couplings), couplings.validate("S-St 300"))
    [edges] = [path.get("d") for path in elements(svg, "path") if path.get("stroke-linecap")]
    xs, ys = zip(*(map(float, pair.split(",")) for pair in edges.replace("M", " ").split()), strict=True)
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(330 / 300, rel=1e-3)
    assert {"S-St 300", "330", "Ø300", "Ø200", "Ø140 max", "131.5", "Drive side", "200", "020"} <= set(texts(svg))
    assert "Outline to scale" in " ".join(texts(svg))


@pytest.mark.parametrize("designation", ["E 50", "SDDL-5 100", "BHDDV-BS 500 900-30", "TKVSG 10200", "H 67-140"])
def test_lettering_is_legible_on_a_phone(couplings, designation):
    root = ElementTree.fromstring(drawing_svg(context_of(couplings), couplings.validate(designation)))
    sizes = [float(element.get("font-size")) for element in root.iter() if element.get("font-size")]
    assert min(sizes) * 360 / float(root.get("viewBox").split()[2]) >= 9.5


def test_users_text_stays_text_in_a_drawing(block_with):
    blocks = block_with(TAGGED)
    result = blocks.validate("BLK 100", tag=HOSTILE)
    svg = drawing_svg(context_of(blocks), result)
    assert HOSTILE in texts(svg)
    assert not elements(svg, "script")
    space = read_dxf(render(context_of(blocks), result, "dxf")).modelspace()
    written = [text.dxf.text for text in space.query("TEXT")]
    assert any("<script>" in text for text in written)
    assert not any("%%" in text or "\\U+" in text for text in written)
    assert "\\" not in space.query("DIMENSION").first.dxf.text


def test_an_svg_has_no_styles_and_no_links(couplings, engine_duty):
    result = couplings.validate("VSGA-10-70-11-150-1", **engine_duty)
    for svg in (drawing_svg(context_of(couplings), result), *plot_svgs(context_of(couplings), result)):
        names = {name for each in ElementTree.fromstring(svg).iter() for name in (each.tag.split("}")[1], *each.attrib)}
        assert not names & {"style", "class", "href", "id", "image", "script"}


def test_a_drawing_of_an_unsuitable_coupling_says_so(couplings):
    result = couplings.validate("S-St 100", torque=5000)
    assert "UNSUITABLE for the duty" in texts(render(context_of(couplings), result, "svg"))
    assert (
        read_dxf(render(context_of(couplings), result, "dxf"))
        .modelspace()
        .query("TEXT[text=='UNSUITABLE for the duty']")
    )


def test_the_dxf_is_full_size_in_mm_with_layers_and_dimensions(couplings):
    document = read_dxf(
        render(context_of(couplings), couplings.validate("SDDL-5-BS 230 560-30", drive_shaft=90), "dxf")
    )
    space = document.modelspace()
    assert document.units == ezdxf.units.MM
    assert not document.audit().has_errors
    assert {each.dxf.layer for each in space} == {
        *("BODY", "ELEMENT", "ATTACHMENT", "SLOT", "UNCUT"),
        *("SCHEMATIC", "HATCH", "CENTRE", "DIMENSIONS", "ITEMS", "TEXT"),
    }
    extents = bbox.extents(space.query("LWPOLYLINE"))
    assert (*extents.extmin.vec2, *extents.extmax.vec2) == (0, -280, 458.5, 280)
    dimensions = space.query("DIMENSION")
    measured = sorted(round(each.get_measurement(), 3) for each in dimensions)
    assert measured == [30, 35, 81, 90, 110, 160, 160, 170, 190, 207.5, 230, 458.5, 560]
    shown = {part.text for each in dimensions for part in each.virtual_entities() if part.dxftype() == "MTEXT"}
    assert {"458.5", "%%c560", "%%c90 H7", "%%c110 max"} <= shown


@pytest.mark.parametrize("designation", ["SDDL-5-BSV 230 500V30", "TKSG 400", "VSGM-10-45-11-6C-1", "KG 168-254"])
def test_the_dxf_has_the_hatching_and_the_balloons_of_the_svg(couplings, designation):
    result = couplings.validate(designation)
    svg = drawing_svg(context_of(couplings), result)
    document = read_dxf(render(context_of(couplings), result, "dxf"))
    assert not document.audit().has_errors
    space = document.modelspace()
    angles = [line.angle for hatch in space.query("HATCH") if hatch.pattern for line in hatch.pattern.lines]
    slopes = []
    for path in elements(svg, "path"):
        if path.get("stroke-width") == "0.45":
            lines = [
                [tuple(map(float, end.split(","))) for end in line.split()] for line in path.get("d").split("M")[1:]
            ]
            (x1, y1), (x2, y2) = max(lines, key=lambda line: math.dist(*line))
            slopes.append(math.degrees(math.atan2(y1 - y2, x2 - x1)) % 180)
    assert slopes == pytest.approx(angles, abs=1)
    assert set(angles) == {45, 135}
    in_balloons = [text.text for text in elements(svg, "text") if text.get("font-size") == "11.04"]
    assert sorted(text.dxf.text for text in space.query("TEXT[layer=='ITEMS']")) == sorted(in_balloons) != []


@pytest.mark.parametrize(
    ("language", "words"), [("de", ["Antriebsseite", "obere Hälfte"]), ("fr", ["Côté menant", "moitié supérieure"])]
)
def test_a_drawing_in_another_language_has_its_words_and_commas_and_the_same_balloons(couplings, language, words):
    svg, dxf = (couplings.datasheet("GBT 112-200-75", format=each, language=language) for each in ("svg", "dxf"))
    space = read_dxf(dxf).modelspace()
    figures = [
        part.text for each in space.query("DIMENSION") for part in each.virtual_entities() if part.dxftype() == "MTEXT"
    ]
    assert ("Ø64,5" in texts(svg), "%%c64,5" in figures) == (True, True)
    for written in (texts(svg), [text.dxf.text for text in space.query("TEXT")]):
        assert all(word in " ".join(written) for word in words)
        # The hub for the drum, the drum and the screws have no part number, and stand third, fourth and sixth.
        assert {"102", "104", "3", "4", "010", "6"} <= set(written)


def test_the_plot_puts_the_resonance_where_the_two_mass_model_does(couplings, engine_duty):
    [svg] = plot_svgs(context_of(couplings), couplings.validate("VSGA-10-70-11-150-1", **engine_duty))
    # Size 10 at 70 Shore prints 15.2 kNm/rad, and inertias of 0.169 and 0.0884 kg·m².
    # Six cylinders fire three times a turn.
    frequency = math.sqrt(15200 * (1 / (1.8 + 0.169) + 1 / (0.9 + 0.0884))) / (2 * math.pi)
    speed = 60 * frequency / 3
    assert {f"Resonance at {speed:.1f} rpm", f"Natural frequency, {frequency:.2f} Hz"} <= set(texts(svg))

    ticks = {each.text: float(each.get("x")) for each in elements(svg, "text") if each.get("text-anchor") == "middle"}

    def in_rpm(x):
        return 1000 * (x - ticks["0"]) / (ticks["1000"] - ticks["0"])

    band, marker = elements(svg, "rect")[1], elements(svg, "circle")[0]
    left = float(band.get("x"))
    assert [in_rpm(left), in_rpm(left + float(band.get("width")))] == pytest.approx([700, 2200], abs=1)
    assert in_rpm(float(marker.get("cx"))) == pytest.approx(speed, abs=1)
    centre = float(marker.get("cx")), float(marker.get("cy"))
    curves = [points(line) for line in elements(svg, "polyline") if len(points(line)) > 10]
    assert [min(math.dist(centre, point) for point in curve) < 2 for curve in curves] == [True, True]


def test_there_is_no_plot_without_engine_data(couplings):
    assert plot_svgs(context_of(couplings), couplings.validate("VSGA-10-70-11-150-1", torque=500, cylinders=6)) == []
    assert plot_svgs(context_of(couplings), couplings.validate("S-St 300")) == []


def test_a_result_with_no_assembly_has_no_documents(couplings):
    result = couplings.validate("S-St 301")
    assert (drawing_svg(context_of(couplings), result), plot_svgs(context_of(couplings), result)) == (None, [])
    with pytest.raises(InputError, match="no assembly"):
        render(context_of(couplings), result, "pdf")


def test_an_unknown_format_is_refused(couplings):
    with pytest.raises(InputError, match="pdf, svg, dxf"):
        render(context_of(couplings), couplings.validate("S-St 300"), "png")


@pytest.mark.parametrize("format", ["svg", "dxf"])
def test_a_family_with_no_drawing_has_only_a_pdf(block_with, format):
    blocks = block_with()
    result = blocks.validate("BLK 100")
    assert drawing_svg(context_of(blocks), result) is None
    with pytest.raises(InputError, match="no drawing for BLK 100"):
        render(context_of(blocks), result, format)
