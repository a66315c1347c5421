"""Running a command in this process, which spares each call the program's start."""

import io
import sys
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from types import SimpleNamespace
from unittest import mock

import pytest
import typer.main

from minemon.cli.app import main

_built_once = cache(typer.main.get_command)


def run(*arguments, status=0):
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    with (
        mock.patch.object(sys, "argv", ["minemon", *map(str, arguments)]),
        mock.patch.object(typer.main, "get_command", _built_once),
        redirect_stdout(out),
        redirect_stderr(err),
        pytest.raises(SystemExit) as ending,
    ):
        main()
    stdout, stderr = (stream.buffer.getvalue().decode() for stream in (out, err))
    assert ending.value.code == status, stderr
    return SimpleNamespace(stdout=stdout, stderr=stderr)
