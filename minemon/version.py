"""The versions of the program and of its method, which every stored result records."""

from importlib.metadata import version

__version__ = version("minemon")

# Raise this with any change that alters a stored result. Every site then rebuilds its results.
METHOD_VERSION = 3
