"""What crews really write into an observer's log."""

import shutil

import pytest

import minemon
from tests.formats.seismic.spreads import DAY, SURVEY, fixed_spread, said
from tests.formats.writers import log_text, seg2_files


def with_column(records, heading, cells):
    rows = log_text(records).splitlines()
    text = "\n".join(f"{row},{cell}" for row, cell in zip(rows, [heading, *cells], strict=True))
    return {"log.csv": text.encode()}


def test_a_log_without_last_channel_is_told_which_channels_lie_on_a_crossing_line(read):
    crossing = [(24, y) for y in range(-23, 25, 2)]
    true = fixed_spread(range(0, 48, 2), [*((x, 0) for x in range(0, 48, 2)), *crossing])
    with pytest.raises(minemon.InputError, match=r"channels 25-48 do not fit.*last_channel"):
        read(seg2_files(true) | with_column(true, "first_channel", [1] * 24))


def test_soda_lakes_without_last_channel_is_told_of_its_crossing_line(tmp_path, shared):
    folder = shutil.copytree(
        shared("soda-lakes/2021-07-27"), tmp_path / DAY, copy_function=shutil.copyfile
    )
    (folder / "log.csv").write_text((folder / "log.csv").read_text().replace(",1,48", ",1,"))
    with pytest.raises(minemon.InputError, match="channels 49-96 do not fit"):
        minemon.read_records(folder)


@pytest.mark.parametrize("cells", [["yes", "no", ""], ["1", "0", "1"], ["да", "Нет", "да"]])
def test_a_logs_use_column_leaves_shots_out(read, cells):
    found = read(seg2_files(SURVEY) | with_column(SURVEY, "Use", cells))
    assert set(found.shot) == {1, 3}
    assert said(found) == f"Left out, as the column use of {DAY}/log.csv says: 2.sg2."


def test_a_use_that_is_neither_yes_nor_no_is_refused(read):
    with pytest.raises(minemon.InputError, match="row 3: 'maybe' in column 'use' is not yes or no"):
        read(seg2_files(SURVEY) | with_column(SURVEY, "use", ["", "maybe", ""]))


@pytest.mark.parametrize("note", ["брак", "bad - do not use"])
def test_a_note_against_a_shot_is_shown(read, note):
    found = read(seg2_files(SURVEY) | with_column(SURVEY, "Примечание", ["wet floor", note, ""]))
    assert set(found.shot) == {1, 2, 3}
    assert f"note: 2.sg2 ({note!r})." in said(found)
