// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip whose lines are the panel's pins. */

#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "device.h"
#include "drivers.h"
#include "gpio.h"
#include "power.h"

/* Those beyond the panel's lead nowhere, and fall outside the masks of 16 bits. */
#define SIM_MAX_LINES	31

struct sim_gpio {
	struct gpio_chip chip;
	const char *names[SIM_MAX_LINES];
	u16 inverted;		/* lines with an inverter on the way to the panel */
	u16 values, outputs;	/* under sim->lock */
	struct sim *sim;
};

static const char * const sim_line_names[SIM_SERIAL_LINES] = {
	"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7",
	"RS", "RW", "E", "E2", "BACKLIGHT", "SUPPLY", "RESET",
};

static struct sim_gpio *to_sim_gpio(struct gpio_chip *chip)
{
	might_sleep_if(chip->can_sleep);
	return container_of(chip, struct sim_gpio, chip);
}

static bool sim_gpio_fails(struct sim *sim)
{
	if (!sim->gpio_errors)
		return false;
	sim->gpio_errors--;
	return true;
}

static int sim_gpio_update(struct gpio_chip *chip, u16 mask, u16 values, u16 to_output,
			   u16 to_input)
{
	/* A write fails only on kernels that can say so. */
	bool may_fail = LCD44780_GPIO_SET_CAN_FAIL || to_output || to_input;
	struct sim_gpio *gpio = to_sim_gpio(chip);
	struct sim *sim = gpio->sim;
	unsigned long flags;
	int err = -EIO;

	spin_lock_irqsave(&sim->lock, flags);
	if (!may_fail || !sim_gpio_fails(sim)) {
		gpio->values = (gpio->values & ~mask) | (values & mask);
		gpio->outputs = (gpio->outputs | to_output) & ~to_input;
		sim_panel_drive(&sim->panel, sim_now(sim), gpio->values ^ gpio->inverted,
				gpio->outputs);
		err = 0;
	}
	spin_unlock_irqrestore(&sim->lock, flags);
	return err;
}

static LCD44780_GPIO_SET_RESULT sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
						      unsigned long *bits)
{
	return (LCD44780_GPIO_SET_RESULT)sim_gpio_update(chip, *mask, *bits, 0, 0);
}

static LCD44780_GPIO_SET_RESULT sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	return (LCD44780_GPIO_SET_RESULT)sim_gpio_update(chip, BIT(line), !!value << line, 0, 0);
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return sim_gpio_update(chip, BIT(line), !!value << line, BIT(line), 0);
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	return sim_gpio_update(chip, 0, 0, 0, BIT(line));
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);

	return READ_ONCE(gpio->outputs) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
						      GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim_gpio *gpio = to_sim_gpio(chip);
	struct sim *sim = gpio->sim;
	unsigned long flags;
	int err = -EIO;
	u16 levels = 0;

	spin_lock_irqsave(&sim->lock, flags);
	if (!sim_gpio_fails(sim)) {
		/* Reading E back, to flush a posted write, is no look at the data. */
		if (*mask & SIM_DATA_LINES)
			levels = sim_panel_sample(&sim->panel, sim_now(sim));
		levels = ((levels ^ gpio->inverted) & ~gpio->outputs) |
			 (gpio->values & gpio->outputs);
		*bits = (*bits & ~*mask) | (levels & *mask);
		err = 0;
	}
	spin_unlock_irqrestore(&sim->lock, flags);
	return err;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), bits = 0;

	return sim_gpio_get_multiple(chip, &mask, &bits) ?: !!bits;
}

/* gpiolib warns of a name that another chip has used. */
static int sim_gpio_name_lines(struct sim_gpio *gpio)
{
	unsigned int line;

	for (line = 0; line < gpio->chip.ngpio && line < SIM_SERIAL_LINES; line++) {
		gpio->names[line] = devm_kasprintf(gpio->sim->dev, GFP_KERNEL, "%s-%s",
						   gpio->sim->name, sim_line_names[line]);
		if (!gpio->names[line])
			return -ENOMEM;
	}
	return 0;
}

int devm_sim_add_gpio_chip(struct sim *sim, unsigned int lines, u16 inverted)
{
	struct device *dev = sim->dev;
	struct sim_gpio *gpio;
	int err;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->sim = sim;
	gpio->inverted = inverted;
	gpio->chip = (struct gpio_chip) {
		.label = sim->name,
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = lines,
		.names = gpio->names,
		.can_sleep = device_property_read_bool(dev, "sim,can-sleep"),
		.get_direction = sim_gpio_get_direction,
		.direction_input = sim_gpio_direction_input,
		.direction_output = sim_gpio_direction_output,
		.get = sim_gpio_get,
		.get_multiple = sim_gpio_get_multiple,
		.set = sim_gpio_set,
		.set_multiple = sim_gpio_set_multiple,
	};
	err = sim_gpio_name_lines(gpio);
	if (err)
		return err;
	return devm_gpiochip_add_data(dev, &gpio->chip, NULL);
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	u32 data_lines = 8, inverted = 0, lines = SIM_LINES;
	struct sim *sim;
	int err;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;

	device_property_read_u32(dev, "sim,data-lines", &data_lines);
	if (data_lines != 4 && data_lines != 8)
		return dev_err_probe(dev, -EINVAL, "sim,data-lines must be 4 or 8\n");

	err = sim_read_number(dev, "sim,inverted-lines", 0, BIT(SIM_LINES) - 1, &inverted);
	if (err)
		return err;

	err = sim_read_number(dev, "ngpios", SIM_LINES, SIM_MAX_LINES, &lines);
	if (err)
		return err;

	err = sim_init(sim, dev, data_lines == 4);
	if (err)
		return err;

	err = sim_start(sim);
	if (err)
		return err;
	return devm_sim_add_gpio_chip(sim, lines, inverted);
}

static const struct of_device_id sim_gpio_of_match[] = {
	{ .compatible = SIM_GPIO_DRIVER },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_gpio_of_match);

struct platform_driver sim_gpio_driver = {
	.probe = sim_gpio_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = SIM_GPIO_DRIVER,
		/* standalone.c looks at once whether the probe succeeded. */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
		.of_match_table = sim_gpio_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
};
