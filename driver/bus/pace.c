// SPDX-License-Identifier: GPL-2.0-only
/*
 * The speed of an I2C bus, as stated or else as measured.
 *
 * A message takes its bytes' time plus a latency, which on a USB adapter can be
 * the larger part. So a byte's time comes from the difference between the
 * quickest long message and the quickest short one, less the latency once more
 * in case that varies.
 */

#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/time64.h>

#include "pace.h"

#define BITS_PER_I2C_BYTE	9
#define MIN_I2C_HZ		1000U
/* Others on the bus get their turn between messages. */
#define MAX_MESSAGE_NS		(10 * NSEC_PER_MSEC)
#define MAX_PADDING_NS		(250 * NSEC_PER_USEC)
/* With shorter messages, or fewer, noise would outweigh the measurement. */
#define MIN_TIMED_LENGTH	16
#define MIN_SAMPLES		3

static u32 i2c_byte_ns(u32 hz)
{
	return NSEC_PER_SEC / max(hz, MIN_I2C_HZ) * BITS_PER_I2C_BYTE;
}

static void forget(struct lcd44780_pace *pace)
{
	pace->byte_ns = i2c_byte_ns(I2C_MAX_FAST_MODE_PLUS_FREQ);
	pace->samples = 0;
	pace->longest_ns = 0;
}

void lcd44780_pace_init_i2c(struct lcd44780_pace *pace, u32 hz, unsigned int header)
{
	/* An unknown clock is taken as fast for the controller's sake, and slow for the bus's. */
	int length = MAX_MESSAGE_NS / i2c_byte_ns(hz ?: I2C_MAX_STANDARD_MODE_FREQ) - header - 1;

	*pace = (struct lcd44780_pace) {
		.byte_ns = i2c_byte_ns(hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ),
		.max_padding_ns = MAX_PADDING_NS,
		.header = header,
		.max_length = clamp(length, 1, LCD44780_MAX_MESSAGE),
		.unstated = !hz,
	};
}

void lcd44780_pace_limit(struct lcd44780_pace *pace, unsigned int length)
{
	if (length >= pace->max_length)
		return;

	pace->max_length = max(length, 1U);
	if (pace->unstated)
		forget(pace);
}

static u32 estimate_byte_ns(const struct lcd44780_pace *pace)
{
	s32 steps = pace->max_length - 1;
	s32 byte_ns = ((s32)pace->longest_ns - (s32)pace->shortest_ns) / steps;
	s32 latency_ns = pace->shortest_ns - (pace->header + 1) * byte_ns;

	byte_ns -= max(latency_ns, 0) / steps;
	/* A bus that seems slower than 100 kHz may be one whose clock varies, as a Pi's does. */
	return clamp_t(s32, byte_ns, i2c_byte_ns(I2C_MAX_FAST_MODE_PLUS_FREQ),
		       i2c_byte_ns(I2C_MAX_STANDARD_MODE_FREQ));
}

void lcd44780_pace_learn(struct lcd44780_pace *pace, unsigned int length, s64 took_ns)
{
	u32 ns = clamp_t(s64, took_ns, 1, NSEC_PER_SEC / 10);

	if (!pace->unstated)
		return;

	/* The bus has become faster. */
	if (ns < (pace->header + length) * pace->byte_ns)
		forget(pace);

	if (length == 1)
		pace->shortest_ns = min_not_zero(pace->shortest_ns, ns);
	if (length != pace->max_length || length < MIN_TIMED_LENGTH || !pace->shortest_ns)
		return;

	pace->longest_ns = min_not_zero(pace->longest_ns, ns);
	if (pace->samples < MIN_SAMPLES)
		pace->samples++;
	if (pace->samples == MIN_SAMPLES)
		pace->byte_ns = estimate_byte_ns(pace);
}
