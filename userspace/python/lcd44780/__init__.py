# SPDX-License-Identifier: GPL-2.0-only
"""Character displays of the lcd44780 Linux driver.

    with lcd44780.Display() as lcd:
        lcd.write("hello, 21°C")

"python3 -m lcd44780 SCRIPT", or adopt(), serves a script that works the panel's
pins itself. CharLCD stands in for the class of that name in RPLCD.
"""
from ._adopt import adopt
from ._charlcd import CharLCD, cleared, cursor
from ._display import Display
from ._frame import Frame
from ._text import code

__version__ = "1.2.0"
__all__ = ["CharLCD", "Display", "Frame", "adopt", "cleared", "code", "cursor"]
