import gc
import sys
import weakref
from types import ModuleType

from minemon.system.machine import freeze_imports


class Cycle:
    def __init__(self):
        self.itself = self


def is_freed_after_freezing():
    cycle = Cycle()
    alive = weakref.ref(cycle)
    freeze_imports()
    del cycle
    gc.collect()
    return alive() is None


def test_only_a_run_that_loaded_modules_is_frozen(monkeypatch):
    freeze_imports()
    assert is_freed_after_freezing()
    monkeypatch.setitem(sys.modules, "newly_loaded", ModuleType("newly_loaded"))
    assert not is_freed_after_freezing()
    assert is_freed_after_freezing()
