# SPDX-License-Identifier: GPL-2.0-only
"""Puts the fronts in smbus, smbus2 and RPi.GPIO, each when it is imported."""
from __future__ import annotations

import atexit
import os
import sys
from functools import lru_cache
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import TYPE_CHECKING, Any, NoReturn, cast

if TYPE_CHECKING:
    from ._panels import Panels

# Each module's front. RPi needs none, but must exist.
_FRONTS = {"smbus": "._smbus", "smbus2": "._smbus", "RPi": None, "RPi.GPIO": "._gpio"}


class _Importer:
    def __init__(self, panels: Panels) -> None:
        self._panels = panels
        self._importing_real: set[str] = set()

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in _FRONTS or name in self._importing_real:
            return None
        return ModuleSpec(name, cast(Any, self), is_package=not _FRONTS[name])

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, empty: ModuleType) -> None:
        """An import gives whatever this leaves in sys.modules: the real module, if it can."""
        name, failure = empty.__name__, None
        del sys.modules[name]
        self._importing_real.add(name)
        try:
            import_module(name)
        except Exception as error:
            sys.modules[name], failure = empty, error
        finally:
            self._importing_real.remove(name)
        self.serve(name, failure)

    def serve(self, name: str, failure: Exception | None = None) -> None:
        front = _FRONTS[name]
        if front:
            import_module(front, __package__).serve(sys.modules[name], failure, self._panels)


@lru_cache(maxsize=None)
def adopted_panels() -> Panels:
    # Programs that only use Display need not load the decoder.
    from ._panels import Panels

    panels = Panels()
    importer = _Importer(panels)
    sys.meta_path.insert(0, importer)
    for name in _FRONTS:
        if sys.modules.get(name):
            importer.serve(name)

    # A last Clear must reach the panel, and os._exit() skips atexit.
    def finish_and_exit(status: int) -> NoReturn:
        panels.finish()
        real_exit(status)

    real_exit = os._exit
    atexit.register(panels.finish)
    os._exit = finish_and_exit
    return panels


def adopt() -> None:
    """From now on, give the driver what smbus, smbus2 and RPi.GPIO send to a display's pins.

    Call it before importing the code that works the panel. It raises OSError if
    there is no display that it can serve.
    """
    adopted_panels()
