"""Download the public field records that the benchmarks and some tests use. They take 80 MB.

    python -m benchmarks.public_records FOLDER [--server URL]

The files come from their authors' repositories on GitHub, and stay under their authors' terms.
public_records.csv gives the address and the SHA-256 hash of each. A file is kept only if its hash
is right, and it is downloaded only once. Exits with 1 if a file could not be had.

    soda-lakes              M. Steiner and A. Flores Orozco, geophilik/formikoj (MIT)
    wghs-blows              Vantassel, Cox, Wotherspoon and Green, jpvantassel/swprocess (GPL-3)
    first-breaks/refrapy    Guedes, Maciel and Rocha, viictorjs/Refrapy (MIT)
    first-breaks/koenigsee  The pyGIMLi team, gimli-org/gimli (Apache-2.0)
    east-texas              The data of W. Mousa and A. Al-Shuhail's book "Processing of Seismic
                            Reflection Data Using MATLAB", through Azinkarimzad/imaging_underground
    electrical/mulda        Hübner, Heller, Günther and Kleber, gimli-org/timelapseERT (Apache-2.0)

The command then adds what is our own: two observer's logs, the East Texas line as SEG-Y, and the
three surveys of soda-lakes-repeat. To give the folder to the tests, set MINEMON_RECORDS=FOLDER.
"""

import argparse
import csv
import hashlib
import io
import sys
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from urllib.parse import quote

import numpy as np
import requests
import segyio
from scipy.interpolate import make_interp_spline
from scipy.io import loadmat
from scipy.io.matlab import MatReadError

import minemon
from minemon.formats.segy_writer import write_records
from minemon.model.survey import Records

GITHUB = "https://raw.githubusercontent.com"
TIMEOUT_S = 60

# Channels 49 to 96 of Soda Lakes lie on a crossing line.
SODA_LOG = "file,source_m,first_receiver_m,receiver_step_m,first_channel,last_channel\n" + "".join(
    f"Shot_{1001 + shot:05}.sg2,{2 * shot},0,2,1,48\n" for shot in range(48)
)
REFRAPY_LOG = "file,source_m,first_receiver_m,receiver_step_m\n" + "".join(
    f"{2001 + shot}.dat,{source_m},0,4\n" for shot, source_m in enumerate([-20, -4, 46, 96, 112])
)
SODA_SETTINGS = """[lines.soda]
geometry = "surface"
velocity_range = [1000, 2600]
band_hz = [80, 250]
noise_cone_m_s = 360
horizons = [
    { name = "H1", time_ms = 62 }, { name = "H2", time_ms = 125 }, { name = "H3", time_ms = 154 },
]
"""
SODA_DATES = ("2021-07-27", "2021-08-27", "2021-09-27")  # only the first is real
SODA_LENGTH_S = 0.3
SODA_FULL_FOLD_M = range(36, 57, 2)
# Time in s and stacking velocity in m/s of H1 and H2, which a model picked from a plain semblance.
SODA_REFLECTIONS = ((0.0625, 1735), (0.1245, 1900))
SODA_WAVELET_S = 0.008  # either side of a reflection; it is delayed whole, and not stretched
IMPOSED_PCT = 8.0
# The header words that are copied, by their names in Seismic Unix.
EAST_TEXAS_WORDS = ("fldr", "tracf", "offset", "sx", "gx", "selev", "gelev", "sdepth", "scalel")


@dataclass(frozen=True)
class PublicFile:
    file: str  # its path in the folder
    address: str  # owner/repository/commit/path
    sha256: str

    def is_right(self, content: bytes) -> bool:
        """Compare the hash. That of a MATLAB file covers only its samples, as 32-bit floats."""
        if self.file.endswith(".mat"):
            try:
                content = loadmat(io.BytesIO(content))["D"].T.astype("<f4").tobytes()
            except (MatReadError, ValueError, OSError, LookupError):
                return False
        return hashlib.sha256(content).hexdigest() == self.sha256


def listed_files() -> list[PublicFile]:
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8", newline="") as table:
        return [PublicFile(**row) for row in csv.DictReader(table)]


def download(files: Iterable[PublicFile], folder: Path, server: str) -> dict[str, str]:
    """Fetch the files that the folder lacks or has damaged. Return why each failure failed."""
    failures = {}
    with requests.Session() as session:
        for each in files:
            path, url = folder / each.file, f"{server.rstrip('/')}/{quote(each.address)}"
            if path.exists() and each.is_right(path.read_bytes()):
                continue
            try:
                answer = session.get(url, timeout=TIMEOUT_S)
                answer.raise_for_status()
            except requests.RequestException as error:
                failures[each.file] = str(error)
                continue
            if each.is_right(answer.content):
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(answer.content)
            else:
                failures[each.file] = f"{url} does not have the expected hash"
    return failures


def prepare_refrapy(folder: Path) -> None:
    (folder / "2013-02-02" / "log.csv").write_text(REFRAPY_LOG)


