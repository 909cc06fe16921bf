# SPDX-License-Identifier: GPL-2.0-only
"""An open /dev/lcdN: the system calls, and nothing else."""
from __future__ import annotations

import errno
import fcntl
import os
import sys
from typing import Any, NamedTuple

from . import _abi, _sysfs

_USE_UTF8 = "\033%G"
_RESETS = ("\033c", "\033[LI")
_LARGEST_READ = 1024
_CELL_ENCODING = "utf-32-le" if sys.byteorder == "little" else "utf-32-be"

_HINTS = {
    errno.ENOENT: "'lcdctl doctor' says why",
    errno.EACCES: "join the group lcd, and log in again",
    errno.EBUSY: "it allows one writer, and has one",
    errno.ENOTTY: "this is no display of the lcd44780 driver",
}


class Info(NamedTuple):
    """struct lcd44780_info"""

    caps: int
    rows: int
    columns: int
    wide_columns: int
    shift_period: int
    controllers: int
    bus_width: int
    max_contrast: int
    max_brightness: int
    chip: str
    rom: str
    label: str


def _path(device: int | str | os.PathLike[str]) -> str:
    if isinstance(device, int):
        return f"/dev/lcd{device}"
    if isinstance(device, str) and "/" not in device:
        for name in _sysfs.displays():
            if device in (name, name[len("lcd"):], _sysfs.attribute(name, "label")):
                return f"/dev/{name}"
    return os.fspath(device)


class Device:
    def __init__(self, device: int | str | os.PathLike[str], wait: bool) -> None:
        self.path = _path(device)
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

    def info(self) -> Info:
        # The driver cuts a long label short, perhaps in the middle of a character.
        return Info._make(field.rstrip(b"\0").decode(errors="ignore") if isinstance(field, bytes)
                          else field for field in self.get(_abi.GET_INFO))

    def name(self) -> str:
        """Its name in sysfs, such as lcd0, by whatever path it was opened."""
        number = os.fstat(self.file.fileno()).st_rdev
        return os.path.basename(os.readlink(f"/sys/dev/char/{os.major(number)}:{os.minor(number)}"))

    def commit(self, origin: tuple[int, int] = (0, 0), cells: str = "", rows: int = 1, *,
               cursor: tuple[int, int] | None = None, mode_mask: int = 0, modes: int = 0,
               glyph_mask: int = 0, glyphs: bytes = b"") -> None:
        self.set(_abi.COMMIT, _abi.FRAME_CURSOR if cursor else 0, glyph_mask,
                 *origin, rows, len(cells) // rows, *(cursor or (0, 0)),
                 mode_mask, modes & mode_mask, glyphs, cells.encode(_CELL_ENCODING))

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
