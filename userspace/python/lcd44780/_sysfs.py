# SPDX-License-Identifier: GPL-2.0-only
"""The displays' attributes, which Documentation/ABI/sysfs-class-lcd44780 describes."""
from __future__ import annotations

import os

CLASS = "/sys/class/lcd44780"


def entries(directory: str) -> list[str]:
    """What is in a directory, if there is one, with lcd2 before lcd10."""
    try:
        return sorted(os.listdir(directory), key=lambda name: (len(name), name))
    except FileNotFoundError:
        return []


def read(path: str) -> str:
    with open(path, encoding="utf-8", errors="replace") as file:
        return file.read().rstrip("\n")


def displays() -> list[str]:
    return entries(CLASS)


def attribute(display: str, name: str) -> str:
    return read(f"{CLASS}/{display}/{name}")
