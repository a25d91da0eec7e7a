"""A made-up product of any size: a chain of choices, with a table between each pair of neighbours."""

import random
from dataclasses import dataclass
from pathlib import Path

VALUES = 6


@dataclass
class Product:
    tables: list[list[tuple[int, int, int, int]]]
    """Table i has rows of: the value of choice i, that of the next, a rating and a mass. The last closes the ring."""

    @staticmethod
    def generate(choices: int, seed: int = 0) -> "Product":
        chance = random.Random(seed)
        pairs = [(own, following) for own in range(1, VALUES + 1) for following in range(1, VALUES + 1)]
        tables = []
        for _ in range(choices):
            kept = [pair for pair in pairs if pair[0] == pair[1] or chance.random() < 0.55]
            tables.append(
                [(*pair, 100 * pair[0] + chance.randrange(100), 10 * pair[0] + chance.randrange(30)) for pair in kept]
            )
        return Product(tables)

    def count(self) -> int:
        """How many assemblies there are."""
        ways = {(value, value): 1 for value in range(1, VALUES + 1)}
        for table in self.tables:
            extended: dict[tuple[int, int], int] = {}
            for (start, end), number in ways.items():
                for following in (row[1] for row in table if row[0] == end):
                    extended[start, following] = extended.get((start, following), 0) + number
            ways = extended
        return sum(number for (start, end), number in ways.items() if start == end)

    def write(self, folder: Path) -> None:
        indices = range(len(self.tables))
        for i, table in enumerate(self.tables):
            header = f"c{i},c{(i + 1) % len(self.tables)},rating{i} [N],mass{i} [kg]"
            (folder / f"t{i}.csv").write_text("\n".join([header, *(",".join(map(str, row)) for row in table)]))
        each = f"each: {{i: {list(indices)}}}"
        (folder / "chain.yaml").write_text(f"""\
format: 1
family: chain
inputs:
  force: {{unit: N, above: 0}}
  mass_limit: {{unit: kg, above: 0}}
choices:
  c<i>: {{{each}, values: {list(range(1, VALUES + 1))}}}
compatibility:
  - {{{each}, id: t<i>, table: t<i>.csv}}
values:
  mass: {{is: {" + ".join(f"mass{i}" for i in indices)}, unit: kg}}
rules:
  - {{{each}, id: strong-<i>, require: rating<i> >= force}}
  - {{id: light, when: given(mass_limit), require: mass <= mass_limit}}
order: [mass]
properties: [mass]
designation:
  patterns: ["CHAIN {"-".join(f"{{c{i}}}" for i in indices)}"]
""")
