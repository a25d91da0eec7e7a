"""Headers in eight languages and several layouts, unknown columns, and the places where a unit may stand."""

import pytest


@pytest.mark.parametrize(
    "header",
    [
        "Line no.;Order qty;Coupling;Spare part;Cost centre;Plant;Delivery date;Unit price",
        "Pos.;Bestellmenge;Bezeichnung;Ersatzteil;Kostenstelle;Werk;Liefertermin;Preis [EUR]",
        "Poste;Quantité;Désignation;Pièce de rechange;Centre de coût;Usine;Date de livraison;Prix unitaire",
        "Posición;Cantidad;Denominación;Repuesto;Centro de coste;Planta;Fecha de entrega;Precio",
        "Riga;Q.tà;Designazione;Ricambio;Centro di costo;Stabilimento;Data di consegna;Prezzo",
        "Posição;Qtd.;Designação;Peça de reposição;Centro de custo;Fábrica;Prazo de entrega;Preço",
        "Regel;Aantal;Koppeling;Onderdeel;Kostenplaats;Vestiging;Leverdatum;Prijs",
        "Lp.;Ilosc;Sprzeglo;Część zamienna;MPK;Zakład;Termin dostawy;Cena",
    ],
)
def test_own_fields_are_read_and_bookkeeping_is_harmless(items_of, header):
    (item,) = items_of(f"{header}\n7;3;S-St 100;Intermediate ring;4711 A;Hub North;12.03.2027;82,50\n")
    assert (item.reference, item.quantity, item.text, item.part) == ("7", 3, "S-St 100", "Intermediate ring")
    assert (item.remarks, item.fault) == ([], None)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Site conditions [°C]", "70"),
        ("Tamb °C", "70"),
        ("MD_KNM", "12"),
        ("Throw in mm", "70"),
        ("Foo", "70 °C"),
        ("Foo", "max. 2,5kNm"),
        ("Foo", '2 3/8"'),
        ("Foo", "Ø80"),
        ("Hallentemperatur", "70"),
        ("Plant temperature", "70"),
        ("", "70"),
    ],
)
def test_an_unknown_column_with_a_unit_holds_its_rows(items_of, header, cell):
    content = f"Qty;Designation;{header}\n1;E 97;{cell}\n1;E 112;\n"
    held, free = items_of(content)
    name = header or "Column C"
    assert f'--map "{name}=' in held.fault
    assert free.fault is None
    assert items_of(content, mapping={name: ""})[0].fault is None


def test_the_unit_of_an_unknown_column_in_a_unit_row_a_format_or_json(items_of, xlsx_of):
    def in_degrees(sheet):
        sheet["B2"].number_format = '0" °C"'

    for content in (
        "Designation;Foo\n;°C\nE 97;70\n",
        xlsx_of(in_degrees, A=[["Designation", "Foo"], ["E 97", 70]]),
        '{"designation": "E 97", "foo": "70 °C"}',
    ):
        (item,) = items_of(content)
        assert "--map" in item.fault


@pytest.mark.parametrize(
    ("header", "cell", "remarks"),
    [
        ("Application", "Cooling pump", ["Cooling pump"]),
        ("Description", "ring only", ["ring only"]),
        ("Uwagi", "70 °C", ["70 °C"]),
        ("Foo", "runs inside the hall at 70 °C", ["runs inside the hall at 70 °C"]),
        ("Foo", "Pb82", ["Pb82"]),
        ("Stainless", "x", ["Stainless"]),
        ("Stainless", "nein", []),
        ("ATEX zone", "1", ["ATEX zone 1"]),
        ("Foo", "P-101A", []),
        ("Foo", "12", []),
        ("Delivery time [weeks]", "6", []),
        ("Unit", "ST", []),
        ("Unit", "Boiler 3", ["Boiler 3"]),
    ],
)
def test_other_cells_are_remarks_or_harmless(items_of, header, cell, remarks):
    (item,) = items_of(f"Designation;Qty;{header}\nE 97;1;{cell}\n")
    assert (item.remarks, item.fault) == (remarks, None)


@pytest.mark.parametrize(
    "content",
    [
        "Torque;Unit;Speed\n12;kNm;980",
        "Drehmoment;;Drehzahl;\n12;kNm;980;rpm",
        "Torque;Speed;Einheit\n12;980;kNm",
        "Torque unit;Speed;Torque\nkNm;980;12",
        '{"torque": 12, "speed": 980, "torque_unit": "kNm"}',
        "Enquiry 17, all torques in kNm\nTorque;Speed\n12;980",
        "Drehmomente in kNm\nTorque;Speed\n12;980",
        "Torque;Speed\n[kNm];[1/min]\n12;980",
        "Duty;;Qty\nTorque;Speed;\nkNm;rpm;pcs\n12;980;1",
    ],
)
def test_a_unit_counts_wherever_it_stands(lines_of, content):
    (line,) = lines_of(content)
    assert line.inputs == {"torque": 12_000, "speed": 980}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Torque [Nm];Unit\n12;kNm", "both in Nm and in kNm"),
        ("Torque;Unit\n12;kW", "not clear what 'kW'"),
        ("Torque;Unit\n12;\n12;kNm", "has no unit"),
        ("Designation;Qty;Unit\nE 97;2;box", "not clear what 'box'"),
        ("Torque;Speed\n12;980\n\nAll torques in kNm", "may mean that 'Torque' is in kNm"),
        ("Torque;Remark\n12;kNm!? no: in kNm", "may mean"),
        ("HP pumps\nPower;Speed\n12;980", "may mean that 'Power' is in HP"),
        ("Torques in kNm, 70 °C\nTorque;Speed\n12;980", "may mean"),
    ],
)
def test_a_unit_in_doubt_holds_the_row(items_of, content, cause):
    assert cause in items_of(content)[0].fault


