// SPDX-License-Identifier: GPL-2.0-only
/* The part of gpiolib that the GPIO bus calls, on pins that cost no time. */

#include <linux/gpio/consumer.h>

#include "bed.h"
#include "core/wiring.h"

/* A change of direction reads the chip's registers, which is slow where writes are posted. */
#define POSTED_TURN_NS	1000

static void deliver(struct bed *bed)
{
	for (unsigned int i = 0; i < bed->posted_count; i++)
		sim_panel_drive(&bed->sim, bed_now, bed->posted[i], bed->driven);
	bed->posted_count = 0;
}

static void set_level(struct gpio_desc *desc, bool level)
{
	struct bed *bed = desc->bed;

	bed->levels = (bed->levels & ~BIT(desc->line)) | level << desc->line;
}

static int turn(struct gpio_desc *desc, bool output, bool level)
{
	struct bed *bed;

	if (!desc)
		return 0;

	bed = desc->bed;
	if (bed_fails_now(bed))
		return -EIO;

	deliver(bed);
	if (bed->config.posted)
		bed_now += POSTED_TURN_NS;
	set_level(desc, level);
	bed->driven = (bed->driven & ~BIT(desc->line)) | output << desc->line;
	sim_panel_drive(&bed->sim, bed_now, bed->levels, bed->driven);
	return 0;
}

int gpiod_direction_output(struct gpio_desc *desc, int value)
{
	return turn(desc, true, value);
}

int gpiod_direction_input(struct gpio_desc *desc)
{
	return turn(desc, false, false);
}

int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs,
				   struct gpio_array *info, unsigned long *levels)
{
	struct bed *bed = descs[0]->bed;

	if (bed_fails_now(bed))
		return -EIO;

	for (unsigned int i = 0; i < count; i++)
		set_level(descs[i], *levels >> i & 1);
	bed->posted[bed->posted_count++] = bed->levels;
	if (!bed->config.posted || bed->posted_count == ARRAY_SIZE(bed->posted))
		deliver(bed);
	return 0;
}

int gpiod_set_value_cansleep(struct gpio_desc *desc, int value)
{
	unsigned long level = value;

	return gpiod_set_array_value_cansleep(1, &desc, NULL, &level);
}

int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs,
				   struct gpio_array *info, unsigned long *levels)
{
	struct bed *bed = descs[0]->bed;
	u8 data;

	if (bed_fails_now(bed))
		return -EIO;

	deliver(bed);
	data = sim_panel_sample(&bed->sim, bed_now);
	for (unsigned int i = 0; i < count; i++)
		__assign_bit(i, levels, data & BIT(descs[i]->line));
	return 0;
}

int gpiod_get_raw_value(const struct gpio_desc *desc)
{
	deliver(desc->bed);
	return desc->bed->levels >> desc->line & 1;
}

int gpiod_cansleep(const struct gpio_desc *desc)
{
	return 0;
}

/* These lines belong to no chip, and so have no names. */
int devm_lcd44780_wire_gpios(struct device *dev, struct lcd44780_wiring *wiring,
			     enum lcd44780_signal signal, struct gpio_desc **lines,
			     unsigned int count)
{
	return 0;
}

static struct bed *to_bed(struct device *dev)
{
	return container_of(dev, struct bed, client.dev);
}

static struct gpio_desc *request(struct bed *bed, enum sim_line line, enum gpiod_flags flags)
{
	bed->lines[line] = (struct gpio_desc) { bed, line };
	gpiod_direction_output(&bed->lines[line], flags == GPIOD_OUT_HIGH);
	return &bed->lines[line];
}

struct gpio_desc *devm_gpiod_get(struct device *dev, const char *name, enum gpiod_flags flags)
{
	return request(to_bed(dev), SIM_RS, flags);
}

struct gpio_desc *devm_gpiod_get_optional(struct device *dev, const char *name,
					  enum gpiod_flags flags)
{
	return request(to_bed(dev), strcmp(name, "rw") ? SIM_BACKLIGHT : SIM_RW, flags);
}

struct gpio_descs *devm_gpiod_get_array(struct device *dev, const char *name,
					enum gpiod_flags flags)
{
	struct bed *bed = to_bed(dev);
	unsigned int first = SIM_E, count = bed->sim.config.chips;
	struct gpio_descs *descs;

	if (!strcmp(name, "data")) {
		first = bed->config.eight_bit ? SIM_D0 : SIM_D4;
		count = SIM_RS - first;
	}
	descs = devm_kzalloc(dev, struct_size(descs, desc, count), GFP_KERNEL);
	if (!descs)
		return ERR_PTR(-ENOMEM);

	descs->ndescs = count;
	for (unsigned int i = 0; i < count; i++)
		descs->desc[i] = request(bed, first + i, flags);
	return descs;
}
