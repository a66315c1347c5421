"""A tiny survey, and packing files as crews do."""

import io
import zipfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from minemon.formats.listing import delivery_at
from minemon.pipeline.inspection import inspect
from minemon.settings.schema import LineSettings
from tests.seismic.synthetic import hyperbolas, shoot, straight

CASES = Path(__file__).with_name("cases")
NO_GEOMETRY = {(byte, "i4"): 0 for byte in (37, 73, 77, 81, 85)}


def facts(path, **settings):
    """Return what `minemon inspect --json` prints."""
    return inspect(delivery_at(path), LineSettings(**settings))


def small_survey(shots=3, channels=12, samples=200):
    events = [*hyperbolas(), (straight(2500), 3)]
    layout = {"shots_m": range(0, 4 * shots, 4), "offsets_m": range(2, 2 * channels + 1, 2)}
    records = shoot(events, **layout, noise=0.02, samples=samples)
    return replace(records, shot=records.shot + 1, channel=records.channel + 1)


def with_pretrigger(records, samples):
    padded = np.pad(records.traces, ((0, 0), (samples, 0)))
    return replace(records, traces=padded, delay_s=-samples * records.dt_s)


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with io.BytesIO() as buffer:
        with zipfile.ZipFile(buffer, "w", method) as archive:
            for name, content in files.items():
                entry = name if isinstance(name, zipfile.ZipInfo) else zipfile.ZipInfo(name)
                archive.writestr(entry, content, method)
        return buffer.getvalue()
