"""The shape of the `drawing` and `plots` sections of a rule file. docs/drawings.md explains them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from configurator.rulebook.files.entry import Entry, Text, Texts, short_for
from configurator.rulebook.files.schema import ClauseSpec

ShapeKind = Literal["body", "element", "attachment", "lining", "uncut", "hole", "slot", "phantom"]
Pair = Annotated[list[Text], Field(min_length=2, max_length=2)]
CornerSpec = Annotated[list[Text], Field(min_length=2, max_length=3)]


class HelperSpec(Entry):
    """A value that only the drawing uses."""

    expression: Text = Field(alias="is")


class PlacedSpec(Entry):
    """What shapes and dimensions share."""

    when: Text | None = None
    origin: Literal["left", "right"] = Field("left", alias="from", description="The end that x is measured from.")


class ShapeSpec(PlacedSpec):
    """A part in the side view, or a piece of one: round with steps, round with a profile, or a box."""

    kind: ShapeKind = Field("body", description="Sets its colour, its hatching and its DXF layer.")
    label: Text | None = Field(None, description="Its name in the legend.")
    item: Text | None = Field(None, description="Its line of the bill of material: the part number, or else the name.")
    x: list[Text] = Field([], min_length=2, description="Where it starts, steps and ends, in mm.")
    diameter: Texts = Field([], description="Of a round part: one for each step.")
    bore: Text | None = None
    y: Pair | None = Field(None, description="Of a box: its bottom and its top.")
    profile: list[CornerSpec] = Field(
        [], min_length=3, description="Of a round part: the corners of its cut, each as x, diameter and any radius."
    )
    circle: Text | None = Field(None, description="Of a bolt or a hole: the diameter on which its own axis lies.")
    around: Text | None = Field(None, description="How many of it stand around the axis.")
    turned: Text | None = Field(None, description="From the cut to the first of them, as a share of their pitch.")
    share: Text | None = Field(None, description="How much of their pitch each takes up.")
    schematic: Text | None = Field(None, description="True, or a condition, where a figure of it is not printed.")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        """Refuses measures that do not fit together."""
        if self.profile:
            if self.x or self.diameter or self.bore or self.y:
                raise ValueError("a shape with a profile has no x, diameter, bore or y")
            return self
        if not self.x:
            raise ValueError("a shape needs x, or a profile")
        if bool(self.diameter) == bool(self.y):
            raise ValueError("a shape needs either diameter or y")
        if self.y and (self.bore or len(self.x) != 2):
            raise ValueError("a shape with y is a box, with two values of x and no bore")
        if self.diameter and len(self.diameter) != len(self.x) - 1:
            raise ValueError(f"{len(self.x)} values of x need {len(self.x) - 1} of diameter, one for each step")
        return self

    @model_validator(mode="after")
    def _can_stand_around_the_axis(self) -> Self:
        """Refuses keys for repeating a shape that would change nothing."""
        if self.circle and (self.bore or not self.diameter):
            raise ValueError("a shape on a circle has x and diameter, and no bore")
        if self.around and self.y:
            raise ValueError("a box cannot stand around the axis")
        if (self.turned or self.share) and (self.circle or not self.around):
            raise ValueError("turned and share go with around, and not with circle")
        return self


class DimensionSpec(PlacedSpec):
    """A length, a height or a diameter that is measured in the drawing."""

    label: Text = Field(description="Its name in the data sheet's table.")
    x: Pair | None = Field(None, description="The two ends of a length.")
    y: Pair | None = Field(None, description="The two ends of a height.")
    diameter: Text | None = None
    suffix: Text | None = Field(None, description="Stands after the figure, as a tolerance does.")

    @model_validator(mode="after")
    def _measures_one_thing(self) -> Self:
        """Refuses a dimension with no measure, or with several."""
        given = [measure for measure in (self.x, self.y, self.diameter) if measure]
        if len(given) != 1:
            raise ValueError("a dimension needs one of x, y and diameter")
        return self


class DrawingSpec(Entry):
    """The outline of an assembly, to scale."""

    values: dict[Text, Annotated[HelperSpec, short_for("is", HelperSpec)]] = Field(
        {}, description="Names that only the drawing knows."
    )
    inferred: dict[Text, Annotated[HelperSpec, short_for("is", HelperSpec)]] = Field(
        {}, description="Values that are not printed. An edge that rests on one is marked, and gets no dimension."
    )
    section: Literal["half"] | None = Field(None, description="Cut above the axis, and seen from outside below it.")
    length: Text | None = Field(None, description="From the left end to the right end, in mm.")
    ends: Pair | None = Field(None, description="What to call the left end and the right end.")
    shapes: list[ShapeSpec] = Field([], description="A later one covers an earlier one.")
    dimensions: list[DimensionSpec] = Field([], description="Each figure is measured, never written.")
    notes: list[Annotated[ClauseSpec, short_for("text", ClauseSpec)]] = Field(
        [], description="What is left out or inferred."
    )


class AxisSpec(Entry):
    """An axis of a plot."""

    label: Text
    to: Text = Field(description="The axis runs from 0 to this at least.")


class CurveSpec(Entry):
    """A line in a plot."""

    label: Text
    y: Text = Field(description="An expression, which may use x.")


class BandSpec(Entry):
    """A shaded range of x."""

    label: Text
    x: Pair


class PointSpec(Entry):
    """A marked point in a plot."""

    label: Text
    x: Text
    y: Text


class PlotSpec(Entry):
    """A diagram on the data sheet."""

    title: Text
    when: Text | None = None
    x: AxisSpec
    y: AxisSpec
    bands: list[BandSpec] = Field([], description="Shaded ranges of x.")
    curves: list[CurveSpec] = Field([], description="Lines across the whole x axis.")
    points: list[PointSpec] = Field([], description="Marked points.")
