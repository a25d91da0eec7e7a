"""The shape of the `drawing` and `plots` sections of a rule file. docs/drawings.md explains them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from configurator.rulebook.files.entry import Entry, Text, Texts, short_for
from configurator.rulebook.files.schema import ClauseSpec

ShapeKind = Literal["body", "element", "attachment", "hole"]
Pair = Annotated[list[Text], Field(min_length=2, max_length=2)]


class HelperSpec(Entry):
    """A value that only the drawing uses."""

    expression: Text = Field(alias="is")


class PlacedSpec(Entry):
    """What shapes and dimensions share."""

    when: Text | None = None
    origin: Literal["left", "right"] = Field("left", alias="from", description="The end that x is measured from.")


class ShapeSpec(PlacedSpec):
    """One part in the side view: a round part with steps, or a box."""

    kind: ShapeKind = Field("body", description="Sets its colour and its DXF layer.")
    label: Text | None = Field(None, description="Its name in the legend.")
    x: list[Text] = Field(min_length=2, description="Where it starts, steps and ends, in mm.")
    diameter: Texts = Field([], description="Of a round part: one for each step.")
    bore: Text | None = None
    y: Pair | None = Field(None, description="Of a box: its bottom and its top.")
    schematic: Text | None = Field(None, description="True, or a condition, where a figure of it is not printed.")

    @model_validator(mode="after")
    def _is_round_or_a_box(self) -> Self:
        """Refuses keys that do not fit together."""
        if bool(self.diameter) == bool(self.y):
            raise ValueError("a shape needs either diameter or y")
        if self.y and (self.bore or len(self.x) != 2):
            raise ValueError("a shape with y is a box, with two values of x and no bore")
        if self.diameter and len(self.diameter) != len(self.x) - 1:
            raise ValueError(f"{len(self.x)} values of x need {len(self.x) - 1} of diameter, one for each step")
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
