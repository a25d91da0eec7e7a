"""Prices of wholes, and prices that are multiplied by a choice."""

import random
import shutil
from collections import Counter
from decimal import Decimal
from itertools import combinations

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
    """Random prices, with quantity breaks and a surcharge that rests on a leg's duty."""

    def __init__(self, rig, seed):
        chance = random.Random(seed)
        self.rig = rig
        self.own = {width: chance.randint(1, 30) for width in rig.widths}
        self.single = {item: chance.randint(20, 60) for items in rig.items.values() for item in items}
        self.breaks = {item: (chance.choice([2, 3, 4]), chance.randint(5, 19)) for item in rig.items["leg"]}
        self.surcharge = chance.randint(5, 40)

    def file(self):
        rows = [f"RIG {width},,,,,,,{price}" for width, price in self.own.items()]
        rows += [f"{item.designation},,,,,,,{price}" for item, price in self.single.items()]
        rows += [f"{item.designation},,,,,,{least},{price}" for item, (least, price) in self.breaks.items()]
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
    if seed % 4 == 3:
        monkeypatch.setattr(components, "_MOST_NUMBERED", 0)
    rig = Rig(seed)
    prices = RigPrices(rig, seed)
    product = Configurator(rig.write(tmp_path), prices=prices.file())
    for load, quantity in ((15, 1), (45, 2), (70, 1)):
        costs = {whole.designation: prices.of(whole, load, quantity) for whole in rig.assemblies(load)}
        quote = product.quote([{"family": "rig", "load": load, "quantity": quantity}], minimize="price")
        assert quote.lines[0].row_designation == min(costs, key=costs.get, default=None)
        assert quote.totals.total == min(costs.values(), default=0)


def cheapest_by_quote(product, **row):
    quote = product.quote([row], minimize="price")
    return quote.lines[0].row_designation, quote.totals.total


@pytest.mark.parametrize("seed", [0, 2, 5, 7])
def test_wholes_inside_a_whole_are_priced_under_their_own_duty_and_reach_breaks_together(seed, tmp_path):
    rig = Rig(seed)
    prices = RigPrices(rig, seed)
    plant = {
        "family": "plant",
        "inputs": {"goods": {"unit": "kg", "min": 0}},
        "components": {"rig": {"family": "rig", "min": 1, "max": 2, "given": {"load": "goods / count(rig)"}}},
        "rules": [{"id": "room", "require": "sum(rig.width) >= 3"}],
    }
    write_rules(rig.write(tmp_path), plant)
    product = Configurator(tmp_path, prices=prices.file(), time_limit=3600)
    for goods in (40, 110):
        totals = [prices.of(whole, goods, 1) for whole in rig.assemblies(goods) if whole.width >= 3]
        halves = rig.assemblies(goods / 2)
        totals += [prices.of(whole, goods / 2, 2) for whole in halves if whole.width >= 2]
        singly = sorted((prices.of(whole, goods / 2, 1), whole.width) for whole in halves)
        few = [each for width in rig.widths for each in [own for own in singly if own[1] == width][:2]]
        totals += [one[0] + other[0] for one, other in combinations(few, 2) if one[1] + other[1] >= 3]
        assert cheapest_by_quote(product, family="plant", goods=goods)[1] == min(totals, default=0)


@pytest.mark.parametrize("most_numbered", [5000, 0], ids=["numbered", "with their own choices"])
@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["PIN 1,,,,,,3,2", "PIN 2,,,,,,,5"], ("SET: 3 x PIN 1", 6)),
        (["PIN 1,,,,,,4,2", "PIN 2,,,,,,,3"], ("SET: 2 x PIN 2", 6)),
        (["PIN 1,,,,,,5,1", "PIN 2,,,,,,3,7"], ("SET: 3 x PIN 2", 21)),
        (["PIN 2,,,,,,9,7"], ("SET: 2 x PIN 1", 0)),
    ],
)
def test_copies_reach_their_first_break_together(tmp_path, monkeypatch, most_numbered, rows, expected):
    monkeypatch.setattr(components, "_MOST_NUMBERED", most_numbered)
    write_rules(tmp_path, {"family": "pin", "choices": {"size": {"values": [1, 2]}}} | designated("PIN {size}"))
    write_rules(
        tmp_path,
        {
            "family": "set",
            "inputs": {"room": {}},
            "rules": [{"id": "room", "require": "room > 0"}],
            "components": {"pin": {"family": "pin", "min": 2, "max": 4}},
        }
        | designated("SET"),
    )
    assert cheapest_by_quote(Configurator(tmp_path, prices=price_list(*rows)), family="set", room=1) == expected


def designated(pattern):
    return {"designation": {"patterns": [pattern]}}


def test_two_couplings_that_are_alike_reach_a_break(tmp_path):
    handed = {"speed": "1000"}
    pair = {"coupling": {"family": ["nor-mex", "tschan-s"], "min": 2, "max": 2, "passes": ["torque"], "given": handed}}
    write_rules(tmp_path, {"family": "pair", "components": pair} | designated("PAIR"))
    prices = price_list("E 97,,,,,,,80", "E 112,,,,,,,100", "E 112,,,,,,2,70")
    assert cheapest_by_quote(Configurator(tmp_path, prices=prices), family="pair", torque=20) == (
        "PAIR: 2 x E 112",
        140,
    )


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
