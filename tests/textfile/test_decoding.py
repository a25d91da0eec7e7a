"""Code pages, told by their words."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator import InputError
from configurator.rulebook.files.yaml_file import read_yaml
from configurator.textfile.decoding import UnreadableError, decode, read_text


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1252", "Repère;Qté;Pièce\nPompe Citroën;6;020"),
        ("cp1252", "Posición;Denominación\nEspaña;1"),
        ("cp1252", "Posição;Peça\nSão Paulo;1"),
        ("cp1252", "Quantità;Velocità\n1;2"),
        ("cp1252", "Ambient [°C];Shaft Ø\n40;48"),
        ("cp850", "Stück;Größe;°C"),
        ("mac_roman", "Stück;Größe;°C"),
        ("cp1250", "Ilość;Sprzęgło\n4;E 97"),
        ("iso8859-2", "Ilość;Prędkość"),
        ("cp1251", "name: ООО Насосный завод"),
        ("gbk", "name: 上海重型机械有限公司"),
        ("cp932", "name: 山田工業株式会社"),
        ("cp949", "name: 대한기계 주식회사"),
        ("cp950", "name: 台北機械股份有限公司"),
    ],
)
def test_known_words_settle_the_code_page(encoding, text):
    assert read_text(text.encode(encoding)) == (text, None)


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1252", "name: Hélène Lefèvre"),
        ("cp1250", "name: Paweł Wąsik"),
        ("cp1251", "name: Иван Петров"),
        ("gbk", "name: 张伟"),
        ("gbk", "name: 40 °C 靠尘"),
        ("cp932", "name: 山田太郎"),
        ("cp949", "name: 김민수"),
    ],
)
def test_other_words_make_it_a_guess(encoding, text):
    read, guess = read_text(text.encode(encoding))
    assert read == text
    assert encoding in guess
    assert "--encoding" in guess
    assert read_yaml(text.encode(encoding), "settings").encoding_guess == guess
    assert read_text(text.encode(encoding), encoding) == (text, None)


def test_one_bad_byte_does_not_garble_utf8():
    text, guess = read_text("Stück;Größe;".encode() + b"\xff")
    assert text == "Stück;Größe;\ufffd"
    assert "UTF-8" in guess


@pytest.mark.parametrize("name", ["nonsense", "base64", "", "a\0"])
def test_an_unknown_encoding_is_refused(name):
    with pytest.raises(InputError, match="is not an encoding"):
        decode(b"a", name)


def test_a_wrong_encoding_is_refused():
    with pytest.raises(UnreadableError, match="not in the encoding utf-8"):
        decode("Stück".encode("cp1252"), "utf-8")


def test_a_request_says_that_its_encoding_is_a_guess(request_of):
    assert "is a guess" in request_of("Item;Designation\nLefèvre;E 97".encode("cp1252")).notes[0]


@given(st.binary(max_size=40))
def test_any_bytes_are_text_or_refused(data):
    try:
        assert "\r" not in decode(data)
    except UnreadableError as error:
        assert str(error).startswith("is ")
