import logging

from minemon.daemon import health
from minemon.settings.schema import Settings
from minemon.site import Site

log = logging.getLogger("minemon.test")


def logged(site):
    return (site.logs / "minemon.log").read_text(encoding="utf-8")


def test_no_secret_reaches_the_log_even_in_a_traceback(tmp_path, secrets, monkeypatch, capsys):
    monkeypatch.setenv("HOOK_TOKEN", "from-the-environment")
    recipients = [{"url": "json://127.0.0.1/${HOOK_TOKEN}"}]
    database_url = "postgresql://mine:pass%40word@127.0.0.1/mine"
    secrets.learn(Settings(database_url=database_url, alerts={"recipients": recipients}))
    with health.daemon_log(site := Site(tmp_path), secrets):
        fault = ValueError("pass@word from-the-environment https://127.0.0.1/unknown-token")
        log.error("It failed.", exc_info=fault)
    for text in (logged(site), capsys.readouterr().err):
        assert text.endswith("ValueError: *** *** https://***\n")


def test_the_dashboards_address_is_no_secret(secrets):
    assert secrets.hide("At http://127.0.0.1:8501") == "At http://127.0.0.1:8501"
    assert secrets.hide("At slack://token or http://a:b@c") == "At slack://*** or http://***"


def test_the_log_rotates_and_keeps_a_bounded_number_of_files(tmp_path, secrets, monkeypatch):
    monkeypatch.setattr(health, "FILE_BYTES", 200)
    with health.daemon_log(site := Site(tmp_path), secrets):
        for number in range(100):
            log.info("Entry %d", number)
    assert len(list(site.logs.iterdir())) == 1 + health.OLD_FILES
    assert logged(site).endswith("Entry 99\n")


def test_a_lasting_faults_traceback_is_logged_once_an_hour(tmp_path, secrets):
    def fail(minute, fault):
        fields = {"levelno": logging.ERROR, "created": 60.0 * minute, "msg": "It failed."}
        log.handle(logging.makeLogRecord(fields | {"exc_info": (type(fault), fault, None)}))

    with health.daemon_log(site := Site(tmp_path), secrets):
        for minute in range(180):
            fail(minute, ValueError("lasting"))
        fail(179, ValueError("another"))
    assert (logged(site).count("lasting"), logged(site).count("another")) == (3, 1)


def test_logging_resumes_once_its_folder_can_be_written(tmp_path, secrets, capsys):
    (site := Site(tmp_path)).logs.touch()
    with health.daemon_log(site, secrets):
        log.info("While it cannot.")
        site.logs.unlink()
        log.info("Штрек 7")
    assert logged(site).endswith("Штрек 7\n")
    assert "While it cannot." in capsys.readouterr().err
