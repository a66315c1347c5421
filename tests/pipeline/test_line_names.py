import pytest

from minemon.pipeline.inbox import nearly_same


@pytest.mark.parametrize(
    "typed", ["drift7", "drift_7", "Drift 07", "drfit-7", "drif-7", "driftt-7", "drjft-7"]
)
def test_a_slip_in_a_name_is_noticed(typed):
    assert nearly_same("drift-7", typed)


def test_cyrillic_letters_that_look_latin_are_noticed():
    assert nearly_same("pk-3", "РК-3")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("drift-7", "drift-8"),
        ("drift-7", "drift-17"),
        ("drift-7", "drift-7a"),
        ("drift-1-2", "drift-12"),
        ("line-a", "line-b"),
        ("mainN", "mainS"),
        ("north-drift", "south-drift"),
    ],
)
def test_lines_that_differ_on_purpose_are_different(one, other):
    assert not nearly_same(one, other)
