#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""A temperature beside an icon: thermometer.py [FILE of millidegrees]"""
import sys

import lcd44780

ICON = [0x04, 0x0A, 0x0A, 0x0E, 0x0E, 0x1F, 0x1F, 0x0E]

path = sys.argv[1] if len(sys.argv) > 1 else "/sys/class/thermal/thermal_zone0/temp"
with open(path, encoding="ascii") as sensor:
    celsius = int(sensor.read()) / 1000

with lcd44780.Display() as lcd, lcd.frame() as frame:
    icon = frame.define_glyph(0, ICON)
    frame.put(0, 0, f"{icon} {celsius:.1f}°C".center(frame.columns))
