import pytest

from minemon.errors import InputError
from minemon.formats.geological_column import beds_in, column_text
from minemon.settings.line import BedSetting

BEDS = [{"name": "Rock salt", "to_m": 20.5, "vp_m_s": 4400}, {"name": "Carnallite", "to_m": 36}]


@pytest.mark.parametrize(
    "text",
    [
        "Rock salt; 20.5; 4400\nCarnallite; 36",
        "Rock salt\t20,5\t4400\r\nCarnallite\t36\t\r\n",
        "Rock salt 20.5 4400\n\nCarnallite 36",
        "Lithology\tThickness (m)\tVp (km/s)\nRock salt\t20.5\t4.4\nCarnallite\t15.5\t",
        "Порода;Мощность, м;Скорость, м/с\nRock salt;20,5;4400\nCarnallite;15,5;",
        column_text([BedSetting(**bed) for bed in BEDS]),
    ],
)
def test_a_column_reads_alike_however_it_is_typed_or_pasted(text):
    assert beds_in(text) == BEDS


def test_a_rock_that_comes_twice_gives_two_names():
    names = [bed["name"] for bed in beds_in("Salt; 10\nMarl; 20\nSalt; 30")]
    assert names == ["Salt", "Marl", "Salt 2"]


@pytest.mark.parametrize("text", ["Salt", "20; Salt", "Salt; deep", "Salt; 1; 2; 3; 4"])
def test_a_row_that_is_no_bed_is_refused(text):
    with pytest.raises(InputError, match="The column"):
        beds_in(text)
