# SPDX-License-Identifier: GPL-2.0-only
"""A picture that is drawn in memory, and reaches the panel whole."""
from __future__ import annotations

from typing import Iterable

from . import _abi, _checks, _text
from ._device import Device


class Frame:
    """A rectangle of cells, blank at first. Display.frame() makes one.

    It is sent when its with block ends, unless an exception ends it. Positions
    count from its own top left cell.
    """

    # A misspelt or unsupported setting must not pass for one that took effect.
    __slots__ = ("rows", "columns", "cursor", "backlight",
                 "_device", "_origin", "_cells", "_glyphs")

    def __init__(self, device: Device, origin: tuple[int, int], rows: int, columns: int) -> None:
        self.rows = rows
        self.columns = columns
        #: None leaves these two as they are.
        self.cursor: tuple[int, int] | None = None
        self.backlight: bool | None = None
        self._device = device
        self._origin = origin
        self._cells = [" "] * (rows * columns)
        self._glyphs: dict[int, bytes] = {}

    def __enter__(self) -> Frame:
        return self

    def __exit__(self, exception_type: object, *_: object) -> None:
        if exception_type is None:
            self._commit()

    def put(self, row: int, column: int, text: str) -> None:
        """Place text in one row, cut off at the edge. Escapes and newlines have no effect."""
        row, column = _checks.position(row, column, self.rows, self.columns)
        cells = _text.row(text, self.columns - column, self._device)
        start = row * self.columns + column
        self._cells[start:start + len(cells)] = cells

    def define_glyph(self, slot: int, rows: Iterable[int]) -> str:
        """As Display.define_glyph(), but the shape changes together with the cells."""
        tall = self._device.is_tall()
        slot = _checks.slot(slot, tall)
        dots = _checks.glyph(rows, tall)
        self._glyphs[slot] = dots[:_abi.GLYPH_ROWS]
        if tall:
            self._glyphs[slot + 1] = dots[_abi.GLYPH_ROWS:]
        return _text.code(slot)

    def _commit(self) -> None:
        cursor = None
        if self.cursor is not None:
            row, column = _checks.position(*self.cursor, self.rows, self.columns)
            cursor = (self._origin[0] + row, self._origin[1] + column)

        self._device.commit(
            self._origin, "".join(self._cells), self.rows, cursor=cursor,
            mode_mask=0 if self.backlight is None else _abi.MODE_BACKLIGHT,
            modes=_abi.MODE_BACKLIGHT if self.backlight else 0,
            glyph_mask=sum(1 << slot for slot in self._glyphs),
            glyphs=b"".join(self._glyphs.get(slot, b"").ljust(_abi.GLYPH_ROWS, b"\0")
                            for slot in range(_abi.GLYPHS)))
