# SPDX-License-Identifier: GPL-2.0-only
"""A coloured backlight, which is a multicolour LED in sysfs."""
from __future__ import annotations

import errno
import math
import os
from typing import Iterable

from . import _checks, _sysfs


def _intensities(display: str) -> tuple[str, int]:
    """The attribute's path, and the highest value of each of its three numbers."""
    led = f"/sys/class/leds/{display}:rgb:backlight"
    if not os.path.exists(led):
        raise OSError(errno.EOPNOTSUPP, f"{display} has no coloured backlight")
    return f"{led}/multi_intensity", int(_sysfs.read(f"{led}/max_brightness"))


def read(display: str) -> tuple[float, ...]:
    path, highest = _intensities(display)
    return tuple(min(int(part) / highest, 1.0) for part in _sysfs.read(path).split())


def write(display: str, parts: Iterable[float]) -> None:
    parts = tuple(parts)
    if len(parts) != 3:
        raise ValueError(f"color must be red, green and blue, not {parts!r}")
    for part in parts:
        _checks.fraction("each part of color", part)

    path, highest = _intensities(display)
    with open(path, "w", encoding="ascii") as file:
        file.write(" ".join(str(math.ceil(part * highest)) for part in parts))
