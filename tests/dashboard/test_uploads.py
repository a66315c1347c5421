import io
from datetime import date

import pytest
from streamlit.runtime.memory_uploaded_file_manager import MemoryUploadedFileManager

from minemon.errors import InputError
from minemon.pipeline.inbox import UnmountedError, scan
from minemon.store.database import open_store
from minemon.web.serving import uploads
from tests.dashboard.pages import labelled, open_page, submit
from tests.sites import add_settings, new_site

BAD_NAMES = ["", ".", "..", "../a", "..\\a", "/a", "a//b", "C:a", "a\0", "NUL.sgy", "a.", "x" * 300]


@pytest.fixture
def site(tmp_path):
    return new_site(tmp_path / "site")


def receive(site, *arguments):
    with open_store(site) as store:
        return uploads.receive(store, uploads.Sender("crew", may_replace=False), *arguments)


def files(*names):
    return [(name, io.BytesIO(name.encode())) for name in names]


def test_an_upload_is_a_delivery_of_its_line_byte_for_byte(site):
    receive(site, "штрек 7", files("2025-03-07.sgy"))
    (entry,) = scan(site)
    assert entry.folder == "штрек 7"
    assert entry.delivery.files["2025-03-07.sgy"].read_bytes() == b"2025-03-07.sgy"


def test_shots_with_a_date_make_one_delivery(site):
    receive(site, "drift-7", files("1.sg2", "2.sg2", "log.csv"), date(2025, 3, 7))
    (entry,) = scan(site)
    assert (entry.delivery.name, len(entry.delivery.files)) == ("2025-03-07", 3)


def test_an_engineer_may_send_new_pegs_for_a_line_and_the_old_ones_are_kept(site):
    receive(site, "drift-7", files("pegs.csv", "2025-03-07.sgy"))
    with pytest.raises(InputError, match="Ask an engineer"):
        receive(site, "drift-7", files("pegs.csv"))
    with open_store(site) as store:
        sender = uploads.Sender("engineer", may_replace=True)
        uploads.receive(store, sender, "drift-7", files("pegs.xlsx"))
    (entry,) = scan(site)
    assert list(entry.delivery.defaults) == ["pegs.xlsx"]
    assert b"pegs.csv" in [path.read_bytes() for path in (site.inbox / "drift-7").iterdir()]


@pytest.mark.parametrize("name", ["a/b", ".hidden", "a.part"])
def test_a_line_is_not_named_as_a_path_or_as_what_the_inbox_ignores(site, name):
    with pytest.raises(InputError):
        receive(site, name, files("a.sgy"))
    assert not any(site.inbox.iterdir())


@pytest.mark.parametrize(
    ("names", "day", "delivered"),
    [
        (["shots/1.sg2", "shots/2.sg2", "shots/.DS_Store"], None, {"shots": 2}),
        (["shots/1.sg2", "shots/more/1.sg2"], date(2025, 3, 7), {"2025-03-07": 2}),
        (["Drift-7/2025-03-07/1.sg2", "Drift-7/2025-03-07/2.sg2"], None, {"2025-03-07": 2}),
        (["all/7.3.2025.sgy", "all/7.4.2025.sgy"], None, {"7.3.2025.sgy": 1, "7.4.2025.sgy": 1}),
    ],
)
def test_each_survey_in_a_folder_is_one_delivery(site, names, day, delivered):
    receive(site, "drift-7", files(*names), day)
    assert {entry.delivery.name: len(entry.delivery.files) for entry in scan(site)} == delivered


@pytest.mark.parametrize("name", ["{}.dat", "2025-03-07 shot {}.sgy"])
def test_loose_shots_are_not_sent_until_they_have_a_date(site, name):
    with pytest.raises(InputError, match=r"48 of the files.*Give the survey's date"):
        receive(site, "drift-7", files("log.csv", *map(name.format, range(48))))
    assert scan(site) == []


@pytest.mark.parametrize(
    ("names", "year", "words"),
    [(["2025-03-07.sgy", "2025-04-07.sgy"], 2025, "not one survey"), (["1.sg2"], 2962, "year")],
)
def test_a_date_is_refused_that_the_files_cannot_have(site, names, year, words):
    with pytest.raises(InputError, match=words):
        receive(site, "drift-7", files(*names), date(year, 3, 7))
    assert scan(site) == []


def test_a_lines_folder_is_found_in_any_letter_case(site):
    (site.inbox / "Drift-7").mkdir()
    receive(site, "drift-7", files("a.sgy"))
    assert [path.name for path in site.inbox.iterdir()] == ["Drift-7"]


@pytest.mark.parametrize("name", BAD_NAMES)
def test_a_name_that_is_no_plain_file_name_writes_nothing(site, tmp_path, name):
    open_store(site).close()
    before = set(tmp_path.rglob("*"))
    for line, file in ((name, "a.sgy"), ("drift-7", name)):
        with pytest.raises(InputError):
            receive(site, line, files("2025-03-07.sgy", file))
    assert set(tmp_path.rglob("*")) == before


def test_a_link_in_the_inbox_is_not_followed(site):
    site.archive.mkdir()
    try:
        (site.inbox / "drift-7").symlink_to(site.archive)
    except OSError:
        pytest.skip("this account may not make links")
    with pytest.raises(InputError, match="link"):
        receive(site, "drift-7", files("a.sgy"))
    assert not any(site.archive.iterdir())


def test_nothing_that_waits_is_overwritten(site):
    receive(site, "drift-7", files("a.sgy"))
    with pytest.raises(InputError, match="already"):
        receive(site, "drift-7", files("b.csv", "A.SGY"))
    assert [path.name for path in (site.inbox / "drift-7").iterdir()] == ["a.sgy"]


def test_no_file_shows_until_all_are_whole(site):
    seen = []

    class Failing(io.BytesIO):
        def read(self, size=-1):
            seen.extend(scan(site))
            raise OSError("disk full")

    with pytest.raises(OSError, match="disk full"):
        receive(site, "drift-7", [*files("1.sg2"), ("2.sg2", Failing())], date(2025, 3, 7))
    assert seen == []
    assert not any((site.inbox / "drift-7").iterdir())


def test_an_inbox_that_is_gone_is_not_made_anew(site):
    site.inbox.rmdir()
    with pytest.raises(UnmountedError, match="Mount its share"):
        receive(site, "drift-7", files("a.sgy"))
    assert not site.inbox.exists()


def test_an_upload_that_is_sent_leaves_the_servers_memory(site, monkeypatch):
    servers, add_file = [], MemoryUploadedFileManager.add_file

    def noting_the_server(server, *arguments, **named):
        servers.append(server)
        add_file(server, *arguments, **named)

    monkeypatch.setattr(MemoryUploadedFileManager, "add_file", noting_the_server)
    add_settings(site, "[lines.drift-7]")
    app = open_page(site, "deliveries")
    labelled(app.selectbox, "Line").select("drift-7")
    app.file_uploader[0].upload("a.sgy", b"samples")
    submit(app, "Send to the inbox")
    assert (site.inbox / "drift-7" / "a.sgy").read_bytes() == b"samples"
    assert not any(servers[-1].file_storage.values())
