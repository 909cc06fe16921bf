# SPDX-License-Identifier: GPL-2.0-only
"""What this package needs of <linux/lcd44780.h>, under the same names."""
import os
from struct import Struct

MAX_CELLS = 160
GLYPHS = 8
GLYPH_ROWS = 8
TALL_ROWS = 11
RAW_BASE = 0xF000
MAX_LIGHT_MS = 86400000

CAP_TALL_FONT = 0x0010

MODE_DISPLAY = 0x0001
MODE_CURSOR = 0x0002
MODE_BLINK = 0x0004
MODE_BACKLIGHT = 0x0008
MODE_LEFTWARD = 0x0010
MODE_AUTOSHIFT = 0x0020
MODE_TALL_FONT = 0x0040
MODE_ONE_LINE = 0x0080
MODE_WRAP = 0x0100
MODE_SCROLL = 0x0200
MODE_WIDE = 0x0400

SHIFT_DISPLAY = 0
FRAME_CURSOR = 0x0001

_MAGIC = 0xBC

# The bits that say which way an ioctl's argument goes, from each architecture's <asm/ioctl.h>.
_MACHINE = os.uname().machine
if _MACHINE.startswith(("alpha", "mips", "ppc", "sparc")):
    _NONE, _OUT, _IN = 1 << 29, 2 << 29, 4 << 29
elif _MACHINE.startswith("parisc"):
    _NONE, _OUT, _IN = 0, 1 << 30, 2 << 30
else:
    _NONE, _IN, _OUT = 0, 1 << 30, 2 << 30


class Request:
    """An ioctl's number, and the layout of its argument."""

    def __init__(self, direction: int, index: int, layout: str, magic: int = _MAGIC) -> None:
        self.layout = Struct("=" + layout)
        self.number = direction | self.layout.size << 16 | magic << 8 | index


GET_INFO = Request(_OUT, 0x00, "9I 28x 32s 32s 32s")
GET_VIEW = Request(_OUT, 0x01, f"4x I 24x {GLYPHS * GLYPH_ROWS}s {MAX_CELLS}s {4 * MAX_CELLS}x")
COMMIT = Request(_IN, 0x02, f"10I 24x {GLYPHS * GLYPH_ROWS}s {4 * MAX_CELLS}s")
HOME = Request(_NONE, 0x04, "")
GET_CURSOR = Request(_OUT, 0x05, "2I")
SET_CURSOR = Request(_IN, 0x06, "2I")
GET_MODES = Request(_OUT, 0x07, "I")
SET_MODES = Request(_IN, 0x08, "2I")
SHIFT = Request(_IN, 0x09, "Ii")
GET_OFFSET = Request(_OUT, 0x0A, "I")
SET_OFFSET = Request(_IN, 0x0B, "I")
SET_GLYPH = Request(_IN, 0x0D, f"I 4x {TALL_ROWS}s 5x")
RELEASE_GLYPH = Request(_IN, 0x0E, "I")
GET_CONTRAST = Request(_OUT, 0x0F, "I")
SET_CONTRAST = Request(_IN, 0x10, "I")
GET_BRIGHTNESS = Request(_OUT, 0x11, "I")
SET_BRIGHTNESS = Request(_IN, 0x12, "I")
LIGHT_FOR = Request(_IN, 0x16, "I")
GET_LIGHT_IDLE = Request(_OUT, 0x17, "I")
SET_LIGHT_IDLE = Request(_IN, 0x18, "I")

# Of <linux/input.h>: a bit for each key that is down.
EVIOCGKEY = Request(_OUT, 0x18, "96s", ord("E"))
