"""Holding a delivery's samples against others in the archive. This runs in a worker."""

from collections.abc import Sequence

from minemon.errors import MinemonError
from minemon.formats.contents import read_records
from minemon.model.arrays import Mask
from minemon.model.survey import Records
from minemon.pipeline.exchange import ArchivedDelivery, Placing
from minemon.timelapse import identity
from minemon.timelapse.identity import Fit, Portrait, repeated

CACHED_PORTRAITS = 16  # of at most 6 MB each

_portraits: dict[str, Portrait] = {}


def shared_traces(new: ArchivedDelivery, earlier: ArchivedDelivery) -> tuple[Mask, Mask]:
    """Return which of each delivery's traces the other one holds too."""
    ours, theirs = _read(new), _read(earlier)
    return repeated(ours, theirs), repeated(theirs, ours)


def place(
    new: ArchivedDelivery, own: ArchivedDelivery | None, others: Sequence[ArchivedDelivery]
) -> Placing:
    """Return where a delivery belongs. Other lines are read only if its own leaves a doubt."""
    records, portrait = _read(new), _portrait(own) if own else None
    if own and not portrait:
        return Placing()
    home = identity.fit(records, portrait) if portrait else Fit(0.0, 0.0)
    signature = home.signature if home.likeness else None
    if home.same_place:
        return Placing(signature)
    portraits = {other.line: found for other in others if (found := _portrait(other))}
    fits = {line: identity.fit(records, each) for line, each in portraits.items()}
    ranked = sorted(fits, key=lambda k: (fits[k].same_place, fits[k].likeness), reverse=True)
    if portrait is None:
        matching = (line for line in ranked if fits[line].same_place)
        return Placing(better=next(matching, None))
    if better := next((line for line in ranked if fits[line].beats(home)), None):
        return Placing(signature, better)
    turned = identity.fit_mirrored(records, portrait)
    mirrored = turned.same_place and turned.beats(home)
    return Placing(signature, mirrored=mirrored, recognised=home.same_beds)


def _read(archived: ArchivedDelivery) -> Records:
    return read_records(archived.delivery, archived.settings)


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
