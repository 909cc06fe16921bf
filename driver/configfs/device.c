// SPDX-License-Identifier: GPL-2.0-only
/* Makes the device that a node of the device tree would: on an I2C bus, or on GPIO lines. */

#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/idr.h>
#include <linux/kmod.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "device.h"
#include "suppliers.h"

/**
 * struct lcd44780_device - a device, and the description that must last as long as it does
 * @dev: with a reference of our own; NULL until it is made
 * @i2c_bus: as in struct lcd44780_place
 * @id: makes the name of a platform device unique
 * @node: the properties
 * @lines: the GPIO lines
 * @suppliers: the devices that they are on, while @dev is being made
 */
struct lcd44780_device {
	struct device *dev;
	int i2c_bus;
	int id;
	struct software_node node;
	struct gpiod_lookup_table *lines;
	struct lcd44780_suppliers *suppliers;
};

static DEFINE_IDA(device_ids);

static const char *without_vendor(const char *compatible)
{
	const char *comma = strchr(compatible, ',');

	return comma ? comma + 1 : compatible;
}

static int add_lines(struct lcd44780_device *device, struct lcd44780_properties *properties,
		     const char *name)
{
	struct gpiod_lookup_table *lines = lcd44780_properties_lines(properties, name);
	struct lcd44780_suppliers *suppliers;

	if (IS_ERR(lines))
		return PTR_ERR(lines);

	device->lines = lines;
	gpiod_add_lookup_table(lines);

	suppliers = lcd44780_suppliers_get(lines);
	if (IS_ERR(suppliers))
		return PTR_ERR(suppliers);

	device->suppliers = suppliers;
	return 0;
}

static int add_platform_device(struct lcd44780_device *device, const struct lcd44780_place *place,
			       struct lcd44780_properties *properties)
{
	char type[sizeof(place->compatible) + sizeof("lcd44780-")];
	char name[sizeof(type) + sizeof(".2147483647")];
	const struct platform_device_info info = {
		.name = type,
		.id = device->id,
		.properties = device->node.properties,
	};
	struct platform_device *pdev;
	int err;

	/* The prefix keeps this from making a device for any other driver. */
	snprintf(type, sizeof(type), "lcd44780-%s", without_vendor(place->compatible));
	snprintf(name, sizeof(name), "%s.%d", type, device->id);
	err = add_lines(device, properties, name);
	if (err)
		return err;

	request_module(PLATFORM_MODULE_PREFIX "%s", type);
	err = bus_register_notifier(&platform_bus_type, &device->suppliers->notifier);
	if (err)
		return err;

	pdev = platform_device_register_full(&info);
	bus_unregister_notifier(&platform_bus_type, &device->suppliers->notifier);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	device->dev = get_device(&pdev->dev);
	return 0;
}

/* An adapter can no longer be found by its number once its removal has begun. */
static bool is_staying(struct i2c_adapter *adapter)
{
	struct i2c_adapter *found = i2c_get_adapter(adapter->nr);

	i2c_put_adapter(found);
	return found == adapter;
}

/*
 * The adapter may be unplugged at any time, and the I2C core then unregisters every client.
 * Only for those of new_device is there a lock that keeps it from doing so while we do, or from
 * passing over a client that is still probing. So ours joins them, and whoever takes it off
 * their list unregisters it.
 */
static int add_client(struct lcd44780_device *device, const struct i2c_board_info *info)
{
	struct i2c_adapter *adapter = i2c_get_adapter(device->i2c_bus);
	struct i2c_client *client = ERR_PTR(-ENODEV);

	if (!adapter)
		return -ENODEV;

	mutex_lock(&adapter->userspace_clients_lock);
	if (is_staying(adapter))
		client = i2c_new_client_device(adapter, info);
	if (!IS_ERR(client)) {
		device->dev = get_device(&client->dev);
		list_add_tail(&client->detected, &adapter->userspace_clients);
	}
	mutex_unlock(&adapter->userspace_clients_lock);
	i2c_put_adapter(adapter);
	return PTR_ERR_OR_ZERO(client);
}

