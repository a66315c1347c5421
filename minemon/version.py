"""The program's version, which every stored result records."""

from importlib.metadata import version

__version__ = version("minemon")
