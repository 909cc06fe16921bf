# SPDX-License-Identifier: GPL-2.0-only
"""Keeps the driver's screen like the glass of the chips that a script believes it has.

Only the cells that the script changes are sent, so other programs keep theirs.
Text goes to the driver at once. Whatever would hide text, as a Clear does, is
held back until the script pauses, since new text usually follows. The driver
does the same for a form feed, but for less time than a script with sleeps in it
takes to fill the panel.
"""
from __future__ import annotations

import os
import threading
import time
from contextlib import suppress
from itertools import groupby

from . import _abi, _checks, _chip, _sysfs
from ._chip import Chip, Lines
from ._device import Device

_PAUSE_S = 0.05
_LONGEST_HOLD_S = 0.5

_CONTROL_MODES = {_chip.CONTROL_DISPLAY: _abi.MODE_DISPLAY, _chip.CONTROL_CURSOR: _abi.MODE_CURSOR,
                  _chip.CONTROL_BLINK: _abi.MODE_BLINK}
_CURSORS = _chip.CONTROL_CURSOR | _chip.CONTROL_BLINK
_DOTS = bytes(row & _checks.ALL_DOTS for row in range(256))


def _hides_text(instruction: int) -> bool:
    """A start-up passes through line modes that leave rows dark, so function sets count."""
    kind = _chip.kind(instruction)
    return (kind in (_chip.CLEAR, _chip.FUNCTION) or
            (kind == _chip.CONTROL and not instruction & _chip.CONTROL_DISPLAY))


