# SPDX-License-Identifier: GPL-2.0-only
"""Display and Frame."""
import os
from pathlib import Path

import panel
from lcd44780 import Display, code
from panel import raises, same, shows, state

ARROW = [0x04, 0x0E, 0x15, 0x04, 0x04, 0x04, 0x04, 0x01]
TALL = [*ARROW, 0x02, 0x03, 0x1F]


def test_describes_itself() -> None:
    with Display() as lcd:
        same((2, 16, 40, 40, "hd44780", "a00", 0, 0),
             (lcd.rows, lcd.columns, lcd.wide_columns, lcd.shift_period, lcd.chip, lcd.rom,
              lcd.max_brightness, lcd.max_contrast))
        same("<Display /dev/lcd0: hd44780 16x2>", repr(lcd))


def test_opening_and_closing_change_nothing() -> None:
    Path("/dev/lcd0").write_text("kept")
    panel.control("reset-counters")
    with Display() as lcd:
        same(["kept".ljust(16), " " * 16], lcd.lines())
    same("0", state("glass_changes"))
    with raises(ValueError, "closed"):
        lcd.write("late")


def test_number_and_path() -> None:
    panel.use(panels=2)
    with Display(1) as second, Display(Path("/dev/lcd0")) as first:
        first.write("first")
        second.write("second")
    shows("first|")
    same("second|", panel.glass(panel.SIMULATED.with_name("panel1")))


def test_says_why_it_cannot_open() -> None:
    open_files = os.listdir("/proc/self/fd")
    with raises(FileNotFoundError, "lcdctl doctor"):
        Display(7)
    assert not os.path.exists("/dev/lcd7")
    with raises(OSError, "no display of the lcd44780 driver"):
        Display("/dev/null")
    os.seteuid(1000)
    try:
        with raises(PermissionError, "group lcd"):
            Display()
    finally:
        os.seteuid(0)
    same(open_files, os.listdir("/proc/self/fd"))


def test_text_and_escapes() -> None:
    with Display() as lcd:
        same(5, lcd.write("21°C\n"))
        lcd.write("\033[2;4H" + code(0xFF) + "\udce9")
        shows("21▒C|   ▒?")
        same((0xDF, 0xFF), (panel.cells()[2], panel.cells()[19]))
        lcd.write("x" * 10000 + "\fend")
        lcd.flush()
        shows("end|")


def test_text_is_unicode_on_a_raw_display() -> None:
    (panel.SYSFS / "charset").write_text("raw")
    with Display() as lcd:
        for reset in "", "\033c", "\033[LI":
            lcd.write(reset + "°C")
            same(b"\xdfC ", panel.cells()[:3])


def test_put_takes_any_text_as_text() -> None:
    with Display() as lcd:
        lcd.cursor = (1, 15)
        lcd.put(0, 0, "a\033[2Jb\r\n\f\tc\x7f\x9b\1")
        lcd.put(1, 0, "\ufeffa\u0308\u200d\U0001F44D\U0001F3FD\ud800|cut off at the edge")
        lcd.put(1, 3, "")
        shows("a [2Jb    c  ₁|▒??|cut off at t")
        same(0xE1, panel.cells()[16])
        same((1, 15), lcd.cursor)


def test_cursor() -> None:
    with Display() as lcd:
        lcd.cursor = (1, 3)
        lcd.write("ab")
        lcd.underline = True
        shows("|   ab")
        same((1, 5), lcd.cursor)
        same("1 0 1 5", state("cursor blink cursor_row cursor_col"))
        lcd.home()
        same("0 0", state("cursor_row cursor_col"))
        lcd.clear()
        panel.comes_to_show("|")


def test_switches() -> None:
    with Display() as lcd:
        for attribute, field in (("visible", "display"), ("underline", "cursor"),
                                 ("blink", "blink"), ("backlight", "backlight")):
            for on in False, True, False:
                setattr(lcd, attribute, on)
                same((on, str(int(on))), (getattr(lcd, attribute), state(field)))


def test_modes_of_writing() -> None:
    long = "0123456789abcdef" * 2 + "XY"
    for modes, text, expected in (("wrap", long, "XY23456789abcdef|0123456789abcdef"),
                                  ("wrap scroll", long, "0123456789abcdef|XY"),
                                  ("leftward", "\rabc", "             cba|"),
                                  ("autoshift", "\033[1;5Habc", " abc|")):
        with Display() as lcd:
            lcd.write("\033c")
            for mode in modes.split():
                setattr(lcd, mode, True)
            lcd.write(text)
        shows(expected)


def test_shift() -> None:
    with Display() as lcd:
        lcd.wide = True
        lcd.put(0, 0, "near")
        lcd.put(1, 36, "far end")
        lcd.shift(4)
        shows("    near|far")
        same(36, lcd.offset)
        lcd.offset = 2
        shows("ar|")


