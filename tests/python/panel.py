# SPDX-License-Identifier: GPL-2.0-only
"""In the guest: simulated panels, what they hold, and checks on that."""
import os
import time
from contextlib import contextmanager
from pathlib import Path
from typing import Callable, Iterator

SIMULATOR = Path("/sys/kernel/debug/lcd44780-sim")
SIMULATED = SIMULATOR / "panel0"
SYSFS = Path("/sys/class/lcd44780/lcd0")
HERE = Path(__file__).parent


def same(expected: object, actual: object) -> None:
    assert expected == actual, f"expected {expected!r}, got {actual!r}"


def eventually(condition: Callable[[], bool]) -> bool:
    for _ in range(1000):
        if condition():
            return True
        time.sleep(0.01)
    return False


@contextmanager
def raises(kind: type, text: str) -> Iterator[None]:
    try:
        yield
    except kind as error:
        assert text in str(error), f"{text!r} is not in {str(error)!r}"
    else:
        raise AssertionError(f"no {kind.__name__}")


def use(rows: int = 2, columns: int = 16, panels: int = 1) -> None:
    """New panels, in place of the last."""
    same(0, os.system("rmmod lcd44780_gpio lcd44780_sim && insmod /modules/lcd44780-sim.ko "
                      f"rows={rows} columns={columns} panels={panels} readable=1 && "
                      "insmod /modules/lcd44780-gpio.ko"))
    assert eventually(lambda: all(os.path.exists(f"/dev/lcd{n}") for n in range(panels)))


@contextmanager
def oled() -> Iterator[None]:
    use(panels=0)
    with open("/sys/kernel/debug/lcd44780-testbed/overlay", "wb", buffering=0) as overlay:
        overlay.write((HERE / "oled.dtbo").read_bytes())
        assert eventually(lambda: os.path.exists("/dev/lcd0"))
        yield


def picture(panel: Path | None = None) -> str:
    return ((panel or SIMULATED) / "glass").read_text()


def glass(panel: Path | None = None) -> str:
    """The rows without trailing blanks, as "top|bottom". Glyphs are ₀ to ₇; ▒ is not ASCII."""
    return "|".join(row[1:-1].rstrip() for row in picture(panel).splitlines()[1:-1])


def shows(expected: str) -> None:
    same(expected, glass())


def comes_to_show(expected: str) -> None:
    eventually(lambda: glass() == expected)
    shows(expected)


def cells() -> bytes:
    return (SIMULATED / "cells").read_bytes()


def glyph(slot: int, height: int = 8) -> list[int]:
    return list((SIMULATED / "cgram").read_bytes()[slot * 8:][:height])


def state(names: str) -> str:
    """Those fields of the panel's state, or its counters, as "1 0"."""
    text = (SIMULATED / "state").read_text() + (SIMULATED / "counters").read_text()
    fields = dict(line.split(" ", 1) for line in text.splitlines())
    return " ".join(fields[name] for name in names.split())


def control(command: str) -> None:
    (SIMULATED / "control").write_text(command)
