# SPDX-License-Identifier: GPL-2.0-only
"""CharLCD, against the behaviour that RPLCD documents."""
from pathlib import Path

import panel
from lcd44780 import CharLCD, cleared, cursor
from panel import raises, same, shows, state

FULL = "0123456789abcdef"
BOX = [0x1F, 0x11, 0x11, 0x15, 0x11, 0x11, 0x11, 0x1F]


def test_starts_afresh_whatever_was_left() -> None:
    Path("/dev/lcd0").write_text("old\033[LL\033[?7;780;25;12h\033[Ld\033[L-")
    with CharLCD() as lcd:
        same((2, 16, 8), (lcd.lcd.rows, lcd.lcd.cols, lcd.lcd.dotsize))
        same("1 0 0 1", state("display cursor blink backlight"))
        panel.comes_to_show("|")
        lcd.write_string(FULL * 2 + "X")
    shows(f"X{FULL[1:]}|{FULL}")


def test_line_breaks() -> None:
    for pieces, expected, position in ((["ab\ncd"], "ab|  cd", (1, 4)),
                                       (["abc\rX"], "Xbc|", (0, 1)),
                                       (["abc\r\nd\n\rX"], "Xbc|d", (0, 1)),
                                       ([FULL], FULL + "|", (1, 0)),
                                       ([FULL + "\r\nX"], FULL + "|X", (1, 1)),
                                       ([FULL, "\n\r", "X"], FULL + "|X", (1, 1)),
                                       ([FULL + "\nX"], f"X{FULL[1:]}|", (0, 1))):
        with CharLCD() as lcd:
            for piece in pieces:
                lcd.write_string(piece)
            same(position, lcd.cursor_pos)
        shows(expected)


def test_cr_lf_and_the_old_context_managers() -> None:
    with CharLCD() as lcd:
        lcd.write_string("gone")
        with cleared(lcd), cursor(lcd, 0, 2):
            for step in lcd.lf, lcd.cr, lcd.crlf, lcd.home:
                lcd.write_string("x")
                step()
    shows("x x|x  x")


def test_escapes_are_only_text() -> None:
    with CharLCD() as lcd:
        lcd.write_string("a\033[2J\f\bu\u0308°")
    shows("a [2J  ▒▒|")
    same(b"\xf5\xdf", panel.cells()[7:9])


def test_long_text_waits_out_of_sight_for_a_shift() -> None:
    with CharLCD(auto_linebreaks=False) as lcd:
        lcd.write_string(FULL + "more")
        lcd.cursor_pos = (1, 20)
        lcd.write_string("far")
        shows(FULL + "|")
        same("0\n", (panel.SYSFS / "wide").read_text())
        lcd.cursor_mode = "line"
        lcd.shift_display(-14)
        shows("efmore|      far")
        same("1 9", state("cursor_row cursor_col"))
        lcd.home()
        shows(FULL + "|")


def test_long_text_runs_on_as_in_the_chip() -> None:
    panel.use(4, 20)
    with CharLCD(auto_linebreaks=False) as lcd:
        lcd.write_string("a" * 20 + "b" * 20 + "c" * 20 + "d")
    shows("|".join(["a" * 20, "c" * 20, "b" * 20, "d"]))
    panel.use(4, 16)
    with CharLCD(auto_linebreaks=False) as lcd:
        lcd.write_string("a" * 16 + "b" * 16 + "-" * 8 + "c")
    shows("|".join(["a" * 16, "c", "b" * 16, ""]))


def test_every_row_of_other_panels() -> None:
    def fill(rows: int, cols: int) -> None:
        lines = [chr(ord("a") + row) * cols for row in range(rows)]
        with CharLCD() as lcd:
            lcd.write_string("".join(lines))
            same((0, 0), lcd.cursor_pos)
        shows("|".join(lines))

    for size in (1, 16), (4, 20), (4, 40):
        panel.use(*size)
        fill(*size)
    with panel.oled():
        fill(4, 20)


def test_a_smaller_size_uses_a_part() -> None:
    with CharLCD(cols=4, rows=2) as lcd:
        lcd.write_string("abcdef")
    shows("abcd|ef")


def test_right_to_left() -> None:
    with CharLCD() as lcd:
        lcd.text_align_mode = "right"
        lcd.cursor_pos = (0, 1)
        lcd.write_string("abcd\rX")
        same(("right", (1, 14)), (lcd.text_align_mode, lcd.cursor_pos))
    shows("ba|              dX")


