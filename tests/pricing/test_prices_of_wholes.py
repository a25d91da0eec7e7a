"""Prices of wholes, and prices that are multiplied by a choice."""

import random
import shutil
from collections import Counter
from decimal import Decimal

import pytest
from generated_wholes import LOADS, Rig, write_rules
from whole_duties import CONVEYOR, CONVEYOR_NAME, CONVEYOR_RULES, HOIST, MOTOR, ROPE

from configurator import Configurator, InputError
from configurator.api import built_in
from configurator.rulebook.compile import components

HEADER = "Designation,Family,Part,Surcharge,When,Multiplied by,From quantity,Price [EUR]\n"
HEAVY = 30  # kg on a leg, above which it has a surcharge


def price_list(*rows):
    return "prices.csv", (HEADER + "\n".join(rows)).encode()


class RigPrices:
    """Random prices. `in_full` adds quantity breaks, and a surcharge that rests on a leg's duty."""

    def __init__(self, rig, seed, in_full):
        chance = random.Random(seed)
        self.rig = rig
        self.own = {width: chance.randint(1, 30) for width in rig.widths}
        self.single = {item: chance.randint(20, 60) for items in rig.items.values() for item in items}
        self.breaks = {item: (chance.choice([2, 3, 4]), chance.randint(5, 19)) for item in rig.items["leg"] if in_full}
        self.surcharge = chance.randint(5, 40) if in_full else 0

    def file(self):
        rows = [f"RIG {width},,,,,,,{price}" for width, price in self.own.items()]
        rows += [f"{item.designation},,,,,,,{price}" for item, price in self.single.items()]
        rows += [f"{item.designation},,,,,,{least},{price}" for item, (least, price) in self.breaks.items()]
        if self.surcharge:
            rows.append(f",leg,,Heavy,carries > {HEAVY},,,{self.surcharge}")
        return price_list(*rows)

    def of(self, whole, load, quantity):
        total = self.own[whole.width]
        for item, copies in Counter([whole.drive, *whole.legs, *whole.cover]).items():
            least, lower = self.breaks.get(item, (1, self.single[item]))
            total += copies * (lower if copies * quantity >= least else self.single[item])
        if LOADS[self.rig.leg_load](whole.width, len(whole.legs), load) > HEAVY:
            total += self.surcharge * len(whole.legs)
        return total * quantity


@pytest.mark.parametrize("seed", range(12))
def test_the_cheapest_whole_is_that_of_brute_force_and_costs_the_quotes_sum(seed, tmp_path, monkeypatch):
    is_large = seed % 4 == 3
    if is_large:
        monkeypatch.setattr(components, "_MOST_NUMBERED", 0)
    rig = Rig(seed)
    prices = RigPrices(rig, seed, in_full=not is_large)
    product = Configurator(rig.write(tmp_path), prices=prices.file())
    for load, quantity in ((15, 1), (45, 2), (70, 1)):
        costs = {whole.designation: prices.of(whole, load, quantity) for whole in rig.assemblies(load)}
        quote = product.quote([{"family": "rig", "load": load, "quantity": quantity}], minimize="price")
        assert quote.lines[0].row_designation == min(costs, key=costs.get, default=None)
        assert quote.totals.total == min(costs.values(), default=0)


def test_the_cheapest_hoist_is_its_two_cheapest_couplings():
    rows = ["EBT 168-250-95,,,,,,,900", "EBT 194-315-118,,,,,,,800", "TK 500,,,,,,,3000", "TK 600,,,,,,,2900"]
    product = Configurator(prices=price_list(*rows))
    motor = product.select(**MOTOR, minimize="price").assembly.designation
    drum = product.select(**ROPE, power=75, speed=1480 / 80, drive_shaft=160, minimize="price").assembly.designation
    assert (motor, drum) == ("EBT 194-315-118", "TK 600")
    assert product.select(**HOIST, minimize="price").assembly.designation == f"Hoist: {motor} + {drum}"


def test_a_surcharge_with_no_family_is_charged_on_the_couplings_and_not_on_the_hoist_too():
    rows = ["EBT 168-250-95,,,,,,,900", "TK 500,,,,,,,3000", ",,,Packing,true,,,5", ",,,Drum,brake == 'drum',,,7"]
    assert [line.unit_price for line in built_in().quote([HOIST], prices=price_list(*rows)).lines] == [912, 3005]


