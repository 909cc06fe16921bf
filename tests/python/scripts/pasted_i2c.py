# SPDX-License-Identifier: GPL-2.0-only
"""Loose functions and sleeps, as tutorials have them. Each input() is a look at the glass."""
import time

import smbus

bus = smbus.SMBus(1)
light = 0x08


def lcd_byte(bits, mode):
    for half in bits & 0xF0, bits << 4 & 0xF0:
        for strobe in 0, 4, 0:
            bus.write_byte(0x27, half | mode | light | strobe)
            time.sleep(0.0005)


def lcd_string(text, line):
    lcd_byte(line, 0)
    for character in text.ljust(16):
        lcd_byte(ord(character), 1)


for instruction in 0x33, 0x32, 0x06, 0x0C, 0x28, 0x01:
    lcd_byte(instruction, 0)
    time.sleep(0.005)
lcd_string("Kitchen", 0x80)
lcd_string(f"21.5{chr(223)}C \\ ~", 0xC0)
input("look\n")
light = 0
lcd_string("dark", 0xC0)
input("look\n")
lcd_byte(0x01, 0)
input("look\n")