def test_writing_shifts_the_display() -> None:
    with CharLCD() as lcd:
        lcd.cursor_pos = (0, 8)
        lcd.write_string("top")
        lcd.write_shift_mode = "display"
        lcd.cursor_pos = (1, 8)
        lcd.write_string("abc")
        same("display", lcd.write_shift_mode)
    shows("     top|     abc")


def test_cursor_display_and_light() -> None:
    with CharLCD(backlight_enabled=False) as lcd:
        same((False, "0"), (lcd.backlight_enabled, state("backlight")))
        lcd.backlight_enabled = True
        same((True, "1"), (lcd.backlight_enabled, state("backlight")))
        lcd.cursor_pos = (1, 7)
        for mode, bits in ("hide", "0 0"), ("blink", "0 1"), ("line", "1 0"):
            lcd.cursor_mode = mode
            same((mode, bits), (lcd.cursor_mode, state("cursor blink")))
        same("1 7", state("cursor_row cursor_col"))
        lcd.display_enabled = False
        same((False, "0"), (lcd.display_enabled, state("display")))


def test_levels() -> None:
    with panel.oled(), CharLCD() as lcd:
        lcd.contrast = 0.2
        same((0.2, "51"), (lcd.contrast, state("contrast")))
        for level, expected in (True, "51"), (0.4, "102"), (True, "255"):
            lcd.backlight_enabled = level
            same((level, expected), (lcd.backlight_enabled, state("contrast")))


def test_glyphs_and_codes() -> None:
    with CharLCD() as lcd:
        lcd.write_string("a")
        lcd.create_char(5, [row | 0xE0 for row in BOX])
        lcd.write_string("\5")
        for value in 5, 0x0A, 0x1B, 0xFF:
            lcd.write(value)
    same(b"a\5\5\x0a\x1b\xff ", panel.cells()[:7])
    same(BOX, panel.glyph(5))


def test_the_tall_font() -> None:
    panel.use(1, 16)
    CharLCD(dotsize=10).close()
    same("1", state("tall_font"))


def test_commands() -> None:
    with CharLCD() as lcd:
        lcd.command(0x48)
        for row in BOX * 2:
            lcd.write(row)
        for instruction, text in ((0xC3, "\1\2"), (0x14, "a"), (0x28, "b"), (0x04, "cd"),
                                  (0x06, ""), (0x85, "e"), (0x10, "f"), (0x1C, "")):
            lcd.command(instruction)
            lcd.write_string(text)
        shows("      f|    ₁₂ adc")
        same([BOX, BOX], [panel.glyph(1), panel.glyph(2)])
        lcd.command(0x0F)
        lcd.command(0x02)
        shows("     f|   ₁₂ adc")
        same("1 1 0 0", state("cursor blink cursor_row cursor_col"))
        lcd.command(0x01)
    shows("|")


def test_clear_and_write_does_not_flicker() -> None:
    with CharLCD() as lcd:
        lcd.write_string("Count 1")
        panel.control("reset-counters")
        lcd.clear()
        lcd.write_string("Count 2")
        lcd.display.flush()
        shows("Count 2|")
        same("1", state("cell_changes"))
        lcd.close(clear=True)
    shows("|")


def test_bad_arguments_change_nothing() -> None:
    with CharLCD() as lcd:
        lcd.write_string("kept")
        panel.control("reset-counters")
        for statement, kind, message in (
                ("CharLCD(cols=20, rows=2)", ValueError, "cols must be 1 to 16, not 20"),
                ("CharLCD(dotsize=9)", ValueError, "8 or 10"),
                ("CharLCD(colums=16)", TypeError, "argument"),
                ("lcd.cursor_pos = (0, 16)", ValueError, "column must be 0 to 15"),
                ("lcd.cursor_pos = 3", ValueError, "a row and a column"),
                ("lcd.cursor_mode = 'block'", ValueError, "'hide' or 'line' or 'blink'"),
                ("lcd.text_align_mode = 'centre'", ValueError, "'left' or 'right'"),
                ("lcd.write_shift_mode = 1", ValueError, "'cursor' or 'display'"),
                ("lcd.create_char(8, [0] * 8)", ValueError, "location must be 0 to 7"),
                ("lcd.create_char(0, [0] * 7)", ValueError, "8 rows"),
                ("lcd.write(256)", ValueError, "0 to 255"),
                ("lcd.write_string(21)", TypeError, "string"),
                ("lcd.backlight_enabled = 2", ValueError, "0 to 1"),
                ("lcd.contrast = 0.5", ValueError, "does not set its own contrast")):
            with raises(kind, message):
                exec(statement, {"lcd": lcd, "CharLCD": CharLCD})
        same(((0, 4), "0"), (lcd.cursor_pos, state("glass_changes")))
