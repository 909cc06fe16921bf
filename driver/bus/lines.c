// SPDX-License-Identifier: GPL-2.0-only
/* The first kind of bus: every line of the panel is a GPIO, and we make each strobe. */

#include <linux/bitmap.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "compat.h"
#include "core/wiring.h"
#include "lines.h"
#include "panel/clock.h"

/*
 * The slowest figures of the family. Data changes as E rises, so the pulse
 * covers its setup time; the rest of the cycle covers every hold time, and the
 * time that the chip takes to let go of the data lines.
 */
#define ADDRESS_SETUP_NS	140
#define E_HIGH_NS		500
#define E_CYCLE_NS		1200

#define MAX_WIDTH		8

/**
 * struct lines - the lines, and the levels that they have
 * @bus: for the core
 * @data: D4 to D7, or D0 to D7
 * @enable: one for each controller
 * @rs: register select
 * @rw: optional
 * @backlight: optional
 * @last_strobe: when each enable line last fell
 * @width: how many data lines there are
 * @data_level: on @data while @reading is clear
 * @rs_level: on @rs
 * @reading: the data lines are inputs, and @rw is high
 */
struct lines {
	struct lcd44780_bus bus;
	struct gpio_desc **data;
	struct gpio_desc **enable;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	struct gpio_desc *backlight;
	ktime_t last_strobe[LCD44780_MAX_CONTROLLERS];
	u8 width;
	u8 data_level;
	bool rs_level;
	bool reading;
};

static struct lines *to_lines(struct lcd44780_bus *bus)
{
	return container_of(bus, struct lines, bus);
}

/*
 * Returns once @line has the level that it was given. Writes over PCIe, as on a
 * Pi 5, are posted, and without a read behind them can arrive bunched together.
 */
static void await_level(struct gpio_desc *line)
{
	if (!gpiod_cansleep(line))
		gpiod_get_raw_value(line);
}

static int set_line(struct gpio_desc *line, bool level)
{
	int err = lcd44780_set_gpio(line, level);

	await_level(line);
	return err;
}

static int drive_data(struct lines *lines)
{
	int err = 0;

	for (unsigned int bit = 0; bit < lines->width && !err; bit++)
		err = gpiod_direction_output(lines->data[bit], lines->data_level >> bit & 1);
	return err;
}

static int release_data(struct lines *lines)
{
	int err = 0;

	for (unsigned int bit = 0; bit < lines->width && !err; bit++)
		err = gpiod_direction_input(lines->data[bit]);
	return err;
}

/* R/W is high only while the data lines are inputs. */
static int turn_round(struct lines *lines, bool reading)
{
	int err;

	lines->reading = reading;
	if (reading) {
		err = release_data(lines);
		if (err)
			return err;
		return set_line(lines->rw, true);
	}

	err = set_line(lines->rw, false);
	if (err)
		return err;
	return drive_data(lines);
}

static int set_rw_and_rs(struct lines *lines, bool reading, bool rs)
{
	int err;

	if (lines->reading == reading && lines->rs_level == rs)
		return 0;

	if (lines->reading != reading) {
		err = turn_round(lines, reading);
		if (err)
			return err;
	}
	if (lines->rs_level != rs) {
		lines->rs_level = rs;
		err = set_line(lines->rs, rs);
		if (err)
			return err;
	}
	lcd44780_spin(ADDRESS_SETUP_NS);
	return 0;
}

static void await_turn(struct lines *lines, const struct lcd44780_transfer *transfer)
{
	lcd44780_wait_until(ktime_add_ns(lines->last_strobe[transfer->controller],
					 transfer->wait_ns));
}

static int lower_enable(struct lines *lines, unsigned int ctl)
{
	int err = set_line(lines->enable[ctl], false);

	lines->last_strobe[ctl] = lcd44780_now();
	return err;
}

