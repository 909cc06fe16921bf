// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780's bus cycles, on GPIO descriptors. */

#include <linux/bitmap.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "gpio.h"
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
 * struct gpio_bus - the lines, and the levels that they have
 * @bus: for the core
 * @data: D4 to D7, or D0 to D7
 * @enable: one for each controller
 * @rs: register select
 * @rw: optional
 * @backlight: optional
 * @data_level: on @data while @reading is clear
 * @rs_level: on @rs
 * @reading: the data lines are inputs, and @rw is high
 */
struct gpio_bus {
	struct lcd44780_bus bus;
	struct gpio_desc **data;
	struct gpio_desc **enable;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	struct gpio_desc *backlight;
	u8 data_level;
	bool rs_level;
	bool reading;
};

static struct gpio_bus *to_gpio_bus(struct lcd44780_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

/*
 * Sets lines, and returns once the last has its level. Writes over PCIe, as on
 * a Pi 5, are posted, and without a read behind them can arrive bunched together.
 */
static int set_lines(struct gpio_desc **lines, unsigned int count, unsigned long levels)
{
	int err = gpiod_set_array_value_cansleep(count, lines, NULL, &levels);

	if (!gpiod_cansleep(lines[count - 1]))
		gpiod_get_raw_value(lines[count - 1]);
	return err;
}

static int set_line(struct gpio_desc *line, bool level)
{
	return set_lines(&line, 1, level);
}

static int drive_data(struct gpio_bus *gpio)
{
	int err = 0;

	for (unsigned int bit = 0; bit < gpio->bus.width && !err; bit++)
		err = gpiod_direction_output(gpio->data[bit], gpio->data_level >> bit & 1);
	return err;
}

static int release_data(struct gpio_bus *gpio)
{
	int err = 0;

	for (unsigned int bit = 0; bit < gpio->bus.width && !err; bit++)
		err = gpiod_direction_input(gpio->data[bit]);
	return err;
}

/* R/W is high only while the data lines are inputs. */
static int set_address(struct gpio_bus *gpio, bool reading, bool rs)
{
	int err = 0;

	if (gpio->reading == reading && gpio->rs_level == rs)
		return 0;

	if (reading && !gpio->reading)
		err = release_data(gpio) ?: set_line(gpio->rw, true);
	else if (!reading && gpio->reading)
		err = set_line(gpio->rw, false) ?: drive_data(gpio);
	if (!err && gpio->rs_level != rs)
		err = set_line(gpio->rs, rs);

	gpio->reading = reading;
	gpio->rs_level = rs;
	lcd44780_spin(ADDRESS_SETUP_NS);
	return err;
}

/* Ends a cycle even after an error, so that E is not left high. */
static int end_cycle(struct gpio_bus *gpio, unsigned int unit, u32 busy_ns)
{
	int err = set_line(gpio->enable[unit], false);

	gpio->bus.ready[unit] = ktime_add_ns(lcd44780_now(), busy_ns);
	lcd44780_spin(E_CYCLE_NS - E_HIGH_NS);
	return err;
}

/* One call carries the data and E: on an expander, each call is a transfer. */
static int write_cycle(struct gpio_bus *gpio, unsigned int unit, u8 value, u32 busy_ns)
{
	unsigned long changed = value ^ gpio->data_level, levels = 0;
	struct gpio_desc *lines[MAX_WIDTH + 1];
	unsigned int bit, count = 0;
	int err;

	for_each_set_bit(bit, &changed, gpio->bus.width) {
		levels |= (value >> bit & 1) << count;
		lines[count++] = gpio->data[bit];
	}
	levels |= BIT(count);
	lines[count++] = gpio->enable[unit];
	gpio->data_level = value;

	err = set_lines(lines, count, levels);
	lcd44780_spin(E_HIGH_NS);
	return end_cycle(gpio, unit, busy_ns) ?: err;
}

static int read_cycle(struct gpio_bus *gpio, unsigned int unit, u32 busy_ns)
{
	unsigned long levels = 0;
	int err = set_line(gpio->enable[unit], true);

	lcd44780_spin(E_HIGH_NS);
	err = err ?: gpiod_get_array_value_cansleep(gpio->bus.width, gpio->data, NULL, &levels);
	return end_cycle(gpio, unit, busy_ns) ?: err ?: levels;
}

static int gpio_bus_write(struct lcd44780_bus *bus, unsigned int unit, u16 word, u32 busy_ns)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	int err = set_address(gpio, false, word & LCD44780_DATA);
	u8 byte = word;

	if (err)
		return err;

	lcd44780_wait_until(bus->ready[unit]);
	err = write_cycle(gpio, unit, byte >> (8 - bus->width), busy_ns);
	if (err || bus->width == 8 || (word & LCD44780_NIBBLE))
		return err;
	return write_cycle(gpio, unit, byte & 0x0f, busy_ns);
}

