"""`python -m minemon` is the `minemon` command."""

from minemon.cli.app import main

if __name__ == "__main__":
    main()
