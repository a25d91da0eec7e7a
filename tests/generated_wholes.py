"""Seeded products with components, each as rule files and as plain Python that lists every assembly."""

import random
from itertools import combinations_with_replacement, product
from typing import NamedTuple

import yaml

COLOURS = ["red", "blue"]


class Item(NamedTuple):
    """An assembly of a family with no components. Sorting gives the family's own order."""

    size: int
    colour_code: int
    family: str
    rating: int
    mass: int

    @property
    def colour(self):
        return COLOURS[self.colour_code]

    @property
    def designation(self):
        return f"{self.family.upper()} {self.size} {self.colour}"


class Whole(NamedTuple):
    width: int
    drive: Item
    legs: tuple
    """The largest first."""
    cover: tuple

    @property
    def mass(self):
        return self.width + sum(item.mass for item in (self.drive, *self.legs, *self.cover))

    @property
    def designation(self):
        pieces = []
        for items in ([self.drive], self.legs, self.cover):
            alike = {item: items.count(item) for item in items}
            texts = [
                item.designation if count == 1 else f"{count} x {item.designation}" for item, count in alike.items()
            ]
            pieces.append(" & ".join(texts) or "none")
        return f"RIG {self.width}: " + " + ".join(pieces)


# Each rule across the components, in the rule language and in Python.
ACROSS = {
    "sum(leg.rating) >= load + 10 * width": lambda w, load: sum(leg.rating for leg in w.legs) >= load + 10 * w.width,
    "all(leg.colour == drive.colour)": lambda w, load: all(leg.colour == w.drive.colour for leg in w.legs),
    "any(leg.size >= drive.size)": lambda w, load: any(leg.size >= w.drive.size for leg in w.legs),
    "count(leg) >= width": lambda w, load: len(w.legs) >= w.width,
    "count(leg.colour == 'blue') <= 1": lambda w, load: sum(leg.colour == "blue" for leg in w.legs) <= 1,
    "cover or drive.size < 2": lambda w, load: bool(w.cover) or w.drive.size < 2,
    "all(cover.size >= drive.size)": lambda w, load: all(cover.size >= w.drive.size for cover in w.cover),
    "drive.mass >= 2 * count(leg) + sum(cover.size)": lambda w, load: (
        w.drive.mass >= 2 * len(w.legs) + sum(cover.size for cover in w.cover)
    ),
    "mass <= 34": lambda w, load: w.mass <= 34,
    "all(leg.size * count(leg) <= sum(leg.size) + 1)": lambda w, load: all(
        leg.size * len(w.legs) <= sum(other.size for other in w.legs) + 1 for leg in w.legs
    ),
}
# What a component is handed as its load.
LOADS = {
    "load": lambda width, legs, load: load,
    "load / max(count(leg), 1)": lambda width, legs, load: load / max(legs, 1),
    "load * width / 2": lambda width, legs, load: load * width / 2,
}


class Rig:
    """A whole with a choice of its own, one drive, some legs and an optional cover."""

    widths = (1, 2, 3)

    def __init__(self, seed):
        chance = random.Random(seed)
        self.items = {family: _items(family, chance) for family in ("mot", "leg", "cap")}
        self.least_legs = chance.choice([0, 1, 2])
        self.most_legs = chance.choice([2, 3])
        self.across = chance.sample(sorted(ACROSS), chance.choice([1, 2, 3]))
        self.drive_load, self.leg_load = chance.choice(sorted(LOADS)), chance.choice(sorted(LOADS))

    def assemblies(self, load):
        """All that pass, in the order that the manual gives: own choices, counts, and then each copy."""
        found = []
        for width, legs in product(self.widths, range(self.least_legs, self.most_legs + 1)):
            drives = [item for item in self.items["mot"] if item.rating >= LOADS[self.drive_load](width, legs, load)]
            able = [item for item in self.items["leg"] if item.rating >= LOADS[self.leg_load](width, legs, load)]
            sets_of_legs = combinations_with_replacement(sorted(able, reverse=True), legs)
            covers = [(), *((item,) for item in self.items["cap"])]
            found += [Whole(width, *parts) for parts in product(drives, sets_of_legs, covers)]
        passing = [whole for whole in found if all(ACROSS[rule](whole, load) for rule in self.across)]
        return sorted(passing, key=lambda w: (w.width, len(w.legs), len(w.cover), w.drive, w.legs, w.cover))

    def write(self, folder):
        for family, items in self.items.items():
            rows = "".join(f"{item.size},{item.colour},{item.rating},{item.mass}\n" for item in items)
            (folder / f"{family}.csv").write_text("size,colour,rating [kg],mass [kg]\n" + rows)
            write_rules(folder, _item_rules(family))
        write_rules(folder, self._own_rules())
        return folder

    def _own_rules(self):
        return {
            "family": "rig",
            "inputs": {"load": {"unit": "kg", "min": 0}},
            "choices": {"width": {"values": list(self.widths)}},
            "components": {
                "drive": {"family": "mot", "given": {"carries": self.drive_load}},
                "leg": {
                    "family": "leg",
                    "min": self.least_legs,
                    "max": self.most_legs,
                    "given": {"carries": self.leg_load},
                },
                "cover": {"family": "cap", "optional": "true"},
            },
            "values": {"mass": {"is": "width + drive.mass + sum(leg.mass) + sum(cover.mass)", "unit": "kg"}},
            "rules": [{"id": f"across-{number}", "require": rule} for number, rule in enumerate(self.across)],
            "goals": {"mass": "mass"},
            "properties": ["mass"],
            "designation": {"patterns": ["RIG {width}"]},
        }


def write_rules(folder, rules):
    text = yaml.safe_dump({"format": 1, **rules}, sort_keys=False)
    (folder / f"{rules['family']}.yaml").write_text(text, encoding="utf-8")


def _items(family, chance):
    """Ratings rise with the size. Masses need not, so the lightest is not always the smallest."""
    items = []
    for size, colour in product((1, 2, 3), range(len(COLOURS))):
        if colour == 0 or chance.random() < 0.6:
            items.append(Item(size, colour, family, 20 * size + chance.randint(0, 15), 2 * size + chance.randint(0, 5)))
    return items


def _item_rules(family):
    return {
        "family": family,
        "inputs": {"carries": {"unit": "kg", "min": 0, "load": "true"}},
        "choices": {"size": {"values": [1, 2, 3]}, "colour": {"values": COLOURS}},
        "compatibility": [{"id": "made", "table": f"{family}.csv"}],
        "rules": [{"id": "rating", "when": "given(carries)", "require": "rating >= carries"}],
        "order": ["size", "colour"],
        "parts": [{"part": "1", "name": "Body", "mass": "mass"}, {"part": "2", "name": "Pad", "kind": "wear"}],
        "designation": {"patterns": [family.upper() + " {size} {colour}"]},
    }