static int gpio_bus_read(struct lcd44780_bus *bus, unsigned int unit, bool data, u32 busy_ns)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	int high, low, err = set_address(gpio, true, data);

	if (err)
		return err;

	lcd44780_wait_until(bus->ready[unit]);
	high = read_cycle(gpio, unit, busy_ns);
	if (high < 0 || bus->width == 8)
		return high;

	low = read_cycle(gpio, unit, busy_ns);
	return low < 0 ? low : high << 4 | low;
}

static int gpio_bus_flush(struct lcd44780_bus *bus)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);

	return set_address(gpio, false, gpio->rs_level);
}

/* Sets directions as well as levels, since an expander may have been reset. */
static int gpio_bus_idle(struct lcd44780_bus *bus)
{
	struct gpio_bus *gpio = to_gpio_bus(bus);
	int err = 0;

	gpio->data_level = 0;
	gpio->rs_level = false;
	gpio->reading = false;

	for (unsigned int unit = 0; unit < bus->units; unit++)
		err = gpiod_direction_output(gpio->enable[unit], 0) ?: err;
	lcd44780_spin(E_CYCLE_NS - E_HIGH_NS);
	err = gpiod_direction_output(gpio->rw, 0) ?: err;
	err = err ?: drive_data(gpio) ?: gpiod_direction_output(gpio->rs, 0) ?:
	      set_line(gpio->rs, false);
	lcd44780_spin(ADDRESS_SETUP_NS);
	return err;
}

static int gpio_bus_backlight(struct lcd44780_bus *bus, bool on)
{
	return gpiod_direction_output(to_gpio_bus(bus)->backlight, on);
}

static const struct lcd44780_bus_ops gpio_bus_ops = {
	.idle = gpio_bus_idle,
	.write = gpio_bus_write,
	.read = gpio_bus_read,
	.flush = gpio_bus_flush,
	.backlight = gpio_bus_backlight,
};

struct lcd44780_bus *devm_lcd44780_gpio_bus(struct device *dev)
{
	struct gpio_descs *enable, *data;
	struct gpio_bus *gpio;
	int err;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	/* An expander starts with every line high: E must fall first, then R/W. */
	enable = devm_gpiod_get_array(dev, "enable", GPIOD_OUT_LOW);
	err = PTR_ERR_OR_ZERO(enable);
	if (err || enable->ndescs > LCD44780_MAX_UNITS)
		return ERR_PTR(dev_err_probe(dev, err ?: -EINVAL,
					     "enable-gpios must be one or two free lines\n"));
	lcd44780_spin(E_CYCLE_NS - E_HIGH_NS);

	gpio->rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->rw))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(gpio->rw),
					     "rw-gpios must be a free line\n"));

	gpio->bus.readable = device_property_read_bool(dev, "hit,bus-readable");
	if (gpio->bus.readable && !gpio->rw)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "hit,bus-readable needs rw-gpios\n"));

	gpio->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(gpio->rs))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(gpio->rs),
					     "rs-gpios must be a free line\n"));

	data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	err = PTR_ERR_OR_ZERO(data);
	if (err || (data->ndescs != 4 && data->ndescs != 8))
		return ERR_PTR(dev_err_probe(dev, err ?: -EINVAL,
					     "data-gpios must be four or eight free lines\n"));

	gpio->backlight = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_HIGH);
	if (IS_ERR(gpio->backlight))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(gpio->backlight),
					     "backlight-gpios must be a free line\n"));

	gpio->enable = enable->desc;
	gpio->data = data->desc;
	gpio->bus.ops = &gpio_bus_ops;
	gpio->bus.peer = "the panel";
	gpio->bus.width = data->ndescs;
	gpio->bus.units = enable->ndescs;
	gpio->bus.has_backlight = gpio->backlight;
	/* An address takes less time than a cell, until it needs a check or a slow change of RS. */
	gpio->bus.bridge = gpio->bus.readable + !!gpiod_cansleep(gpio->rs);
	return &gpio->bus;
}
