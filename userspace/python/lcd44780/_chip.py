# SPDX-License-Identifier: GPL-2.0-only
"""An HD44780 as a script sees it: registers and memory, and never busy."""
from __future__ import annotations

from typing import NamedTuple

from . import _abi

# The instructions, each known by its highest bit, and their flags.
CLEAR, HOME, ENTRY, CONTROL, SHIFT, FUNCTION, CGRAM, DDRAM = (1 << n for n in range(8))
ENTRY_RIGHTWARD, ENTRY_SHIFTS = 0x02, 0x01
CONTROL_DISPLAY, CONTROL_CURSOR, CONTROL_BLINK = 0x04, 0x02, 0x01
SHIFT_DISPLAY, SHIFT_RIGHTWARD = 0x08, 0x04
FUNCTION_8_BITS, FUNCTION_2_LINES, FUNCTION_TALL = 0x10, 0x08, 0x04

BLANK = 0x20
_CELLS = 80


class Lines(NamedTuple):
    """How the addresses divide into lines. Each line has this length, and starts a stride on."""

    number: int
    length: int
    stride: int

    def cell(self, address: int) -> int | None:
        line, place = divmod(address, self.stride)
        return line * self.length + place if line < self.number and place < self.length else None


ONE_LINE, TWO_LINES = Lines(1, 80, 0x80), Lines(2, 40, 0x40)
#: By their length. An ST7036 can have three lines, and a KS0073 or US2066 four.
LINES = {lines.length: lines
         for lines in (ONE_LINE, TWO_LINES, Lines(3, 16, 0x10), Lines(4, 20, 0x20))}


def kind(instruction: int) -> int:
    return 1 << instruction.bit_length() >> 1


class Chip:
    def __init__(self, lines: Lines, control: int, cgram: bytes) -> None:
        self.ddram = bytearray([BLANK] * _CELLS)
        self.cgram = bytearray(cgram)
        self.lines = lines
        self._several_lines = TWO_LINES if lines is ONE_LINE else lines
        self.tall = False
        self.control = control
        self.address = self.shift = 0
        self.in_cgram = self._shifts = False
        self._step = 1

    def cell(self) -> int | None:
        """Where the counter points in ddram, if anywhere. The cursor is there even in CGRAM."""
        return self.lines.cell(self.address)

    def execute(self, instruction: int) -> None:
        if instruction & DDRAM:
            self.in_cgram, self.address = False, instruction - DDRAM
        elif instruction & CGRAM:
            self.in_cgram, self.address = True, instruction - CGRAM
        elif instruction & FUNCTION:
            self.lines = self._several_lines if instruction & FUNCTION_2_LINES else ONE_LINE
            self.tall = self.lines is ONE_LINE and bool(instruction & FUNCTION_TALL)
        elif instruction & SHIFT:
            step = 1 if instruction & SHIFT_RIGHTWARD else -1
            if instruction & SHIFT_DISPLAY:
                self._shift(-step)
            else:
                self.in_cgram = False
                self._count(step)
        elif instruction & CONTROL:
            self.control = instruction - CONTROL
        elif instruction & ENTRY:
            self._step = 1 if instruction & ENTRY_RIGHTWARD else -1
            self._shifts = bool(instruction & ENTRY_SHIFTS)
        elif instruction:
            self.in_cgram, self.address, self.shift = False, 0, 0
            if instruction == CLEAR:
                self.ddram[:] = [BLANK] * _CELLS
                self._step = 1

    def write(self, byte: int) -> None:
        if self.in_cgram:
            self.cgram[self.address] = byte
        else:
            cell = self.cell()
            if cell is not None:
                self.ddram[cell] = byte
            if self._shifts:
                self._shift(self._step)
        self.advance()

    def peek(self) -> int:
        """What a read of data gives. advance() then ends the read."""
        if self.in_cgram:
            return self.cgram[self.address]
        cell = self.cell()
        return BLANK if cell is None else self.ddram[cell]

    def advance(self) -> None:
        self._count(self._step)

    def _shift(self, leftward: int) -> None:
        self.shift = (self.shift + leftward) % self.lines.length

    def _count(self, step: int) -> None:
        cell, lines = self.cell(), self.lines
        if self.in_cgram:
            self.address = (self.address + step) % (_abi.GLYPHS * _abi.GLYPH_ROWS)
        elif cell is None:
            self.address = (self.address + step) % DDRAM
        else:
            line, place = divmod((cell + step) % (lines.number * lines.length), lines.length)
            self.address = line * lines.stride + place
