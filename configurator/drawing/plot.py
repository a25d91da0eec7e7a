"""Compiles a family's `plots`, and works out their figures for one assembly and duty."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from configurator.drawing.geometry import Point
from configurator.drawing.local_names import LocalNames, LocalScope, applies, figures
from configurator.rulebook.expressions.expression import Expression
from configurator.rulebook.expressions.operations import BLANK
from configurator.rulebook.expressions.scope import Basis, Definition, Scope
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Family
from configurator.rulebook.files.drawing_schema import PlotSpec
from configurator.rulebook.files.rule_file import validated

_SAMPLES = 121  # of a curve
_MOST_INTERVALS = 6  # of an axis
_ROUND_STEPS = (1, 2, 5, 10, 20)
_ABSCISSA = "x"


class Axis(NamedTuple):
    """An axis that starts at 0."""

    label: str
    ticks: list[float]

    @property
    def end(self) -> float:
        """The highest value that it shows."""
        return self.ticks[-1]


@dataclass(frozen=True)
class Plot:
    """The figures of one plot. Each band, curve and point starts with its label."""

    title: str
    x: Axis
    y: Axis
    bands: list[tuple[str, float, float]]
    """With the two values of x between which it lies."""
    curves: list[tuple[str, list[Point]]]
    points: list[tuple[str, float, float]]
    """With its x and y."""


class DeclaredPlot:
    """A plot, with expressions in place of its figures."""

    def __init__(self, family: Family, spec: PlotSpec) -> None:
        names = LocalNames(family.names, {})
        self._when = names.condition(spec.when)
        self._title = Template(spec.title, names)
        self._x_label = Template(spec.x.label, names)
        self._y_label = Template(spec.y.label, names)
        self._axis_ends = names.numbers([spec.x.to, spec.y.to])
        self._bands = [(Template(band.label, names), names.numbers(band.x)) for band in spec.bands]
        self._points = [(Template(point.label, names), names.numbers([point.x, point.y])) for point in spec.points]
        self._curve_names = _names_with_x(family, spec)
        self._curves = [(Template(curve.label, names), self._curve_names.number(curve.y)) for curve in spec.curves]

    def plot(self, scope: Scope) -> Plot | None:
        """The plot of one assembly and duty. None where it does not apply, or an axis has no end."""
        if not applies(self._when, scope):
            return None
        ends = figures(self._axis_ends, scope)
        if ends is None or min(ends) <= 0:
            return None
        x = Axis(self._x_label.fill_anyway(scope), _ticks(ends[0]))
        y = Axis(self._y_label.fill_anyway(scope), _ticks(ends[1]))
        return Plot(
            self._title.fill_anyway(scope),
            x,
            y,
            bands=_labelled_pairs(self._bands, scope),
            curves=self._sampled_curves(x.end, scope),
            points=_labelled_pairs(self._points, scope),
        )

    def _sampled_curves(self, x_end: float, scope: Scope) -> list[tuple[str, list[Point]]]:
        """Each curve as points across the whole axis. One with no value anywhere is left out."""
        samples = np.linspace(0, x_end, _SAMPLES)
        along = LocalScope(self._curve_names, scope, {_ABSCISSA: samples})
        curves = []
        for label, formula in self._curves:
            with np.errstate(all="ignore"):
                heights = np.broadcast_to(formula(along), samples.shape)
            if np.isfinite(heights).any():
                points = list(zip(samples.tolist(), heights.tolist(), strict=True))
                curves.append((label.fill_anyway(scope), points))
        return curves


def _names_with_x(family: Family, spec: PlotSpec) -> LocalNames:
    """The names of a curve, which alone knows x."""
    names = LocalNames(family.names, {})
    # Resting on an input keeps what is worked out from x from being remembered.
    basis = Basis(inputs=frozenset([_ABSCISSA]))
    names.definitions[_ABSCISSA] = Definition(_ABSCISSA, "number", basis, lambda _: BLANK, spec.title.place)
    return names


def _labelled_pairs(declared: list[tuple[Template, list[Expression]]], scope: Scope) -> list[tuple[str, float, float]]:
    """The bands or points whose two figures are both known."""
    pairs = []
    for label, expressions in declared:
        pair = figures(expressions, scope)
        if pair:
            pairs.append((label.fill_anyway(scope), pair[0], pair[1]))
    return pairs


def _ticks(end: float) -> list[float]:
    """From 0 to `end` or just past it, in the smallest round step that does not make too many."""
    decade = 10.0 ** math.floor(math.log10(end / _MOST_INTERVALS))
    steps = [decade * factor for factor in _ROUND_STEPS]
    step = min(step for step in steps if step * _MOST_INTERVALS >= end)
    return [index * step for index in range(math.ceil(end / step) + 1)]


def declared_plots(family: Family) -> list[DeclaredPlot]:
    """The family's plots. Raises RuleError."""
    return family.derived(_declare_plots)


def _declare_plots(family: Family) -> list[DeclaredPlot]:
    """Holds the `plots` sections against their schema, and compiles them."""
    specs = []
    for file in family.files:
        specs += [validated(PlotSpec, entry) for entry in file.plots or ()]
    return [DeclaredPlot(family, spec) for spec in specs]
