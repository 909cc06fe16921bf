// SPDX-License-Identifier: GPL-2.0-only
/*
 * The second kind of bus: the panel is on the port of an expander.
 *
 * Each byte of a message sets all eight pins, so one message carries many
 * strobes, and the serial clock times them. Bytes that change nothing fill a wait.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "panel/clock.h"
#include "panel/instructions.h"
#include "port.h"

static struct lcd44780_port *to_port(struct lcd44780_bus *bus)
{
	return container_of(bus, struct lcd44780_port, bus);
}

static u16 nibble_to_pins(const struct lcd44780_port *port, u8 nibble)
{
	u16 pins = 0;

	for (unsigned int bit = 0; bit < LCD44780_PORT_DATA_PINS; bit++)
		if (nibble & BIT(bit))
			pins |= port->pins.data[bit];
	return pins;
}

static u8 pins_to_nibble(const struct lcd44780_port *port, u16 pins)
{
	u8 nibble = 0;

	for (unsigned int bit = 0; bit < LCD44780_PORT_DATA_PINS; bit++)
		if (pins & port->pins.data[bit])
			nibble |= BIT(bit);
	return nibble;
}

static int send_message(struct lcd44780_port *port, const u8 *values, unsigned int count)
{
	ktime_t start = lcd44780_now();
	int err = port->expander->send(port, values, count);

	if (!err)
		lcd44780_pace_learn(&port->pace, count, ktime_sub(lcd44780_now(), start));
	return err;
}

/*
 * Some adapters have a limit that they do not declare. A message that is refused
 * twice is sent in pieces, which is harmless since the pins keep their levels.
 */
static int send_in_pieces(struct lcd44780_port *port)
{
	unsigned int piece = port->length, done = 0;
	bool halved = false;
	int err;

	err = send_message(port, port->queue, piece);
	if (err != -EMSGSIZE)
		return err;

	while (done < port->length) {
		unsigned int count = min(piece, port->length - done);

		err = send_message(port, port->queue + done, count);
		if (err == -EMSGSIZE && count > 1) {
			piece = count / 2;
			halved = true;
			continue;
		}
		if (err)
			return err;
		done += count;
	}

	if (halved)
		lcd44780_pace_limit(&port->pace, piece);
	return 0;
}

static int send_queue(struct lcd44780_port *port)
{
	ktime_t late;
	int err;

	if (!port->length)
		return 0;

	err = send_in_pieces(port);
	late = ktime_sub(lcd44780_now(), port->queue_end);
	for (unsigned int ctl = 0; ctl < port->bus.controllers; ctl++)
		if (port->queued_controllers & BIT(ctl))
			port->last_strobe[ctl] = ktime_add(port->last_strobe[ctl], late);

	port->length = 0;
	port->queued_controllers = 0;
	port->unchecked = true;
	return err;
}

static bool queue_is_full(const struct lcd44780_port *port)
{
	return port->length >= port->pace.max_length;
}

static int queue(struct lcd44780_port *port, u16 value)
{
	if (queue_is_full(port)) {
		int err = send_queue(port);

		if (err)
			return err;
	}

	if (!port->length)
		port->queue_end = ktime_add_ns(lcd44780_now(),
					       port->pace.header * port->pace.byte_ns);
	port->queue_end = ktime_add_ns(port->queue_end, port->pace.byte_ns);
	port->queue[port->length++] = value >> port->first_pin;
	port->value = value;
	return 0;
}

/* Pads the queue, or sends it and sleeps, until the next value may raise E. */
static int await_turn(struct lcd44780_port *port, const struct lcd44780_transfer *transfer)
{
	const ktime_t *last_strobe = &port->last_strobe[transfer->controller];

	while (port->length) {
		s64 early_ns = ktime_sub(*last_strobe, port->queue_end) + transfer->wait_ns -
			       port->pace.byte_ns;
		int err;

		if (queue_is_full(port) || early_ns > port->pace.max_padding_ns)
			err = send_queue(port);
		else if (early_ns > 0)
			err = queue(port, port->value);
		else
			return 0;
		if (err)
			return err;
	}

	/* The header and the first value take their time too. */
	lcd44780_wait_until(ktime_sub_ns(ktime_add_ns(*last_strobe, transfer->wait_ns),
					 (port->pace.header + 1) * port->pace.byte_ns));
	return 0;
}

