// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds how a PCF8574 is wired to its panel, by trying maps until the panel answers. R/W may
 * go high here, since the panel's data lines end at the expander.
 */

#include <i2c/smbus.h>

#include "hardware.h"
#include "panel/instructions.h"

#define PORTS		8
#define ALL_PORTS	0xff
#define DATA_LINES	4

/* The first strobe may complete a Clear, which the slowest chip takes this long over. */
#define SLOW_US		7000
#define QUICK_US	150

static u8 mask(const struct pins *pins, enum signal signal)
{
	return has_pin(pins, signal) ? BIT(pins->of[signal]) : 0;
}

static u8 data_levels(const struct pins *pins, u8 nibble)
{
	u8 levels = 0;

	for (int line = 0; line < DATA_LINES; line++)
		if (nibble & BIT(line))
			levels |= mask(pins, PIN_D4 + line);
	return levels;
}

static void write_nibble(int fd, const struct pins *pins, bool data, u8 nibble, int wait_us)
{
	u8 levels = data_levels(pins, nibble) | (data ? mask(pins, PIN_RS) : 0);

	i2c_smbus_write_byte(fd, levels);
	i2c_smbus_write_byte(fd, levels | mask(pins, PIN_EN));
	i2c_smbus_write_byte(fd, levels);
	usleep(wait_us);
}

static void write_byte(int fd, const struct pins *pins, bool data, u8 byte)
{
	write_nibble(fd, pins, data, byte >> 4, 0);
	write_nibble(fd, pins, data, byte & 0x0f, QUICK_US);
}

/* The expander's pins during a strobe of E, with the others at @levels. */
static int sample(int fd, u8 levels, u8 enable)
{
	int seen;

	i2c_smbus_write_byte(fd, levels);
	seen = send_and_receive(fd, levels | enable);
	i2c_smbus_write_byte(fd, levels);
	return seen;
}

static u8 read_status(int fd, const struct pins *pins)
{
	u8 levels = data_levels(pins, 0x0f) | mask(pins, PIN_RW), status = 0;

	for (int half = 0; half < 2; half++) {
		int seen = sample(fd, levels, mask(pins, PIN_EN));

		for (int signal = PIN_D7; signal >= PIN_D4; signal--)
			status = status << 1 | !!(seen & mask(pins, signal));
	}
	return status;
}

static void initialise(int fd, const struct pins *pins)
{
	write_nibble(fd, pins, false, 0x3, SLOW_US);
	write_nibble(fd, pins, false, 0x3, QUICK_US);
	write_nibble(fd, pins, false, 0x3, QUICK_US);
	write_nibble(fd, pins, false, 0x2, QUICK_US);
	write_byte(fd, pins, false, HD44780_FUNCTION | HD44780_FUNCTION_2LINE);
	write_byte(fd, pins, false, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}

/* An address comes back the same through crossed lines, but a carry does not. */
static bool counter_carries(int fd, const struct pins *pins)
{
	for (u8 address = 0; address < 0x10; address = 2 * address + 1) {
		write_byte(fd, pins, false, HD44780_DDRAM | address);
		write_byte(fd, pins, true, ' ');
		if (read_status(fd, pins) != address + 1)
			return false;
	}
	return true;
}

bool panel_answers(int fd, const struct pins *pins)
{
	bool answers;

	if (!has_pin(pins, PIN_RW))
		return false;
	initialise(fd, pins);
	answers = counter_carries(fd, pins);
	i2c_smbus_write_byte(fd, 0);
	return answers;
}

/* Whether raising E makes something pull pins down: a cheap test of the three control lines. */
static bool strobe_gets_reply(int fd, const struct pins *pins)
{
	u8 enable = mask(pins, PIN_EN), levels = ALL_PORTS & ~enable & ~mask(pins, PIN_RS);
	int at_rest = send_and_receive(fd, levels);

	/* Of the two halves of a status, the one with the busy flag has a zero in it. */
	for (int half = 0; half < 2; half++)
		if (at_rest & ~sample(fd, levels, enable))
			return true;
	return false;
}

static void lay_data_pins(struct pins *pins, u8 ports, bool reversed)
{
	int line = 0;

	for (int pin = 0; pin < PORTS; pin++)
		if (ports & BIT(pin))
			pins->of[reversed ? PIN_D7 - line++ : PIN_D4 + line++] = pin;
}

/* Of the five pins that are left, one is the light's. A board runs the others in order. */
static bool find_data_pins(int fd, struct pins *pins)
{
	u8 taken = mask(pins, PIN_RS) | mask(pins, PIN_RW) | mask(pins, PIN_EN);

	for (int light = 0; light < PORTS; light++) {
		if (taken & BIT(light))
			continue;
		pins->of[PIN_BL] = light;

		for (int reversed = 0; reversed < 2; reversed++) {
			lay_data_pins(pins, ~(taken | BIT(light)), reversed);
			if (panel_answers(fd, pins))
				return true;
		}
	}
	return false;
}

static bool find_unknown_pins(int fd, struct pins *pins)
{
	*pins = known_pins("");
	for (int i = 0; i < PORTS * PORTS * PORTS; i++) {
		int rs = i % PORTS, rw = i / PORTS % PORTS, en = i / PORTS / PORTS;

		if (rs == rw || rs == en || rw == en)
			continue;
		pins->of[PIN_RS] = rs;
		pins->of[PIN_RW] = rw;
		pins->of[PIN_EN] = en;
		if (strobe_gets_reply(fd, pins) && find_data_pins(fd, pins))
			return true;
	}
	i2c_smbus_write_byte(fd, 0);
	return false;
}

bool find_backpack_pins(int fd, struct pins *pins)
{
	for_each_wiring(wiring, USUAL_BACKPACK) {
		*pins = known_pins(wiring->pins);
		if (panel_answers(fd, pins))
			return true;
	}
	return find_unknown_pins(fd, pins);
}

/* A high pin is only a weak pull-up, which such a base holds below the input's threshold. */
bool light_is_active_high(int fd, const struct pins *pins)
{
	return !send_and_receive(fd, mask(pins, PIN_BL));
}
