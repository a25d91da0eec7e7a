"""Compiles a family's `plots`, and works out their figures for one assembly and duty."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from configurator.drawing.declared import figures
from configurator.drawing.local_names import LocalNames, LocalScope
from configurator.drawing.outline import Point
from configurator.rulebook.expressions.operations import BLANK
from configurator.rulebook.expressions.scope import Basis, Definition, Scope
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Family
from configurator.rulebook.files.drawing_schema import PlotSpec
from configurator.rulebook.files.rule_file import validated

_SAMPLES = 121
_MOST_INTERVALS = 6
_ABSCISSA = "x"


class Axis(NamedTuple):
    label: str
    ticks: list[float]
    """From 0 to its end."""


@dataclass(frozen=True)
class Plot:
    title: str
    x: Axis
    y: Axis
    bands: list[tuple[str, float, float]]
    curves: list[tuple[str, list[Point]]]
    points: list[tuple[str, float, float]]


class DeclaredPlot:
    def __init__(self, family: Family, spec: PlotSpec) -> None:
        names = LocalNames(family.names, {})
        self._when = names.condition(spec.when)
        self._title = Template(spec.title, names)
        self._axis_labels = [Template(axis.label, names) for axis in (spec.x, spec.y)]
        self._axis_ends = names.numbers([spec.x.to, spec.y.to])
        self._bands = [(Template(band.label, names), names.numbers(band.x)) for band in spec.bands]
        self._points = [(Template(point.label, names), names.numbers([point.x, point.y])) for point in spec.points]
        # Only a curve knows x. Resting on an input keeps what is worked out from it from being remembered.
        self._curve_names = along = LocalNames(family.names, {})
        basis = Basis(inputs=frozenset([_ABSCISSA]))
        along.definitions[_ABSCISSA] = Definition(_ABSCISSA, "number", basis, lambda _: BLANK, spec.title.place)
        self._curves = [(Template(curve.label, names), along.number(curve.y)) for curve in spec.curves]

    def plot(self, scope: Scope) -> Plot | None:
        """None where it does not apply, or an axis has no end."""
        ends = figures(self._axis_ends, scope) if self._when is None or self._when.holds(scope) else None
        if ends is None or min(ends) <= 0:
            return None
        x, y = (Axis(text.fill_anyway(scope), _ticks(end)) for text, end in zip(self._axis_labels, ends, strict=True))
        samples = np.linspace(0, x.ticks[-1], _SAMPLES)
        along = LocalScope(self._curve_names, scope, {_ABSCISSA: samples})
        curves = []
        for label, formula in self._curves:
            with np.errstate(all="ignore"):
                heights = np.broadcast_to(formula(along), samples.shape)
            if np.isfinite(heights).any():
                curves.append((label.fill_anyway(scope), list(zip(samples.tolist(), heights.tolist(), strict=True))))
        bands, points = (
            [(label.fill_anyway(scope), pair[0], pair[1]) for label, both in each if (pair := figures(both, scope))]
            for each in (self._bands, self._points)
        )
        return Plot(self._title.fill_anyway(scope), x, y, bands, curves, points)


def _ticks(end: float) -> list[float]:
    decade = 10.0 ** math.floor(math.log10(end / _MOST_INTERVALS))
    step = next(decade * factor for factor in (1, 2, 5, 10, 20) if decade * factor * _MOST_INTERVALS >= end)
    return [index * step for index in range(math.ceil(end / step) + 1)]


def declared_plots(family: Family) -> list[DeclaredPlot]:
    """Raises RuleError."""
    return family.derived(_declare_plots)


def _declare_plots(family: Family) -> list[DeclaredPlot]:
    specs = [validated(PlotSpec, entry) for file in family.files for entry in file.plots or ()]
    return [DeclaredPlot(family, spec) for spec in specs]
