"""A half section: cut and hatched above the axis, and seen from outside below it."""

from collections import defaultdict
from collections.abc import Hashable

from configurator.drawing.faces import inner_faces, outer_faces
from configurator.drawing.geometry import Segment, sides
from configurator.drawing.hatching import hatchings
from configurator.drawing.outline import Outline
from configurator.drawing.overlay import Border, Sheet, borders, chained, loops_of
from configurator.drawing.picture import Area, Look, Pen, Picture, Stroke, plain_picture
from configurator.drawing.shape import Corner, Shape, is_inferred
from configurator.rulebook.files.drawing_schema import ShapeKind


def picture_of(outline: Outline, em: float) -> Picture:
    """The areas and edges of an outline. `em` is the size of its lettering, which the hatching follows."""
    if not outline.is_half_section:
        return plain_picture(outline.shapes)
    behind, in_front = _plain_shapes(outline.shapes)
    picture = plain_picture(behind)
    shapes = [shape for shape in outline.shapes if shape.round]
    _cut_half(shapes).add_to(picture, em)
    _outside_half(shapes).add_to(picture, em)
    for shape in shapes:
        picture.strokes.extend(_shoulders(shape))
    picture.areas.extend(plain_picture(in_front).areas)
    return picture


def _plain_shapes(shapes: list[Shape]) -> tuple[list[Shape], list[Shape]]:
    """The boxes and neighbours that lie behind the round parts, and the boxes that are declared after all of them."""
    behind: list[Shape] = []
    in_front: list[Shape] = []
    for shape in shapes:
        if shape.kind == "phantom":
            behind.append(shape)
        elif not shape.round:
            in_front.append(shape)
        elif shape.kind != "slot":
            behind += in_front
            in_front = []
    return behind, in_front


def _shoulders(shape: Shape) -> list[Stroke]:
    """A bolt is not cut, so each of its steps shows as a line right across it."""
    strokes = []
    if shape.kind == "uncut" and shape.own_axis is not None:
        for start, end in sides(shape.corners):
            foot = min(start.y, end.y)
            if start.x == end.x and foot > shape.own_axis:
                pen: Pen = "inferred" if is_inferred(start, end) else "printed"
                strokes.append(Stroke(shape.kind, pen, [(start.x, foot), (start.x, 2 * shape.own_axis - foot)]))
    return strokes


class _Pile:
    """The sheets of one half, from the back to the front."""

    def __init__(self) -> None:
        self._sheets: list[Sheet] = []
        self._owners: dict[Hashable, int] = {}
        self._kinds: dict[int, ShapeKind] = {}
        self._looks: dict[int, Look] = {}

    def lay(self, surface: Hashable, kind: ShapeKind, look: Look, corners: list[Corner]) -> None:
        """Puts a sheet on top. It passes into others of the same surface with no edge."""
        owner = self._owners.setdefault(surface, len(self._owners))
        self._kinds[owner] = kind
        self._looks[owner] = look
        self._sheets.append(Sheet(owner, corners))

    def add_to(self, picture: Picture, em: float) -> None:
        """Draws what stays in sight."""
        seen = borders(self._sheets)
        cut = {owner: kind for owner, kind in self._kinds.items() if self._looks[owner] == "cut"}
        patterns = hatchings(cut, seen, em)
        for owner, kind in self._kinds.items():
            loops = loops_of(owner, seen)
            if loops and self._looks[owner] != "bare":
                picture.areas.append(Area(kind, self._looks[owner], loops, patterns.get(owner, ())))
        picture.strokes.extend(self._strokes(seen))

    def _strokes(self, seen: list[Border]) -> list[Stroke]:
        """The borders as lines, each of the kind of the sheet in front. On the axis lies only the centre line."""
        segments: dict[tuple[ShapeKind, Pen], list[Segment]] = defaultdict(list)
        for border in seen:
            if border.start[1] != 0 or border.end[1] != 0:
                pen: Pen = "inferred" if border.is_inferred else "printed"
                in_front = max(border.left, border.right)
                segments[self._kinds[in_front], pen].append((border.start, border.end))
        strokes = []
        for (kind, pen), own in segments.items():
            strokes += [Stroke(kind, pen, line) for line in chained(own)]
        return strokes


def _cut_half(shapes: list[Shape]) -> _Pile:
    """The cut faces, and behind them the far sides of the bores, the narrowest in front."""
    pile = _Pile()
    behind = []
    for shape in shapes:
        behind += inner_faces(shape)
    for face in sorted(behind, key=lambda face: -face.radius):
        pile.lay(face.surface, face.shape.kind, "bare", face.corners)
    for shape in shapes:
        if shape.is_cut:
            pile.lay(shape.part, shape.kind, "cut", shape.corners)
    return pile


def _outside_half(shapes: list[Shape]) -> _Pile:
    """The outer faces, the widest in front."""
    pile = _Pile()
    faces = []
    for shape in shapes:
        faces += outer_faces(shape)
    for face in sorted(faces, key=lambda face: face.radius):
        pile.lay(face.surface, face.shape.kind, "outside", [corner.mirrored() for corner in face.corners])
    return pile
