"""Bytes to text, for files saved by Notepad, Excel or an instrument."""

import re

# A table may hold three letters outside ASCII, so each further code page may cost accuracy.
# KOI8-R's small letters are Windows-1251's capitals: with it, a heading such as ПК is misread. The
# Chinese, Japanese and Korean code pages take such headings too.
_ENCODINGS = (
    *("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"),
    *("cp1251", "cp1252", "cp1250", "cp866"),
)
_PADDING = b"\0\x1a"  # that a transfer or an old disk adds, and that no text has
_FOREIGN_WORD = re.compile(rb"(?<!\w)\w*[\x80-\xff][\w\x80-\xff]*")
_OLD_NAME = re.compile("[A-Za-z]*[\udc80-\udcff][ -~\udc80-\udcff]*")


def decode(raw: bytes) -> str:
    """Return the text of a file in any usual encoding, with its line ends as `\\n`."""
    text = raw.decode(_encoding(raw.rstrip(_PADDING)), errors="replace").removeprefix("\ufeff")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def readable(text: str) -> str:
    """Return a text as it was meant, where a share gave a file's name in it in an old code page."""
    return _OLD_NAME.sub(lambda name: decode(name[0].encode(errors="surrogateescape")), text)


def _encoding(raw: bytes) -> str:
    if raw.isascii() and b"\0" not in raw:
        return "utf-8"
    import chardet  # slow to load, and most files need no guess

    return chardet.detect(_sample(raw), include_encodings=_ENCODINGS)["encoding"] or "utf-8"


def _sample(raw: bytes) -> bytes:
    """Return the words that can show a code page: English keys round them would outvote them."""
    if b"\0" in raw:  # UTF-16 is told by its zeros
        return raw
    words = _FOREIGN_WORD.findall(raw)
    if words[1:] and not raw[-1:].isascii():  # a file's head may be cut within its last letter
        words.pop()
    return b"\n".join([b"", *words, b""])
