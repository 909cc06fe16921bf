# SPDX-License-Identifier: GPL-2.0-only
"""driver/text, compiled for this machine by library.sh, whose path is in $TEXT_LIBRARY."""

import ctypes
import functools
import os

_lib = ctypes.CDLL(os.environ["TEXT_LIBRARY"])
_lib.host_rom.restype = ctypes.c_void_p
_lib.lcd44780_pattern.restype = ctypes.POINTER(ctypes.c_uint8)
_lib.lcd44780_is_zero_width.restype = ctypes.c_bool
_lib.host_start.restype = ctypes.c_bool
_lib.emoji_swallows.restype = ctypes.c_bool
_lib.font_dots.restype = ctypes.c_bool

ROMS = ("a00", "a02", "european", "russian", "ks0073", "st7036-0a", "us2066-a", "us2066-b",
        "us2066-c", "japanese", "western1", "western2")


@functools.cache
def _rom(name: str) -> ctypes.c_void_p:
    address = _lib.host_rom(name.encode())
    if not address:
        raise KeyError(name)
    return ctypes.c_void_p(address)


def _char(number: int) -> str:
    return chr(number) if number else ""


def compose(base: str, mark: str) -> str:
    return _char(_lib.lcd44780_compose(ord(base), ord(mark)))


def capital(char: str) -> str:
    return chr(_lib.lcd44780_capital(ord(char)))


def stand_in(char: str) -> str:
    return _char(_lib.lcd44780_stand_in(ord(char)))


def is_zero_width(char: str) -> bool:
    return bool(_lib.lcd44780_is_zero_width(ord(char)))


def pattern(char: str) -> bytes:
    rows = _lib.lcd44780_pattern(ord(char))
    return bytes(rows[:8]) if rows else b""


def dots(char: str) -> bytes:
    """As lcdctl draws it: a likeness of the ROM's shape, or else the pattern."""
    rows = ctypes.create_string_buffer(8)
    return rows.raw if _lib.font_dots(ord(char), rows) else b""


def cells_taken(emoji: str) -> int:
    """In lcdctl."""
    state = ctypes.c_int(0)
    return sum(not _lib.emoji_swallows(ctypes.byref(state), ord(char)) and not is_zero_width(char)
               for char in emoji)


def in_rom(rom: str, char: str) -> str:
    """The character of the ROM that passes for this one, if any."""
    code = _lib.lcd44780_rom_code(_rom(rom), ord(char))
    return chr(_lib.lcd44780_likeness(_rom(rom), code)) if code >= 0 else ""


class Display:
    """Only the newest one can be used."""

    def __init__(self, rom: str, rows: int, cols: int) -> None:
        if not _lib.host_start(_rom(rom), rows, cols):
            raise ValueError(f"no {cols}x{rows} panel")
        self.cells = rows * cols

    def show(self, text: str) -> str:
        """What the cells show for a screenful of characters."""
        cells = ctypes.create_unicode_buffer(text.ljust(self.cells))
        _lib.host_show(cells)
        return str(cells.value)
