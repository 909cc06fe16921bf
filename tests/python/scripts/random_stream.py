# SPDX-License-Identifier: GPL-2.0-only
"""random_stream.py SEED: text, glyphs, addresses, shifts, modes and start-ups in any order."""
import random
import sys
import time

from smbus2 import SMBus

bus = SMBus(1)
choose = random.Random(int(sys.argv[1]))
light = 0x08


def nibble(levels):
    bus.write_i2c_block_data(0x27, levels | light, [levels | light | 4, levels | light])
    time.sleep(0.002)


def send(byte, rs=0):
    nibble(byte & 0xF0 | rs)
    nibble(byte << 4 & 0xF0 | rs)


def start():
    for levels in 0x30, 0x30, 0x30, 0x20:
        nibble(levels)
        time.sleep(0.005)
    for instruction in 0x28, 0x0C, 0x06, 0x80:
        send(instruction)


def address():
    send(0x80 + choose.choice((0, 0x40)) + choose.randrange(choose.choice((20, 40))))


start()
send(0x40)
for _ in range(64):
    send(choose.randrange(32), 1)
send(0x01)
for _ in range(25):
    for kind in choose.choices(range(10), (8, 5, 2, 2, 2, 2, 1, 1, 1, 1), k=6):
        if kind == 0:
            for _ in range(choose.randrange(1, 9)):
                send(choose.choice((choose.randrange(16), choose.randrange(32, 256))), 1)
        elif kind == 1:
            address()
        elif kind == 2:
            send(0x40 + choose.randrange(64))
            send(choose.randrange(32), 1)
            address()
        elif kind == 3:
            send(0x10 + 4 * choose.randrange(4))
        elif kind == 4:
            send(choose.choice((0x08, 0x0C, 0x0C, 0x0D, 0x0E, 0x0F)))
        elif kind == 5:
            send(choose.choice((4, 5, 6, 6, 6, 7)))
        elif kind in (6, 7):
            send(kind - 5)
        elif kind == 8:
            light ^= 0x08
            bus.write_byte(0x27, light)
        else:
            start()
    input("look\n")
