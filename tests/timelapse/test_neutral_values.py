"""The study of constants switches each one off by name, so it must keep up with the code."""

from pkgutil import resolve_name

from benchmarks.accuracy.neutral_values import NEUTRAL


def test_every_constant_that_the_study_switches_off_exists_and_is_on():
    for name, neutral in NEUTRAL.items():
        module, constant = f"minemon.{name}".rsplit(".", 1)
        used = vars(resolve_name(f"{module}:"))
        assert constant in used, name
        assert repr(used[constant]) != repr(neutral), name
