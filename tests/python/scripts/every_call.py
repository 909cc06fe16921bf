# SPDX-License-Identifier: GPL-2.0-only
"""every_call.py MODULE: each of its calls that moves a PCF8574's pins, and a sensor beside it."""
import sys
import time

module = __import__(sys.argv[1])
bus = module.SMBus(1)


def levels(byte, rs):
    return [half | rs | 0x08 | strobe for half in (byte & 0xF0, byte << 4 & 0xF0)
            for strobe in (0, 4, 0)]


def by_bytes(a):
    for byte in a:
        bus.write_byte(0x27, byte)


def by_reads(a):
    reads = (bus.read_byte_data, bus.read_word_data, lambda *x: bus.read_i2c_block_data(*x, 2))
    for read, byte in zip(reads * 2, a):
        read(0x27, byte)


def by_block(a):
    # The count is a byte like any other, and 1 has E low.
    bus.write_block_data(0x27, a[0], a[:1])
    bus.write_i2c_block_data(0x27, a[0], a[1:])


def by_messages(a):
    bus.i2c_rdwr(module.i2c_msg.write(0x27, a[:3]), module.i2c_msg.write(0x27, a[3:]))


def status():
    halves = []
    for _ in range(2):
        by_bytes([0xFA, 0xFE])
        halves.append(bus.read_byte(0x27) >> 4)
        by_bytes([0xFA])
    return halves[0] << 4 | halves[1]


ways = [by_bytes, by_reads, by_block,
        lambda a: [bus.write_byte_data(0x27, *a[i:i + 2]) for i in (0, 2, 4)],
        lambda a: [bus.write_word_data(0x27, a[i], a[i + 1] | a[i + 2] << 8) for i in (0, 3)],
        lambda a: [bus.process_call(0x27, a[i], a[i + 1] | a[i + 2] << 8) for i in (0, 3)]]
if hasattr(module, "i2c_msg"):
    ways.append(by_messages)

bus.write_quick(0x27)
for instruction in 0x33, 0x32, 0x28, 0x0C, 0x06, 0x01:
    by_bytes(levels(instruction, 0)[:3])
    time.sleep(0.005)
    by_bytes(levels(instruction, 0)[3:])
    time.sleep(0.005)
for letter, way in enumerate(ways, ord("a")):
    way(levels(letter, 1))
    print("status", status())

bus.write_i2c_block_data(0x48, 5, [0x12, 0x34])
print("sensor", bus.read_word_data(0x48, 5), bus.read_byte_data(0x48, 6))
input("look\n")
bus.close()
