/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_PACE_H
#define LCD44780_PACE_H

#include <linux/types.h>

#define LCD44780_MAX_MESSAGE	256

/**
 * struct lcd44780_pace - how fast a serial bus carries bytes, and how many at a time
 * @byte_ns: the least time that a byte takes. The bus's own clock times the
 *	controller, so too high a figure loses text and too low a one only time.
 * @max_padding_ns: a longer wait than this is slept through, with the bus free for others
 * @header: bytes that the transport sends ahead of each message
 * @max_length: of a message
 * @unstated: the bus does not say how fast it is, so @byte_ns is learnt from its messages
 * @samples: how many of the longest messages have been timed
 * @shortest_ns: the quickest message of one byte, or 0
 * @longest_ns: the quickest message of @max_length bytes, or 0
 */
struct lcd44780_pace {
	u32 byte_ns;
	u32 max_padding_ns;
	u8 header;
	u16 max_length;
	bool unstated;
	u8 samples;
	u32 shortest_ns;
	u32 longest_ns;
};

/* For an I2C bus whose clock is @hz, or 0 if that is not stated. */
void lcd44780_pace_init_i2c(struct lcd44780_pace *pace, u32 hz, unsigned int header);

/* An SPI bus must be set no faster than this. */
#define LCD44780_MAX_SPI_HZ	10000000U

/*
 * For an SPI bus. Some controllers ignore the speed that they are asked for,
 * so the clock is taken to be the fastest, and is not relied on to fill a wait.
 */
#define LCD44780_SPI_PACE(length) \
	((struct lcd44780_pace) { .byte_ns = 800, .max_length = (length) })

/* Allows no message of more than @length bytes from now on. */
void lcd44780_pace_limit(struct lcd44780_pace *pace, unsigned int length);

/* A message of @length bytes has been sent, and took @took_ns. */
void lcd44780_pace_learn(struct lcd44780_pace *pace, unsigned int length, s64 took_ns);

#endif
