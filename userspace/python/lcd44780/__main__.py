# SPDX-License-Identifier: GPL-2.0-only
"""The launcher: adopt(), and then run a script as Python itself would."""
from __future__ import annotations

import atexit
import builtins
import os
import runpy
import sys
from importlib.machinery import SourceFileLoader
from types import ModuleType, TracebackType
from typing import NoReturn

from . import __version__
from ._adopt import adopted_panels

_USAGE = """\
usage: python3 -m lcd44780 SCRIPT [ARG...]
       python3 -m lcd44780 -m MODULE [ARG...]

Runs a script that works a character LCD through smbus, smbus2 or RPi.GPIO.
What it sends to a display's pins goes to the lcd44780 driver instead."""


def _fail(message: str, status: int) -> NoReturn:
    print(message, file=sys.stderr)
    sys.exit(status)


def _run_script(path: str) -> None:
    """runpy.run_path() would take __main__ away again, while threads may still need it."""
    try:
        with open(path, "rb") as file:
            source = file.read()
    except OSError as error:
        _fail(f"lcd44780: cannot open {path}: {error.strerror}", 2)

    if not (sys.flags.isolated or getattr(sys.flags, "safe_path", False)):
        sys.path[0] = os.path.dirname(os.path.realpath(path))
    path = os.path.join(os.getcwd(), path)
    script = sys.modules["__main__"] = ModuleType("__main__")
    vars(script).update(__file__=path, __cached__=None, __builtins__=builtins, __annotations__={},
                        __loader__=SourceFileLoader("__main__", path))
    exec(compile(source, path, "exec", dont_inherit=True), vars(script))


def _hide_launcher_in_traceback() -> None:
    scripts_hook = sys.excepthook

    def hook(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        while trace and any(trace.tb_frame.f_globals is ours for ours in (globals(), vars(runpy))):
            trace = trace.tb_next
        scripts_hook(kind, error.with_traceback(trace), trace)

    sys.excepthook = hook


def _main(arguments: list[str]) -> None:
    if arguments[:1] in (["-h"], ["--help"], ["--version"]):
        print(f"lcd44780 {__version__}" if arguments[0] == "--version" else _USAGE)
        return
    is_module = arguments[:1] == ["-m"]
    sys.argv[:] = arguments[is_module:]
    if not sys.argv or sys.argv[0].startswith("-"):
        _fail(_USAGE, 2)

    try:
        panels = adopted_panels()
    except OSError as error:
        _fail(f"lcd44780: {error.strerror}", 1)

    try:
        if is_module:
            runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
        else:
            _run_script(sys.argv[0])
    except SystemExit as request:
        if request.code:
            raise
    except BaseException as error:
        # Other libraries find the display's address or pins taken, and say only this much.
        if "busy" in str(error).lower():
            panels.check_used()
        _hide_launcher_in_traceback()
        raise
    # Its threads may have yet to begin.
    atexit.register(panels.check_used)


if __name__ == "__main__":
    _main(sys.argv[1:])
