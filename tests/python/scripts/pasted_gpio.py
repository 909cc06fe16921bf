# SPDX-License-Identifier: GPL-2.0-only
"""Four data lines by BCM numbers, a backlight, and unless told "alone" a button and a relay."""
import sys
import time

import RPi.GPIO as GPIO

RS, E, DATA, LIGHT, BUTTON, RELAY = 8, 10, (4, 5, 6, 7), 12, 0, 13


def lcd_byte(bits, mode):
    GPIO.output(RS, mode)
    for half in bits >> 4, bits:
        for bit, pin in enumerate(DATA):
            GPIO.output(pin, half & 1 << bit != 0)
        for level in True, False:
            time.sleep(0.0005)
            GPIO.output(E, level)
        time.sleep(0.005)


GPIO.setwarnings(False)
GPIO.setmode(GPIO.BCM)
for pin in (E, RS, *DATA, LIGHT):
    GPIO.setup(pin, GPIO.OUT)
GPIO.output(LIGHT, GPIO.HIGH)
for instruction in 0x33, 0x32, 0x06, 0x0C, 0x28, 0x01:
    lcd_byte(instruction, False)
for character in "Press":
    lcd_byte(ord(character), True)
input("look\n")

if sys.argv[1:] != ["alone"]:
    GPIO.setup(BUTTON, GPIO.IN, pull_up_down=GPIO.PUD_UP)
    GPIO.setup(RELAY, GPIO.OUT, initial=GPIO.HIGH)
    print("button", GPIO.input(BUTTON), "relay", GPIO.input(RELAY))
    GPIO.add_event_detect(RELAY, GPIO.FALLING, callback=lambda _: lcd_byte(ord("!"), True))
    GPIO.output(RELAY, GPIO.LOW)
GPIO.output(LIGHT, GPIO.LOW)
input("look\n")
GPIO.cleanup()
print("numbering", GPIO.getmode())
