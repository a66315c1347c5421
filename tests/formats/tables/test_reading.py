import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from minemon.errors import InputError
from minemon.formats.tables import LENGTH_M, Column, columns_in, read_table
from minemon.system.text import decode

COLUMNS = (
    Column("well", ("скважина",), required=True),
    Column("depth_m", ("глубина",), LENGTH_M, required=True),
)
FORMS = {
    "plain": "well,depth_m\nA,1250.5\nB,3048\n",
    "semicolons": "Well;Depth (m)\r\nA;1250,5\r\nB;3048\r\n",
    "thousands": 'WELL,DEPTH\nA,"1,250.5"\nB,"3,048"\n',
    "spaced thousands": "Скважина\tГлубина, м\nA\t1\xa0250,5\nB\t3 048\n",
    "title and total": "Tops, 2025\n\nwell,note,depth_m\nA,,1250.5\n,,\nB,dry,3048\nTotal,,4298.5",
    "units beneath": "well;depth\n;km\nA;1,2505\nB;3,048\n",
    "units in cells": "well|depth\nA|1250.5 m\nB|10000 ft\n",
    "no units beneath": "well,depth_m\n,-\nA,1250.5\nB,3048\n",
    "ruled": "| well | depth_m |\n| --- | ---: |\n| A | 1250.5 |\n| B | 3048 |\n",
    "aligned": "well   depth_m\nA      1250.5\nB      3048\n",
    "repeated header": "sep=;\nwell;depth_m\nA;1250.5\nwell;depth_m\n# second page\nB;3048\n",
}


def read(tmp_path, content):
    path = tmp_path / "tops.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    table = read_table(path, COLUMNS)
    return table.texts("well"), table.numbers("depth_m").tolist()


@pytest.mark.parametrize("form", FORMS)
def test_every_way_of_saving_gives_the_same_table(tmp_path, form):
    assert read(tmp_path, FORMS[form]) == (["A", "B"], pytest.approx([1250.5, 3048]))


def test_a_workbook_is_told_by_its_content_and_its_hidden_sheets_are_passed_over(tmp_path):
    workbook = Workbook()
    for sheet, depth in ((workbook.active, "12,5"), (workbook.create_sheet(), 99)):
        for row in (["Tops"], [], [None, "well", "depth"], [None, 7, depth]):
            sheet.append(row)
    sheet.sheet_state = "hidden"
    workbook.save(tmp_path / "book.xlsx")
    assert read(tmp_path, (tmp_path / "book.xlsx").read_bytes()) == (["7"], [12.5])


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        ("", "it is empty"),
        ("well,depth_m\n", "no rows"),
        ("well,height\nA,1\n", "no column depth_m"),
        ("well,depth (fathoms)\nA,1\n", "'fathoms' of column"),
        ("well,depth,Depth\nA,1,2\n", "both give depth_m"),
        ("Tops\n\nwell,depth_m\nA,deep\n", "row 4: 'deep' in column 'depth_m' is not a number"),
        ("well,depth_m\nA,1e999\n", "row 2: .* is not a number"),
        ("well,depth_m\nA,\n", "row 2: column 'depth_m' has no value"),
        ("well,depth_m\nA,12,5\n", "row 2 has 3 cells"),
        ("well\tdepth_m\nA\t1,250\n", "may mean 1.25 or 1250"),
        (b"\xd0\xcf\x11\xe0 and so on", "old"),
        (b"PK\x03\x04 and so on", "damaged"),
    ],
)
def test_a_table_that_cannot_be_trusted_is_refused_with_the_cause(tmp_path, content, fault):
    with pytest.raises(InputError, match=fault):
        read(tmp_path, content)


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(st.text("0123456789.,;-eE \t\n\"'mA#", max_size=40))
def test_any_body_is_read_or_refused(tmp_path_factory, body):
    folder = tmp_path_factory.getbasetemp()
    try:
        wells, depths_m = read(folder, f"well;depth_m\n{body}")
    except InputError:
        assert columns_in(folder / "tops.csv", COLUMNS) == {"well", "depth_m"}
    else:
        assert len(wells) == len(depths_m) > 0


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(
            ("Пикет;ЕП, мВ;КС\n1;2;3\n", encoding)
            for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1251", "cp866")
        ),
        ("ПК;ЕП\n1;2\n", "cp1251"),
        ('[lines."штрек 7"]\nbaseline = 2026-03-07\ndate_order = "dmy"\n', "cp1251"),
        ("well;depth\n" + 50_000 * "A;1\n" + "Скв 1;2\n" + 50 * "\0", "cp1251"),
        ("well;depth\nA;1\xa0250,5\n\x1a", "cp1252"),
        ("СКВ;ГЛУБИНА\n1;2\n", "cp1251"),
        ("Otwór;Głębokość;Miąższość\n1;2;3\n", "cp1250"),
        ("Chodník;Štola;Vrt č. 3\n1;2;3\n", "cp1250"),
        ("Höhe;Länge (µm)\n1;2\n", "cp1252"),
    ],
    ids=lambda value: value[:12],
)
def test_text_is_decoded_from_the_usual_encodings(text, encoding):
    assert decode(text.replace("\n", "\r\n").encode(encoding)) == text


def test_the_head_of_a_file_may_be_cut_within_a_letter():
    assert decode("Скважина;Пласт\nБ;Соль".encode()[:-1]).startswith("Скважина;Пласт\nБ;Сол")
