"""What the elastic solvers share: the blow, and the shots that are kept in $WAVESIM_CACHE."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np


def cached_shot(solver: str, inputs: bytes, shoot: Callable[[], np.ndarray]) -> np.ndarray:
    """Return the shot that is kept for these inputs, or make it and keep it."""
    folder = Path(os.environ.get("WAVESIM_CACHE", Path(tempfile.gettempdir(), "wavesim")), solver)
    path = folder / f"{hashlib.sha256(inputs).hexdigest()[:20]}.npy"
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(f".{os.getpid()}.npy")  # another process must not read half of it
        np.save(draft, shoot())
        draft.replace(path)
    return np.load(path)


def ricker(frequency_hz: float, step_s: float, steps: int, peak: int) -> np.ndarray:
    """Return a Ricker wavelet of so many steps, whose peak lies at step `peak`."""
    phase = (np.pi * frequency_hz * step_s * (np.arange(steps) - peak)) ** 2
    return ((1 - 2 * phase) * np.exp(-phase)).astype(np.float32)
