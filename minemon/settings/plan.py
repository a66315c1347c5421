"""The `[plan]` section."""

from typing import Annotated, Literal

from pydantic import Field, PositiveInt

from minemon.settings.section import Section, any_spelling

DrawingUnit = Literal["m", "dm", "cm", "mm", "km", "ft", "us-ft", "in", "yd"]


class PlanSettings(Section):
    """The mine's own drawing, and its grid."""

    dxf: str | None = Field(None, min_length=1)
    """The drawing to show beneath the lines: a DXF file, from the site's folder."""
    units: Annotated[DrawingUnit, any_spelling(metres="m", meters="m", feet="ft")] | None = None
    """The unit of its coordinates. As the drawing says if absent."""
    layers: tuple[str, ...] | None = Field(None, min_length=1)
    """The layers to show. All that are switched on in the drawing if absent."""
    epsg: PositiveInt | None = None
    """The EPSG code of the lines' coordinates, for GeoJSON. A local grid if absent."""
