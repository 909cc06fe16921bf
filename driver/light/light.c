// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backlight chip at a second address of an I2C display. Distributions leave out most LED
 * drivers, and those would not know of a power dip, so the display works the chip itself.
 *
 * The text never fails for the light's sake.
 */

#include <linux/devm-helpers.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/string.h>

#include "chips.h"
#include "light.h"

#define CHIP_PROPERTY		"hit,backlight-chip"
#define ADDRESS_PROPERTY	"hit,backlight-address"
#define FIRST_ADDRESS		0x08
#define LAST_ADDRESS		0x77

/**
 * struct lcd44780_light - the chip. It lasts while the display is bound, under its bus_lock.
 * @lcd: the display
 * @chip: its kind
 * @address: its I2C address
 * @client: holds that address; NULL if another device does
 * @repair_work: sends it everything again
 * @levels: what it should show
 * @error: why it does not, or 0
 */
struct lcd44780_light {
	struct lcd44780 *lcd;
	const struct lcd44780_light_chip *chip;
	u32 address;
	struct i2c_client *client;
	struct work_struct repair_work;
	u8 levels[LCD44780_COLORS];
	int error;
};

static struct lcd44780_light *usable_light(struct lcd44780 *lcd)
{
	struct lcd44780_light *light = lcd->backlight.light;

	return light && light->client ? light : NULL;
}

static int send(struct lcd44780_light *light)
{
	lockdep_assert_held(&light->lcd->bus_lock);

	/* On a bus that is stuck, each transfer can take a second to fail. */
	if (light->lcd->panel.fault == LCD44780_BUS_ERROR)
		return -EIO;
	return lcd44780_light_chip_send(light->chip, light->client, light->levels);
}

void lcd44780_repair_light(struct lcd44780 *lcd)
{
	struct lcd44780_light *light = usable_light(lcd);

	if (light)
		queue_work(system_freezable_wq, &light->repair_work);
}

void lcd44780_switch_light(struct lcd44780 *lcd, bool on)
{
	struct lcd44780_light *light = usable_light(lcd);
	u8 levels[LCD44780_COLORS] = { };

	if (!light)
		return;

	mutex_lock(&lcd->lock);
	if (on)
		memcpy(levels, lcd->backlight.levels, sizeof(levels));
	mutex_unlock(&lcd->lock);
	if (!memcmp(levels, light->levels, sizeof(levels)))
		return;

	memcpy(light->levels, levels, sizeof(levels));
	/* One failed transfer is a glitch. The repair tells it from a fault. */
	if (send(light))
		lcd44780_repair_light(lcd);
	else
		WRITE_ONCE(light->error, 0);
}

static void record(struct lcd44780_light *light, int error)
{
	struct lcd44780 *lcd = light->lcd;

	/* If the panel fails too, the log has been told of that. */
	if (error && !light->error && !lcd44780_fault_errno(lcd->panel.fault))
		dev_err_ratelimited(lcd->dev.parent,
				    "%s: the backlight's %s at I2C address 0x%02x %s (%pe)\n",
				    dev_name(&lcd->dev), light->chip->name, light->address,
				    lcd44780_is_no_ack(error) ? "does not answer" :
								"cannot be reached",
				    ERR_PTR(error));
	WRITE_ONCE(light->error, error);
}

static void repair_worker(struct work_struct *work)
{
	struct lcd44780_light *light = container_of(work, struct lcd44780_light, repair_work);
	struct lcd44780 *lcd = light->lcd;

	mutex_lock(&lcd->bus_lock);
	if (!lcd->gone && !lcd->suspended)
		record(light, send(light));
	mutex_unlock(&lcd->bus_lock);
}

static ssize_t name_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcd44780(dev)->backlight.light->chip->name);
}
static DEVICE_ATTR_RO(name);

static ssize_t address_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "0x%02x\n", to_lcd44780(dev)->backlight.light->address);
}
static DEVICE_ATTR_RO(address);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcd44780_light *light = to_lcd44780(dev)->backlight.light;
	int error = READ_ONCE(light->error);
	const char *status = "ok";

	if (!light->client)
		status = "address-taken";
	else if (error)
		status = lcd44780_is_no_ack(error) ? "absent" : "bus-error";
	return sysfs_emit(buf, "%s\n", status);
}
static DEVICE_ATTR_RO(status);

static struct attribute *light_attrs[] = {
	&dev_attr_name.attr,
	&dev_attr_address.attr,
	&dev_attr_status.attr,
	NULL
};

static const struct attribute_group light_group = {
	.name = "backlight_chip",
	.attrs = light_attrs,
};
__ATTRIBUTE_GROUPS(light);

static int read_properties(struct device *dev, struct lcd44780_light *light)
{
	const char *name = "";

	device_property_read_string(dev, CHIP_PROPERTY, &name);
	light->chip = lcd44780_light_chip_find(name);
	if (!light->chip)
		return dev_err_probe(dev, -EINVAL, CHIP_PROPERTY ": there is no chip \"%s\"\n",
				     name);

	light->address = light->chip->address;
	if (device_property_present(dev, ADDRESS_PROPERTY) &&
	    (device_property_read_u32(dev, ADDRESS_PROPERTY, &light->address) ||
	     light->address < FIRST_ADDRESS || light->address > LAST_ADDRESS))
		return dev_err_probe(dev, -EINVAL, ADDRESS_PROPERTY " must be 0x%02x to 0x%02x\n",
				     FIRST_ADDRESS, LAST_ADDRESS);
	return 0;
}

int devm_lcd44780_light_init(struct lcd44780 *lcd)
{
	struct device *dev = lcd->dev.parent;
	struct i2c_client *panel = i2c_verify_client(dev), *client;
	struct lcd44780_light *light;
	int err;

	if (!device_property_present(dev, CHIP_PROPERTY))
		return 0;
	if (!panel)
		return dev_err_probe(dev, -EINVAL, CHIP_PROPERTY " is for a display on I2C\n");

	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return -ENOMEM;

	err = read_properties(dev, light);
	if (err)
		return err;

	client = devm_i2c_new_dummy_device(dev, panel->adapter, light->address);
	if (!IS_ERR(client))
		light->client = client;
	else if (PTR_ERR(client) == -EBUSY)
		dev_warn(dev, ADDRESS_PROPERTY ": another device has 0x%02x\n", light->address);
	else
		return PTR_ERR(client);

	light->lcd = lcd;
	lcd->backlight.light = light;
	lcd->dev.groups = light_groups;
	return devm_work_autocancel(dev, &light->repair_work, repair_worker);
}
