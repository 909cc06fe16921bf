# SPDX-License-Identifier: GPL-2.0-only
"""A copied driver's class on a 20x4, with glyphs, made anew for each message."""
from time import sleep

import smbus


class Lcd:
    def __init__(self):
        self.bus = smbus.SMBus(1)
        for instruction in 0x03, 0x03, 0x03, 0x02, 0x28, 0x0C, 0x01, 0x06:
            self.write(instruction)
            sleep(0.005)

    def nibble(self, levels):
        for strobe in 0, 4, 0:
            self.bus.write_byte(0x27, levels | strobe | 0x08)
            sleep(0.0001)

    def write(self, byte, mode=0):
        self.nibble(mode | byte & 0xF0)
        self.nibble(mode | byte << 4 & 0xF0)

    def show(self, text, row):
        self.write(0x80 + (0x00, 0x40, 0x14, 0x54)[row])
        for character in text:
            self.write(ord(character), 1)


lcd = Lcd()
lcd.write(0x40)
for dots in range(1, 17):
    lcd.write(dots, 1)
lcd.show("\0\1 runs on into the third row", 0)
lcd.show("last", 3)
input("look\n")
lcd.bus.write_byte(0x27, 0)
input("look\n")
lcd = Lcd()
lcd.show("again \1", 1)
lcd.write(0x0F)
input("look\n")
lcd.write(0x18)
lcd.write(0x18)
input("look\n")
lcd.write(0x08)
input("look\n")
