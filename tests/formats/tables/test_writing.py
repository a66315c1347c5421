import csv
import io

import pandas as pd
from openpyxl import load_workbook

from minemon.formats.table_writer import csv_bytes, xlsx_bytes

FRAME = pd.DataFrame({"line": ["=1+1", "@home", "штрек-7"], "change_pct": [-5.5, None, 2]})


def test_csv_defuses_formulas_and_leaves_numbers_and_gaps_alone():
    rows = list(csv.reader(io.StringIO(csv_bytes(FRAME).decode())))
    assert rows[1:] == [["'=1+1", "-5.5"], ["'@home", ""], ["штрек-7", "2.0"]]


def test_a_workbook_keeps_text_as_text_and_numbers_as_numbers():
    sheet = load_workbook(io.BytesIO(xlsx_bytes(FRAME))).active
    assert list(sheet.values)[1:] == [("=1+1", -5.5), ("@home", None), ("штрек-7", 2)]
    assert sheet["A2"].data_type == "s"


def test_a_workbook_takes_control_characters_and_infinity():
    frame = pd.DataFrame({"note": ["a\x07b"], "velocity_max_m_s": [float("inf")]})
    assert list(load_workbook(io.BytesIO(xlsx_bytes(frame))).active.values)[1] == ("a b", "inf")
