"""What a message says."""

import re
from datetime import datetime

import pytest

from minemon.alerts.messages import place_in_words
from minemon.model.wording import with_error
from minemon.store.tables import ZoneRow
from tests.alerts.mine import Mine


def test_a_message_says_where_how_much_how_sure_since_when_and_what_to_do(one_mine):
    one_mine.configure(
        name="North Mine",
        alerts={"actions": {"watch": "Look weekly.", "warning": "Withdraw the crew."}},
        dashboard={"url": "https://minemon.example.org/"},
    )
    one_mine.shoot(2, 5.3)
    (message,) = one_mine.messages
    assert message.title == (
        "North Mine: WARNING: velocity drop of 5.3 %, drift-7, 220-260 m, interval H2"
    )
    for words in (
        "drift-7, 220-260 m, interval H2: 5.3 ± 0.2 % slower than on 15 Jan 2025.",
        "largest at 240 m",
        "Measured on 15 Mar 2025; first seen on 15 Feb 2025.",
        "More than one survey shows it, and the drop is 26 times its standard error.",
        "No electrical survey",
        "What to do: Withdraw the crew.",
        "https://minemon.example.org/line?line=drift-7&interval=H2&date=2025-03-15&position=240",
    ):
        assert words in message.body


@pytest.mark.parametrize(
    ("geometry", "corroborated", "words"),
    [
        ("underground", True, ["20-38 m (± 0.6 m) from the working, by the boreholes", "Corrobor"]),
        (
            "surface",
            False,
            ["below the line", "Not corroborated by the electrical survey of 1 Feb"],
        ),
    ],
)
def test_an_alert_gives_the_distance_and_the_electrical_evidence(
    one_mine, geometry, corroborated, words
):
    one_mine.configure(lines={"drift-7": {"geometry": geometry}})
    one_mine.shoot(6)
    distance = {
        "near_m": 20.2,
        "far_m": 37.9,
        "distance_sigma_m": 0.6,
        "distance_from": "boreholes",
    }
    one_mine.change(
        ZoneRow, **distance, corroborated=corroborated, electrical_date=datetime(2025, 2, 1)
    )
    assert all(part in " ".join(one_mine.alert.details) for part in words)


def test_the_plan_for_failing_rock_is_not_quoted_for_a_bad_file(one_mine):
    one_mine.configure(alerts={"actions": {"warning": "Withdraw the crew."}})
    one_mine.refuse("a.sgy")
    one_mine.wait()
    assert "What to do: Correct the files" in one_mine.messages[0].body


def test_simulated_data_are_labelled(one_mine):
    one_mine.configure(simulated=True)
    one_mine.shoot(6)
    assert one_mine.messages[0].title.startswith("SIMULATED")
    assert one_mine.messages[0].body.startswith("SIMULATED")


def test_a_name_is_neither_markup_in_the_title_nor_syntax_in_the_link(one_mine):
    mine = Mine(one_mine.store, "<b>штрек & 7")
    mine.configure(name="Mine\r\nNorth", dashboard={"url": "https://minemon.example.org"})
    mine.shoot(6)
    assert not set("<>&\r\n") & set(mine.messages[0].title)
    assert "line=%3Cb%3E%D1%88%D1%82%D1%80%D0%B5%D0%BA%20%26%207&" in mine.messages[0].body


def test_figures_cannot_be_misread():
    assert place_in_words("a", "H1", -40, -20) == "a, -40 to -20 m, interval H1"
    assert with_error(5.312, 0.03) == "5.31 ± 0.03"
    assert with_error(5.312, 0.001) == "5.31 ± 0.01"


def test_a_message_leads_first_to_the_alerts_page_even_without_a_public_address(one_mine):
    one_mine.configure(dashboard={"port": 8600})
    one_mine.shoot(6)
    (message,) = one_mine.messages
    assert re.findall(r"http\S+", message.body) == ["http://127.0.0.1:8600/alerts?alert=1"]
    assert "SITE" not in message.body


def test_an_alert_says_so_while_its_line_is_unconfirmed(one_mine):
    one_mine.configure(lines={"drift-7": {}})
    one_mine.shoot(6)
    assert "unconfirmed" in one_mine.messages[0].body
    one_mine.configure(lines={"drift-7": {"beds": [{"name": "H2", "to_m": 38}]}})
    one_mine.shoot(6)
    assert "unconfirmed" not in one_mine.alert.message
