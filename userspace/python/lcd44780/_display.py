# SPDX-License-Identifier: GPL-2.0-only
"""The driver's own interface. All state is the driver's, so other programs' changes show."""
from __future__ import annotations

import os
from typing import Iterable, overload

from . import _abi, _checks, _color, _text
from ._device import Device
from ._frame import Frame
from ._keys import Keys


class _Mode:
    """One of the driver's modes, as an attribute that is True or False."""

    def __init__(self, bit: int, doc: str) -> None:
        self._bit = bit
        self.__doc__ = doc

    @overload
    def __get__(self, display: None, owner: type | None = None) -> _Mode: ...

    @overload
    def __get__(self, display: Display, owner: type | None = None) -> bool: ...

    def __get__(self, display: Display | None, owner: type | None = None) -> _Mode | bool:
        if display is None:
            return self
        return bool(display._device.get_number(_abi.GET_MODES) & self._bit)

    def __set__(self, display: Display, on: bool) -> None:
        display._device.set(_abi.SET_MODES, self._bit, self._bit if on else 0)


class Display:
    """A display, by its number, name, label or path. Opening and closing change nothing on it.

    With wait=False no call waits for the panel, and frames that come too fast are skipped.
    """

    # A misspelt setting must not pass for one that took effect.
    __slots__ = ("rows", "columns", "wide_columns", "shift_period", "max_contrast",
                 "max_brightness", "chip", "rom", "label", "_device", "_keys")

    visible = _Mode(_abi.MODE_DISPLAY, "Whether the text is shown. It is kept while it is not.")
    underline = _Mode(_abi.MODE_CURSOR, "Whether a line shows the cursor.")
    blink = _Mode(_abi.MODE_BLINK, "Whether a blinking block shows the cursor.")
    backlight = _Mode(_abi.MODE_BACKLIGHT, "Whether the light is switched on.")
    leftward = _Mode(_abi.MODE_LEFTWARD, "Whether text moves the cursor to the left.")
    autoshift = _Mode(_abi.MODE_AUTOSHIFT, "Whether each character shifts the display.")
    tall_font = _Mode(_abi.MODE_TALL_FONT, "Whether characters have 5x10 dots. It needs one_line.")
    one_line = _Mode(_abi.MODE_ONE_LINE, "Whether the chip drives only its first line.")
    wrap = _Mode(_abi.MODE_WRAP, "Whether text that fills a row goes on in the next.")
    scroll = _Mode(_abi.MODE_SCROLL, "Whether a newline in the last row moves the text up.")
    wide = _Mode(_abi.MODE_WIDE, "Whether a row has wide_columns cells, some out of sight.")

    def __init__(self, device: int | str | os.PathLike[str] = 0, *, wait: bool = True) -> None:
        self._device = Device(device, wait)
        try:
            info = self._device.info()
        except OSError:
            self._device.file.close()
            raise
        self._keys = Keys(self._device)
        self.rows = info.rows
        self.columns = info.columns
        self.wide_columns = info.wide_columns
        self.shift_period = info.shift_period
        self.max_contrast = info.max_contrast
        self.max_brightness = info.max_brightness
        self.chip = info.chip
        self.rom = info.rom
        self.label = info.label

    def __repr__(self) -> str:
        return f"<Display {self._device.path}: {self.chip} {self.columns}x{self.rows}>"

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._keys.close()
        self._device.file.close()

    def fileno(self) -> int:
        return self._device.file.fileno()

    def write(self, text: str) -> int:
        """Write at the cursor, with controls and escapes, as to /dev/lcdN."""
        if not isinstance(text, str):
            raise TypeError(f"text must be a str, not {type(text).__name__}")
        self._device.write(text)
        return len(text)

    def flush(self) -> None:
        """Wait until the panel shows everything, and raise its error if it has one."""
        os.fsync(self.fileno())

    def put(self, row: int, column: int, text: str) -> None:
        """Place text in one row, cut off at the edge. Escapes and newlines have no effect."""
        width = self._device.width()
        row, column = _checks.position(row, column, self.rows, width)
        cells = _text.row(text, width - column, self._device)
        if cells:
            self._device.commit((row, column), cells)

    def frame(self, row: int = 0, column: int = 0, *,
              rows: int | None = None, columns: int | None = None) -> Frame:
        """A frame for a with block. It reaches from that cell to the edges, unless given a size."""
        width = self._device.width()
        row, column = _checks.position(row, column, self.rows, width)
        most_rows, most_columns = self.rows - row, width - column
        return Frame(
            self._device, (row, column),
            most_rows if rows is None else _checks.within("rows", rows, 1, most_rows),
            most_columns if columns is None else
            _checks.within("columns", columns, 1, most_columns))

    def lines(self) -> list[str]:
        """The text in sight, a string of full width for each row."""
        return self._device.read().split("\n")[:-1]

    def clear(self) -> None:
        """Blank the display, and do as home(). Text that follows at once does not flicker."""
        self._device.write("\f")

    def home(self) -> None:
        """Put the cursor in the first cell, and undo the shift."""
        self._device.set(_abi.HOME)

    @property
    def cursor(self) -> tuple[int, int]:
        """The row and column at which write() goes on."""
        row, column = self._device.get(_abi.GET_CURSOR)
        return row, column

    @cursor.setter
    def cursor(self, position: tuple[int, int]) -> None:
        row, column = position
        self._device.set(_abi.SET_CURSOR,
                         *_checks.position(row, column, self.rows, self._device.width()))

    def shift(self, count: int) -> None:
        """Move the text of every row to the right, or for a negative count to the left."""
        count = _checks.within("count", count, -2**31, 2**31 - 1)
        self._device.set(_abi.SHIFT, _abi.SHIFT_DISPLAY, count)

    @property
    def offset(self) -> int:
        """The column that the shift has brought to the left edge."""
        return self._device.get_number(_abi.GET_OFFSET)

    @offset.setter
    def offset(self, column: int) -> None:
        self._device.set(_abi.SET_OFFSET,
                         _checks.within("offset", column, 0, self.shift_period - 1))

    def define_glyph(self, slot: int, rows: Iterable[int]) -> str:
        """Draw slot 0 to 7, top row first and 0x10 the left dot. Return its character."""
        tall = self._device.is_tall()
        self._device.set(_abi.SET_GLYPH, _checks.slot(slot, tall), _checks.glyph(rows, tall))
        return _text.code(slot)

    def release_glyph(self, slot: int) -> None:
        """Give a slot back to the driver, which uses it for characters that the ROM lacks."""
        self._device.set(_abi.RELEASE_GLYPH, _checks.slot(slot, self._device.is_tall()))

    def light_for(self, seconds: float) -> None:
        """Switch the light on, and return. The driver switches it off after that time."""
        self._device.set(_abi.LIGHT_FOR, _checks.milliseconds("seconds", seconds))

    @property
    def backlight_idle(self) -> float:
        """The light is dark after this many seconds with no new text and no key. 0 is never."""
        return self._device.get_number(_abi.GET_LIGHT_IDLE) / 1000

    @backlight_idle.setter
    def backlight_idle(self, seconds: float) -> None:
        self._device.set(_abi.SET_LIGHT_IDLE, _checks.milliseconds("backlight_idle", seconds))

    @property
    def color(self) -> tuple[float, ...]:
        """The light's red, green and blue, each 0 to 1. Where it cannot dim, all but 0 is 1."""
        return _color.read(self._device.name())

    @color.setter
    def color(self, parts: Iterable[float]) -> None:
        _color.write(self._device.name(), parts)

    def keys(self) -> set[str]:
        """The board's keys that are down now, such as "up" and "enter"."""
        return self._keys.down()

    def read_key(self, timeout: float | None = None) -> str | None:
        """The next key pressed, or None after that many seconds. Presses queue up between calls."""
        return self._keys.next_press(timeout)

    @property
    def brightness(self) -> int:
        """0 to max_brightness, which is 0 if the display cannot be dimmed."""
        return self._device.get_number(_abi.GET_BRIGHTNESS)

    @brightness.setter
    def brightness(self, level: int) -> None:
        self._set_level(_abi.SET_BRIGHTNESS, "brightness", level, self.max_brightness)

    @property
    def contrast(self) -> int:
        """0 to max_contrast, which is 0 if the chip does not set its own."""
        return self._device.get_number(_abi.GET_CONTRAST)

    @contrast.setter
    def contrast(self, level: int) -> None:
        self._set_level(_abi.SET_CONTRAST, "contrast", level, self.max_contrast)

    def _set_level(self, request: _abi.Request, name: str, level: int, highest: int) -> None:
        # With no such control, any level gets the driver's EOPNOTSUPP.
        self._device.set(request, _checks.within(name, level, 0, highest) if highest else 0)
