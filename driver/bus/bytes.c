// SPDX-License-Identifier: GPL-2.0-only
/*
 * The third kind of bus: the controller takes whole bytes, over SPI or I2C.
 *
 * Such a controller cannot hold its host up, and loses a byte that comes too soon.
 * So bytes share a message only where the bus's clock keeps them far enough apart.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "bytes.h"
#include "core/wiring.h"
#include "panel/clock.h"

/* The Sitronix chips are the slowest: they ask for 100 us, and are then busy for 40 ms. */
#define RESET_PULSE_US		200
#define RESET_RECOVERY_MS	50

static struct lcd44780_bytes *to_bytes(struct lcd44780_bus *bus)
{
	return container_of(bus, struct lcd44780_bytes, bus);
}

static int bytes_flush(struct lcd44780_bus *bus)
{
	struct lcd44780_bytes *bytes = to_bytes(bus);
	int err;

	if (!bytes->run.length)
		return 0;

	err = bytes->send(bytes, &bytes->run);
	bytes->last_sent = lcd44780_now();
	bytes->run.length = 0;
	return err;
}

static bool can_join_run(const struct lcd44780_bytes *bytes,
			 const struct lcd44780_transfer *transfer)
{
	return bytes->run.length < bytes->max_length && transfer->data == bytes->run.data &&
	       transfer->wait_ns <= bytes->max_gap_ns;
}

/*
 * An ST7032's acknowledge is too weak for strong pull-ups, and after some bytes the host misses
 * it, which ends the message. A byte that has a message to itself has been taken all the same.
 */
static int flush_and_forgive(struct lcd44780_bytes *bytes)
{
	int err = bytes_flush(&bytes->bus);

	if (!lcd44780_is_no_ack(err) || !bytes->ping)
		return err;
	return bytes->ping(bytes) ?: LCD44780_ACK_LOST;
}

static int bytes_write(struct lcd44780_bus *bus, const struct lcd44780_transfer *transfer)
{
	struct lcd44780_bytes *bytes = to_bytes(bus);
	struct lcd44780_run *run = &bytes->run;

	if (!can_join_run(bytes, transfer)) {
		int err = bytes_flush(bus);

		if (err) {
			/* A byte whose acknowledge is lost still runs, and may be a Clear. */
			bytes->last_sent = ktime_add_ns(bytes->last_sent, transfer->wait_ns);
			return err;
		}
	}

	if (run->length) {
		run->gap_ns = max(run->gap_ns, transfer->wait_ns);
	} else {
		lcd44780_wait_until(ktime_sub_ns(ktime_add_ns(bytes->last_sent, transfer->wait_ns),
						 bytes->lead_ns));
		run->data = transfer->data;
		run->gap_ns = bytes->byte_ns;
	}
	run->bytes[run->length++] = transfer->byte;
	return transfer->forgiving ? flush_and_forgive(bytes) : 0;
}

static ktime_t bytes_queue_end(struct lcd44780_bus *bus)
{
	struct lcd44780_bytes *bytes = to_bytes(bus);
	const struct lcd44780_run *run = &bytes->run;

	if (!run->length)
		return lcd44780_now();
	return ktime_add_ns(lcd44780_now(),
			    bytes->lead_ns + run->length * roundup(run->gap_ns, bytes->byte_ns));
}

/* Every message starts afresh, so there is no state to undo. */
static int bytes_idle(struct lcd44780_bus *bus, u32 wait_ns)
{
	struct lcd44780_bytes *bytes = to_bytes(bus);

	bytes->run.length = 0;
	return gpiod_direction_output(bytes->rs, 0);
}

static int bytes_backlight(struct lcd44780_bus *bus, u8 light)
{
	return gpiod_direction_output(to_bytes(bus)->backlight, !!light);
}

static int bytes_reset(struct lcd44780_bus *bus)
{
	struct gpio_desc *reset = to_bytes(bus)->reset;
	int err;

	if (!reset)
		return 0;

	err = bytes_flush(bus);
	if (err)
		return err;

	err = gpiod_direction_output(reset, 1);
	if (err)
		return err;
	lcd44780_wait_until(ktime_add_us(lcd44780_now(), RESET_PULSE_US));

	err = gpiod_direction_output(reset, 0);
	if (err)
		return err;
	lcd44780_wait_until(ktime_add_ms(lcd44780_now(), RESET_RECOVERY_MS));
	return 0;
}

static const struct lcd44780_bus_ops bytes_ops = {
	.idle = bytes_idle,
	.write = bytes_write,
	.flush = bytes_flush,
	.queue_end = bytes_queue_end,
	.backlight = bytes_backlight,
	.reset = bytes_reset,
};

struct lcd44780_bytes *devm_lcd44780_bytes(struct device *dev)
{
	struct lcd44780_bytes *bytes;
	int err;

	bytes = devm_kzalloc(dev, sizeof(*bytes), GFP_KERNEL);
	if (!bytes)
		return ERR_PTR(-ENOMEM);

	/* Both are left as they are, so that neither feeds a panel whose supply is still off. */
	bytes->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_ASIS);
	if (IS_ERR(bytes->reset))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(bytes->reset),
					     "reset-gpios must be a free line\n"));

	bytes->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_ASIS);
	if (IS_ERR(bytes->backlight))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(bytes->backlight),
					     "backlight-gpios must be a free line\n"));

	err = devm_lcd44780_wire_gpios(dev, &bytes->bus.wiring, LCD44780_SIGNAL_BACKLIGHT,
				       &bytes->backlight, 1);
	if (err)
		return ERR_PTR(err);

	if (device_property_present(dev, "hit,bus-readable"))
		dev_warn(dev, "hit,bus-readable is ignored: this bus only writes\n");

	bytes->dev = dev;
	bytes->bus.ops = &bytes_ops;
	bytes->bus.kind = LCD44780_BUS_BYTES;
	bytes->bus.controllers = 1;
	bytes->bus.has_backlight = bytes->backlight;
	return bytes;
}
EXPORT_SYMBOL_GPL(devm_lcd44780_bytes);
