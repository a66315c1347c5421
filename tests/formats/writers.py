"""SEG-Y, SU and SEG-2 written byte by byte from the standards, with none of minemon's code."""

import struct

import numpy as np

FOOT_M = 0.3048
SEGY_TYPES = {2: "i4", 3: "i2", 5: "f4", 6: "f8", 8: "i1"}
SEG2_TYPES = {1: "i2", 2: "i4", 4: "f4", 5: "f8"}


def ibm_words(values):
    """Return a sign, a power of 16 biased by 64, and a 24-bit fraction."""
    sizes = np.abs(values.astype(float))
    powers = np.floor(np.log2(np.where(sizes > 0, sizes, 1)) / 4).astype(np.int64) + 1
    fractions = (sizes / 16.0**powers * 2**24).astype(np.int64)
    return np.where(sizes > 0, (values < 0) * 2**31 + (powers + 64) * 2**24 + fractions, 0)


def samples_as(traces, kind, order):
    """Return traces in a NumPy type; integers use the whole of their range."""
    if kind.startswith("i"):
        traces = np.rint(0.99 * np.iinfo(kind).max * traces.astype(float) / np.abs(traces).max())
    return traces.astype(order + kind)


def su_bytes(records, order="<", *, code=5, scalar=-100, unit_m=1.0, fields=None, swapped=False):
    """Return traces with their headers. `fields` maps a byte and a type to other values.

    `swapped` samples are in the other byte order than the headers.
    """
    scale = (-scalar if scalar < 0 else 1 / max(scalar, 1)) / unit_m
    source, receiver = records.source_xy_m.T * scale, records.receiver_xy_m.T * scale
    columns = {
        (9, "i4"): records.shot,
        (13, "i4"): records.channel,
        (29, "i2"): 1,
        (37, "i4"): np.linalg.norm(records.receiver_xy_m - records.source_xy_m, axis=1) / unit_m,
        (71, "i2"): scalar,
        **{(73 + 4 * k, "i4"): values for k, values in enumerate([*source, *receiver])},
        (109, "i2"): 1000 * records.delay_s,
        (115, "u2"): records.traces.shape[1],
        (117, "u2"): 1e6 * records.dt_s,
    } | (fields or {})
    headers = np.zeros((len(records.traces), 240), np.uint8)
    for (byte, kind), values in columns.items():
        stored = np.rint(np.full(len(headers), values)).astype(order + kind)
        headers[:, byte - 1 : byte - 1 + stored.itemsize] = stored[:, None].view(np.uint8)
    if code == 1:
        samples = ibm_words(records.traces).astype(order + "u4")
    else:
        samples = samples_as(records.traces, SEGY_TYPES[code], order)
    samples = samples.byteswap() if swapped else samples
    return np.hstack([headers, samples.view(np.uint8)]).tobytes()


def segy_bytes(records, order=">", *, code=5, unit_m=1.0, binary=None, **more):
    """Return a SEG-Y file of revision 1. `binary` maps a byte and a type to another value."""
    head = bytearray("C 1 TEST".ljust(3200).encode("cp500") + bytes(400))
    fields = {
        (3217, "H"): round(1e6 * records.dt_s),
        (3221, "H"): records.traces.shape[1],
        (3225, "H"): code,
        (3255, "H"): 2 if unit_m == FOOT_M else 1,
        (3501, "B"): 1,
    } | (binary or {})
    for (byte, kind), value in fields.items():
        struct.pack_into(order + kind, head, byte - 1, value)
    return bytes(head) + su_bytes(records, order, code=code, unit_m=unit_m, **more)


def seg2_bytes(records, shot, order="<", *, code=4, placed=False, strings=None):
    """Return one shot as a SEG-2 file. `strings` hold a value for all traces, or for each."""
    rows, blocks = np.flatnonzero(records.shot == shot), []
    for row, samples in zip(
        rows, samples_as(records.traces[rows], SEG2_TYPES[code], order), strict=True
    ):
        said = {"SAMPLE_INTERVAL": records.dt_s, "DELAY": records.delay_s}
        said["CHANNEL_NUMBER"] = row - rows[0] + 1
        if placed:
            said["SOURCE_LOCATION"] = records.source_xy_m[row, 0]
            said["RECEIVER_LOCATION"] = records.receiver_xy_m[row, 0]
        said |= {key: v[row] if np.ndim(v) else v for key, v in (strings or {}).items()}
        text = _strings(said, order)
        fixed = (0x4422, 32 + len(text), samples.nbytes, samples.size, code)
        blocks.append(struct.pack(order + "HHIIB19x", *fixed) + text + samples.tobytes())
    text, count = _strings({"UNITS": "METERS", "NOTE": "штрек"}, order), len(blocks)
    pointers = 32 + 4 * count + len(text) + np.cumsum([0, *map(len, blocks[:-1])])
    head = struct.pack(order + "4HB2sB2s18x", 0x3A55, 1, 4 * count, count, 1, b"", 1, b"\n")
    return head + pointers.astype(order + "u4").tobytes() + text + b"".join(blocks)


def _strings(said, order):
    texts = [f"{keyword} {value}\0".encode("cp1251") for keyword, value in said.items()]
    joined = b"".join(struct.pack(order + "H", len(text) + 2) + text for text in texts) + bytes(2)
    return joined + bytes(-len(joined) % 4)


def log_text(records):
    """Return the observer's log of shots that are named `<shot>.sg2`."""
    lines = ["file,source_m,first_receiver_m,receiver_step_m"]
    for shot in np.unique(records.shot):
        first = np.flatnonzero(records.shot == shot)[0]
        near_m, next_m = records.receiver_xy_m[first : first + 2, 0]
        lines.append(f"{shot}.sg2,{records.source_xy_m[first, 0]:g},{near_m:g},{next_m - near_m:g}")
    return "\n".join(lines) + "\n"


def seg2_files(records, **options):
    """Return a folder of shots with its log, as contents by name."""
    shots = np.unique(records.shot)
    files = {f"{shot}.sg2": seg2_bytes(records, shot, **options) for shot in shots}
    return files | {"log.csv": log_text(records).encode()}


def sps_files(records):
    """Return source, receiver and relation files of revision 2.1. Points count metres."""

    def points(kind, xyz_m):
        return [f"{kind}{1:10.2f}{x:10.2f}  1{'':22}{x:9.1f}{y:10.1f}{z:6.1f}" for x, y, z in xyz_m]

    relations = [
        f"X{'1':>6}{shot:8}11{1:10.2f}{source[0]:10.2f}1{channel:5}{channel:5}1"
        f"{1:10.2f}{receiver[0]:10.2f}{receiver[0]:10.2f}1"
        for shot, channel, source, receiver in zip(
            records.shot, records.channel, records.source_xy_m, records.receiver_xy_m, strict=True
        )
    ]
    cards = {
        "line.sps": points("S", np.unique(records.xyz_m[0], axis=0)),
        "line.rps": points("R", np.unique(records.xyz_m[1], axis=0)),
        "line.xps": relations,
    }
    return {name: "\r\n".join(lines).encode() for name, lines in cards.items()}


def put(path, content):
    """Write bytes as a file, or contents by name as a folder, and return the path."""
    if isinstance(content, bytes):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    else:
        for name, inner in content.items():
            put(path / name, inner)
    return path
