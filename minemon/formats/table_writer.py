"""Tables as CSV, XLSX or JSON. Users' text is never a formula, and numbers stay numbers."""

import io
import json
import math
import re
from typing import Any

import pandas as pd

_FORMULA_START = re.compile(r"[\t\r]|\s*[=+\-@＝＋－＠]")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_COLUMN_WIDTH = 12


def csv_bytes(frame: pd.DataFrame) -> bytes:
    """Return UTF-8 CSV. Text that a spreadsheet would run gets an apostrophe before it."""
    safe = frame.rename(columns=_defused)
    for name in safe.select_dtypes(exclude=["number", "bool", "datetime"]):
        safe[name] = pd.Series(map(_defused, safe[name]), index=safe.index, dtype=object)
    return safe.to_csv(index=False, lineterminator="\n").encode()


def xlsx_bytes(frame: pd.DataFrame) -> bytes:
    """Return a workbook of one sheet, in which text is stored as text."""
    from openpyxl import Workbook  # slow to load, and most tables are written as text
    from openpyxl.utils import get_column_letter

    workbook = Workbook()
    sheet = workbook.active
    sheet.freeze_panes = "A2"
    for row, values in enumerate([frame.columns, *frame.itertuples(index=False)], 1):
        for column, value in enumerate(values, 1):
            cell = sheet.cell(row, column, _storable(value))
            if isinstance(cell.value, str):
                cell.data_type = "s"
    for column, name in enumerate(frame.columns, 1):
        width = max(_COLUMN_WIDTH, len(str(name)) + 2)
        sheet.column_dimensions[get_column_letter(column)].width = width
    saved = io.BytesIO()
    workbook.save(saved)
    return saved.getvalue()


def _defused(value: object) -> object:
    if not isinstance(value, str):
        return value
    # Left alone, a lone carriage return would start a new row, and a formula with it.
    text = value.replace("\r\n", "\n").replace("\r", "\n")
    return f"'{text}" if _FORMULA_START.match(value) else text


def _storable(value: object) -> object:
    if isinstance(value, str):
        return _NOT_IN_XML.sub(" ", value)
    if isinstance(value, float) and math.isinf(value):
        return str(value)  # a workbook has no such number
    return None if pd.isna(value) else value


def json_bytes(frame: pd.DataFrame) -> bytes:
    """Return a table as a list of objects. JSON has no infinity, so that is the text "inf"."""
    rows = [
        {key: _for_json(value) for key, value in row.items()} for row in frame.to_dict("records")
    ]
    return json.dumps(rows, ensure_ascii=False, allow_nan=False).encode() + b"\n"


def _for_json(value: Any) -> Any:
    if isinstance(value, float) and math.isinf(value):
        return str(value)
    return None if pd.isna(value) else value