static int prepare(struct lcd44780_port *port, const struct lcd44780_transfer *transfer,
		   bool reading)
{
	u16 value = port->value & ~(port->pins.rs | port->pins.rw);

	if (transfer->data)
		value |= port->pins.rs;
	/* A PCF8574 only pulls a high pin up, so the controller can drive it. */
	if (reading)
		value |= port->pins.rw | nibble_to_pins(port, 0x0f);

	if (value != port->value) {
		int err = queue(port, value);

		if (err)
			return err;
	}
	return await_turn(port, transfer);
}

static int lower_enable(struct lcd44780_port *port, unsigned int ctl)
{
	int err = queue(port, port->value & ~port->pins.enable[ctl]);

	if (err)
		return err;

	port->last_strobe[ctl] = port->queue_end;
	port->queued_controllers |= BIT(ctl);
	return 0;
}

static int write_strobe(struct lcd44780_port *port, unsigned int ctl, u8 nibble)
{
	u16 value = (port->value & ~nibble_to_pins(port, 0x0f)) | nibble_to_pins(port, nibble);
	int err = queue(port, value | port->pins.enable[ctl]);

	if (err)
		return err;
	return lower_enable(port, ctl);
}

static int read_strobe(struct lcd44780_port *port, unsigned int ctl)
{
	int pins, err;

	err = queue(port, port->value | port->pins.enable[ctl]);
	if (err)
		return err;

	err = send_queue(port);
	if (err)
		return err;

	pins = port->expander->sample(port);
	if (pins < 0)
		return pins;

	err = lower_enable(port, ctl);
	return err ?: pins_to_nibble(port, pins);
}

static int port_write(struct lcd44780_bus *bus, const struct lcd44780_transfer *transfer)
{
	struct lcd44780_port *port = to_port(bus);
	int err;

	port->written = true;
	err = prepare(port, transfer, false);
	if (err)
		return err;

	err = write_strobe(port, transfer->controller, transfer->byte >> 4);
	if (err || transfer->one_strobe)
		return err;
	return write_strobe(port, transfer->controller, transfer->byte & 0x0f);
}

static int port_read(struct lcd44780_bus *bus, const struct lcd44780_transfer *transfer)
{
	struct lcd44780_port *port = to_port(bus);
	int high, low, err;

	err = prepare(port, transfer, true);
	if (err)
		return err;

	high = read_strobe(port, transfer->controller);
	if (high < 0)
		return high;

	low = read_strobe(port, transfer->controller);
	return low < 0 ? low : high << 4 | low;
}

static int port_flush(struct lcd44780_bus *bus)
{
	struct lcd44780_port *port = to_port(bus);
	int err;

	if (port->value & port->pins.rw) {
		err = queue(port, port->value & ~port->pins.rw);
		if (err)
			return err;
	}

	err = send_queue(port);
	if (err || !port->unchecked || !port->expander->check)
		return err;

	port->unchecked = false;
	return port->expander->check(port);
}

static ktime_t port_queue_end(struct lcd44780_bus *bus)
{
	struct lcd44780_port *port = to_port(bus);

	return port->length ? port->queue_end : lcd44780_now();
}

/*
 * The levels of the panel's lines. If the expander cannot tell, E is taken to be high.
 *
 * A PCF8574 starts with R/W high too. Unread, that cannot be known, and R/W must not be raised
 * on a guess. So it falls with E, and whatever the controller makes of that is undone as noise.
 */
static int sample_or_guess(struct lcd44780_port *port)
{
	const struct lcd44780_expander *expander = port->expander;
	bool may_sample = expander->reads_panel ? port->bus.may_read : !!expander->sample;
	int levels = may_sample ? expander->sample(port) : -ENODATA;

	if (levels == -ENODATA)
		return port->value | port->pins.enable[0] | port->pins.enable[1];
	if (levels < 0)
		return levels;

	levels <<= port->first_pin;
	/* Only a PCF8574 raises R/W by itself. From any other, that is a misreading. */
	return expander->reads_panel ? levels : levels & ~port->pins.rw;
}

/*
 * An expander that starts at random may have E high, and then the data must not change as it
 * falls. So raise it in any case, with data that begins no slow instruction. Only if RS has come
 * up high is a rule still broken, and no order of writes could avoid that.
 */
static int begin_strobes(struct lcd44780_port *port)
{
	return queue(port, port->value | port->pins.enable[0] | port->pins.enable[1] |
			   nibble_to_pins(port, HD44780_DDRAM >> 4));
}

