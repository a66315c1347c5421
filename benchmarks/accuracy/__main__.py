"""Print the tables of docs/accuracy.md.

    python -m benchmarks.accuracy elastic [--given times column nothing] [--named TEXT]
    python -m benchmarks.accuracy elastic-mines [--mines 24] [--first 0] [--given times]
    python -m benchmarks.accuracy drift [--named TEXT]
    python -m benchmarks.accuracy drifts [--mines 24] [--first 0]
    python -m benchmarks.accuracy repeats [--surveys 200] [--first 0] [--given times] [--named TEXT]
    python -m benchmarks.accuracy blows --folder RECORDS
    python -m benchmarks.accuracy dix [--seeds 3]
    python -m benchmarks.accuracy slow-mines|sound-mines [--mines 24] [--first 0]
    python -m benchmarks.accuracy limits|awkward-limits [--mines 24] [--first 0]
    python -m benchmarks.accuracy awkward [--mines 24] [--first 0]

Each state of the rock is simulated once, and kept under $WAVESIM_CACHE: a scalar one takes about
ten CPU seconds, an elastic one about twenty. In a drift each different shot takes about 25, and
`drift` has some 130 of them. RECORDS is the folder that benchmarks.public_records has filled.
"""

import argparse
from pathlib import Path

from benchmarks.accuracy import (
    awkward_lines,
    baselines,
    campaigns,
    dix,
    drifts,
    field,
    repeats,
)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    elastic = ["elastic", "elastic-mines", "drift", "drifts", "repeats"]
    first_surveys = {
        "slow-mines": baselines.slow_mines,
        "sound-mines": baselines.sound_mines,
        "limits": baselines.limits_of_mines,
        "awkward-limits": baselines.limits_of_awkward_lines,
    }
    studied = [*elastic, *first_surveys, "blows", "awkward", "dix"]
    parser.add_argument("study", choices=studied)
    parser.add_argument("--given", nargs="+", default=["times"], help="what the site knows")
    parser.add_argument("--folder", type=Path, help="of the public records")
    parser.add_argument("--seeds", type=int, default=3, help="draws of noise for each row")
    parser.add_argument("--surveys", type=int, default=200, help="unchanged surveys")
    parser.add_argument("--mines", type=int, default=24, help="random mines")
    parser.add_argument("--first", type=int, default=0, help="the seed of the first mine")
    parser.add_argument("--named", default="", help="only the cases whose name holds this")
    arguments = parser.parse_args()
    if arguments.study == "blows" and not arguments.folder:
        parser.error("blows needs --folder. Fill one with: python -m benchmarks.public_records")
    rows = {
        "elastic": campaigns.elastic_scenarios(arguments.given, arguments.named),
        "elastic-mines": campaigns.elastic_mines(arguments.mines, arguments.first, arguments.given),
        "drift": drifts.scenarios(arguments.named),
        "drifts": drifts.random_drifts(arguments.mines, arguments.first),
        "repeats": repeats.unchanged(
            arguments.surveys, arguments.first, arguments.given, arguments.named
        ),
        "blows": field.repeated_blows(arguments.folder),
        "dix": dix.against_dix(arguments.seeds),
        "awkward": awkward_lines.outcomes(arguments.mines, arguments.first),
        **{name: study(arguments.mines, arguments.first) for name, study in first_surveys.items()},
    }[arguments.study]
    for number, row in enumerate(rows):
        if not number:
            print("|", " | ".join(row), "|\n|", " | ".join("---" for _ in row), "|")
        print("|", " | ".join(map(str, row.values())), "|", flush=True)


if __name__ == "__main__":
    main()