def test_glyphs() -> None:
    with Display() as lcd:
        lcd.write(lcd.define_glyph(7, ARROW) + lcd.define_glyph(0, b"\x1f"))
        shows("₇₀|")
        same([ARROW, [0x1F] + [0] * 7], [panel.glyph(7), panel.glyph(0)])
        lcd.release_glyph(7)
        same([0] * 8, panel.glyph(7))


def test_tall_glyphs() -> None:
    with Display() as lcd:
        lcd.one_line = lcd.tall_font = True
        same("1 0", state("tall_font two_line"))
        lcd.write(lcd.define_glyph(2, TALL))
        with lcd.frame(0, 1) as frame:
            frame.put(0, 0, frame.define_glyph(4, TALL[::-1]))
        same([TALL, TALL[::-1]], [panel.glyph(2, 11), panel.glyph(4, 11)])
        with raises(ValueError, "even"):
            lcd.define_glyph(1, TALL)


def test_brightness_and_contrast() -> None:
    with Display() as lcd:
        for attribute in "brightness", "contrast":
            with raises(OSError, "not supported"):
                setattr(lcd, attribute, 1)
    with panel.oled(), Display() as lcd:
        same(("Küche", 255, 255), (lcd.label, lcd.max_brightness, lcd.max_contrast))
        for attribute, level in ("brightness", 200), ("contrast", 30):
            setattr(lcd, attribute, level)
            same((level, str(level)), (getattr(lcd, attribute), state("contrast")))
            with raises(ValueError, "0 to 255"):
                setattr(lcd, attribute, 256)


def test_a_frame_is_sent_whole_and_only_at_its_end() -> None:
    with Display() as lcd:
        lcd.write("old text\nall over")
        panel.control("reset-counters")
        with lcd.frame() as frame:
            frame.put(0, 0, "new text")
            frame.put(1, 14, frame.define_glyph(3, ARROW) + "ab")
            frame.cursor = (1, 2)
            frame.backlight = False
            same("0 1", state("glass_changes backlight"))
        shows("new text|              ₃a")
        same(ARROW, panel.glyph(3))
        same(("0 12", (1, 2)), (state("backlight cell_changes"), lcd.cursor))


def test_a_frame_that_fails_sends_nothing() -> None:
    with Display() as lcd:
        lcd.write("kept")
        with raises(KeyError, "sensor"), lcd.frame() as frame:
            frame.put(0, 0, "half")
            raise KeyError("sensor")
        with raises(ValueError, "row must be 0 to 1"), lcd.frame() as frame:
            frame.cursor = (2, 0)
    shows("kept|")


def test_frames_of_a_part_and_of_the_largest_panel() -> None:
    panel.use(4, 40)
    with Display() as lcd:
        with lcd.frame() as frame:
            for row in range(4):
                frame.put(row, 0, str(row) * 50)
        with lcd.frame(1, 2, rows=2, columns=3) as frame:
            frame.put(1, 1, "abc")
            frame.cursor = (1, 1)
        shows("|".join(["0" * 40, "11   " + "1" * 35, "22 ab" + "2" * 35, "3" * 40]))
        same((2, 3), lcd.cursor)


def test_bad_arguments_change_nothing() -> None:
    with Display() as lcd:
        lcd.write("kept")
        panel.control("reset-counters")
        for statement, kind, message in (
                ("lcd.put(2, 0, 'x')", ValueError, "row must be 0 to 1, not 2"),
                ("lcd.put(0, -1, 'x')", ValueError, "column must be 0 to 15, not -1"),
                ("lcd.put(0, 1.5, 'x')", TypeError, "column must be an integer"),
                ("lcd.put(0, 0, 21)", TypeError, "must be a str"),
                ("lcd.write(b'x')", TypeError, "must be a str"),
                ("lcd.cursor = (0, 16)", ValueError, "column must be 0 to 15"),
                ("lcd.offset = 40", ValueError, "offset must be 0 to 39"),
                ("lcd.shift(2**40)", ValueError, "count must be"),
                ("lcd.define_glyph(8, [])", ValueError, "slot must be 0 to 7"),
                ("lcd.define_glyph(0, [32])", ValueError, "0 to 31"),
                ("lcd.define_glyph(0, [1] * 9)", ValueError, "at most 8 rows"),
                ("lcd.frame(1, 0, rows=2)", ValueError, "rows must be 1 to 1"),
                ("lcd.frame().put(0, 16, 'x')", ValueError, "column must be 0 to 15"),
                ("lcd.back_light = False", AttributeError, "back_light"),
                ("lcd.frame().blink = True", AttributeError, "blink"),
                ("code(256)", ValueError, "code must be 0 to 255")):
            with raises(kind, message):
                exec(statement, {"lcd": lcd, "code": code})
    same("0", state("glass_changes"))


def test_a_faulty_panel_raises_unless_nobody_waits() -> None:
    with Display() as lcd, Display(wait=False) as hasty:
        panel.control("absent 0")
        with raises(OSError, "/dev/lcd0"):
            lcd.put(0, 0, "kept")
        hasty.put(1, 0, "as well")
        with raises(OSError, ""):
            hasty.flush()
        panel.control("present")
        hasty.flush()
    shows("kept|as well")
