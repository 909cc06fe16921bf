# SPDX-License-Identifier: GPL-2.0-only
"""An open /dev/lcdN: the system calls, and nothing else."""
from __future__ import annotations

import errno
import fcntl
import os
from typing import Any

from . import _abi

_USE_UTF8 = "\033%G"
_RESETS = ("\033c", "\033[LI")
_LARGEST_READ = 1024

_HINTS = {
    errno.ENOENT: "'lcdctl doctor' says why",
    errno.EACCES: "join the group lcd, and log in again",
    errno.EBUSY: "it allows one writer, and has one",
    errno.ENOTTY: "this is no display of the lcd44780 driver",
}


class Device:
    def __init__(self, device: int | str | os.PathLike[str], wait: bool) -> None:
        self.path = f"/dev/lcd{device}" if isinstance(device, int) else os.fspath(device)
        try:
            self.file = open(self.path, "r+b", buffering=0)
        except OSError as error:
            raise self._explained(error) from None
        os.set_blocking(self.file.fileno(), wait)
        self._chose_utf8 = False

    def _explained(self, error: OSError) -> OSError:
        hint = f" ({_HINTS[error.errno]})" if error.errno in _HINTS else ""
        return OSError(error.errno, f"{error.strerror}{hint}", self.path)

    def _ioctl(self, request: _abi.Request, argument: bytes) -> bytes:
        try:
            return fcntl.ioctl(self.file, request.number, argument)
        except OSError as error:
            raise self._explained(error) from None

    def get(self, request: _abi.Request) -> tuple[Any, ...]:
        return request.layout.unpack(self._ioctl(request, bytes(request.layout.size)))

    def get_number(self, request: _abi.Request) -> int:
        return int(self.get(request)[0])

    def set(self, request: _abi.Request, *fields: int | bytes) -> None:
        self._ioctl(request, request.layout.pack(*fields))

    def write(self, text: str) -> None:
        # A file starts in the display's charset, which may be raw, and a reset returns it there.
        for reset in _RESETS:
            text = text.replace(reset, reset + _USE_UTF8)
        if not self._chose_utf8:
            text = _USE_UTF8 + text
            self._chose_utf8 = True

        rest = memoryview(text.encode(errors="replace"))
        while rest:
            rest = rest[os.write(self.file.fileno(), rest):]

    def read(self) -> str:
        return os.pread(self.file.fileno(), _LARGEST_READ, 0).decode()

    def width(self) -> int:
        """The columns that a row has now, which the wide mode changes."""
        return os.get_terminal_size(self.file.fileno()).columns

    def is_tall(self) -> bool:
        both = _abi.MODE_TALL_FONT | _abi.MODE_ONE_LINE
        return self.get_number(_abi.GET_MODES) & both == both