static void remove_client(struct lcd44780_device *device)
{
	struct i2c_adapter *adapter = i2c_get_adapter(device->i2c_bus);
	struct i2c_client *client;

	/* The adapter has gone, or is going. Its client must stop using the properties now. */
	if (!adapter) {
		device_release_driver(device->dev);
		return;
	}

	mutex_lock(&adapter->userspace_clients_lock);
	list_for_each_entry(client, &adapter->userspace_clients, detected) {
		if (&client->dev == device->dev) {
			list_del(&client->detected);
			i2c_unregister_device(client);
			break;
		}
	}
	mutex_unlock(&adapter->userspace_clients_lock);
	i2c_put_adapter(adapter);
}

static int add_i2c_device(struct lcd44780_device *device, const struct lcd44780_place *place,
			  struct lcd44780_properties *properties)
{
	struct i2c_board_info info = { .addr = place->address, .swnode = &device->node };
	char name[sizeof("2147483647-00ff")];
	int err;

	if (strscpy(info.type, without_vendor(place->compatible), sizeof(info.type)) < 0)
		return -EINVAL;

	snprintf(name, sizeof(name), "%d-%04x", place->i2c_bus, place->address);
	err = add_lines(device, properties, name);
	if (err)
		return err;

	request_module(I2C_MODULE_PREFIX "%s", info.type);
	err = bus_register_notifier(&i2c_bus_type, &device->suppliers->notifier);
	if (err)
		return err;

	err = add_client(device, &info);
	bus_unregister_notifier(&i2c_bus_type, &device->suppliers->notifier);
	return err;
}

static int add(struct lcd44780_device *device, const struct lcd44780_place *place,
	       struct lcd44780_properties *properties)
{
	const struct property_entry *entries = lcd44780_properties_entries(properties);
	int err = -EOPNOTSUPP;

	if (IS_ERR(entries))
		return PTR_ERR(entries);
	device->node.properties = entries;

	if (place->i2c_bus == LCD44780_NO_I2C_BUS)
		err = add_platform_device(device, place, properties);
	else if (IS_REACHABLE(CONFIG_I2C))
		err = add_i2c_device(device, place, properties);
	if (err)
		return err;

	/* A probe that failed has logged why. */
	return lcd44780_device_is_bound(device) && !device->suppliers->lost ? 0 : -ENXIO;
}

struct lcd44780_device *lcd44780_device_add(const struct lcd44780_place *place,
					    struct lcd44780_properties *properties)
{
	struct lcd44780_device *device;
	int err;

	device = kzalloc(sizeof(*device), GFP_KERNEL);
	if (!device)
		return ERR_PTR(-ENOMEM);

	err = ida_alloc(&device_ids, GFP_KERNEL);
	if (err < 0) {
		kfree(device);
		return ERR_PTR(err);
	}
	device->id = err;
	device->i2c_bus = place->i2c_bus;

	err = add(device, place, properties);
	if (device->suppliers)
		lcd44780_suppliers_put(device->suppliers);
	if (err) {
		lcd44780_device_remove(device);
		return ERR_PTR(err);
	}
	return device;
}

void lcd44780_device_remove(struct lcd44780_device *device)
{
	if (device->dev && device->i2c_bus == LCD44780_NO_I2C_BUS)
		platform_device_unregister(to_platform_device(device->dev));
	else if (device->dev && IS_REACHABLE(CONFIG_I2C))
		remove_client(device);

	put_device(device->dev);
	gpiod_remove_lookup_table(device->lines);
	kfree(device->lines);
	property_entries_free(device->node.properties);
	ida_free(&device_ids, device->id);
	kfree(device);
}

bool lcd44780_device_is_bound(const struct lcd44780_device *device)
{
	return device && lcd44780_has_driver(device->dev);
}

const char *lcd44780_device_name(const struct lcd44780_device *device)
{
	return lcd44780_device_is_bound(device) ? dev_name(device->dev) : "";
}
