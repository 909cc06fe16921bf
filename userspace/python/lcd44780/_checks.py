# SPDX-License-Identifier: GPL-2.0-only
"""Checks on arguments, which say more than the driver's EINVAL can."""
from __future__ import annotations

from operator import index
from typing import Iterable

from . import _abi

ALL_DOTS = 0x1F


def within(name: str, value: int, first: int, last: int) -> int:
    """Return the value as a plain integer, if it is in the range."""
    try:
        number = index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}") from None
    if not first <= number <= last:
        raise ValueError(f"{name} must be {first} to {last}, not {number}")
    return number


def fraction(name: str, value: float) -> None:
    if not 0 <= value <= 1:
        raise ValueError(f"{name} must be 0 to 1, not {value!r}")


def milliseconds(name: str, seconds: float) -> int:
    """Return a time for one of the backlight's timers. Only 0 s gives 0, which has a meaning."""
    if not isinstance(seconds, (int, float)):
        raise TypeError(f"{name} must be a number, not {seconds!r}")
    if not 0 <= seconds * 1000 <= _abi.MAX_LIGHT_MS:
        raise ValueError(f"{name} must be 0 to {_abi.MAX_LIGHT_MS // 1000} s, not {seconds}")
    return max(round(seconds * 1000), 1) if seconds else 0


def position(row: int, column: int, rows: int, columns: int) -> tuple[int, int]:
    return within("row", row, 0, rows - 1), within("column", column, 0, columns - 1)


def slot(number: int, tall: bool) -> int:
    number = within("slot", number, 0, _abi.GLYPHS - 1)
    if tall and number % 2:
        raise ValueError(f"slot must be even in the tall font, not {number}")
    return number


def glyph(rows: Iterable[int], tall: bool) -> bytes:
    """Return the rows, with blank ones added up to the font's height."""
    height = _abi.TALL_ROWS if tall else _abi.GLYPH_ROWS
    dots = bytes(within("a glyph's row", row, 0, ALL_DOTS) for row in rows)
    if len(dots) > height:
        raise ValueError(f"a glyph has at most {height} rows, not {len(dots)}")
    return dots.ljust(height, b"\0")