def prepare_east_texas(folder: Path) -> None:
    """Write the line as SEG-Y, in feet. Its coordinate scalars disagree, so they are set to 1."""
    matlab = loadmat(folder / "Book_Seismic_Data.mat", squeeze_me=True)
    traces, headers = np.ascontiguousarray(matlab["D"].T, np.float32), matlab["H"]
    spec = segyio.spec()
    spec.format, spec.tracecount = segyio.SegySampleFormat.IEEE_FLOAT_4_BYTE, len(traces)
    spec.samples = range(traces.shape[1])
    with segyio.create(folder / "east-texas.sgy", spec) as out:
        out.bin.update(hdt=int(headers["dt"][0]), mfeet=2)
        for index, header in enumerate(headers):
            words = {getattr(segyio.su, word): int(header[word]) for word in EAST_TEXAS_WORDS}
            out.header[index] = words | {segyio.su.scalco: 1}
        out.trace = traces


def prepare_soda_lakes(folder: Path) -> None:
    """Write its log, and beside it a campaign of three surveys for scorers/score.py.

    The first survey holds the traces that were shot in one direction. The second holds their
    reciprocals: other blows and other geophones over the same rays, so it has real noise and no
    change. The third is the second, delayed as a drop in H2 would delay it.
    """
    (folder / SODA_DATES[0] / "log.csv").write_text(SODA_LOG)
    line = minemon.read_records(folder / SODA_DATES[0])
    start, count = round(-line.delay_s / line.dt_s), round(SODA_LENGTH_S / line.dt_s)
    line = replace(line, traces=line.traces[:, start : start + count], delay_s=0.0)
    ahead_m = (line.receiver_xy_m - line.source_xy_m)[:, 0]
    forward, reciprocal = line.only(ahead_m > 0), _ends_swapped(line.only(ahead_m < 0))
    campaign = folder.with_name("soda-lakes-repeat")
    (campaign / "soda").mkdir(parents=True, exist_ok=True)
    for date, survey in zip(SODA_DATES, (forward, reciprocal, _slowed(reciprocal)), strict=True):
        dated = replace(survey, date=datetime.fromisoformat(date))
        write_records(campaign / "soda" / f"{date}.sgy", dated, "Derived from Soda Lakes")
    (campaign / "line.toml").write_text(SODA_SETTINGS)
    truth = [
        f"{date},{name},{position_m},,{-IMPOSED_PCT * (date == SODA_DATES[2] and name == 'H2')}\n"
        for date in SODA_DATES
        for name in ("H1", "H2", "H3")
        for position_m in SODA_FULL_FOLD_M
    ]
    heading = "date,interval,position_m,velocity_m_s,change_pct\n"
    (campaign / "truth.csv").write_text(heading + "".join(truth))


def _ends_swapped(records: Records) -> Records:
    """Swap sources and receivers. On this line, shot n was fired at the geophone of channel n."""
    swapped = replace(
        records,
        source_xy_m=records.receiver_xy_m,
        receiver_xy_m=records.source_xy_m,
        shot=records.channel,
        channel=records.shot - records.shot.min() + 2,  # shot 1 has no geophone behind it
    )
    return swapped.only(np.lexsort((swapped.channel, swapped.shot)))


def _slowed(records: Records) -> Records:
    """Delay all that comes from H2 or deeper by the drop in H2, along straight rays."""
    offsets_m = np.abs(records.receiver_xy_m - records.source_xy_m)[:, 0]
    times_s = records.dt_s * np.arange(records.traces.shape[1])
    (top_s, _), (base_s, _) = SODA_REFLECTIONS
    vertical_s = (base_s - top_s) * IMPOSED_PCT / (100 - IMPOSED_PCT)
    traces = []
    for trace, offset_m in zip(records.traces, offsets_m, strict=True):
        first_s, last_s = (np.hypot(time_s, offset_m / m_s) for time_s, m_s in SODA_REFLECTIONS)
        delay_s = vertical_s * last_s / base_s
        ramp_s = first_s + SODA_WAVELET_S, last_s + delay_s - SODA_WAVELET_S
        delays_s = np.interp(times_s, ramp_s, (0, delay_s))
        traces.append(make_interp_spline(times_s, trace)(times_s - delays_s))
    return replace(records, traces=np.array(traces, np.float32))


PREPARATIONS = {
    "soda-lakes": prepare_soda_lakes,
    "east-texas": prepare_east_texas,
    "first-breaks/refrapy": prepare_refrapy,
}


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument("--server", default=GITHUB, help="a mirror that has the same paths")
    arguments = parser.parse_args(argv)
    files = listed_files()
    failures = download(files, arguments.folder, arguments.server)
    for name, prepare in PREPARATIONS.items():
        if not any(file.startswith(f"{name}/") for file in failures):
            prepare(arguments.folder / name)
    for file, reason in failures.items():
        print(f"{file} was not downloaded: {reason}", file=sys.stderr)
    print(f"{len(files) - len(failures)} of {len(files)} files are in {arguments.folder}.")
    if failures:
        print("Check the connection, and run the command again to fetch the others.")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
