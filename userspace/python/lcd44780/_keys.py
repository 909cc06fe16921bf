# SPDX-License-Identifier: GPL-2.0-only
"""The keys on a display's board, which are an input device."""
from __future__ import annotations

import errno
import fcntl
import select
import time
from io import FileIO
from struct import Struct

from . import _abi, _sysfs
from ._device import Device

# struct input_event: two numbers of time, then type, code and value.
_EVENT = Struct("@2LHHi")
_EV_KEY, _PRESSED = 1, 1
_BTN_0 = 0x100
_NAMES = {28: "enter", 103: "up", 105: "left", 106: "right", 108: "down",
          **{_BTN_0 + n: f"button{n}" for n in range(10)}}


def _name(code: int) -> str:
    return _NAMES.get(code, f"key{code}")


class Keys:
    """The driver polls the keys while their device is open, so that waits for their first use."""

    def __init__(self, device: Device) -> None:
        self._device = device
        self._files: dict[str, FileIO] = {}

    def close(self) -> None:
        while self._files:
            self._files.popitem()[1].close()

    def _file(self, purpose: str) -> FileIO:
        """Asking which keys are down discards a file's presses, so each purpose has its own."""
        if purpose not in self._files:
            display = self._device.name()
            inputs = f"{_sysfs.CLASS}/{display}/device/input"
            nodes = [node for device in _sysfs.entries(inputs)
                     for node in _sysfs.entries(f"{inputs}/{device}") if node.startswith("event")]
            if not nodes:
                raise OSError(errno.EOPNOTSUPP, f"{display} has no keys")
            self._files[purpose] = FileIO(f"/dev/input/{nodes[0]}")
        return self._files[purpose]

    def down(self) -> set[str]:
        request = _abi.EVIOCGKEY
        bitmap = fcntl.ioctl(self._file("state"), request.number, bytes(request.layout.size))
        words = memoryview(bitmap).cast("L")
        bits = 8 * words.itemsize
        return {_name(n * bits + bit) for n, word in enumerate(words) if word
                for bit in range(bits) if word >> bit & 1}

    def next_press(self, timeout: float | None) -> str | None:
        file = self._file("presses")
        deadline = time.monotonic() + (timeout or 0)
        while select.select([file], [], [],
                            None if timeout is None else max(deadline - time.monotonic(), 0))[0]:
            _, _, kind, code, value = _EVENT.unpack(file.read(_EVENT.size))
            if (kind, value) == (_EV_KEY, _PRESSED):
                return _name(code)
        return None