/* After power-up or a broken transfer E may be high, and must fall before R/W or RS moves. */
static int end_strobes(struct lcd44780_port *port, u16 pins, u32 wait_ns)
{
	u16 enables = port->pins.enable[0] | port->pins.enable[1];
	u16 light = lcd44780_light_pins(&port->pins);
	int err;

	if (!(pins & enables))
		return 0;

	/* Unless R/W is high this ends a write, which a busy controller must not get. */
	lcd44780_wait_until(ktime_add_ns(max(port->last_strobe[0], port->last_strobe[1]), wait_ns));
	if (pins & port->pins.rw)
		pins |= nibble_to_pins(port, 0x0f);

	err = queue(port, (pins & ~enables & ~light) | (port->value & light));
	if (err)
		return err;

	for (unsigned int ctl = 0; ctl < port->bus.controllers; ctl++) {
		if (pins & port->pins.enable[ctl]) {
			port->last_strobe[ctl] = port->queue_end;
			port->queued_controllers |= BIT(ctl);
		}
	}
	return send_queue(port);
}

static int port_idle(struct lcd44780_bus *bus, u32 wait_ns)
{
	struct lcd44780_port *port = to_port(bus);
	int pins, err;

	port->length = 0;
	port->queued_controllers = 0;

	if (port->expander->starts_at_random && !port->written) {
		err = begin_strobes(port);
		if (err)
			return err;
	}

	pins = sample_or_guess(port);
	if (pins < 0)
		return pins;

	err = end_strobes(port, pins, wait_ns);
	if (err)
		return err;

	/* This message of one byte is also what a bus of unstated speed is timed against. */
	err = queue(port, port->value & lcd44780_light_pins(&port->pins));
	if (err)
		return err;

	err = send_queue(port);
	if (err)
		return err;

	port->written = false;
	port->unchecked = false;
	return port->expander->configure ? port->expander->configure(port) : 0;
}

static u16 light_to_pins(const struct lcd44780_pins *pins, u8 light)
{
	u16 lit = light ? pins->backlight : 0;

	for (unsigned int color = 0; color < LCD44780_COLORS; color++)
		if (light & BIT(color))
			lit |= pins->colors[color];
	return lit ^ pins->lit_low;
}

static int port_backlight(struct lcd44780_bus *bus, u8 light)
{
	struct lcd44780_port *port = to_port(bus);
	u16 value = (port->value & ~lcd44780_light_pins(&port->pins)) |
		    light_to_pins(&port->pins, light);
	u16 changed = value ^ port->value, own_port = U8_MAX << port->first_pin;
	int err;

	if (changed & ~own_port) {
		err = port->expander->send_other(port, lcd44780_other_port(port, value));
		if (err)
			return err;
	}
	if (!changed)
		return 0;

	err = queue(port, value);
	if (err)
		return err;
	return send_queue(port);
}

static void port_release(struct lcd44780_bus *bus)
{
	struct lcd44780_port *port = to_port(bus);

	if (port->expander->release)
		port->expander->release(port);
}

static const struct lcd44780_bus_ops port_ops = {
	.idle = port_idle,
	.write = port_write,
	.read = port_read,
	.flush = port_flush,
	.queue_end = port_queue_end,
	.backlight = port_backlight,
	.release = port_release,
};

int lcd44780_port_init(struct lcd44780_port *port, struct device *dev,
		       const struct lcd44780_expander *expander)
{
	struct lcd44780_bus *bus = &port->bus;
	int err;

	port->dev = dev;
	port->expander = expander;
	err = lcd44780_read_pins(dev, &expander->pinout, &port->pins);
	if (err)
		return err;

	bus->may_read = device_property_read_bool(dev, "hit,bus-readable");
	if (bus->may_read && !expander->reads_panel) {
		dev_warn(dev, "hit,bus-readable is ignored: this bus only writes\n");
		bus->may_read = false;
	}
	if (bus->may_read && !port->pins.rw)
		return dev_err_probe(dev, -EINVAL, "hit,bus-readable needs hit,rw-pin\n");

	port->first_pin = port->pins.rs > U8_MAX ? LCD44780_PORT_PINS : 0;
	port->value = light_to_pins(&port->pins, LCD44780_LIGHT_ON | LCD44780_WHITE);

	bus->ops = &port_ops;
	bus->kind = LCD44780_BUS_4BIT;
	bus->controllers = port->pins.enable[1] ? 2 : 1;
	bus->pulled_up = true;
	bus->has_backlight = lcd44780_light_pins(&port->pins);
	bus->has_colors = port->pins.colors[0];
	/* A cell is four bytes, a jump is six, and a check before it about twelve more. */
	bus->max_gap = bus->may_read ? 4 : 1;
	bus->wiring.interface = expander->name;
	return devm_lcd44780_wire_pins(dev, &bus->wiring, &port->pins);
}
EXPORT_SYMBOL_GPL(lcd44780_port_init);
