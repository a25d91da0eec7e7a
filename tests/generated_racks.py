"""Seeded wholes of wholes that use most of the rule language, as rule files and as plain Python."""

import random
from itertools import combinations, combinations_with_replacement, product
from typing import NamedTuple

from generated_wholes import write_rules


class Box(NamedTuple):
    """Of one of two rival families. `depth` is not printed for all."""

    family: str
    size: int
    mass: int
    depth: int | None


class Shelf(NamedTuple):
    boxes: tuple
    has_lamp: bool

    @property
    def mass(self):
        return 1 + sum(box.mass for box in self.boxes) + 3 * self.has_lamp


class Foot(NamedTuple):
    height: int
    pad: str | None
    is_braked: bool


class Rack(NamedTuple):
    shelves: tuple
    feet: tuple
    """None or one."""

    @property
    def boxes(self):
        return [box for shelf in self.shelves for box in shelf.boxes]

    @property
    def sizes(self):
        return [box.size for box in self.boxes]

    @property
    def mass(self):
        return sum(shelf.mass for shelf in self.shelves) + sum(foot.height / 10 for foot in self.feet)


def _unless_blank(figures, test):
    """A rule that rests on a blank is not checked, and so does not fail."""
    return not figures or None in figures or test(figures)


# Each rule across the components, in the rule language and in Python.
ACROSS = {
    "count(shelf.box) >= 3": lambda rack: len(rack.boxes) >= 3,
    "count(shelf.lamp) == 1": lambda rack: sum(shelf.has_lamp for shelf in rack.shelves) == 1,
    "count(shelf.box.size > 1) == 2": lambda rack: sum(size > 1 for size in rack.sizes) == 2,
    "sum(shelf.box.size) >= 6": lambda rack: sum(rack.sizes) >= 6,
    "sum(shelf.lamp.watts) >= 10": lambda rack: any(shelf.has_lamp for shelf in rack.shelves),
    "sum(shelf.box.depth) >= 9": lambda rack: (
        None in [box.depth for box in rack.boxes] or sum(box.depth for box in rack.boxes) >= 9
    ),
    "all(shelf.box.size > shelf.box_count)": lambda rack: all(
        box.size > len(shelf.boxes) for shelf in rack.shelves for box in shelf.boxes
    ),
    "any(shelf.box.size == 3)": lambda rack: 3 in rack.sizes,
    "alike(shelf.box.size)": lambda rack: len(set(rack.sizes)) <= 1,
    "not alike(shelf.box_count)": lambda rack: len({len(shelf.boxes) for shelf in rack.shelves}) > 1,
    "distinct(shelf.box.mass)": lambda rack: all(a.mass != b.mass for a, b in combinations(rack.boxes, 2)),
    "max(shelf.box.size) - min(shelf.box.size) == 1": lambda rack: _unless_blank(
        rack.sizes, lambda sizes: max(sizes) - min(sizes) == 1
    ),
    "min(shelf.box.depth) >= 4": lambda rack: _unless_blank(
        [box.depth for box in rack.boxes], lambda depths: min(depths) >= 4
    ),
    "first(max(shelf.box.mass), 0) * 4 >= load": lambda rack: max([0, *(box.mass for box in rack.boxes)]) * 4 >= LOAD,
    "mass + (5 if any(shelf.box.size == 2) else 0) >= 19": lambda rack: rack.mass + 5 * (2 in rack.sizes) >= 19,
    "any(foot.height >= 10 * count(shelf.box))": lambda rack: any(
        foot.height >= 10 * len(rack.boxes) for foot in rack.feet
    ),
}
LOAD = 18
_FEET = [Foot(*values) for values in product((10, 20, 30), (None, "felt"), (False, True))]


