"""The ways in which recorders store a sample."""

import numpy as np
from numpy.typing import NDArray

from minemon.formats.seismic.trace_file import ByteOrder
from minemon.model.arrays import Array

# Any other encoding is named as NumPy names it: `f4`, `i2`.
IBM, INT24, UINT24, FLOAT20 = "ibm", "int24", "uint24", "float20"
_BITS = {IBM: 32, INT24: 24, UINT24: 24, FLOAT20: 20}
_FLOAT20_GROUP = 4  # samples that share one word of exponents


def byte_count(encoding: str, samples: int) -> int:
    """Return how many bytes hold this many samples."""
    if encoding == FLOAT20:
        samples += -samples % _FLOAT20_GROUP
    return samples * (_BITS.get(encoding) or 8 * int(encoding[1:])) // 8


def decode(raw: bytes, encoding: str, order: ByteOrder) -> Array:
    """Return the samples as float32. One too large for that is infinite."""
    with np.errstate(over="ignore", invalid="ignore"):
        if encoding == IBM:
            return _ibm(np.frombuffer(raw, order + "u4"))
        if encoding == FLOAT20:
            return _float20(np.frombuffer(raw, order + "i2"))
        if encoding in (INT24, UINT24):
            return _three_bytes(raw, order, signed=encoding == INT24)
        return np.frombuffer(raw, order + encoding).astype(np.float32)


def _ibm(words: NDArray[np.uint32]) -> Array:
    """Sign, a power of 16 biased by 64, and a 24-bit fraction, which need not be normalised."""
    exponent = 4 * ((words >> 24 & 0x7F).astype(np.int32) - 64) - 24
    size = np.ldexp((words & 0x00FFFFFF).astype(np.float32), exponent)
    return np.where(words >> 31, -size, size)


def _float20(words: NDArray[np.int16]) -> Array:
    """A word of four 4-bit exponents, then four mantissas in one's complement."""
    groups = words.reshape(-1, 1 + _FLOAT20_GROUP).astype(np.int32)
    exponents = groups[:, :1] >> 4 * np.arange(_FLOAT20_GROUP) & 0xF
    mantissas = groups[:, 1:] + (groups[:, 1:] < 0)
    return (mantissas << exponents).astype(np.float32).ravel()


def _three_bytes(raw: bytes, order: ByteOrder, *, signed: bool) -> Array:
    triples = np.frombuffer(raw, np.uint8).reshape(-1, 3).astype(np.int32)
    values = triples @ np.array([1 << 16, 1 << 8, 1] if order == ">" else [1, 1 << 8, 1 << 16])
    if signed:
        values -= (values >> 23) << 24
    return values.astype(np.float32)
