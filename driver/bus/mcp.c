// SPDX-License-Identifier: GPL-2.0-only
/*
 * What Microchip's expanders share, on I2C or SPI.
 *
 * A stream writes the output latch over and over, which needs the register
 * pointer to stand still. After a reset it moves on instead, and a stream would
 * wrap round into the direction register and drive the keys' pins. So every write
 * follows a guard that stops the pointer. A reset then costs only the text, and
 * is found at the end of the pass by reading the direction register back.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/module.h>

#include "core/register.h"
#include "keys.h"
#include "mcp.h"

/* With BANK clear, a pointer that stands still would alternate between the two ports. */
#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)
/* Where a chip with two ports has IOCON while BANK is clear. With BANK set, nothing is there. */
#define IOCON_UNBANKED	0x0b

static struct lcd44780_mcp *to_mcp(struct lcd44780_port *port)
{
	return container_of(port, struct lcd44780_mcp, port);
}

/* The address of @reg in the port that starts at @first_pin. */
static u8 address(u8 reg, unsigned int first_pin)
{
	return reg + first_pin / LCD44780_PORT_PINS * MCP_PORT_STRIDE;
}

static int write_stream(struct lcd44780_mcp *mcp, u8 reg, const u8 *values, unsigned int count)
{
	int err;

	mutex_lock(&mcp->lock);
	err = mcp->released ? -ENODEV : mcp->transport->write(mcp, reg, values, count);
	mutex_unlock(&mcp->lock);
	return err;
}

static int write_register(struct lcd44780_mcp *mcp, u8 reg, u8 value)
{
	return write_stream(mcp, reg, &value, 1);
}

static int read_register(struct lcd44780_mcp *mcp, u8 reg)
{
	int value;

	mutex_lock(&mcp->lock);
	value = mcp->released ? -ENODEV : mcp->transport->read(mcp, reg);
	mutex_unlock(&mcp->lock);
	return value;
}

static u16 key_pins(const struct lcd44780_mcp *mcp)
{
	return lcd44780_union(mcp->port.pins.keys, LCD44780_MAX_KEYS);
}

/* Spare pins of the panel's port are held low, in case one of them is R/W. */
static u16 input_pins(const struct lcd44780_mcp *mcp)
{
	u16 outputs = U8_MAX << mcp->port.first_pin | lcd44780_light_pins(&mcp->port.pins);

	return ~outputs | key_pins(mcp);
}

static int mcp_send(struct lcd44780_port *port, const u8 *values, unsigned int count)
{
	return write_stream(to_mcp(port), address(MCP_OLAT, port->first_pin), values, count);
}

static int mcp_send_other(struct lcd44780_port *port, u8 value)
{
	return write_register(to_mcp(port), address(MCP_OLAT, LCD44780_PORT_PINS - port->first_pin),
			      value);
}

static int mcp_sample(struct lcd44780_port *port)
{
	struct lcd44780_mcp *mcp = to_mcp(port);
	int latch = read_register(mcp, address(MCP_OLAT, port->first_pin));

	return latch == -EOPNOTSUPP ? -ENODATA : latch;
}

/* Returns 1 if the chip is as it was configured, 0 if not, or an error. */
static int is_configured(struct lcd44780_mcp *mcp)
{
	unsigned int first_pin = mcp->port.first_pin;
	int inputs, iocon;

	inputs = read_register(mcp, address(MCP_IODIR, first_pin));
	if (inputs < 0)
		return inputs;
	if (inputs != (u8)(input_pins(mcp) >> first_pin))
		return 0;
	if (mcp->expander.pinout.count == LCD44780_PORT_PINS)
		return 1;

	/* If no guard has followed a reset, the registers have moved and that was another one. */
	iocon = read_register(mcp, MCP_IOCON);
	return iocon < 0 ? iocon : iocon == mcp->guard[1];
}

static int prepare_keys(struct lcd44780_mcp *mcp, unsigned int first_pin)
{
	u8 keys = key_pins(mcp) >> first_pin;
	int err;

	if (!keys)
		return 0;

	err = write_register(mcp, address(MCP_IPOL, first_pin), 0);
	if (err)
		return err;
	return write_register(mcp, address(MCP_GPPU, first_pin), keys);
}

