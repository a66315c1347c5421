"""The `minemon` command, which is also `python -m minemon`."""


def main() -> None:
    """Run the command line. It is loaded only here, as every worker imports this module again."""
    from minemon.cli import app

    app.main()


if __name__ == "__main__":
    main()
