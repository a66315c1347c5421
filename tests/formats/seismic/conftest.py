import shutil

import pytest

import minemon
from tests.formats.seismic.spreads import DAY
from tests.formats.writers import put


@pytest.fixture
def read(tmp_path):
    def put_and_read(content, **settings):
        shutil.rmtree(tmp_path / "line", ignore_errors=True)
        return minemon.read_records(put(tmp_path / "line" / DAY, content), **settings)

    return put_and_read
