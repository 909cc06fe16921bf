# SPDX-License-Identifier: GPL-2.0-only
"""Where the chip's addresses are on the glass, for programs that write past the end of a row."""
from __future__ import annotations

from ._display import Display

_SECOND_LINE = 0x40


class Memory:
    """The chip's lines end to end. On a 20x4, rows 2 and 3 continue the lines of rows 0 and 1."""

    def __init__(self, display: Display) -> None:
        self._columns = display.columns
        self._length = display.shift_period
        self._folded = (display.rows > 2 and display.wide_columns == display.columns and
                        2 * display.columns <= self._length)
        self._lines = 2 if self._folded else display.rows

    def follow(self, row: int, column: int) -> tuple[int, int]:
        """The cell that the chip reaches by counting on from the start of a row."""
        fold, line = divmod(row, self._lines)
        return self._cell(line * self._length + fold * self._columns + column)

    def at_address(self, address: int) -> tuple[int, int]:
        line, place = divmod(address, _SECOND_LINE) if self._lines > 1 else (0, address)
        return self._cell(line * self._length + place)

    def _cell(self, count: int) -> tuple[int, int]:
        line, place = divmod(count % (self._lines * self._length), self._length)
        if self._folded and place >= self._columns:
            return line + self._lines, place - self._columns
        return line, place
