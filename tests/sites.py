"""Making sites, and running the real command on them."""

import io
import os
import subprocess
import sys
import uuid
from contextlib import contextmanager

import pandas as pd
from sqlalchemy import create_engine, make_url

from minemon.formats.table_writer import csv_bytes
from minemon.site import Site
from minemon.store.database import open_store
from minemon.store.exports import export_frame


def new_site(root, settings=""):
    site = Site(root)
    site.inbox.mkdir(parents=True)
    site.settings_file.write_text(settings, encoding="utf-8")
    return site


def add_settings(site, text):
    with site.settings_file.open("a", encoding="utf-8") as file:
        file.write(f"\n{text}\n")


@contextmanager
def postgres_schema():
    """Yield the URL of an empty schema on the server that MINEMON_TEST_POSTGRES names."""
    url = make_url(os.environ["MINEMON_TEST_POSTGRES"]).set(drivername="postgresql+psycopg")
    schema = f"minemon_{uuid.uuid4().hex}"
    engine = create_engine(url, isolation_level="AUTOCOMMIT")
    with engine.connect() as connection:
        connection.exec_driver_sql(f"CREATE SCHEMA {schema}")
        try:
            own = url.update_query_dict({"options": f"-csearch_path={schema}"})
            yield own.render_as_string(hide_password=False)
        finally:
            connection.exec_driver_sql(f"DROP SCHEMA {schema} CASCADE")
    engine.dispose()


def minemon(*arguments, status=0):
    """Run the command in a process of its own, and check its exit status."""
    command = [sys.executable, "-m", "minemon", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == status, done.stderr
    assert "Traceback" not in done.stderr
    return done


def exported(site, table):
    """Return a table as a program would read it from `minemon export`."""
    with open_store(site) as store, store.reading() as session:
        content = csv_bytes(export_frame(session, table))
    return pd.read_csv(io.BytesIO(content), dtype={"date": str})
