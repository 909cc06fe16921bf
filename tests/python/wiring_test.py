# SPDX-License-Identifier: GPL-2.0-only
"""What Display and CharLCD learn from how a board is wired, and what needs a whole Python."""
import panel
from boards import backpack, header, plugged
from lcd44780 import CharLCD, Display
from panel import raises, same, shows, state


def test_rplcds_arguments_find_the_display():
    with plugged(backpack(True)):
        with CharLCD("PCF8574", 0x27, port=1, charmap="A00") as lcd:
            lcd.write_string("by address")
        shows("by address|")
        CharLCD(i2c_expander="PCF8574", address=0x27, cols=16, rows=2).close()
        with raises(OSError, "no display is at 0x3f on i2c-1: lcd0 (pcf8574) is at 0x27"):
            CharLCD("PCF8574", 0x3F)
    with plugged(header(True)):
        with CharLCD(pin_rs=24, pin_e=19, pins_data=[7, 29, 31, 26], numbering_mode=10) as lcd:
            lcd.write_string("pins")
        shows("pins|")
        with raises(OSError, "no display has RS and E on the pins 24 and 19"):
            CharLCD(pin_rs=24, pin_e=19, numbering_mode=11)


def test_the_light_goes_out_after_close():
    with plugged(backpack(True)):
        lcd = CharLCD("PCF8574", 0x27)
        lcd.close(clear=True)
        lcd.backlight_enabled = False
        same("0", state("backlight"))
        lcd.close()


def test_names_and_labels():
    with plugged(backpack(True)):
        same({"front"}, {Display(name).label for name in ("lcd0", "0", "front")})
        with raises(OSError, "lcdctl doctor"):
            Display("back")


def test_put_shows_what_lcdctl_would():
    with plugged(backpack(True)), Display() as lcd:
        lcd.put(0, 0, "スピッツ")
        same(bytes([0xBD, 0xCB, 0xDF, 0xAF, 0xC2]), panel.cells()[:5])
        lcd.put(1, 0, "\u05e9\u05dc (1)")
        same("(1) \u05dc\u05e9", lcd.lines()[1].rstrip())
        same([0x00, 0x15, 0x15, 0x15, 0x19, 0x11, 0x1E, 0x00], panel.glyph(panel.cells()[21]))


def test_a_plates_colour_and_keys():
    with plugged(backpack(True, device="mcp23017")), Display() as lcd:
        lcd.color = (1, 0, 0.5)
        assert panel.eventually(lambda: state("colors") == "5"), state("colors")
        same((1, 0, 1), lcd.color)
        same((set(), None), (lcd.keys(), lcd.read_key(0.2)))
        panel.control("key 0 1")
        same(("enter", {"enter"}), (lcd.read_key(5), lcd.keys()))
    with plugged(backpack(True)), Display() as lcd:
        with raises(OSError, "lcd0 has no keys"):
            lcd.keys()
        with raises(OSError, "no coloured backlight"):
            lcd.color = (1, 1, 1)


def test_the_lights_timers():
    with plugged(backpack(True)), Display() as lcd:
        lcd.backlight_idle = 0.5
        same(0.5, lcd.backlight_idle)
        assert panel.eventually(lambda: state("backlight") == "0")
        lcd.backlight_idle = 0
        lcd.light_for(0.5)
        same("1", state("backlight"))
        assert panel.eventually(lambda: state("backlight") == "0")
