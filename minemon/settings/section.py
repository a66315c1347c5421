"""What all sections of the settings have in common."""

from pydantic import BaseModel, BeforeValidator, ConfigDict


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
