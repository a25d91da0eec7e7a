"""Made-up products in the shapes of real ones: a feature tree, a car of wide tables, and a priced product."""

import random
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import combinations, product
from pathlib import Path


def write_family(folder: Path, name: str, choices: dict[str, str], body: list[str]) -> None:
    """A rule file whose designation lists every choice. `body` are its other lines."""
    lines = ["format: 1", f"family: {name}", "choices:"]
    lines += [f"  {choice}: {declaration}" for choice, declaration in choices.items()]
    pattern = " ".join(f"{{{choice}}}" for choice in choices)
    lines += [*body, f'designation: {{patterns: ["{name.upper()} {pattern}"]}}']
    (folder / f"{name}.yaml").write_text("\n".join(lines), encoding="utf-8")


def write_table(path: Path, rows: list[tuple[object, ...]]) -> None:
    """The first row is the header."""
    path.write_text("\n".join(",".join(map(str, row)) for row in rows), encoding="utf-8")


def write_feature_tree(folder: Path, flags: int, seed: int = 0) -> None:
    """Groups of flags under a parent, some of which exclude each other, and rules across the groups."""
    chance, names = random.Random(seed), [f"f{i}" for i in range(flags)]
    clauses, start = [["f0"]], 1
    while start < flags:
        parent, group = chance.choice(names[:start]), names[start : start + chance.choice([2, 3, 5, 20])]
        clauses += [[f"not {child}", parent] for child in group]
        clauses.append([f"not {parent}", *group])
        if chance.random() < 0.5:
            clauses += [[f"not {one}", f"not {other}"] for one, other in combinations(group, 2)]
        start += len(group)
    for _ in range(flags // 8):
        one, other = chance.sample(names[flags // 4 :], 2)
        clauses.append([f"not {one}", chance.choice([other, f"not {other}"])])
    rules = [f"  - {{id: c{i}, quiet: true, require: {' or '.join(clause)}}}" for i, clause in enumerate(clauses)]
    write_family(folder, "tree", dict.fromkeys(names, "{kind: flag}"), ["rules:", *rules])


def write_car(folder: Path, choices: int, seed: int = 0) -> None:
    """Two main choices, on which wide tables make every other one depend."""
    chance = random.Random(seed)
    values = {f"v{i}": [f"x{code}" for code in range(8 if i < 2 else chance.randint(2, 5))] for i in range(choices)}
    tables = []
    for i in range(2, choices - 1):
        names = ("v0", "v1", f"v{i}", f"v{i + 1}")
        rows = [row for row in product(*(values[name] for name in names)) if chance.random() < 0.6]
        write_table(folder / f"t{i}.csv", [names, *rows])
        tables.append(f"  - {{id: t{i}, table: t{i}.csv}}")
    declared = {name: f"{{values: [{', '.join(listed)}]}}" for name, listed in values.items()}
    write_family(folder, "car", declared, ["compatibility:", *tables])


@dataclass
class PricedProduct:
    """Each value of each choice has a price and a mass. The cheapest within a limit on the mass is wanted."""

    prices: list[list[Decimal]]
    masses: list[list[Decimal]]
    pairs: dict[tuple[int, int], list[tuple[int, int]]] = field(default_factory=dict)
    """For two choices, the values that go together."""

    @staticmethod
    def closely_knit(seed: int, choices: int = 45, values: int = 7, tables: int = 135) -> "PricedProduct":
        """With random tables of two choices that each allow 80 %."""
        chance = random.Random(seed)
        prices = [[Decimal(chance.randint(10, 999)) for _ in range(values)] for _ in range(choices)]
        masses = [[Decimal(chance.randint(1, 40)) for _ in range(values)] for _ in range(choices)]
        pairs = {}
        for two in chance.sample(list(combinations(range(choices), 2)), tables):
            pairs[two] = [row for row in product(range(values), repeat=2) if chance.random() < 0.8]
        return PricedProduct(prices, masses, pairs)

    def write(self, folder: Path) -> None:
        """As the family `priced`, with the choices c0, c1 and so on."""
        indices = range(len(self.prices))
        for i in indices:
            figures = zip(self.prices[i], self.masses[i], strict=True)
            rows = [(value, f"{price:f}", f"{mass:f}") for value, (price, mass) in enumerate(figures)]
            write_table(folder / f"t{i}.csv", [(f"c{i}", f"price{i} [-]", f"mass{i} [kg]"), *rows])
        for (i, j), allowed in self.pairs.items():
            write_table(folder / f"t{i}-{j}.csv", [(f"c{i}", f"c{j}"), *allowed])
        tables = [*(f"t{i}" for i in indices), *(f"t{i}-{j}" for i, j in self.pairs)]
        body = [
            "inputs: {mass_limit: {unit: kg, above: 0}}",
            "compatibility:",
            *(f"  - {{id: {table}, table: {table}.csv}}" for table in tables),
            "values:",
            f"  cost: {{is: {' + '.join(f'price{i}' for i in indices)}}}",
            f"  mass: {{is: {' + '.join(f'mass{i}' for i in indices)}, unit: kg}}",
            "rules: [{id: light, when: given(mass_limit), require: mass <= mass_limit}]",
            "order: [cost]",
            "properties: [cost, mass]",
        ]
        write_family(folder, "priced", {f"c{i}": "{kind: number}" for i in indices}, body)