class Glass:
    """A place is a cell of the glass, counted row by row. A cell is one of a chip's memory."""

    def __init__(self, device: Device) -> None:
        self._device = device
        info = device.info()
        self._columns = info.columns
        self._lines = _chip.LINES[info.shift_period]
        self._mode_mask = sum(_CONTROL_MODES.values()) | (
            _abi.MODE_TALL_FONT if info.caps & _abi.CAP_TALL_FONT else 0)

        # For each place its chip, the address at which its row starts, and how far on it is.
        starts = _sysfs.attribute(device.name(), "wiring/row_addresses").split()
        self._layout = [(row * info.controllers // info.rows, int(start, 16), column)
                        for row, start in enumerate(starts) for column in range(info.columns)]
        if info.rows == 1 and self._lines is _chip.TWO_LINES:
            half = info.columns // 2
            self._layout[half:] = [(0, self._lines.stride, column) for column in range(half)]
        self._places_by_state: dict[tuple[int, Lines, int], dict[int, int]] = {}

        # An empty frame ends the boot text. The script then finds what else is there.
        device.commit()
        device.set(_abi.SET_OFFSET, 0)
        modes, glyphs, codes = device.get(_abi.GET_VIEW)
        control = sum(bit for bit, mode in _CONTROL_MODES.items() if modes & mode)
        self.chips = [Chip(self._lines, control, glyphs) for _ in range(info.controllers)]
        self._shown = bytearray(codes[:len(self._layout)])
        for number, chip in enumerate(self.chips):
            for cell, place in self._places(number).items():
                chip.ddram[cell] = self._shown[place]
        self._modes_shown: tuple[int, int | None] | None = None

        self._held_since: float | None = None
        self._last_byte = 0.0
        self._drawn = False
        self._may_hold = True
        self._watcher: threading.Thread | None = None
        # A signal's handler may write to the panel while the script is doing so.
        self._lock = threading.RLock()
        os.register_at_fork(before=self._before_fork, after_in_parent=self._lock.release,
                            after_in_child=self._lock.release)

    def execute(self, number: int, instruction: int) -> None:
        with self._lock:
            kind, hides = _chip.kind(instruction), _hides_text(instruction)
            # A script that never pauses has finished one picture when it begins the next.
            if hides and self._drawn:
                self._show_all()
            self.chips[number].execute(instruction)
            self._last_byte = time.monotonic()
            if kind == _chip.CONTROL:
                self._modes_shown = None

            if hides:
                self._hold()
            elif kind == _chip.SHIFT and instruction & _chip.SHIFT_DISPLAY:
                self._show_all()
            elif kind in (_chip.HOME, _chip.CONTROL) and self._held_since is None:
                self._show_all()
            else:
                self._show_modes()

    def write(self, number: int, byte: int) -> None:
        with self._lock:
            chip = self.chips[number]
            address, shift, place = chip.address, chip.shift, self._place(number)
            chip.write(byte)
            self._last_byte = time.monotonic()

            if chip.in_cgram:
                self._device.commit(glyph_mask=1 << address // _abi.GLYPH_ROWS,
                                    glyphs=bytes(chip.cgram.translate(_DOTS)))
            elif chip.shift != shift:
                self._show_all()
            elif place is not None:
                # Even if it is the same: another program may have written there since.
                self._show(place, bytes([byte]))
                self._drawn = True
            self._show_modes()

    def end_read(self, number: int) -> None:
        with self._lock:
            self.chips[number].advance()
            self._show_modes()

    def finish(self) -> None:
        """The process is ending, so nothing can wait from now on."""
        with self._lock:
            self._may_hold = False
            self._release()

    def _places(self, number: int) -> dict[int, int]:
        """The place of each cell that is in sight."""
        chip = self.chips[number]
        # The driver has one switch for both chips.
        if not chip.control & _chip.CONTROL_DISPLAY and self._is_lit():
            return {}

        state = _, lines, shift = number, chip.lines, chip.shift
        if state not in self._places_by_state:
            places = {}
            for place, (owner, start, column) in enumerate(self._layout):
                first = lines.cell(start)
                is_driven = lines.number > 1 or start < self._lines.stride
                if owner == number and first is not None and is_driven:
                    line = first - first % lines.length
                    places[line + (first + shift + column) % lines.length] = place
            self._places_by_state[state] = places
        return self._places_by_state[state]

    def _place(self, number: int) -> int | None:
        cell = self.chips[number].cell()
        return None if cell is None else self._places(number).get(cell)

    def _is_lit(self) -> bool:
        return any(chip.control & _chip.CONTROL_DISPLAY for chip in self.chips)

    def _show(self, place: int, codes: bytes) -> None:
        self._device.commit(divmod(place, self._columns),
                            "".join([chr(_abi.RAW_BASE + code) for code in codes]))
        self._shown[place:place + len(codes)] = codes

    def _show_all(self) -> None:
        self._held_since, self._drawn = None, False
        codes = bytearray([_chip.BLANK] * len(self._shown))
        for number, chip in enumerate(self.chips):
            for cell, place in self._places(number).items():
                codes[place] = chip.ddram[cell]

        changed = [place for place, code in enumerate(codes) if code != self._shown[place]]
        # Neighbours in one row go together.
        for _, run in groupby(enumerate(changed),
                              lambda pair: (pair[1] - pair[0], pair[1] // self._columns)):
            places = [place for _, place in run]
            self._show(places[0], bytes(codes[places[0]:places[-1] + 1]))
        self._show_modes()

    def _show_modes(self) -> None:
        """And the cursor. One that does not show is left alone, for other programs' sake."""
        if self._held_since is not None:
            return

        control, place = _chip.CONTROL_DISPLAY if self._is_lit() else 0, None
        for number, chip in enumerate(self.chips):
            if chip.control & _CURSORS and place is None:
                place = self._place(number)
                control |= 0 if place is None else chip.control & _CURSORS
        modes = sum(mode for bit, mode in _CONTROL_MODES.items() if control & bit)
        modes |= _abi.MODE_TALL_FONT if self.chips[0].tall else 0

        if (modes, place) != self._modes_shown:
            self._device.commit(cursor=None if place is None else divmod(place, self._columns),
                                mode_mask=self._mode_mask, modes=modes)
            self._modes_shown = modes, place

    def _hold(self) -> None:
        if self._held_since is None:
            self._held_since = self._last_byte
        if self._may_hold and not (self._watcher and self._watcher.is_alive()):
            self._watcher = threading.Thread(target=self._watch, name="lcd44780", daemon=False)
            try:
                self._watcher.start()
            except RuntimeError:  # Python is shutting down.
                self._may_hold = False
        if not self._may_hold:
            self._show_all()

    def _watch(self) -> None:
        while True:
            with self._lock:
                wait = 0.0 if self._held_since is None else min(
                    self._last_byte + _PAUSE_S,
                    self._held_since + _LONGEST_HOLD_S) - time.monotonic()
                if wait <= 0:
                    self._watcher = None
                    self._release()
                    return
            time.sleep(wait)

    def _release(self) -> None:
        # If the display has gone, the script's next call is the one to say so.
        with suppress(OSError):
            if self._held_since is not None:
                self._show_all()

    def _before_fork(self) -> None:
        self._lock.acquire()
        self._release()
