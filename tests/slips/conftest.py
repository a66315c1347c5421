import pytest

from tests.slips.pit import Pit, day, line_settings, shot


@pytest.fixture
def empty(tmp_path, workers):
    return Pit(tmp_path / "site", workers, line_settings())


@pytest.fixture(scope="session")
def _sound(tmp_path_factory, workers):
    pit = Pit(tmp_path_factory.mktemp("sound") / "site", workers, line_settings())
    pit.write(shot(day(0)))
    pit.deliver(shot(day(1)))
    assert pit.line()["state"] == "no drop"
    return pit


@pytest.fixture(scope="session")
def _weakened(tmp_path_factory, _sound):
    pit = _sound.copy(tmp_path_factory.mktemp("weakened") / "site")
    pit.deliver(shot(day(2), 12))
    pit.assert_drop_stands()
    return pit


@pytest.fixture
def sound(tmp_path, _sound):
    """A green line: its baseline, and one repeat."""
    return _sound.copy(tmp_path / "sound")


@pytest.fixture
def weakened(tmp_path, _weakened):
    """The same after a third survey, with a 12 % drop and its critical alert."""
    return _weakened.copy(tmp_path / "weakened")
