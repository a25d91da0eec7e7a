"""What the data sheet of a whole has beside the blocks of any other: its components, and its parts in levels."""

from typing import NamedTuple

from configurator.context import Context
from configurator.designation.write import designate
from configurator.jobs.verdict import verdict_on
from configurator.language import say
from configurator.quoting.constituents import Constituent, constituents, own_advice
from configurator.results import Calculation, Validation


class ComponentSheet(NamedTuple):
    """Some copies that are alike, held against the duty that they are handed."""

    constituent: Constituent
    validation: Validation

    @property
    def label(self) -> str:
        """With the number of copies, if there are several."""
        if self.constituent.copies == 1:
            return self.constituent.label
        return say("{count} × {item}", count=self.constituent.copies, item=self.constituent.label)

    @property
    def title(self) -> str:
        """Its label and its designation."""
        return say("{component}: {message}", component=self.label, message=self.validation.text)


def component_sheets(context: Context, calculation: Calculation) -> list[ComponentSheet]:
    """At any level. There are none unless it is a whole."""
    sheets = []
    for each in constituents(context, calculation)[1:]:
        sheets.append(ComponentSheet(each, verdict_on(designate(each.assembly), each.request, each.assembly)))
    return sheets


def without_components(context: Context, calculation: Calculation) -> Calculation:
    """The result, less what the pages of its components show. It keeps all warnings, so that none is missed."""
    whole = constituents(context, calculation)[0]
    own = {
        "checks": [check for check in calculation.checks if check.component is None],
        "steps": [step for step in calculation.steps if step.component is None],
        "inputs": {name: value for name, value in calculation.inputs.items() if "." not in name},
        "advice": own_advice(calculation, whole),
    }
    return calculation.model_copy(update=own)
