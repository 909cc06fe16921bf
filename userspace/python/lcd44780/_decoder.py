# SPDX-License-Identifier: GPL-2.0-only
"""From the levels of a display's pins to the bytes that its chips would take."""
from __future__ import annotations

from collections import Counter
from typing import Callable

from . import _abi, _chip
from ._device import Device
from ._glass import Glass
from ._wiring import Wiring

# A strobe is D0 to D7, and above them these.
_RS, _RW = 0x100, 0x200

# A start-up is three of the first and then, for four data lines, the second.
_WAKE, _FOUR_BITS = _chip.FUNCTION | _chip.FUNCTION_8_BITS, _chip.FUNCTION
_WAKES = 3


def mask(pins: list[int]) -> int:
    return sum(1 << pin for pin in set(pins))


class Decoder:
    """Levels are a number with a bit for each pin."""

    def __init__(self, wiring: Wiring, complain: Callable[[str], None]) -> None:
        self.wiring = wiring
        self._complain = complain
        self._device = Device(f"/dev/{wiring.name}", wait=False)
        #: From the first strobe on. A script that only works the light changes nothing else.
        self.glass: Glass | None = None

        first_line = 8 - len(wiring.data)
        self._data = [(1 << pin, 1 << line) for line, pin in enumerate(wiring.data, first_line)]
        self._signals = self._data + [(mask(wiring.rs), _RS), (mask(wiring.rw), _RW)]
        # The chip pulls up the data lines that nothing drives.
        self._unwired = (1 << first_line) - 1
        self._enables = [1 << pin for pin in wiring.enable]
        self._any_enable = mask(wiring.enable)
        self._light = mask(wiring.backlight)
        self._dark = self._light if wiring.backlight_active_low else 0

        is_lit = self._device.get_number(_abi.GET_MODES) & _abi.MODE_BACKLIGHT
        self.levels = mask(wiring.data) | (self._dark ^ self._light if is_lit else self._dark)

        self._eight_bits: list[bool | None] = [None] * len(self._enables)
        self._high_half: list[int | None] = [None] * len(self._enables)
        self._first_strobes: list[int] = []
        self._false_strobes: Counter[int] | None = Counter()
        self._has_written = False

    def drive(self, levels: int) -> None:
        old, self.levels = self.levels, levels
        # The light follows changes only, so that the driver's timers and other programs work it.
        if (old ^ levels) & self._light:
            is_lit = levels & self._light != self._dark
            self._device.set(_abi.SET_MODES, _abi.MODE_BACKLIGHT,
                             _abi.MODE_BACKLIGHT if is_lit else 0)
        if self._false_strobes is not None:
            self._check_enable(old, levels, self._false_strobes)
        if old & ~levels & self._any_enable:
            for number, enable in enumerate(self._enables):
                if old & ~levels & enable:
                    self._strobe(number, self._word(old))

    def sense(self) -> int:
        """The levels, but with a chip's answer on the data pins while it is being read."""
        levels, word = self.levels, self._word(self.levels)
        for number, enable in enumerate(self._enables):
            if word & _RW and levels & enable and self.glass:
                chip = self.glass.chips[number]
                byte = chip.peek() if word & _RS else chip.address
                if self._high_half[number] is not None:
                    byte <<= 4
                levels &= ~sum(pin for pin, line in self._data if not byte & line)
        return levels

    def _word(self, levels: int) -> int:
        return sum([line for pin, line in self._signals if levels & pin])

    def _strobe(self, number: int, word: int) -> None:
        glass = self.glass = self.glass or Glass(self._device)
        if len(self._first_strobes) <= _WAKES and not number:
            self._check_start(word)
        if self._eight_bits[number] is None:
            # A script that starts the chip finds it as at power-on, and any other as it runs.
            self._eight_bits[number] = not self._unwired or _chip.kind(word) == _chip.FUNCTION

        byte, high_half = word & 0xFF | self._unwired, self._high_half[number]
        if not self._eight_bits[number]:
            self._high_half[number] = byte & 0xF0 if high_half is None else None
            if high_half is None:
                return
            byte = high_half | byte >> 4

        if word & _RW:
            if word & _RS:
                glass.end_read(number)
        elif word & _RS:
            if not self._has_written and self._eight_bits[number] and self._unwired:
                self.mismatch("it uses eight data lines")
            self._has_written = True
            glass.write(number, byte)
        else:
            if _chip.kind(byte) == _chip.FUNCTION:
                self._eight_bits[number] = bool(byte & _chip.FUNCTION_8_BITS)
            glass.execute(number, byte)

    def mismatch(self, symptom: str) -> None:
        self._complain(f"the script's pins are not those of {self.wiring.name} "
                       f"({self.wiring.describe_pins()}): {symptom}")

    def _check_enable(self, old: int, new: int, false_strobes: Counter[int]) -> None:
        """Until E first falls by itself, no other pin has reason to do so again and again."""
        fell = old & ~new
        if fell != old ^ new or bin(fell).count("1") != 1 or fell & self._light:
            return
        false_strobes[fell] += 1
        if fell & self._any_enable:
            self._false_strobes = None
        elif false_strobes[fell] == _WAKES:
            self.mismatch(f"it has E on pin {fell.bit_length() - 1}")

    def _check_start(self, word: int) -> None:
        """A start-up can be told by its shape, whichever pins it comes on."""
        word &= ~0x0F
        if word:
            self._first_strobes.append(word)
        if len(self._first_strobes) <= _WAKES:
            return
        *wakes, last = self._first_strobes
        is_start = len(set(wakes)) == 1 and bin(wakes[0]).count("1") == 2 and not last & ~wakes[0]
        if is_start and (wakes[0] != _WAKE or last not in (_WAKE, _FOUR_BITS)):
            self.mismatch("it has RS or the data lines in another order")