@pytest.mark.parametrize(
    ("header", "cell", "expected"),
    [
        ("Power [hp]", "ca. 100", 74.57),
        ("Power [PS]", "75 (55 kW)", 55.16),
        ("Power", "18,5 kW (25,2 PS)", 18.5),
        ("Drive shaft [cm]", "Ø4,8 k6", 48),
        ("Drive shaft", "47,5m6", 47.5),
        ("Drive shaft [in]", "1-7/8", 47.625),
        ("Power", "hp 100", 74.57),
        ("Power [hp]", "1.0E+02", 74.57),
    ],
)
def test_a_cell_keeps_its_columns_unit_and_the_files_mark(lines_of, header, cell, expected):
    (line,) = lines_of(f"Designation;Speed;{header}\nE 265;1480;{cell}\n")
    name = "power" if header.startswith("Power") else "drive_shaft"
    assert line.inputs[name] == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize(("cell", "cause"), [("45/55", "two ratings"), ("30-37", "range"), ("2 x 55", "several")])
def test_two_figures_are_refused_under_any_unit(lines_of, cell, cause):
    assert cause in lines_of(f"Power [hp];Speed\n{cell};1480\n")[0].message


def test_a_unit_that_looks_like_a_range_keeps_the_files_mark(lines_of):
    assert lines_of("Power;Speed\n7,5;1.480 min-1\n")[0].inputs["speed"] == 1480


def test_a_shaft_in_inches_keeps_its_unit(items_of):
    assert items_of("Torque;Drive shaft [in]\n100;2\n")[0].inputs["drive_shaft"] == "2.0 in"


@pytest.mark.parametrize(
    ("content", "quantities"),
    [
        ("Menge;Bezeichnung\n2,000;E 97\n10,000 ST;E 97", [2, 10]),
        ("Qty,Designation\n2.000,E 97", [2]),
        ("Menge\tBezeichnung\tPreis\n2,000\tE 97\t82,50", [2]),
        ("Menge\tBezeichnung\n2,000\tE 97\n1.200,000\tE 97", [2, 1200]),
        ('Qty,Designation,Price\n"2,000",E 97,82.50', [2000]),
        ("Menge;Bezeichnung\n2,000;E 97\n5;E 97", [None, 5]),
        ('Qty,Designation\n"2,000",E 97', [None]),
        ("Ilość;Sprzęgło\n4 szt.;E 97\n2,5;E 97\n;E 97 3 uds", [4, None, 3]),
    ],
)
def test_quantities_from_an_erp(items_of, content, quantities):
    assert [item.quantity for item in items_of(content)] == quantities


@pytest.mark.parametrize(
    "header",
    [
        "Pos;Motor;;;Pump;;Brake\n;Type;Torque;Shaft;Type;Shaft;Torque",
        "Pos;Moteur;;;Pompe;;Frein\n;Type;Couple;Arbre;Type;Arbre;Couple",
        "Pos;Motor;Torque;Shaft diameter;Pump;Shaft diameter;Torque\n;Type;;Drive;Type;Driven;Brake",
        ";Silnik;;;Pompa;;Hamulec\nLp.;Typ;Moment;Wał;Typ;Wał;Moment",
    ],
)
def test_a_header_in_two_rows(items_of, header):
    (item,) = items_of(f"{header}\n1;Squirrel cage;100;38;Radial;42;150\n")
    assert (item.inputs, item.fault) == (
        {"torque": 100, "drive_shaft": 38, "driven_shaft": 42, "brake_torque": 150},
        None,
    )


@pytest.mark.parametrize(
    "content",
    [
        "Data sheet\nTag;Unit;P-1;P-2\nQty;;2;1\nTorque;kNm;1;2\nMotor\nShaft;mm;60;70",
        "Data sheet\nTag;P-1;P-2;\nMenge;2;1;Stk\nDrehmoment;1;2;kNm\nMotorwelle;60;70;mm",
        "Data sheet\n1;Tag;P-1;P-2\n2;Qty;2;1\n3;Torque [kNm];1;2\n4;Drive shaft;60;70",
    ],
)
def test_headers_down_a_column(items_of, content):
    assert [(item.reference, item.quantity, item.inputs, item.remarks) for item in items_of(content)] == [
        ("P-1", 2, {"torque": "1.0 kNm", "drive_shaft": 60}, ["Data sheet"]),
        ("P-2", 1, {"torque": "2.0 kNm", "drive_shaft": 70}, ["Data sheet"]),
    ]


def test_a_hidden_column_of_a_data_sheet_is_a_hidden_request(items_of, xlsx_of):
    def hide(sheet):
        sheet.column_dimensions["C"].hidden = True

    shown, hidden = items_of(xlsx_of(hide, A=[["Power", 55, 75], ["Speed", 1480, 1480]]))
    assert (shown.inputs, shown.fault) == ({"power": 55, "speed": 1480}, None)
    assert "hidden" in hidden.fault
