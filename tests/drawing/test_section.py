"""What a half section shows above and below the axis."""

import math

import pytest

from configurator.api import context_of
from configurator.documents.datasheet import outline_of
from configurator.drawing.geometry import Box, sides
from configurator.drawing.hatching import hatch_lines
from configurator.drawing.picture import Hatching
from configurator.drawing.section import picture_of

FLANGES = """\
drawing:
  section: half
  inferred: {lip: 90}
  shapes:
    - {item: A, x: [0, 30], diameter: 60, bore: 20}
    - {item: A, x: [20, 40], diameter: 100, bore: 20}
    - {item: B, x: [40, 60], diameter: 100, bore: 20}
    - {kind: element, x: [60, lip], diameter: 50, bore: 20}
    - {kind: uncut, circle: 80, around: 6, x: [14, 20, 50], diameter: [12, 8]}
    - {kind: slot, x: [0, 40], diameter: 26, bore: 20}
"""


@pytest.fixture
def picture_with(block_with):
    def picture(sections):
        blocks = block_with(sections)
        return picture_of(outline_of(context_of(blocks), blocks.validate("BLK 100")), em=5)

    return picture


def size(area):
    return sum((x2 - x1) * (y1 + y2) / 2 for loop in area.loops for (x1, y1), (x2, y2) in sides(loop))


def box(area):
    return Box.holding(point for loop in area.loops for point in loop)


def cut(picture, kind):
    return [area for area in picture.areas if (area.kind, area.look) == (kind, "cut")]


def test_pieces_of_a_part_are_one_face_less_what_lies_in_it(picture_with):
    left, right = cut(picture_with(FLANGES), "body")
    keyway, shank = 40 * 3, 8
    assert size(left) == pytest.approx(20 * 20 + 20 * 40 - keyway - 20 * shank)
    assert size(right) == pytest.approx(20 * 40 - 10 * shank)


def test_neighbours_are_hatched_differently_an_element_crosswise_and_a_screw_not_at_all(picture_with):
    picture = picture_with(FLANGES)
    angles = {
        kind: [[each.angle for each in area.hatchings] for area in cut(picture, kind)]
        for kind in ("body", "element", "uncut")
    }
    assert angles == {"body": [[45], [135]], "element": [[45, 135]], "uncut": [[]]}


def test_the_lower_half_shows_outer_faces_and_the_heads_of_bolts_but_no_bore(picture_with):
    below = [area for area in picture_with(FLANGES).areas if box(area).top <= 0]
    assert not any(area.hatchings for area in below)
    assert sorted(box(area) for area in below if area.kind == "body") == [
        (0, -30, 20, 0),
        (20, -50, 40, 0),
        (40, -50, 60, 0),
    ]
    # Of six bolts on a radius of 40, one is straight below and one 60° from it.
    assert sorted(box(area) for area in below if area.kind == "uncut") == [(14, -46, 20, -34), (14, -26, 20, -14)]


def test_only_the_edge_whose_place_is_inferred_is_marked(picture_with):
    marked = [point for stroke in picture_with(FLANGES).strokes if stroke.pen == "inferred" for point in stroke.points]
    assert Box.holding(marked) == (90, -25, 90, 25)


def test_teeth_are_seen_where_they_stand_on_their_circle(picture_with):
    shapes = "[{x: [0, 10], diameter: 100, bore: 60, around: 4, turned: 0.5, share: 0.5}]"
    [tooth] = picture_with(f"drawing: {{section: half, shapes: {shapes}}}").areas
    assert box(tooth) == pytest.approx((0, -50 * math.cos(math.pi / 8), 10, -50 * math.cos(3 * math.pi / 8)))


def test_a_slanted_edge_cuts_what_lies_under_it(picture_with):
    shapes = "[{x: [0, 30], diameter: 20}, {kind: element, profile: [[0, 0], [0, 60], [30, 0]]}]"
    [rest] = cut(picture_with(f"drawing: {{section: half, shapes: {shapes}}}"), "body")
    assert size(rest) == pytest.approx(10 * 10 / 2)


def test_a_box_covers_the_round_parts_only_if_it_is_declared_after_them(picture_with):
    flat, shaft = "{kind: attachment, x: [5, 10], y: [-5, 0]}", "{x: [0, 30], diameter: 20}"
    assert picture_with(f"drawing: {{section: half, shapes: [{shaft}, {flat}]}}").areas[-1].kind == "attachment"
    assert picture_with(f"drawing: {{section: half, shapes: [{flat}, {shaft}]}}").areas[0].kind == "attachment"


def test_without_section_a_round_part_is_drawn_whole_and_unhatched(picture_with):
    areas = picture_with("drawing: {shapes: [{x: [0, 30], diameter: 60, bore: 20}]}").areas
    assert [box(area) for area in areas] == [(0, -10, 30, 10), (0, 10, 30, 30), (0, -30, 30, -10)]
    assert not any(area.hatchings for area in areas)


def test_hatch_lines_leave_out_a_hole():
    loops = [Box(0, 0, 100, 100).corners, Box(20, 20, 60, 70).corners]
    length = sum(math.dist(*line) for line in hatch_lines(loops, Hatching(45, 0.5)))
    assert length * 0.5 == pytest.approx(100 * 100 - 40 * 50, rel=1e-3)


def test_no_two_parts_that_touch_are_hatched_alike(smallest_and_largest):
    for designation, outline in smallest_and_largest:
        hatched_beside = {}
        for area in picture_of(outline, em=5).areas:
            if len(area.hatchings) == 1:
                edges = [Box.holding(side) for loop in area.loops for side in sides(loop)]
                alike = hatched_beside.setdefault(area.hatchings, [])
                assert not any(share_a_stretch(edge, other) for edge in edges for other in alike), designation
                alike += edges
        assert len(hatched_beside) > 1, designation


def share_a_stretch(one, other):
    if one.left == one.right == other.left == other.right:
        return one.bottom < other.top and other.bottom < one.top
    return one.bottom == one.top == other.bottom == other.top and one.left < other.right and other.left < one.right
