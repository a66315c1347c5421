"""First arrivals, against known answers, people's picks and pyGIMLi.

    python -m benchmarks.first_arrivals campaigns [--further] [--seeds 1 2 3]
    python -m benchmarks.first_arrivals picks RECORDS PICKS.sgt
    python -m benchmarks.first_arrivals speed PICKS.sgt --peer PYTHON

PYTHON is an interpreter that has pyGIMLi. `speed` times both programs as whole processes, in CPU
time on one thread: on the picks, and on ten times as many from closer stations. Exits 0
when every figure is within its limit.
"""

import argparse
import json
import os
import resource
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.interpolate import griddata

import minemon
from benchmarks.scorers.score_tomogram import score
from benchmarks.simulators.pillarsim import FURTHER, GROUND, SCENARIOS, write_campaign
from minemon.formats.picks import read_picks, sgt_bytes
from minemon.model.survey import Picks

MEDIAN_MS, WITHIN_2_MS, WITHIN_2_SIGMA = 0.9, 0.8, 0.7
ERROR_S, LEAST_SPEED_UP = 0.0005, 5
# The settings are those of pyGIMLi's own example for the Koenigsee line.
PEER = """
import json, sys
import numpy as np
from pygimli.physics import traveltime
data = traveltime.load(sys.argv[1])
manager = traveltime.TravelTimeManager(data)
manager.invert(secNodes=3, paraMaxCellSize=5.0, zWeight=0.2, vTop=500, vBottom=5000, verbose=False)
misfit_s = np.array(data["t"]) - np.array(manager.inv.response)
print(json.dumps({"rms_ms": 1000 * np.sqrt(np.mean(misfit_s**2))}))
"""


def campaigns(further: bool, seeds: list[int]) -> bool:
    passed = []
    for name, campaign in (FURTHER if further else SCENARIOS).items():
        for seed in seeds:
            with tempfile.TemporaryDirectory() as folder:
                write_campaign(Path(folder), replace(campaign, seed=seed))
                print(f"{name}, seed {seed}: ", end="", flush=True)
                survey = "refraction" if campaign.block is GROUND else None
                passed.append(score(Path(folder), survey))
    print(f"{sum(passed)} of {len(passed)} campaigns are within every limit.")
    return all(passed)


def picks(records: Path, people: Path) -> bool:
    """Compare with people's picks. One that minemon did not make counts as far off."""
    theirs, ours = (minemon.pick_arrivals(path) for path in (people, records))
    both = theirs.merge(ours, "left", ["source_x_m", "receiver_x_m"], suffixes=("_theirs", ""))
    apart_ms = (both.time_ms - both.time_ms_theirs).abs().fillna(np.inf)
    near, covered = (apart_ms <= 2).mean(), (apart_ms <= 2 * both.sigma_ms).mean()
    print(
        f"{both.time_ms.count()} of {len(both)} picked, {apart_ms.median():.2f} ms apart in the "
        f"median, {near:.0%} within 2 ms, {covered:.0%} within two sigmas of "
        f"{both.sigma_ms.median():.2f} ms"
    )
    return apart_ms.median() <= MEDIAN_MS and near >= WITHIN_2_MS and covered >= WITHIN_2_SIGMA


def tenfold(line: Picks) -> Picks:
    """Return the line with √10 times the sources and receivers: interpolated times, plus noise."""
    ground = np.unique(np.vstack([line.source_m, line.receiver_m]), axis=0)
    old_m = line.source_m[:, 0], line.receiver_m[:, 0]
    counts = [round(10**0.5 * np.unique(each).size) for each in old_m]
    pegs_m = np.linspace(old_m[1].min(), old_m[1].max(), counts[1])
    step_m = pegs_m[1] - pegs_m[0]  # sources stand halfway between pegs, which keeps meshes sound
    steps = np.floor((np.linspace(old_m[0].min(), old_m[0].max(), counts[0]) - pegs_m[0]) / step_m)
    new_m = [each.ravel() for each in np.meshgrid(pegs_m[0] + step_m * (steps + 0.5), pegs_m)]
    known, wanted = (np.transpose([s, r - s]) for s, r in (old_m, new_m))
    linear, nearest = (
        griddata(known, line.time_s / np.abs(known[:, 1]) ** 0.5, wanted, how)
        for how in ("linear", "nearest")
    )
    times_s = np.where(np.isnan(linear), nearest, linear) * np.abs(wanted[:, 1]) ** 0.5
    times_s = np.abs(times_s + np.random.default_rng(0).normal(0, ERROR_S, times_s.size))
    ends_m = (np.transpose([x, 0 * x, np.interp(x, *ground[:, ::2].T)]) for x in new_m)
    return Picks(*ends_m, times_s, np.full(times_s.size, ERROR_S))


def timed(*command: object) -> tuple[float, dict]:
    """Return a command's CPU time, and the JSON on its last line."""
    one_thread = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"), "1")
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    done = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, env=os.environ | one_thread
    )
    if done.returncode:
        sys.exit(done.stderr)
    cpu_s = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
    return cpu_s, json.loads(done.stdout.splitlines()[-1])


def speed(file: Path, peer: Path) -> bool:
    line, passed = read_picks(file).with_error(ERROR_S), []
    print("picks  pygimli_s  minemon_s  ratio  pygimli_rms_ms  minemon_rms_ms  statics_rms_ms")
    for each in (line, tenfold(line)):
        with tempfile.TemporaryDirectory() as folder:
            (sgt := Path(folder, "line.sgt")).write_bytes(sgt_bytes(each))
            peer_s, theirs = timed(peer, "-c", PEER, sgt)
            own_s, ours = timed(
                sys.executable,
                "-m",
                "minemon",
                "tomo",
                sgt,
                "--json",
                "--out",
                sgt.with_suffix(".csv"),
            )
        print(
            f"{len(each):5}{peer_s:11.1f}{own_s:11.2f}{peer_s / own_s:7.1f}{theirs['rms_ms']:16.3f}"
            f"{ours['rms_ms']:16.3f}{ours['statics_rms_ms']:16.2f}",
            flush=True,
        )
        passed.append(peer_s / own_s >= LEAST_SPEED_UP and ours["rms_ms"] <= theirs["rms_ms"])
    return all(passed)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    studies = parser.add_subparsers(required=True)
    for study, names in ((campaigns, ()), (picks, ("records", "people")), (speed, ("file",))):
        studies.add_parser(study.__name__).set_defaults(study=study)
        for name in names:
            studies.choices[study.__name__].add_argument(name, type=Path)
    studies.choices["campaigns"].add_argument("--further", action="store_true")
    studies.choices["campaigns"].add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3])
    studies.choices["speed"].add_argument("--peer", type=Path, required=True)
    arguments = vars(parser.parse_args())
    sys.exit(not arguments.pop("study")(**arguments))
