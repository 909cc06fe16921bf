# SPDX-License-Identifier: GPL-2.0-only
"""The manual's own examples, and the example program."""
import os
import re
from pathlib import Path

import lcd44780
import panel
from panel import same

MANUAL = (panel.HERE / "python.md").read_text()


def test_each_example_gives_its_picture() -> None:
    examples = re.findall(r"```python\n(.*?)```\n```text\n(.*?)```", MANUAL, re.DOTALL)
    assert examples
    same(MANUAL.count("```python"), len(examples))
    for source, picture in examples:
        panel.use()
        with lcd44780.Display() as lcd:
            exec(source, {} if "import" in source else {"lcd": lcd})
        same(picture, panel.picture())


def test_no_public_name_is_left_out() -> None:
    names = [*lcd44780.__all__, *dir(lcd44780.Display), *dir(lcd44780.Frame),
             *dir(lcd44780.CharLCD)]
    same([], [name for name in names
              if name[0] != "_" and not re.search(rf"`(lcd44780\.)?{name}[`(]", MANUAL)])


def test_thermometer() -> None:
    Path("/tmp/temp").write_text("48312\n")
    same(0, os.system(f"{panel.HERE}/thermometer.py /tmp/temp"))
    panel.shows("    ₀ 48.3▒C|")
    same(0xDF, panel.cells()[10])
    same([0x04, 0x0A, 0x0A, 0x0E, 0x0E, 0x1F, 0x1F, 0x0E], panel.glyph(0))
