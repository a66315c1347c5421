import psutil
from sqlalchemy import select

from minemon.store.database import open_store
from minemon.store.tables.surveys import LineRow
from tests.sites import new_site


def names(store):
    with store.reading() as session:
        return session.scalars(select(LineRow.name)).all()


def test_dropping_the_page_caches_closes_idle_connections(tmp_path):
    site = new_site(tmp_path / "site")

    def is_open():
        return str(site.sqlite_file.resolve()) in {f.path for f in psutil.Process().open_files()}

    with open_store(site) as store:
        assert names(store) == []
        assert is_open()
        store.drop_page_caches()
        assert not is_open()


def test_dropping_the_page_caches_spares_a_write_that_is_under_way(store):
    with store.writing() as session:
        session.add(LineRow(name="drift-7", key="drift-7"))
        session.flush()
        store.drop_page_caches()
        assert names(store) == []
    assert names(store) == ["drift-7"]
