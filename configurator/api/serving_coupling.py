"""All that is known of one designation, whatever the duty, for the page that it has to itself."""

from pydantic import BaseModel

from configurator.api.serving_prices import Price, price_of, with_chosen_prices
from configurator.api.serving_whole import Whole, take_apart
from configurator.context import Context
from configurator.documents.overview import own_drawing
from configurator.engine.assembly import Assembly
from configurator.engine.deadline import time_limit
from configurator.jobs.bom import bill_of_material
from configurator.jobs.catalogue import catalogue
from configurator.jobs.validate import validate
from configurator.quoting.draft import HeldFile
from configurator.results import Bom, Erratum, Validation


class Portrait(BaseModel):
    """The verdict on a designation. Only a valid one has the rest."""

    validation: Validation
    catalogue: str = ""
    bom: Bom | None = None
    drawing: str | None = None
    whole: Whole | None = None
    errata: list[Erratum] = []
    price: Price | None = None
    price_problem: str | None = None


def portray(context: Context, designation: str, prices: HeldFile | None) -> Portrait:
    """`prices` takes the place of the server's list."""
    context, price_problem = with_chosen_prices(context, prices)
    with time_limit(context.time_limit):
        validation = validate(context, designation, {})
        if validation.status != "valid" or validation.assembly is None:
            return Portrait(validation=validation)
        assembly, _ = context.recall(validation)
        return Portrait(
            validation=validation,
            catalogue=assembly.family.catalogue,
            bom=bill_of_material(context, validation.assembly.designation),
            drawing=own_drawing(context, validation),
            whole=take_apart(context, validation, margins=[]),
            errata=_errata_of(context, assembly),
            price=price_of(context, validation),
            price_problem=price_problem,
        )


def _errata_of(context: Context, assembly: Assembly) -> list[Erratum]:
    """Those of its family that apply to it."""
    family = assembly.family
    applying = {str(erratum.spec.id) for erratum in family.errata if erratum.applies.holds(assembly.fixed)}
    if not applying:
        return []
    listed = catalogue(context, {"family": family.id}, limit=0).families[0]
    return [erratum for erratum in listed.errata if erratum.id in applying]
