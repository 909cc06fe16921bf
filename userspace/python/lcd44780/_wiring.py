# SPDX-License-Identifier: GPL-2.0-only
"""How each display is wired, in the terms that scripts use: I2C addresses and a Pi's pins."""
from __future__ import annotations

import errno
import os
from typing import NamedTuple

from . import _sysfs

# RPi.GPIO's two numberings, and for each pin of the header its GPIO line.
BOARD, BCM = 10, 11
_HEADER = {3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23, 18: 24,
           19: 10, 21: 9, 22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5, 31: 6, 32: 12,
           33: 13, 35: 19, 36: 16, 37: 26, 38: 20, 40: 21}
_HEADER_CHIPS = ("pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1")


class Wiring(NamedTuple):
    """A signal's pins are the expander's, or lines of the Pi's own GPIO chip. No other counts."""

    name: str
    interface: str
    i2c: tuple[int, int] | None
    on_header: bool
    rs: list[int]
    rw: list[int]
    enable: list[int]
    data: list[int]
    backlight: list[int]
    backlight_active_low: bool

    def pins(self) -> list[int]:
        return self.rs + self.rw + self.enable + self.data + self.backlight

    def describe_pins(self) -> str:
        signals = {"RS": self.rs, "R/W": self.rw, "E": self.enable,
                   f"D{8 - len(self.data)}-D7": self.data, "light": self.backlight}
        return ", ".join(f"{signal} {' '.join(map(str, pins))}"
                         for signal, pins in signals.items() if pins)

    def __str__(self) -> str:
        if self.i2c:
            return f"{self.name} ({self.interface}) is at {self.i2c[1]:#04x} on i2c-{self.i2c[0]}"
        if self.on_header:
            return f"{self.name} is on the BCM pins {self.describe_pins()}"
        if self.interface == "gpio":
            return f"{self.name} is on GPIO lines that are not a Raspberry Pi's own"
        return f"{self.name} ({self.interface}) is on SPI"


def _read(name: str) -> Wiring:
    def attribute(file: str) -> str:
        return _sysfs.attribute(name, f"wiring/{file}")

    if not os.path.exists(f"{_sysfs.CLASS}/{name}/wiring/row_addresses"):
        raise OSError(errno.EOPNOTSUPP, f"the driver is too old to tell how {name} is wired; "
                      "install the one that came with this module, and reboot")

    bus = attribute("bus")
    chips = _HEADER_CHIPS if bus == "gpio" else ("",)
    lines = [[line.rpartition(":") for line in attribute(signal).splitlines()]
             for signal in ("rs", "rw", "enable", "data", "backlight")]
    rs, rw, enable, data, backlight = ([int(pin) for chip, _, pin in signal if chip in chips]
                                       for signal in lines)
    return Wiring(
        name, attribute("interface"),
        (int(attribute("bus_number")), int(attribute("address"), 16)) if bus == "i2c" else None,
        bus == "gpio" and all(chip in chips for signal in lines[:-1] for chip, _, _ in signal),
        rs, rw, enable, data, backlight, attribute("backlight_active_low") == "1")


def every() -> list[Wiring]:
    """At least one."""
    wirings = [_read(name) for name in _sysfs.displays()]
    if not wirings:
        raise OSError(errno.ENOENT, "there is no display; 'lcdctl doctor' looks for the reason")
    return wirings


def describe(wirings: list[Wiring]) -> str:
    return "; ".join(map(str, wirings))


def channels(numbering: int, wiring: Wiring) -> dict[int, int]:
    """The display's GPIO lines, each by the number that a script has for it."""
    lines = wiring.pins() if wiring.on_header else []
    if numbering == BOARD:
        return {pin: line for pin, line in _HEADER.items() if line in lines}
    return {line: line for line in lines}


def at_address(bus: int, address: int) -> Wiring:
    wirings = every()
    for wiring in wirings:
        if wiring.i2c == (bus, address):
            return wiring
    raise OSError(errno.ENOENT,
                  f"no display is at {address:#04x} on i2c-{bus}: {describe(wirings)}")


def on_pins(numbering: int, rs: int | None, enable: int | None) -> Wiring:
    wirings = every()
    for wiring in wirings:
        lines = channels(numbering, wiring)
        if all(pin is None or lines.get(pin) in signal
               for pin, signal in ((rs, wiring.rs), (enable, wiring.enable))):
            return wiring
    raise OSError(errno.ENOENT, f"no display has RS and E on the pins {rs} and {enable}: "
                  f"{describe(wirings)}")
