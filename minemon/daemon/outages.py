"""Telling faults that pass, and are waited out, from faults of the program."""

from sqlalchemy.exc import InterfaceError, OperationalError

from minemon.system.faults import fault_in_words, is_of_the_machine

OUTAGES = (OSError, OperationalError, InterfaceError)


def describe(error: Exception) -> str:
    """Return a fault as one of the daemon's problems."""
    retry = " Nothing is lost: the daemon keeps trying." if is_of_the_machine(error) else ""
    return fault_in_words(error) + retry
