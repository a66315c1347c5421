from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of public records and the wave simulator, which is not part of the project."""
    if not (SHARED / "data").is_dir():
        pytest.skip("needs the public records in ../shared")
    return SHARED
