# SPDX-License-Identifier: GPL-2.0-only
"""The interface of RPLCD's CharLCD.

Its cursor, newlines and wrapping are not a terminal's. So this class keeps the
cursor itself, and sends each character with its place.
"""
from __future__ import annotations

import os
import re
from contextlib import contextmanager
from typing import Iterator, NamedTuple, Sequence

from . import _abi, _checks, _chip, _text, _wiring
from ._display import Display
from ._memory import Memory

# A whole line break, half of one, or the text between.
_PIECES = re.compile("\r\n|\n\r|\r|\n|[^\r\n]+")

_CURSOR_ESCAPES = {"hide": "\033[Lc\033[Lb", "line": "\033[LC\033[Lb", "blink": "\033[Lc\033[LB"}
_WIDE, _NARROW = "\033[?781h", "\033[?781l"
_SHIFT_LEFT, _SHIFT_RIGHT = "\033[LL", "\033[LR"


class Config(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _one_of(name: str, value: object, *choices: object) -> None:
    if value not in choices:
        raise ValueError(f"{name} must be {' or '.join(map(repr, choices))}, not {value!r}")


def _glyph_escape(slot: int, rows: bytes) -> str:
    return f"\033[LG{slot}{rows.hex()};"


class CharLCD:
    """A display, which starts cleared. Name it as for Display, or by RPLCD's address or pins.

    The driver knows the size, the ROM and the rest of the wiring, so charmap and
    the arguments that describe the board are ignored. Smaller cols or rows use a part.
    """

    def __init__(self, device: int | str | os.PathLike[str] = 0, address: int | None = None,
                 expander_params: object = None, port: int = 1,
                 cols: int | None = None, rows: int | None = None, dotsize: int = 8,
                 charmap: object = None, auto_linebreaks: bool = True,
                 backlight_enabled: float = True, *, i2c_expander: object = None,
                 numbering_mode: int = _wiring.BCM, pin_rs: int | None = None,
                 pin_e: int | None = None, pin_rw: object = None, pins_data: object = None,
                 pin_backlight: object = None, backlight_mode: object = None,
                 compat_mode: object = None) -> None:
        _one_of("dotsize", dotsize, 8, 10)
        _checks.fraction("backlight_enabled", backlight_enabled)
        if address is not None:
            device = _wiring.at_address(port, address).name
        elif pin_rs is not None or pin_e is not None:
            device = _wiring.on_pins(numbering_mode, pin_rs, pin_e).name
        self._device = device
        display = Display(device)
        self._display: Display | None = display
        try:
            self.lcd = Config(
                display.rows if rows is None else _checks.within("rows", rows, 1, display.rows),
                display.columns if cols is None else
                _checks.within("cols", cols, 1, display.columns),
                dotsize)
        except (TypeError, ValueError):
            display.close()
            raise

        self.auto_linebreaks = auto_linebreaks
        self.recent_auto_linebreak = False
        self._memory = Memory(display)
        self._was_wide = display.wide
        self._row = self._column = 0
        self._step = 1
        self._shifts = False
        self._light_level: float = True
        self._cgram = bytearray(_abi.GLYPHS * _abi.GLYPH_ROWS)
        self._cgram_address: int | None = None

        font = "\033[LF" if dotsize == 10 else "\033[Lf"
        display.write("\f\033[LD" + _CURSOR_ESCAPES["hide"] + font)
        display.autoshift = False
        self.backlight_enabled = backlight_enabled

    def __enter__(self) -> CharLCD:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def display(self) -> Display:
        """The Display underneath. Scripts go on after close(), so it is then opened again."""
        if self._display is None:
            self._display = Display(self._device)
        return self._display

    def close(self, clear: bool = False) -> None:
        try:
            if clear:
                self.clear()
        finally:
            if self._display is not None:
                self._display.close()
            self._display = None

    def _send(self, stream: str = "") -> None:
        """One write, which leaves the driver's cursor at ours. Only a wide row has hidden cells."""
        row, column = self._memory.follow(self._row, self._column)
        # Otherwise a cursor past the edge would show in the last column.
        stays_wide = self._was_wide or (column >= self.display.columns and
                                        self.cursor_mode != "hide")
        self.display.write(f"{_WIDE}{stream}\033[{row + 1};{column + 1}H" +
                           ("" if stays_wide else _NARROW))

    def _move(self, row: int, column: int) -> None:
        self._row, self._column = row, column
        self._cgram_address = None

    def _row_start(self) -> int:
        return 0 if self._step > 0 else self.lcd.cols - 1

    def _next_row(self) -> int:
        return (self._row + 1) % self.lcd.rows

    def _place(self, cell: str) -> str:
        """Move on by one character, and return the stream that shows it."""
        row, column = self._memory.follow(self._row, self._column)
        stream = f"\033[{row + 1};{column + 1}H{cell}" if column < self.display.wide_columns else ""
        if self._shifts:
            stream += _SHIFT_LEFT if self._step > 0 else _SHIFT_RIGHT

        row_end = self.lcd.cols - 1 - self._row_start()
        self.recent_auto_linebreak = self.auto_linebreaks and self._column == row_end
        if self.recent_auto_linebreak:
            self._move(self._next_row(), self._row_start())
        else:
            self._move(self._row, self._column + self._step)
        return stream

    def write_string(self, value: str) -> None:
        r"""Write text. \n goes down a row, \r to the row's start, and \0 to \7 are the glyphs."""
        stream = []
        for piece in _PIECES.findall(value):
            if piece[0] not in "\r\n":
                stream += [self._place(cell) for cell in _text.cells(piece)]
            elif len(piece) == 1 or not self.recent_auto_linebreak:
                self._move(self._next_row() if "\n" in piece else self._row,
                           self._row_start() if "\r" in piece else self._column)
        self._send("".join(stream))

    def write(self, value: int) -> None:
        """Write one of the chip's own codes, or after a CGRAM address one row of a glyph."""
        cell = _text.code(value)
        if self._cgram_address is None:
            self._send(self._place(cell))
            return

        self._cgram[self._cgram_address] = value
        slot, row = divmod(self._cgram_address, _abi.GLYPH_ROWS)
        rows_so_far = self._cgram[self._cgram_address - row:self._cgram_address + 1]
        self._cgram_address = (self._cgram_address + self._step) % len(self._cgram)
        self.display.write(_glyph_escape(slot, bytes(rows_so_far)))

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        self._move(0, 0)
        self._send("\f")

    def home(self) -> None:
        self._move(0, 0)
        self.display.home()
        self._send()

    def shift_display(self, amount: int) -> None:
        self.display.shift(amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define glyph 0 to 7 from eight rows. As on the chip, only five bits of each count."""
        location = _checks.within("location", location, 0, _abi.GLYPHS - 1)
        if len(bitmap) != _abi.GLYPH_ROWS:
            raise ValueError(f"bitmap must have {_abi.GLYPH_ROWS} rows, not {len(bitmap)}")
        rows = bytes(row & _checks.ALL_DOTS for row in bitmap)
        self._cgram[location * _abi.GLYPH_ROWS:(location + 1) * _abi.GLYPH_ROWS] = rows
        self._cgram_address = None
        self.display.write(_glyph_escape(location, rows))

    def command(self, value: int) -> None:
        """Do what an HD44780 instruction does. A function set is the driver's, and is ignored."""
        value = _checks.within("command", value, 0, 0xFF)
        if value & _chip.DDRAM:
            self._move(*self._memory.at_address(value - _chip.DDRAM))
            self._send()
        elif value & _chip.CGRAM:
            self._cgram_address = value - _chip.CGRAM
        elif value & _chip.FUNCTION:
            pass
        elif value & _chip.SHIFT:
            step = 1 if value & _chip.SHIFT_RIGHTWARD else -1
            if value & _chip.SHIFT_DISPLAY:
                self.shift_display(step)
            else:
                self._move(*self._memory.follow(self._row, self._column + step))
                self._send()
        elif value & _chip.CONTROL:
            self.display.write(("\033[LD" if value & _chip.CONTROL_DISPLAY else "\033[Ld") +
                               ("\033[LC" if value & _chip.CONTROL_CURSOR else "\033[Lc") +
                               ("\033[LB" if value & _chip.CONTROL_BLINK else "\033[Lb"))
        elif value & _chip.ENTRY:
            self._step = 1 if value & _chip.ENTRY_RIGHTWARD else -1
            self._shifts = bool(value & _chip.ENTRY_SHIFTS)
        elif value & _chip.HOME:
            self.home()
        elif value & _chip.CLEAR:
            self.clear()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The row and column. Without auto_linebreaks the column may be off the glass."""
        return self._row, self._column

    @cursor_pos.setter
    def cursor_pos(self, value: tuple[int, int]) -> None:
        try:
            row, column = value
        except (TypeError, ValueError):
            raise ValueError(f"cursor_pos must be a row and a column, not {value!r}") from None
        columns = self.lcd.cols if self.auto_linebreaks else _chip.DDRAM
        self._move(*_checks.position(row, column, self.lcd.rows, columns))
        self._send()

    @property
    def cursor_mode(self) -> str:
        """'hide', 'line' or 'blink'."""
        return "blink" if self.display.blink else "line" if self.display.underline else "hide"

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        _one_of("cursor_mode", value, *_CURSOR_ESCAPES)
        self.display.write(_CURSOR_ESCAPES[value])
        self._send()

    @property
    def text_align_mode(self) -> str:
        """'left', or 'right' for text that runs leftward."""
        return "left" if self._step > 0 else "right"

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        _one_of("text_align_mode", value, "left", "right")
        self._step = 1 if value == "left" else -1

    @property
    def write_shift_mode(self) -> str:
        """What a character moves: the 'cursor', or the whole 'display'."""
        return "display" if self._shifts else "cursor"

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        _one_of("write_shift_mode", value, "cursor", "display")
        self._shifts = value == "display"

    @property
    def display_enabled(self) -> bool:
        return self.display.visible

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self.display.visible = value

    @property
    def backlight_enabled(self) -> float:
        """True or False, or a level between those. A light that cannot be dimmed is then on."""
        return self.display.backlight and self._light_level

    @backlight_enabled.setter
    def backlight_enabled(self, value: float) -> None:
        _checks.fraction("backlight_enabled", value)
        # A script that only switches the light leaves its level to the system.
        if value and self.display.max_brightness and min(value, self._light_level) < 1:
            self.display.brightness = max(1, round(value * self.display.max_brightness))
            self._light_level = value
        self.display.backlight = bool(value)

    @property
    def contrast(self) -> float:
        """0 to 1, on a chip that sets its own."""
        highest = self._max_contrast()
        return self.display.contrast / highest

    @contrast.setter
    def contrast(self, value: float) -> None:
        _checks.fraction("contrast", value)
        self.display.contrast = round(value * self._max_contrast())

    def _max_contrast(self) -> int:
        if not self.display.max_contrast:
            raise ValueError(f"the {self.display.chip} does not set its own contrast")
        return self.display.max_contrast


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Move the cursor as the block begins, for scripts made for an early RPLCD."""
    lcd.cursor_pos = (row, col)
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Clear the display as the block begins, for scripts made for an early RPLCD."""
    lcd.clear()
    yield