def test_a_surcharge_that_is_for_the_hoist_has_a_line_of_its_own():
    prices = price_list(",hoist,,Matching,true,,,50", ",,,Slow,gear_ratio > 60,,,8", "Hoist,,,,,,,9000")
    own = built_in().quote([HOIST], prices=prices).lines[0]
    assert (own.designation, own.unit_price) == ("Hoist", 58)


def test_the_hoist_lends_a_price_list_no_size():
    with pytest.raises(InputError, match="has no size '7'"):
        Configurator(prices=("prices.csv", b"Size,Part,Price [EUR]\n7,fastener,1\n"))


@pytest.fixture(scope="module")
def conveyors():
    return Configurator([CONVEYOR_RULES])


def own_price(conveyors, *rows):
    return conveyors.quote([{"designation": CONVEYOR_NAME}], prices=price_list(*rows)).lines[0].unit_price


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["CV 1920 G2,,,,,,,800", ",conveyor,F1,,,,,1"], "800"),
        (["CV 1920 G2,,,,,cut_length,,0.2150"], "412.80"),
        (["CV 1920 G2,,,,,,,800", ",conveyor,,Paint,true,cut_length / 1000,,12.50"], "824"),
        (["CV 1920 G2,,,,,,,800", ",conveyor,,Long,true,cut_length / 960,,5%"], "880"),
        (["CV 1920 G2,,,,,cut_length / 6400,,3.35"], "1.01"),
        (["CV 1920 G2,,,,,goods,,3"], None),
        (["CV 1920 G2,,,,,1000 - cut_length,,3"], None),
        (["CV 1930 G2,,,,,,,800"], None),
    ],
)
def test_a_wholes_own_price(conveyors, rows, expected):
    assert own_price(conveyors, *rows) == (expected and Decimal(expected))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([",conveyor,F1,,,cut_lenght,,1"], "cut_lenght.*cut_length"),
        ([",conveyor,F1,,,1.05,,1"], "a factor needs a name"),
        ([",conveyor,F1,,,motor,,1"], "number"),
        ([",conveyor,F1,,,cut_length,,1", ",conveyor,F1,,,,,1"], "another price"),
    ],
)
def test_a_factor_that_cannot_be_meant_is_refused(conveyors, rows, message):
    with pytest.raises(InputError, match=message):
        own_price(conveyors, *rows)


def test_the_cheapest_of_2801_lengths(tmp_path):
    rules = {
        "family": "rail",
        "inputs": {"reach": {"unit": "mm", "above": 0}},
        "choices": {"cut": {"from": 200, "to": 3000, "step": 1, "unit": "mm"}},
        "rules": [{"id": "long-enough", "require": "cut >= reach"}],
        "parts": [{"part": "R1", "name": "Rail"}],
        "designation": {"patterns": ["RAIL {cut}"]},
    }
    write_rules(tmp_path, rules)
    prices = price_list(",rail,R1,,,cut / 1000,,40.00", ",rail,,Cutting,cut != 2000,,,10.00")
    quote = Configurator(tmp_path, prices=prices).quote([{"reach": 1703}, {"reach": 1803}], minimize="price")
    found = [(line.designation, line.unit_price) for line in quote.lines]
    assert found == [("RAIL 1703", Decimal("78.12")), ("RAIL 2000", 80)]


def test_the_cheapest_conveyor_may_be_a_longer_one(tmp_path):
    shutil.copytree(CONVEYOR_RULES, tmp_path, dirs_exist_ok=True)
    with (tmp_path / "prices.csv").open("a") as prices:
        prices.write(",conveyor,,,Cutting,cut_length != 2000,,,50.00,\n")
    quote = Configurator(tmp_path, prices=tmp_path / "prices.csv").quote([CONVEYOR], minimize="price")
    assert quote.lines[0].row_designation == CONVEYOR_NAME.replace("1920", "2000")
    assert quote.totals.total == (2 * 210 + 4 * 18.5 + 390) + (62 + 2 * 45) + (82 + 2 * 18)
