"""Which parts a family's bills of material can hold. It errs towards yes, and never lists the assemblies."""

import math
from itertools import product

from configurator.jobs.parts import part_key
from configurator.pricing.tariff import FASTENER
from configurator.rulebook.expressions.scope import Scope
from configurator.rulebook.expressions.template import Template
from configurator.rulebook.family import Family, Part
from configurator.rulebook.spelling import fold

_MOST_COMBINATIONS = 3000  # of the choices that one text rests on


class KnownParts:
    """Answers for one family, and remembers the texts that it has worked out."""

    def __init__(self, family: Family) -> None:
        self._family = family
        self._texts: dict[Template, set[str] | None] = {}

    def has(self, part: str, variant: str) -> bool:
        """Whether some bill of material may have this part, by number or name, in this variant or any."""
        meant = self.meant_by(part)
        if not variant:
            return bool(meant)
        return any(self._can_read(each.texts.get("variant"), part_key(variant)) for each in meant)

    def meant_by(self, part: str) -> list[Part]:
        """The entries of the rule file that may have this number, or else this name."""
        key = part_key(part)
        numbered = [each for each in self._family.parts if self._can_read(each.texts.get("part"), key)]
        return numbered or [each for each in self._family.parts if self._is_named(each, key)]

    def _is_named(self, part: Part, key: str) -> bool:
        """Whether the key is the part's name, or its kind. No name is all digits."""
        if key == FASTENER:
            return part.spec.kind == FASTENER
        name = part.texts["name"].english
        first_group = name.groups[0]
        fixed_start = "" if first_group.optional else fold(first_group.pieces[0])
        return not key.isdigit() and key.startswith(fixed_start.lstrip("0")) and self._can_read(name, key)

    def _can_read(self, template: Template | None, key: str) -> bool:
        """Whether a template gives this text for some values of the choices."""
        if template is None:
            return False
        if template not in self._texts:
            self._texts[template] = self._all_texts(template)
        texts = self._texts[template]
        return texts is None or key in texts

    def _all_texts(self, template: Template) -> set[str] | None:
        """The key of every text that a template gives. None if there are too many to work out."""
        names = sorted(template.basis.choices)
        values = [self._family.choices[name].values for name in names]
        if math.prod(map(len, values)) > _MOST_COMBINATIONS:
            return None
        texts = set()
        for combination in product(*values):
            scope = Scope(self._family.definitions, dict(zip(names, combination, strict=True)))
            texts.add(part_key(template.fill_anyway(scope.with_inputs({}))))
        return texts
