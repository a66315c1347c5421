"""The `minemon` command, which is also `python -m minemon`."""

import os

from minemon.system.machine import collect_seldom


def main() -> None:
    """Run the command line. It is loaded only here, as every worker imports this module again."""
    collect_seldom()
    # OpenBLAS reads this as it loads. Its idle threads then sleep after 2^20 cycles, not 2^26.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "20")
    from minemon.cli import app

    app.main()


if __name__ == "__main__":
    main()