/* Puts @value on the data lines, and in the same call raises @enable unless that is NULL. */
static int set_data(struct lines *lines, u8 value, struct gpio_desc *enable)
{
	unsigned long changed = value ^ lines->data_level, levels = 0;
	struct gpio_desc *descs[MAX_WIDTH + 1];
	unsigned int bit, count = 0;

	for_each_set_bit(bit, &changed, lines->width) {
		levels |= (value >> bit & 1) << count;
		descs[count++] = lines->data[bit];
	}
	if (enable) {
		levels |= BIT(count);
		descs[count++] = enable;
	}
	lines->data_level = value;

	/* gpiolib sets a single line in half the time. */
	if (count <= 1)
		return count ? lcd44780_set_gpio(descs[0], levels) : 0;
	return gpiod_set_array_value_cansleep(count, descs, NULL, &levels);
}

static int write_strobe(struct lines *lines, unsigned int ctl, u8 value)
{
	ktime_t cycle_end;
	int err;

	err = set_data(lines, value, lines->enable[ctl]);
	await_level(lines->enable[ctl]);
	cycle_end = ktime_add_ns(lcd44780_now(), E_CYCLE_NS);
	lcd44780_spin(E_HIGH_NS);
	/* Even after an error, E must not be left high. */
	err = lower_enable(lines, ctl) ?: err;

	/* On a slow machine the calls have used up the cycle, and the next outlasts any hold. */
	if (ktime_before(lines->last_strobe[ctl], cycle_end))
		lcd44780_spin(ktime_sub(cycle_end, lines->last_strobe[ctl]));
	return err;
}

static int read_strobe(struct lines *lines, unsigned int ctl)
{
	unsigned long levels = 0;
	int err;

	err = set_line(lines->enable[ctl], true);
	lcd44780_spin(E_HIGH_NS);
	if (!err)
		err = gpiod_get_array_value_cansleep(lines->width, lines->data, NULL, &levels);

	err = lower_enable(lines, ctl) ?: err;
	lcd44780_spin(E_CYCLE_NS - E_HIGH_NS);
	return err ?: levels;
}

static int lines_write(struct lcd44780_bus *bus, const struct lcd44780_transfer *transfer)
{
	u8 first = bus->kind == LCD44780_BUS_8BIT ? transfer->byte : transfer->byte >> 4;
	struct lines *lines = to_lines(bus);
	int err;

	err = set_rw_and_rs(lines, false, transfer->data);
	if (err)
		return err;

	/* The data can move while the chip is busy. On an expander that would cost a transfer. */
	if (!gpiod_cansleep(lines->data[0])) {
		err = set_data(lines, first, NULL);
		if (err)
			return err;
	}

	await_turn(lines, transfer);
	err = write_strobe(lines, transfer->controller, first);
	if (err || bus->kind == LCD44780_BUS_8BIT || transfer->one_strobe)
		return err;
	return write_strobe(lines, transfer->controller, transfer->byte & 0x0f);
}

static int lines_read(struct lcd44780_bus *bus, const struct lcd44780_transfer *transfer)
{
	struct lines *lines = to_lines(bus);
	int high, low, err;

	err = set_rw_and_rs(lines, true, transfer->data);
	if (err)
		return err;

	await_turn(lines, transfer);
	high = read_strobe(lines, transfer->controller);
	if (high < 0 || bus->kind == LCD44780_BUS_8BIT)
		return high;

	low = read_strobe(lines, transfer->controller);
	return low < 0 ? low : high << 4 | low;
}

static int lines_flush(struct lcd44780_bus *bus)
{
	struct lines *lines = to_lines(bus);

	return set_rw_and_rs(lines, false, lines->rs_level);
}

/* Sets directions as well as levels, since an expander may have been reset. */
static int lines_idle(struct lcd44780_bus *bus, u32 wait_ns)
{
	struct lines *lines = to_lines(bus);
	int err = 0;

	lines->data_level = 0;
	lines->rs_level = false;
	lines->reading = false;

	/* Each of these is tried even if another fails, so that the panel stops driving. */
	for (unsigned int ctl = 0; ctl < bus->controllers; ctl++)
		err = gpiod_direction_output(lines->enable[ctl], 0) ?: err;
	lcd44780_spin(E_CYCLE_NS - E_HIGH_NS);
	err = gpiod_direction_output(lines->rw, 0) ?: err;
	if (err)
		return err;

	err = drive_data(lines);
	if (err)
		return err;

	err = gpiod_direction_output(lines->rs, 0);
	if (err)
		return err;

	/* Unlike a change of direction, this is known to have arrived when it returns. */
	err = set_line(lines->rs, false);
	lcd44780_spin(ADDRESS_SETUP_NS);
	return err;
}

