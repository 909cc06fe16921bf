# SPDX-License-Identifier: GPL-2.0-only
"""A 40x4 on eight data lines, by the header's numbers and with lists of pins."""
from time import sleep

from RPi import GPIO

RS, ENABLES, DATA = 24, [19, 23], [27, 28, 3, 5, 7, 29, 31, 26]


def send(enables, byte, rs=0):
    GPIO.output([RS, *DATA], [rs, *(byte >> bit & 1 for bit in range(8))])
    GPIO.output(enables, GPIO.HIGH)
    GPIO.output(enables, GPIO.LOW)
    sleep(0.005)


GPIO.setmode(GPIO.BOARD)
GPIO.setup([*ENABLES, RS, *DATA], GPIO.OUT, initial=GPIO.LOW)
GPIO.setup(32, GPIO.OUT, initial=GPIO.HIGH)
for instruction in 0x30, 0x30, 0x30, 0x38, 0x0C, 0x01, 0x06:
    send(ENABLES, instruction)
for enable, text in zip(ENABLES, (b"upper half", b"lower half")):
    send(enable, 0xC5)
    for byte in text:
        send(enable, byte, 1)
input("look\n")
send(ENABLES[1], 0x0E)
send(ENABLES[0], 0x01)
input("look\n")
