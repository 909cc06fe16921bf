# SPDX-License-Identifier: GPL-2.0-only
"""RPi.GPIO 0.7.1 by the rules of its source/py_gpio.c, on the lines of /dev/gpiochip0.

The real one maps a Pi's registers. With $PI_5 set, this fails where that does on a Pi 5.
"""
import fcntl
import os
import struct
import threading
import time
import warnings

BOARD, BCM, OUT, IN, LOW, HIGH = 10, 11, 0, 1, 0, 1
PUD_OFF, PUD_DOWN, PUD_UP, RISING, FALLING, BOTH = 20, 21, 22, 31, 32, 33

_BOARD_PINS = {27: 0, 28: 1, 3: 2, 5: 3, 7: 4, 29: 5, 31: 6, 26: 7, 24: 8, 21: 9, 19: 10, 23: 11,
               32: 12, 33: 13}
_GET_HANDLE, _GET_VALUES, _SET_VALUES = 0xC16CB403, 0xC040B408, 0xC040B409
_mode = None
_lines = {}


def _listed(value):
    return list(value) if isinstance(value, (list, tuple)) else [value]


def _line(channel):
    if _mode is None:
        raise RuntimeError("no numbering has been set")
    if _mode == BOARD and channel not in _BOARD_PINS:
        raise ValueError("no such channel")
    return _BOARD_PINS[channel] if _mode == BOARD else channel


def _take(line, direction, level):
    if line in _lines:
        os.close(_lines.pop(line)[0])
    request = bytearray(struct.pack("64II64B32sIi", line, *[0] * 63, 2 if direction == OUT else 1,
                                    level, *[0] * 63, b"RPi.GPIO", 1, 0))
    with open("/dev/gpiochip0", "rb") as chip:
        fcntl.ioctl(chip, _GET_HANDLE, request)
    _lines[line] = struct.unpack_from("i", request, len(request) - 4)[0], direction


def setwarnings(on):
    pass


def setmode(mode):
    global _mode
    if _mode not in (None, mode):
        raise ValueError("another numbering has been set")
    _mode = mode


def getmode():
    return _mode


def setup(channel, direction, pull_up_down=PUD_OFF, initial=-1):
    if "PI_5" in os.environ:
        raise RuntimeError("Cannot determine SOC peripheral base address")
    if direction == OUT and pull_up_down != PUD_OFF or direction == IN and initial != -1:
        raise ValueError("that parameter is for the other direction")
    for each in _listed(channel):
        _take(_line(each), direction, initial == 1)


def output(channel, value):
    channels, values = _listed(channel), _listed(value)
    for each, level in zip(channels, values * len(channels) if len(values) == 1 else values):
        handle, direction = _lines.get(_line(each), (None, IN))
        if direction != OUT:
            raise RuntimeError("the channel is no output")
        fcntl.ioctl(handle, _SET_VALUES, bytes([bool(level)]) + bytes(63))


def input(channel):
    if _line(channel) not in _lines:
        raise RuntimeError("the channel has not been set up")
    return fcntl.ioctl(_lines[_line(channel)][0], _GET_VALUES, bytes(64))[0]


def add_event_detect(channel, edge, callback):
    def watch(level):
        while input(channel) == level:
            time.sleep(0.01)
        callback(channel)

    threading.Thread(target=watch, args=[input(channel)], daemon=True).start()


def cleanup(channel=None):
    """Each line becomes an input. Only a whole cleanup that finds one forgets the numbering."""
    global _mode
    lines = list(_lines) if channel is None else [_line(each) for each in _listed(channel)]
    if not lines:
        warnings.warn("there is nothing to clean up", RuntimeWarning)
    elif channel is None:
        _mode = None
    # A Pi's pins change at once, so no strobe comes of this.
    for line in lines:
        os.close(_lines.pop(line)[0])
