"""What all sections of the settings have in common."""

from typing import Annotated

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict

# No survey resolves a smaller drop, and rock that has slowed by more no longer gives a reflection.
LOWEST_THRESHOLD_PCT, HIGHEST_THRESHOLD_PCT = 0.1, 40


def _reachable(threshold_pct: float) -> float:
    if not LOWEST_THRESHOLD_PCT <= threshold_pct <= HIGHEST_THRESHOLD_PCT:
        raise ValueError(
            f"a threshold is a change in per cent, from {LOWEST_THRESHOLD_PCT} to "
            f"{HIGHEST_THRESHOLD_PCT}. For 1.5 %, write 1.5"
        )
    return threshold_pct


Threshold = Annotated[float, AfterValidator(_reachable)]


def any_spelling(**synonyms: str) -> BeforeValidator:
    """Return what lets a word be written in any letter case, or as one of its synonyms."""

    def plain(value: object) -> object:
        word = value.strip().lower() if isinstance(value, str) else None
        return value if word is None else synonyms.get(word, word)

    return BeforeValidator(plain)


class Section(BaseModel):
    """Refuses unknown keys. A field's docstring is its meaning in the manual and the template."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        defer_build=True,  # a worker uses few of them
    )
