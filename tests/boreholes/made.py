"""Tops, tables and sections with known answers."""

import numpy as np
import pandas as pd
import segyio

from minemon.model.wells import HorizonTimes, Place, Top


def tops_of(horizon, time_s, depth_m, stacking_m_s=np.nan, step_m=500.0):
    """Return a top in each of a row of boreholes."""
    columns = np.column_stack(np.broadcast_arrays(depth_m, time_s, stacking_m_s)).tolist()
    return [Top(f"W{k:02}", horizon, Place(step_m * k, 0.0), *row) for k, row in enumerate(columns)]


def times_of(horizon, x_m, time_s, stacking_m_s=np.nan):
    x_m, time_s, stacking_m_s = np.broadcast_arrays(np.atleast_1d(x_m), time_s, stacking_m_s)
    return HorizonTimes(
        (horizon,), (x_m[:, None] * [1.0, 0.0])[None], time_s[None], stacking_m_s[None]
    )


def saved(folder, name, text):
    path = folder / name
    path.write_text(text, encoding="utf-8")
    return path


def las_text(well, z, values, header="", unit="M"):
    rows = "\n".join(f"{a:.4f} {b:.6f}" for a, b in zip(z, values, strict=True))
    return (
        f"~Version\nVERS. 2.0 :\nWRAP. NO :\n~Well\nNULL. -999.25 :\nWELL. {well} :\n{header}\n"
        f"~Curve\nDEPT.{unit} :\nGR.GAPI :\n~ASCII\n{rows}\n"
    )


def write_rock(folder, rock):
    """Write folded rock as attribute.sgy, logs.csv and horizons.csv."""
    attribute = rock.attribute
    spec = segyio.spec()
    spec.format, spec.samples, spec.tracecount = 1, attribute.z, len(attribute.xy_m)
    with segyio.create(folder / "attribute.sgy", spec) as out:
        for k, (x_m, y_m) in enumerate(attribute.xy_m):
            out.header[k] = {
                segyio.su.cdpx: round(10 * x_m),
                segyio.su.cdpy: round(10 * y_m),
                segyio.su.scalco: -10,
                segyio.su.iline: round(x_m),
                segyio.su.xline: round(y_m),
            }
        out.trace = attribute.values
    logs = [
        {
            "well": log.well,
            "x_m": log.place.x_m,
            "y_m": log.place.y_m,
            "z": log.z,
            "value": log.values,
        }
        for log in rock.logs
    ]
    horizons = [
        {"horizon": each.horizon, "x_m": each.xy_m[:, 0], "y_m": each.xy_m[:, 1], "z": each.z}
        for each in rock.surfaces
    ]
    for name, parts in (("logs", logs), ("horizons", horizons)):
        pd.concat(map(pd.DataFrame, parts)).to_csv(folder / f"{name}.csv", index=False)
