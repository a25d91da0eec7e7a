"""A user's rule file keeps a name that a built-in input also has."""

import shutil

import pytest
from support import ROOT, answer

from configurator import Configurator

LATER_INPUTS = [
    "max_speed", "driver", "driven_machine", "poles", "shaft_gap", "insulating", "replace_in_place", "axial_travel",
    "rope_speed", "reeving_efficiency", "drive_balancing_key", "driven_balancing_key",
]  # fmt: skip


def own_coupling(tmp_path, old, new):
    """The stored family, which uses the built-in methods, with one change."""
    folder = shutil.copytree(ROOT / "tests" / "stored" / "rules-1", tmp_path / "rules-1")
    path = folder / "example-claw.yaml"
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")
    return Configurator(folder)


def test_a_product_line_of_its_own_keeps_the_names(tmp_path):
    inputs = "".join(f"  {name}: {{unit: kg, above: 0}}\n" for name in LATER_INPUTS)
    rules = "".join(f"  - {{id: {name}, require: width >= {name}}}\n" for name in LATER_INPUTS)
    text = f"format: 1\nfamily: cart\ninputs:\n{inputs}choices:\n  width: {{values: [1, 9]}}\nrules:\n{rules}"
    (tmp_path / "cart.yaml").write_text(text + 'designation: {patterns: ["CART {width}"]}\n', "utf-8")
    product = Configurator(tmp_path)
    for name in LATER_INPUTS:
        assert answer(product.select(**{name: 4})) == "CART 9"
    assert answer(product.select(power=200, speed=1480, max_speed=3600)) == "BHDD 240"


def test_a_coupling_family_keeps_the_names_for_its_inputs(tmp_path):
    inputs = "".join(f"  {name}: {{values: [small, large]}}\n" for name in LATER_INPUTS)
    rules = "".join(f"  - {{id: own-{name}, require: \"size == 60 or {name} == 'small'\"}}\n" for name in LATER_INPUTS)
    product = own_coupling(tmp_path, "rules:\n", f"inputs:\n{inputs}rules:\n{rules}")
    for name in LATER_INPUTS:
        assert answer(product.select(torque=25, speed=1000, family="example-claw", **{name: "large"})) == "XC 60"
        assert answer(product.select(torque=3000, family="tschan-s", **{name: "large"})) == "S-St 300"
    drum = {"radial_load": 50000, "duty_class": "M6", "load_spectrum": "L3"}
    assert answer(product.select(power=75, speed=1480, gear_ratio=80, **drum)) == "Hoist: E 168 + TK 500"


def test_a_coupling_family_keeps_the_names_for_its_values(tmp_path):
    values = "".join(f"  {name}: 7\n" for name in (*LATER_INPUTS, "K_A"))
    product = own_coupling(tmp_path, "values:\n  connection", f"values:\n{values}  connection")
    assert answer(product.select(torque=25, speed=1000)) == "XC 40"
    assert answer(product.select(power=200, speed=1480, max_speed=3600)) == "BHDD 240"
    assert product.validate("XC 40", speed=1000, max_speed=90000).status == "on_request"


@pytest.mark.parametrize(
    ("load", "expected"),
    [({"peak_torque": 10}, "valid"), ({"peak_torque": 1e5}, "unsuitable"), ({"max_speed": 1e5}, "unsuitable")],
)
def test_a_family_on_the_built_in_methods_is_sized_for_their_loads(load, expected):
    product = Configurator(ROOT / "tests" / "stored" / "rules-1")
    assert product.validate("XC 40", torque=25, speed=1000, **load).status == expected
