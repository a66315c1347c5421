"""Double kriging by levels against the same point by point, on a folded cube.

    python -m benchmarks.kriging [--traces 100]

Point by point, every trace costs the same, so that is timed on `--traces` of the 10,000 and
scaled up. minemon is timed on the whole cube, with its leave-one-out test. Times are CPU time.
"""

import argparse
import sys
import time

import numpy as np
from threadpoolctl import threadpool_limits

from benchmarks.folded_rock import folded_rock
from benchmarks.point_kriging import krige_point_by_point
from minemon.boreholes.depth import rms
from minemon.boreholes.kriging import double_krige

SHAPE = (100, 100, 200)
BOREHOLES = 10
LEAST_SPEED_UP = 20


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--traces", type=int, default=100)
    traces = parser.parse_args().traces
    rock = folded_rock(SHAPE, BOREHOLES)
    attribute, logs = rock.attribute, rock.truth[rock.drilled]
    targets = np.random.default_rng(0).choice(len(rock.truth), traces, replace=False)
    print(f"{' x '.join(map(str, SHAPE))} samples, {BOREHOLES} boreholes")
    print("algorithm  levels_s  points_s  speed-up  difference_rms  blind_rms  leave_one_out")
    speed_ups = []
    for surfaces in ([], rock.surfaces):
        started = time.process_time()
        kriged = double_krige(attribute, rock.logs, surfaces)
        between = time.process_time()
        horizons = rock.horizons[: len(surfaces)]
        plain = krige_point_by_point(
            attribute, rock.drilled, logs, horizons, kriged.window, targets
        )
        levels_s = between - started
        points_s = (time.process_time() - between) * len(rock.truth) / traces
        speed_ups.append(points_s / levels_s)
        print(
            f"{kriged.algorithm:<9}{levels_s:10.1f}{points_s:10.0f}{speed_ups[-1]:9.0f}x"
            f"{rms(kriged.values[targets] - plain):16.1g}{rock.error(kriged.values):11.3f}"
            f"{kriged.leave_one_out:15.3f}"
        )
    print(f"The property's standard deviation is {rock.truth.std():.2f}.")
    return int(min(speed_ups) < LEAST_SPEED_UP)


if __name__ == "__main__":
    with threadpool_limits(1):
        sys.exit(main())