static int mcp_configure(struct lcd44780_port *port)
{
	unsigned int pin_count = port->expander->pinout.count;
	struct lcd44780_mcp *mcp = to_mcp(port);
	int err, configured;

	/* The guard leaves the rest of IOCON alone if it finds BANK set. */
	if (pin_count > LCD44780_PORT_PINS) {
		err = write_register(mcp, MCP_IOCON, mcp->guard[1]);
		if (err)
			return err;

		err = mcp_send_other(port, lcd44780_other_port(port, port->value));
		if (err)
			return err;
	}

	for (unsigned int first_pin = 0; first_pin < pin_count; first_pin += LCD44780_PORT_PINS) {
		err = prepare_keys(mcp, first_pin);
		if (err)
			return err;

		err = write_register(mcp, address(MCP_IODIR, first_pin),
				     input_pins(mcp) >> first_pin);
		if (err)
			return err;
	}

	/* MISO may be unwired. The text is then sent unchecked, and refreshes undo a reset. */
	configured = is_configured(mcp);
	mcp->answers = configured > 0;
	return configured < 0 && configured != -EOPNOTSUPP ? configured : 0;
}

static int mcp_check(struct lcd44780_port *port)
{
	struct lcd44780_mcp *mcp = to_mcp(port);
	int configured = mcp->answers ? is_configured(mcp) : 1;

	if (configured < 0)
		return configured;
	return configured ? 0 : -EIO;
}

/*
 * Other drivers and libraries take the registers to be where power-on puts them. At shutdown
 * the keys are still being polled, and must not send another guard.
 */
static void mcp_release(struct lcd44780_port *port)
{
	struct lcd44780_mcp *mcp = to_mcp(port);
	const u8 iocon = 0;

	mutex_lock(&mcp->lock);
	if (!mcp->released)
		mcp->transport->write(mcp, MCP_IOCON, &iocon, 1);
	mcp->released = true;
	mutex_unlock(&mcp->lock);
}

/* Reads @reg in each port that has keys. Returns the keys' bits. */
static int read_key_bits(struct lcd44780_mcp *mcp, u8 reg)
{
	u16 keys = key_pins(mcp), bits = 0;

	for (unsigned int first_pin = 0; keys >> first_pin; first_pin += LCD44780_PORT_PINS) {
		int value;

		if (!(u8)(keys >> first_pin))
			continue;

		value = read_register(mcp, address(reg, first_pin));
		if (value < 0)
			return value;
		bits |= value << first_pin;
	}
	return bits & keys;
}

static int read_pressed_pins(void *data)
{
	struct lcd44780_mcp *mcp = data;
	int levels = read_key_bits(mcp, MCP_GPIO), pulled_up;

	if (levels < 0)
		return levels;
	if (levels == key_pins(mcp))
		return 0;

	/* After a reset the pins float, and a low one means nothing. */
	pulled_up = read_key_bits(mcp, MCP_GPPU);
	if (pulled_up < 0)
		return pulled_up;
	if (pulled_up == key_pins(mcp))
		return levels ^ pulled_up;

	prepare_keys(mcp, 0);
	prepare_keys(mcp, LCD44780_PORT_PINS);
	return -EAGAIN;
}

int lcd44780_mcp_init(struct lcd44780_mcp *mcp, struct device *dev,
		      const struct lcd44780_mcp_board *board,
		      const struct lcd44780_mcp_transport *transport)
{
	bool two_ports = board->pinout.count > LCD44780_PORT_PINS;

	mcp->transport = transport;
	mcp->guard[0] = two_ports ? IOCON_UNBANKED : MCP_IOCON;
	mcp->guard[1] = two_ports ? IOCON_BANK | IOCON_SEQOP : IOCON_SEQOP;
	mutex_init(&mcp->lock);
	mcp->expander = (struct lcd44780_expander) {
		.name = board->name,
		.pinout = board->pinout,
		.send = mcp_send,
		.sample = mcp_sample,
		.send_other = mcp_send_other,
		.configure = mcp_configure,
		.check = mcp_check,
		.release = mcp_release,
	};
	return lcd44780_port_init(&mcp->port, dev, &mcp->expander);
}
EXPORT_SYMBOL_GPL(lcd44780_mcp_init);

int devm_lcd44780_mcp_register(struct lcd44780_mcp *mcp, const struct lcd44780_mcp_board *board)
{
	struct lcd44780_port *port = &mcp->port;
	struct lcd44780_keypad *keys;
	int err;

	keys = devm_lcd44780_keys(port->dev, port->pins.keys, board->keycodes,
				  read_pressed_pins, mcp);
	if (IS_ERR(keys))
		return PTR_ERR(keys);
	port->bus.keypad = keys;

	err = devm_lcd44780_register(port->dev, &port->bus, &lcd44780_hd44780);
	if (err || !keys)
		return err;
	return devm_lcd44780_keys_register(keys);
}
EXPORT_SYMBOL_GPL(devm_lcd44780_mcp_register);

MODULE_DESCRIPTION("HD44780 character LCD behind a Microchip expander: the common part");
MODULE_LICENSE("GPL");