class Racks:
    """Shelves that hold boxes and may have a lamp, and an optional foot whose duty rests on the shelves."""

    def __init__(self, seed):
        chance = random.Random(seed)
        self.name, self._seed = f"rack{seed}", seed
        self.boxes = []
        for family, sizes in ((f"tin{seed}", (1, 2, 3)), (f"tub{seed}", (2, 3))):
            for size in sizes:
                self.boxes.append(Box(family, size, 2 * size + chance.randint(0, 3), chance.choice([None, 3, 4, 5])))
        self.on_request = chance.choice(self.boxes)
        self.least_shelves = chance.choice([0, 1, 2])
        rules = list(ACROSS)
        self.across = [rules[seed % len(rules)], chance.choice(rules)]

    def assemblies(self, passing=True):
        """Those that pass under LOAD. Without `passing`, also those that a rule across forbids."""
        boxes = [box for box in self.boxes if box != self.on_request]
        shelves = [Shelf(own, has_lamp) for own in _sets(boxes, 0, 2) for has_lamp in (False, True)]
        found = []
        for own in _sets(shelves, self.least_shelves, 2):
            feet = [foot for foot in _FEET if foot.height >= 10 * len(own) and not (foot.pad and foot.is_braked)]
            found += [Rack(own, own_feet) for own_feet in _sets(feet, 0, 1)]
        return [rack for rack in found if not passing or self.passes(rack)]

    def passes(self, rack):
        return all(ACROSS[rule](rack) for rule in self.across)

    def designation(self, rack):
        """With the copies in any order. The rack has no pattern of its own."""
        shelves = []
        for shelf in rack.shelves:
            boxes = " & ".join(f"{box.family} size={box.size}" for box in shelf.boxes) or "none"
            shelves.append(f"(shelf{self._seed}: {boxes} + {'LAMP 10' if shelf.has_lamp else 'none'})")
        feet = [f"FOOT {foot.height}{' felt' * bool(foot.pad)}{' B' * foot.is_braked}" for foot in rack.feet]
        return f"{self.name}: {' & '.join(shelves) or 'none'} + {' '.join(feet) or 'none'}"

    def write(self, folder):
        families = list(dict.fromkeys(box.family for box in self.boxes))
        for family in families:
            rows = [f"{box.size},{box.mass},{box.depth or ''}\n" for box in self.boxes if box.family == family]
            (folder / f"{family}.csv").write_text("size,mass,depth\n" + "".join(rows))
            write_rules(folder, self._box_rules(family))
        shelf = {
            "family": f"shelf{self._seed}",
            "components": {"box": {"family": families, "max": 2}, "lamp": {"family": "lamp", "optional": "true"}},
            "values": {"mass": "1 + sum(box.mass) + 3 * count(lamp)"},
        }
        for rules in (_LAMP, _FOOT, shelf, self._own_rules()):
            write_rules(folder, rules)

    def _box_rules(self, family):
        rules = [{"id": "small", "effect": "warn", "require": "size > 1", "message": "It is small."}]
        if family == self.on_request.family:
            rare = f"size != {self.on_request.size}"
            rules.append({"id": "rare", "effect": "on_request", "require": rare, "message": "it is rarely made"})
        return {
            "family": family,
            "line": f"boxes{self._seed}",
            "choices": {"size": {}},
            "compatibility": [{"id": "made", "table": f"{family}.csv"}],
            "rules": rules,
            "compare": ["mass"],
        }

    def _own_rules(self):
        return {
            "family": self.name,
            "inputs": {"load": {}},
            "components": {
                "shelf": {"family": f"shelf{self._seed}", "min": self.least_shelves, "max": 2},
                "foot": {"family": "foot", "optional": "true", "given": {"clears": "10 * count(shelf)"}},
            },
            "values": {"mass": "sum(shelf.mass) + sum(foot.height) / 10"},
            "rules": [{"id": f"across-{number}", "require": rule} for number, rule in enumerate(self.across)],
            "goals": {"mass": "mass"},
            "properties": ["mass"],
        }


def _sets(items, least, most):
    return [own for count in range(least, most + 1) for own in combinations_with_replacement(items, count)]


_LAMP = {"family": "lamp", "choices": {"watts": {"values": [10]}}, "designation": {"patterns": ["LAMP {watts}"]}}
_FOOT = {
    "family": "foot",
    "inputs": {"clears": {}},
    "choices": {
        "height": {"from": 10, "to": 30, "step": 10},
        "pad": {"values": ["felt"], "optional": "true"},
        "braked": {"kind": "flag"},
    },
    "groups": [{"id": "sole", "at_most": 1, "of": ["pad", "braked"]}],
    "rules": [{"id": "clears", "require": "height >= clears"}],
    "designation": {
        "patterns": [
            {"text": "FOOT {height} B", "when": "braked"},
            {"text": "FOOT {height} {pad}", "when": "known(pad)"},
            "FOOT {height}",
        ]
    },
}
