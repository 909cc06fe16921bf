#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""A temperature beside an icon: thermometer.py [FILE of millidegrees]"""
import os
import sys

ICON = bytes([0x04, 0x0A, 0x0A, 0x0E, 0x0E, 0x1F, 0x1F, 0x0E])

path = sys.argv[1] if len(sys.argv) > 1 else "/sys/class/thermal/thermal_zone0/temp"
with open(path, encoding="ascii") as sensor:
    celsius = int(sensor.read()) / 1000

with open("/dev/lcd0", "w", encoding="utf-8") as lcd:
    columns = os.get_terminal_size(lcd.fileno()).columns
    lcd.write(f"\033[LG0{ICON.hex()};")  # define glyph 0
    lcd.write("\f" + f"\0 {celsius:.1f}°C".center(columns))
