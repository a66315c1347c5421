"""Print the tables of docs/accuracy.md.

    python -m benchmarks.accuracy cases [--seeds 3] [--named TEXT]
    python -m benchmarks.accuracy quiet [--surveys 200]
    python -m benchmarks.accuracy smallest
    python -m benchmarks.accuracy dix [--seeds 3]

It needs the wave simulator, ../shared/tools/wavesim.py. Each state of the rock takes about ten
CPU seconds to simulate, once: the simulator keeps its wavefields.
"""

import argparse

from benchmarks.accuracy import studies


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("study", choices=["cases", "quiet", "smallest", "dix"])
    parser.add_argument("--seeds", type=int, default=3, help="draws of noise for each row")
    parser.add_argument("--surveys", type=int, default=200, help="unchanged surveys")
    parser.add_argument("--named", default="", help="only the cases whose name holds this")
    arguments = parser.parse_args()
    rows = {
        "cases": studies.cases(arguments.seeds, arguments.named),
        "quiet": studies.quiet(arguments.surveys),
        "smallest": studies.smallest(),
        "dix": studies.dix(arguments.seeds),
    }[arguments.study]
    for number, row in enumerate(rows):
        if not number:
            print("|", " | ".join(row), "|\n|", " | ".join("---" for _ in row), "|")
        print("|", " | ".join(map(str, row.values())), "|", flush=True)


if __name__ == "__main__":
    main()