static int lines_backlight(struct lcd44780_bus *bus, u8 light)
{
	return gpiod_direction_output(to_lines(bus)->backlight, !!light);
}

static const struct lcd44780_bus_ops lines_ops = {
	.idle = lines_idle,
	.write = lines_write,
	.read = lines_read,
	.flush = lines_flush,
	.backlight = lines_backlight,
};

static int request_control_lines(struct device *dev, struct lines *lines)
{
	struct gpio_descs *enable;

	/* An expander starts with every line high: E must fall first, then R/W. */
	enable = devm_gpiod_get_array(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(enable) || enable->ndescs > LCD44780_MAX_CONTROLLERS)
		return dev_err_probe(dev, PTR_ERR_OR_ZERO(enable) ?: -EINVAL,
				     "enable-gpios must be one or two free lines\n");
	lines->enable = enable->desc;
	lines->bus.controllers = enable->ndescs;
	lcd44780_spin(E_CYCLE_NS - E_HIGH_NS);

	lines->rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(lines->rw))
		return dev_err_probe(dev, PTR_ERR(lines->rw), "rw-gpios must be a free line\n");

	lines->bus.may_read = device_property_read_bool(dev, "hit,bus-readable");
	if (lines->bus.may_read && !lines->rw)
		return dev_err_probe(dev, -EINVAL, "hit,bus-readable needs rw-gpios\n");

	lines->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(lines->rs))
		return dev_err_probe(dev, PTR_ERR(lines->rs), "rs-gpios must be a free line\n");
	return 0;
}

static int request_data_lines(struct device *dev, struct lines *lines)
{
	struct gpio_descs *data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);

	if (IS_ERR(data) || (data->ndescs != 4 && data->ndescs != 8))
		return dev_err_probe(dev, PTR_ERR_OR_ZERO(data) ?: -EINVAL,
				     "data-gpios must be four or eight free lines\n");

	lines->data = data->desc;
	lines->width = data->ndescs;
	lines->bus.kind = data->ndescs == 4 ? LCD44780_BUS_4BIT : LCD44780_BUS_8BIT;
	return 0;
}

static int record_wiring(struct device *dev, struct lines *lines)
{
	struct lcd44780_wiring *wiring = &lines->bus.wiring;

	wiring->transport = LCD44780_ON_GPIO;
	wiring->interface = "gpio";
	return devm_lcd44780_wire_gpios(dev, wiring, LCD44780_SIGNAL_RS, &lines->rs, 1) ?:
	       devm_lcd44780_wire_gpios(dev, wiring, LCD44780_SIGNAL_RW, &lines->rw, 1) ?:
	       devm_lcd44780_wire_gpios(dev, wiring, LCD44780_SIGNAL_ENABLE, lines->enable,
					lines->bus.controllers) ?:
	       devm_lcd44780_wire_gpios(dev, wiring, LCD44780_SIGNAL_DATA, lines->data,
					lines->width) ?:
	       devm_lcd44780_wire_gpios(dev, wiring, LCD44780_SIGNAL_BACKLIGHT,
					&lines->backlight, 1);
}

struct lcd44780_bus *devm_lcd44780_lines(struct device *dev)
{
	struct lines *lines;
	int err;

	lines = devm_kzalloc(dev, sizeof(*lines), GFP_KERNEL);
	if (!lines)
		return ERR_PTR(-ENOMEM);

	err = request_control_lines(dev, lines);
	if (err)
		return ERR_PTR(err);

	err = request_data_lines(dev, lines);
	if (err)
		return ERR_PTR(err);

	/* Left as it is: the light must not come on before the supply, or if probe is deferred. */
	lines->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_ASIS);
	if (IS_ERR(lines->backlight))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(lines->backlight),
					     "backlight-gpios must be a free line\n"));

	err = record_wiring(dev, lines);
	if (err)
		return ERR_PTR(err);

	lines->bus.ops = &lines_ops;
	lines->bus.has_backlight = lines->backlight;
	/* An address takes less time than a cell, until it needs a check or a slow change of RS. */
	lines->bus.max_gap = lines->bus.may_read + !!gpiod_cansleep(lines->rs);
	return &lines->bus;
}
