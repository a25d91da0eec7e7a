"""Dimensions and balloons: what they name, and that each can be read."""

from itertools import combinations, product

import numpy as np
import pytest

from configurator.api import context_of
from configurator.documents.datasheet import outline_of
from configurator.drawing.canvas import wrap_at
from configurator.drawing.geometry import Box, cross_each_other, lie_inside, sides
from configurator.drawing.items import item_numbers
from configurator.drawing.layout import lay_out, lettering_to_fit
from configurator.drawing.section import picture_of

PAGE = (32.33, 24)


def laid_out(outline, room=PAGE):
    return lay_out(outline, lettering_to_fit(outline, *room))


def collisions(layout):
    labels = [placed.figure for placed in layout.dimensions] + [balloon.frame for balloon in layout.balloons]
    lines = [*layout.centre_lines]
    for placed in layout.dimensions:
        lines += [placed.line, *placed.extension_lines]
    obstacles = [layout.outline.extent, *(Box.holding(line) for line in lines)]
    found = [pair for pair in (*combinations(labels, 2), *product(labels, obstacles)) if pair[0].overlaps(pair[1])]
    leaders = [balloon.leader for balloon in layout.balloons]
    edges = [side for placed in layout.dimensions for side in sides(placed.figure.corners)]
    found += [pair for pair in (*combinations(leaders, 2), *product(leaders, edges)) if cross_each_other(*pair)]
    frame = layout.bounds
    return found + [label for label in labels if Box.around([label, frame]) != frame]


def test_every_balloon_is_a_line_of_the_bill_and_every_line_has_one_that_can_be_read(couplings, drawn):
    for *_, designation, outline in drawn:
        layout = laid_out(outline)
        numbers = item_numbers(couplings.bom(designation).lines)
        assert len(set(numbers)) == len(numbers), designation
        assert {balloon.number for balloon in layout.balloons} == set(numbers), designation
        assert not collisions(layout), designation


def test_every_part_that_is_drawn_has_a_balloon_or_a_line_in_the_legend_that_says_why_not(drawn):
    reasons = set()
    for *_, designation, outline in drawn:
        for shape in outline.shapes:
            if shape.kind not in ("hole", "slot", "phantom") and not shape.item:
                assert shape.label and shape.label in outline.legend[shape.kind], designation
                assert shape.schematic, designation
                reasons.add(shape.label.split(",")[0])
    assert reasons == {
        "Screws of the claw ring: no item",
        "Screws of the spacer: no item",
        "Plate behind the element: no item",
        "Carrier face of the sleeve",
        "Claws",
    }


def test_a_wide_disc_gets_more_height_than_a_plain_coupling(draw):
    def height_in_em(designation):
        outline = draw(designation)
        return outline.extent.height / lettering_to_fit(outline, 1000, 24)

    assert height_in_em("S-St 300") == pytest.approx(24)
    assert height_in_em("SDDL-5-BS 300 800-40") == pytest.approx(36)


@pytest.mark.parametrize("room", [(60, 40), (37, 24), (28, 14)], ids=["dxf", "sheet", "cramped"])
def test_no_label_meets_another_at_other_scales(smallest_and_largest, room):
    for designation, outline in smallest_and_largest:
        assert not collisions(laid_out(outline, room)), designation


@pytest.mark.parametrize(
    "designation",
    ["S-BT 100 200-75", "SDDL-5-BS 300 800-40", "SDDL-5-BSV 125 315V30", "BHDDV-BS 240 560-30", "GBT 112-200-75"],
)
def test_a_brake_on_the_drive_side_and_inch_bores_keep_all_balloons_readable(couplings, draw, designation):
    layout = laid_out(draw(designation, brake_side="drive", drive_shaft="1 3/8 in", driven_shaft="1 5/8 in"))
    assert {balloon.number for balloon in layout.balloons} == set(item_numbers(couplings.bom(designation).lines))
    assert not collisions(layout)


@pytest.mark.parametrize(("hubs", "size"), [(("200", "210", "361", "368"), 100), (("411", "424", "423"), 900)])
def test_every_mix_of_hubs_has_the_balloons_of_its_own_bill(couplings, hubs, size):
    for drive, driven in product(hubs, repeat=2):
        selection = couplings.select(torque=10, size=size, drive_hub=drive, driven_hub=driven)
        layout = laid_out(outline_of(context_of(couplings), selection))
        lines = couplings.bom(selection.assembly.designation).lines
        assert {balloon.number for balloon in layout.balloons} == set(item_numbers(lines))
        assert not collisions(layout)


def test_a_leader_ends_in_a_cut_face_of_the_kind_of_its_part(smallest_and_largest):
    for designation, outline in smallest_and_largest:
        layout = laid_out(outline)
        areas = picture_of(outline, layout.em).areas
        for balloon in layout.balloons:
            anchor = np.array([balloon.anchor])
            under = [area.kind for area in areas if sum(lie_inside(anchor, loop)[0] for loop in area.loops) % 2]
            assert under == [next(shape.kind for shape in outline.shapes if shape.item == balloon.number)], designation


def test_a_diameter_that_shows_only_in_the_cut_has_one_arrow(draw):
    halves = {placed.dimension.text: placed.is_half for placed in laid_out(draw("S-St 145", drive_shaft=55)).dimensions}
    assert (halves["Ø55 H7"], halves["Ø95"], halves["Ø145"]) == (True, False, False)


def test_a_caption_keeps_a_french_colon_and_an_item_number_with_their_words():
    assert wrap_at("cote incertaine : D5", 15) == ["cote", "incertaine : D5"]
    assert wrap_at("(1) Hub; (2) Sleeve", 13) == ["(1) Hub;", "(2) Sleeve"]
