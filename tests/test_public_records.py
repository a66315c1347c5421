"""The command that downloads the public records, against a server of the test's own."""

import hashlib
import io
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import unquote

import numpy as np
import pytest
import segyio
from scipy.io import savemat

import minemon
from benchmarks import public_records
from benchmarks.public_records import EAST_TEXAS_WORDS, PublicFile, download, listed_files, main

SHOT = PublicFile("line/1.dat", "owner/project/0a/raw data/1.dat", hashlib.sha256(b"1").hexdigest())


class Repository(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(address := unquote(self.path[1:]))
        self.send_response(200 if address in self.server.files else 404)
        self.end_headers()
        self.wfile.write(self.server.files.get(address, b""))

    def log_message(self, *args):
        pass


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Repository) as served:
        served.files, served.asked = {}, []
        served.url = f"http://127.0.0.1:{served.server_port}"
        threading.Thread(target=served.serve_forever, args=[0.01], daemon=True).start()
        yield served
        served.shutdown()


def test_a_file_is_downloaded_once_and_again_when_it_is_damaged(server, tmp_path):
    server.files[SHOT.address] = b"1"
    assert download([SHOT, SHOT], tmp_path, server.url) == {}
    assert len(server.asked) == 1
    (tmp_path / SHOT.file).write_bytes(b"")
    assert download([SHOT], tmp_path, server.url) == {}
    assert (tmp_path / SHOT.file).read_bytes() == b"1"


@pytest.mark.parametrize("name", ["wrong.dat", "wrong.mat"])
def test_wrong_and_missing_files_are_named_and_the_others_still_come(
    server, tmp_path, monkeypatch, capsys, name
):
    wrong = PublicFile(f"east-texas/{name}", "wrong", SHOT.sha256)
    missing = [
        PublicFile(f"{folder}/0.dat", "missing", SHOT.sha256)
        for folder in ("soda-lakes", "first-breaks/refrapy")
    ]
    server.files = {SHOT.address: b"1", "wrong": b"<html>Sign in</html>"}
    monkeypatch.setattr(public_records, "listed_files", lambda: [wrong, *missing, SHOT])
    assert main([str(tmp_path), "--server", server.url]) == 1
    said = capsys.readouterr().err
    assert f"{name} was not downloaded: {server.url}/wrong does not have the expected hash" in said
    assert "soda-lakes/0.dat was not downloaded: 404" in said
    assert [path.name for path in tmp_path.rglob("*.*")] == ["1.dat"]


def as_matlab(path):
    """Return a SEG-Y file in the form of the book's data: samples D, and a struct array H."""
    with segyio.open(path, ignore_geometry=True) as line:
        words = [*EAST_TEXAS_WORDS, "dt"]
        columns = [line.attributes(getattr(segyio.su, word))[:].astype(float) for word in words]
        matlab = {
            "D": line.trace.raw[:].T.astype(float),
            "H": np.rec.fromarrays(columns, names=words),
        }
    savemat(content := io.BytesIO(), matlab)
    return content.getvalue()


def test_the_real_files_have_the_listed_hashes_and_give_the_surveys(server, shared, tmp_path):
    texas = "east-texas/east-texas.sgy"
    server.files = {
        each.address: as_matlab(shared(texas))
        if each.file.endswith(".mat")
        else shared(each.file).read_bytes()
        for each in listed_files()
    }
    assert main([str(tmp_path), "--server", server.url]) == 0
    for name in (texas, "first-breaks/refrapy/2013-02-02", "soda-lakes/2021-07-27"):
        made, known = minemon.read_records(tmp_path / name), minemon.read_records(shared(name))
        assert (made.traces == known.traces).all()
        assert (made.xyz_m == known.xyz_m).all()
        assert made.dt_s == known.dt_s
    first, second, third = map(
        minemon.read_records, sorted(tmp_path.glob("soda-lakes-repeat/soda/*.sgy"))
    )
    assert (first.xyz_m == second.xyz_m).all()
    assert (first.channel == second.channel).all()
    # From 0 m to 2 m, and the other way. The records have 40 samples before the shot.
    assert (first.traces[0] == known.traces[1, 40:1240]).all()
    assert (second.traces[0] == known.traces[48, 40:1240]).all()
    # H2 is 62 ms thick, so 8 % delays what lies below it by 5.4 ms, and nothing above it.
    above, below = slice(0, 250), slice(600, 1100)
    assert third.traces[0, above] == pytest.approx(second.traces[0, above], rel=1e-4, abs=1e-9)
    misfits = [
        np.std(third.traces[0, below] - np.roll(second.traces[0], k)[below]) for k in range(40)
    ]
    assert np.argmin(misfits) * second.dt_s == pytest.approx(0.0054, abs=second.dt_s)
