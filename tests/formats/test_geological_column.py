import pytest

from minemon.errors import InputError
from minemon.formats.geological_column import beds_in, column_text
from minemon.settings.schema import BedSetting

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


@pytest.mark.parametrize(
    "text",
    [
        "Lithology\tDepth\tThickness\nSalt\t0\t20\nMarl\t20\t16",
        "Lithology\tDepth\tThickness\nSalt\t20\t20\nMarl\t36\t16",
        "Lithology\tDepth\tThickness\nSalt\t2\t18\nMarl\t20\t16\nClay\t36\t",
        "Rock type;Top (m);Thickness (m)\nSalt;0;20\nMarl;20;16",
        "Strata,From,To\nSalt,0,20\nMarl,20,36",
        "Depth;Description\n0;Salt\n20;Marl\n36;Clay",
        "No;Gestein;Thickness\n1;Salt;20\n2;Marl;16",
        "\tDepth\tThickness\nSalt\t0\t20\nMarl\t20\t16",
        "Depth\tThickness\nSalt\t0\t20\nMarl\t20\t16",
        "Thickness;\n20;Salt\n16;Marl",
        "Salt\t0\t20\nMarl\t20\t16",
        "Salt 0 20\nMarl 20 36",
        "Salt;20;20\nMarl;16;36",
        "Salt;0;20;20\nMarl;20;36;16",
        "Salt;0\nMarl;20\nClay;36",
    ],
)
def test_each_name_gets_the_far_side_of_its_own_bed(text):
    assert beds_in(text) == [{"name": "Salt", "to_m": 20}, {"name": "Marl", "to_m": 36}]


@pytest.mark.parametrize("first", [0, 10])
def test_beds_of_one_thickness_begin_at_the_working(first):
    beds = beds_in(f"Bed;Depth;Thickness\nSalt;{first};10\nMarl;{first + 10};10")
    assert [bed["to_m"] for bed in beds] == [10, 20]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Bed;Depth;Thickness\nSalt;0;20\nMarl;25;16", "top or base"),
        ("Bed;Depth;Thickness\nSalt;5;10\nMarl;15;10", "top or base"),
        ("Salt;20\nMarl;16", "row 2: the bed ends at 16 m.*Thickness"),
        ("Gestein;Teufe\nSalt;20", "no column is headed To, Depth or Thickness"),
        ("From;To\n0;20", "no column holds the beds' names"),
    ],
)
def test_a_column_that_leaves_a_doubt_is_refused_in_a_geologists_words(text, cause):
    with pytest.raises(InputError, match=cause):
        beds_in(text)
