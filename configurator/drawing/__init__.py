"""Outline drawings and plots, as the rule files declare them."""

from configurator.drawing.declared import declared_drawing
from configurator.drawing.plot import declared_plots
from configurator.rulebook.family import Family


def check(family: Family) -> None:
    """Compiles the family's `drawing` and `plots`. Raises RuleError."""
    declared_drawing(family)
    declared_plots(family)
