"""Bytes to text, for files saved by Notepad, Excel or an instrument."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 65_536
# A table may hold three letters outside ASCII, too few for a statistical detector. So the code
# pages of our users are tried first, by whether they spell words. The earlier one wins a tie.
_USUAL_CODE_PAGES = ("cp1251", "cp1252", "cp866", "koi8_r")
_OTHER_CODE_PAGES = ["cp1250", "gbk", "cp932", "cp949"]
_FOREIGN_WORD = re.compile(r"[A-Za-z]*[^\x00-\x7f\xa0](?:[A-Za-z]|[^\x00-\x7f\xa0])*")
_SIGNS = re.compile("[№°·µ±×²³«»–—“”‘’…]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_OLD_NAME = re.compile("[A-Za-z]*[\udc80-\udcff][ -~\udc80-\udcff]*")
_RUSSIAN_WORD = re.compile("[А-ЯЁІЇЄ]*[а-яёіїє]*|[мк][А-Я][а-я]*")
_LOOK_ALIKE_WORD = re.compile("[ABCEHKMOPTXaceopxyАВСЕНКМОРТХасеорхукП]{2,3}")
_WESTERN_WORD = re.compile("(?=.*[A-Za-z])(?!.*[À-ÿ]{3})[A-Za-zÀ-ÿŒœŠšŽž]+")
_RARE_RUSSIAN = re.compile("[ъщэюфцжшхйёіїє]|^[ыь]", re.IGNORECASE)
_LEAST_PLAUSIBILITY = 0.5
# Rare letters count against a word a little: enough to tell the Cyrillic code pages apart.
_RARE_LETTER_COST = 0.2


def decode(raw: bytes) -> str:
    """Return the text of a file in any usual encoding, with its line ends as `\\n`."""
    return _characters(raw).replace("\r\n", "\n").replace("\r", "\n")


def readable(text: str) -> str:
    """Return a text as it was meant, where a share gave a file's name in it in an old code page."""
    return _OLD_NAME.sub(lambda name: decode(name[0].encode(errors="surrogateescape")), text)


def _characters(raw: bytes) -> str:
    if encoding := _marked_encoding(raw) or _unmarked_utf16(raw[:_SAMPLE_BYTES]):
        return raw.decode(encoding, errors="replace")
    text, damaged = _STRAY_BYTE.subn(_as_western, raw.decode("utf-8", errors="surrogateescape"))
    sound = len(text) - len(text.encode("ascii", errors="ignore")) - damaged
    if damaged == 0 or sound > 2 * damaged:
        return text
    return raw.decode(_code_page(raw), errors="replace")


def _as_western(stray: re.Match[str]) -> str:
    return stray[0].encode(errors="surrogateescape").decode("cp1252", errors="replace")


def _marked_encoding(raw: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if raw.startswith(mark)), None)


def _unmarked_utf16(sample: bytes) -> str | None:
    """Digits and separators leave a zero in every other byte."""
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) <= max(len(sample) / 8, 4 * min(even, odd)):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _code_page(raw: bytes) -> str:
    sample = b"\n".join(line for line in raw.splitlines() if not line.isascii())[:_SAMPLE_BYTES]
    scores = {page: _plausibility(sample.decode(page, "replace")) for page in _USUAL_CODE_PAGES}
    usual = max(scores, key=scores.__getitem__)
    if scores[usual] >= _LEAST_PLAUSIBILITY:
        return usual
    from charset_normalizer import from_bytes  # slow to load, and seldom needed

    other = from_bytes(sample, cp_isolation=_OTHER_CODE_PAGES).best()
    return other.encoding if other else usual


def _plausibility(text: str) -> float:
    """Return how well the words with letters outside ASCII are spelled, from 0 to 1."""
    words = _FOREIGN_WORD.findall(_SIGNS.sub(" ", text))
    return sum(map(_spelling, words)) / len(words) if words else 1.0


def _spelling(word: str) -> float:
    if _RUSSIAN_WORD.fullmatch(word):
        return 1 - _RARE_LETTER_COST * len(_RARE_RUSSIAN.findall(word)) / len(word)
    return float(bool(_WESTERN_WORD.fullmatch(word) or _LOOK_ALIKE_WORD.fullmatch(word)))
