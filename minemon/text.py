"""Bytes to text, for files saved by Notepad, Excel or an instrument."""

import codecs

from charset_normalizer import from_bytes

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1251", "cp1252", "cp1250", "cp866", "koi8_r", "utf_16_le", "utf_16_be"]


def decode(raw: bytes) -> str:
    """Return the text of a file in any usual encoding, with its line ends as `\\n`."""
    return _characters(raw).replace("\r\n", "\n").replace("\r", "\n")


def _characters(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return raw.decode(encoding, errors="replace")
    if b"\0" not in raw:
        try:
            return raw.decode("utf-8")
        except UnicodeDecodeError:
            pass
    best = from_bytes(raw, cp_isolation=_CODE_PAGES).best()
    return str(best) if best else raw.decode("cp1252", errors="replace")
