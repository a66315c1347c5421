"""What all sections of the settings have in common."""

from pydantic import BaseModel, BeforeValidator, ConfigDict

ANY_CASE = BeforeValidator(lambda value: value.strip().lower() if isinstance(value, str) else value)


class Section(BaseModel):
    """Refuses unknown keys. A field's docstring is its meaning in the manual and the template."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, use_attribute_docstrings=True, allow_inf_nan=False
    )
