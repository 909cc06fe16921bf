// SPDX-License-Identifier: GPL-2.0-only
/* A display's wiring/ in sysfs. See Documentation/ABI/sysfs-class-lcd44780. */

#include <linux/export.h>
#include <linux/gpio/consumer.h>

#include "compat.h"
#include "display.h"
#include "wiring.h"

static const char *const transports[] = {
	[LCD44780_ON_GPIO] = "gpio",
	[LCD44780_ON_I2C] = "i2c",
	[LCD44780_ON_SPI] = "spi",
};

int devm_lcd44780_wire_gpios(struct device *dev, struct lcd44780_wiring *wiring,
			     enum lcd44780_signal signal, struct gpio_desc **lines,
			     unsigned int count)
{
	for (unsigned int i = 0; i < count && lines[i]; i++) {
		const char *earlier = wiring->pins[signal], *label;
		int offset = lcd44780_locate_gpio(lines[i], &label);

		if (offset < 0)
			return offset;

		wiring->pins[signal] = devm_kasprintf(dev, GFP_KERNEL, "%s%s:%d\n", earlier ?: "",
						      label, offset);
		if (!wiring->pins[signal])
			return -ENOMEM;
		if (earlier)
			devm_kfree(dev, earlier);
		if (signal == LCD44780_SIGNAL_BACKLIGHT)
			wiring->backlight_active_low = gpiod_is_active_low(lines[i]);
	}
	return 0;
}
EXPORT_SYMBOL_GPL(devm_lcd44780_wire_gpios);

/* The directory is removed before the bus goes, so no lock is needed. */
static const struct lcd44780_wiring *wiring_of(struct device *dev)
{
	return &to_lcd44780(dev)->panel.link.bus->wiring;
}

#define WIRING_ATTR(name, format, value)						\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{											\
	const struct lcd44780_wiring *wiring = wiring_of(dev);				\
											\
	return sysfs_emit(buf, format, value);						\
}											\
static DEVICE_ATTR_RO(name)

WIRING_ATTR(bus, "%s\n", transports[wiring->transport]);
WIRING_ATTR(interface, "%s\n", wiring->interface);
WIRING_ATTR(bus_number, "%u\n", wiring->bus_number);
WIRING_ATTR(rs, "%s", wiring->pins[LCD44780_SIGNAL_RS] ?: "");
WIRING_ATTR(rw, "%s", wiring->pins[LCD44780_SIGNAL_RW] ?: "");
WIRING_ATTR(enable, "%s", wiring->pins[LCD44780_SIGNAL_ENABLE] ?: "");
WIRING_ATTR(data, "%s", wiring->pins[LCD44780_SIGNAL_DATA] ?: "");
WIRING_ATTR(backlight, "%s", wiring->pins[LCD44780_SIGNAL_BACKLIGHT] ?: "");
WIRING_ATTR(backlight_active_low, "%u\n", wiring->backlight_active_low);

static ssize_t address_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcd44780_wiring *wiring = wiring_of(dev);

	if (wiring->transport == LCD44780_ON_I2C)
		return sysfs_emit(buf, "0x%02x\n", wiring->address);
	return sysfs_emit(buf, "%u\n", wiring->address);
}
static DEVICE_ATTR_RO(address);

static ssize_t row_addresses_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcd44780_layout *layout = &to_lcd44780(dev)->config.layout;
	int length = 0;

	for (unsigned int row = 0; row < layout->canvas.rows; row++) {
		unsigned int cell = lcd44780_canvas_cell(&layout->canvas, row, 0);

		length += sysfs_emit_at(buf, length, "0x%02x\n",
					lcd44780_lines_address(&layout->lines,
							       cell % LCD44780_DDRAM_SIZE));
	}
	return length;
}
static DEVICE_ATTR_RO(row_addresses);

static struct attribute *wiring_attrs[] = {
	&dev_attr_bus.attr,
	&dev_attr_interface.attr,
	&dev_attr_bus_number.attr,
	&dev_attr_address.attr,
	&dev_attr_rs.attr,
	&dev_attr_rw.attr,
	&dev_attr_enable.attr,
	&dev_attr_data.attr,
	&dev_attr_backlight.attr,
	&dev_attr_backlight_active_low.attr,
	&dev_attr_row_addresses.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	if (wiring_of(kobj_to_dev(kobj))->transport == LCD44780_ON_GPIO &&
	    (attr == &dev_attr_bus_number.attr || attr == &dev_attr_address.attr))
		return 0;
	return attr->mode;
}

const struct attribute_group lcd44780_wiring_group = {
	.name = "wiring",
	.attrs = wiring_attrs,
	.is_visible = is_visible,
};
