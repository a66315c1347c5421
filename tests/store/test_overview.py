"""A line's state never says less than its open alerts do."""

from datetime import datetime

import pytest

from minemon.model.findings import DELIVERY_KINDS, AlertKind, Level
from minemon.store.overview import LineState, State
from minemon.store.tables import AlertRow, LineRow


def sound_line(*alerts):
    row = LineRow(name="drift-7", last_date=datetime(2025, 3, 7))
    return LineState(row.name, row, [], [], [], None, False, alerts=alerts, measured_pct=100)


@pytest.mark.parametrize("left_to_the_results", [False, True])
@pytest.mark.parametrize("kind", [kind for kind in AlertKind if kind not in DELIVERY_KINDS])
def test_an_open_alert_keeps_its_line_from_green(kind, left_to_the_results, monkeypatch):
    monkeypatch.setattr(LineState, "_shows", lambda *_: left_to_the_results)
    alert = AlertRow(id=1, kind=kind, level=Level.WARNING, summary="", from_m=10, to_m=40)

    assert sound_line().state is State.NO_DROP
    assert list(State).index(sound_line(alert).state) <= list(State).index(State.NOT_MEASURED)
