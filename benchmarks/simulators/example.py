"""Write the three surveys of the line in docs/example.md.

    python -m benchmarks.simulators.example OUT

Writes OUT/drift-7/DATE.sgy with the demo's ray simulator. In the last survey, the second bed is
8 % slower from 60 to 100 m.
"""

import argparse
from datetime import datetime
from pathlib import Path

from minemon.demo.simulator import Layer, Line, WeakZone, simulate
from minemon.formats.segy_writer import write_records

NAME = "drift-7"
LINE = Line((Layer("H1", 20, 2450), Layer("H2", 18, 2400, -0.9), Layer("H3", 18, 2350, 0.8)))
ZONE = WeakZone("H2", 60, 100, 8)
SURVEYS = {datetime(2025, 1, 15): (), datetime(2025, 2, 12): (), datetime(2025, 3, 7): (ZONE,)}


def write_example(out: Path) -> None:
    """Write the surveys into the line's folder under `out`."""
    (out / NAME).mkdir(parents=True, exist_ok=True)
    for seed, (day, zones) in enumerate(SURVEYS.items()):
        records = simulate(LINE, day, zones=zones, seed=seed)
        write_records(out / NAME / f"{day.date()}.sgy", records, f"Simulated survey of {NAME}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("out", type=Path)
    write_example(parser.parse_args().out)
