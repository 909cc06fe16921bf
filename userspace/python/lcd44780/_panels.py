# SPDX-License-Identifier: GPL-2.0-only
"""The displays that a script can reach, and what is said when it misses them."""
from __future__ import annotations

import errno
import sys
from typing import NoReturn

from . import _sysfs, _wiring
from ._decoder import Decoder
from ._wiring import Wiring

# A start-up and one character take more calls than this, through any library.
_MANY_STRAYS = 40

_WHAT_IS_SERVED = ("only a PCF8574 and a Raspberry Pi's own pins are served, "
                   "so port the script to lcd44780.Display")


def _is_served(wiring: Wiring) -> bool:
    return wiring.on_header or wiring.interface == "pcf8574"


class Panels:
    def __init__(self) -> None:
        self.wirings = _wiring.every()
        if not any(map(_is_served, self.wirings)):
            raise OSError(errno.EOPNOTSUPP, f"{self}; {_WHAT_IS_SERVED}")
        self._decoders: dict[str, Decoder] = {}
        self._strays = 0
        self._has_complained = False

    def __str__(self) -> str:
        return _wiring.describe(self.wirings)

    def complain(self, message: str) -> None:
        """Once, since the first cause explains the rest. Many scripts swallow every exception."""
        if not self._has_complained:
            self._has_complained = True
            print(f"lcd44780: {message}", file=sys.stderr)

    def _refuse(self, error: OSError) -> NoReturn:
        self.complain(f"{error.filename}: {error.strerror}" if error.filename else
                      str(error.strerror))
        raise error from None

    def decoder(self, wiring: Wiring) -> Decoder:
        """A display is opened at its first use."""
        if wiring.name not in self._decoders:
            if not _is_served(wiring):
                self._refuse(OSError(errno.EBUSY, f"{wiring}; {_WHAT_IS_SERVED}"))
            try:
                self._decoders[wiring.name] = Decoder(wiring, self.complain)
            except OSError as error:
                self._refuse(error)

            status = _sysfs.attribute(wiring.name, "status")
            if status in ("absent", "stuck", "bus-error"):
                self.complain(f"the status of {wiring.name} is {status}; "
                              "'lcdctl doctor' says what to check")
        return self._decoders[wiring.name]

    def count_stray(self) -> None:
        """For a call that could be meant for a panel, but goes elsewhere."""
        self._strays += 1
        if self._strays == _MANY_STRAYS and not any(d.glass for d in self._decoders.values()):
            self.complain(f"the script is writing elsewhere, and to no display: {self}")

    def check_used(self) -> None:
        if not self._decoders:
            self.complain("the script reached no display through smbus, smbus2 or RPi.GPIO: "
                          f"{self}")

    def finish(self) -> None:
        for decoder in self._decoders.values():
            if decoder.glass:
                decoder.glass.finish()
