# SPDX-License-Identifier: GPL-2.0-only
"""A backpack with no sleeps. Each line of input is "clear" or "keep", and 32 characters."""
import sys
import time

import smbus

bus = smbus.SMBus(1)


def send(byte, rs=0):
    for half in byte & 0xF0, byte << 4 & 0xF0:
        for strobe in 0, 4, 0:
            bus.write_byte(0x27, half | rs | 0x08 | strobe)


for instruction in 0x33, 0x32, 0x28, 0x0C, 0x06, 0x01:
    send(instruction)
    time.sleep(0.005)
print("ready", flush=True)
for line in sys.stdin:
    how, text = line.split()
    began = time.monotonic_ns()
    if how == "clear":
        send(0x01)
        time.sleep(0.002)
    for start, row in (0x80, text[:16]), (0xC0, text[16:]):
        send(start)
        for character in row:
            send(ord(character), 1)
    print(began, flush=True)
