"""Comparing a delivery's samples with others in the archive. This runs in a worker."""

from collections.abc import Sequence
from dataclasses import replace

from minemon.arrivals.layout import Layout, ends_of, layout_of
from minemon.errors import MinemonError
from minemon.model.arrays import Mask
from minemon.model.shifts import Shift
from minemon.model.survey import Records
from minemon.pipeline.exchange import ArchivedDelivery, Placing
from minemon.pipeline.recordings import read_placed
from minemon.timelapse import identity, shifts
from minemon.timelapse.copies import repeated
from minemon.timelapse.identity import Fit, Portrait

CACHED_PORTRAITS = 16  # of at most 6 MB each

_portraits: dict[str, Portrait] = {}


def shared_traces(new: ArchivedDelivery, earlier: ArchivedDelivery) -> tuple[Mask, Mask]:
    """Return which of each delivery's traces the other one holds too."""
    ours, theirs = _read(new), _read(earlier)
    return repeated(ours, theirs), repeated(theirs, ours)


def place(
    new: ArchivedDelivery,
    own: ArchivedDelivery | None,
    others: Sequence[ArchivedDelivery],
    accepted: Sequence[Shift | None],
) -> Placing:
    """Return where a delivery belongs. `accepted` are its line's shifts, the likeliest first."""
    records = read_placed(replace(new.delivery, shift=None), new.settings)
    portrait = _portrait(own) if own else None
    if portrait is None:
        return Placing() if own else _among_lines(records, None, others)
    if layout_of(*ends_of(records)) != Layout.LINE:
        # A block is known by its coordinates. Its records show mostly its shape, so one whose core
        # has cracked would pass for its own mirror image, or for any other block of that shape.
        return Placing()
    tried = [shifts.undone(records, each) if each else records for each in accepted]
    on_line = [k for k, each in enumerate(tried) if shifts.is_on_line(each, portrait)] or [0]
    findings = {}
    for choice in on_line:
        findings[choice] = shifts.find_shift(tried[choice], portrait)
        if findings[choice][0] is None:
            return replace(_among_lines(tried[choice], portrait, others), accepted=choice)
    placing = replace(_among_lines(tried[on_line[0]], portrait, others), accepted=on_line[0])
    # A shift is always named against the baseline, and not against one that was accepted before.
    as_sent = accepted.index(None)
    shift, proved = findings.get(as_sent) or shifts.find_shift(records, portrait)
    if shift is None:
        return replace(_among_lines(records, portrait, others), accepted=as_sent)
    signature = identity.fit(shifts.undone(records, shift), portrait).signature
    return replace(placing, shift=shift, proved=proved, shifted_signature=signature)


def _among_lines(
    records: Records, portrait: Portrait | None, others: Sequence[ArchivedDelivery]
) -> Placing:
    """Return which line records fit. Other lines are read only if its own leaves a doubt."""
    home = identity.fit(records, portrait) if portrait else Fit(0.0, 0.0)
    signature = home.signature if home.correlation else None
    if home.same_place:
        return Placing(signature)
    portraits = {other.line: found for other in others if (found := _portrait(other))}
    fits = {line: identity.fit(records, each) for line, each in portraits.items()}
    ranked = sorted(fits, key=lambda k: (fits[k].same_place, fits[k].correlation), reverse=True)
    if portrait is None:
        matching = (line for line in ranked if fits[line].same_place)
        return Placing(better=next(matching, None))
    if better := next((line for line in ranked if fits[line].beats(home)), None):
        return Placing(signature, better)
    turned = identity.fit_mirrored(records, portrait)
    mirrored = turned.same_place and turned.beats(home)
    return Placing(signature, mirrored=mirrored, recognised=home.same_beds)


def _read(archived: ArchivedDelivery) -> Records:
    return read_placed(archived.delivery, archived.settings)


def _portrait(baseline: ArchivedDelivery) -> Portrait | None:
    """Return a baseline's portrait. One that cannot be read is its own line's trouble."""
    if baseline.key not in _portraits:
        try:
            portrait = identity.portray(_read(baseline))
        except (MinemonError, FileNotFoundError):
            return None
        if len(_portraits) >= CACHED_PORTRAITS:
            del _portraits[next(iter(_portraits))]
        _portraits[baseline.key] = portrait
    return _portraits[baseline.key]
