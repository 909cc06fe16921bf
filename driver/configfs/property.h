/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CONFIGFS_PROPERTY_H
#define LCD44780_CONFIGFS_PROPERTY_H

#include <linux/configfs.h>
#include <linux/gpio/machine.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/property.h>

/**
 * struct lcd44780_properties - the properties of one display
 * @lock: guards @list, and the values of its members
 * @list: of the directories that stand for them
 */
struct lcd44780_properties {
	struct mutex lock; /* never held while a device probes */
	struct list_head list;
};

void lcd44780_properties_init(struct lcd44780_properties *properties);

/* For mkdir and rmdir in a display's directory. */
struct config_item *lcd44780_property_make(struct lcd44780_properties *properties,
					   const char *name);
void lcd44780_property_drop(struct config_item *item);

/* A copy of all but the GPIO lines, for property_entries_free(). */
struct property_entry *lcd44780_properties_entries(struct lcd44780_properties *properties);

/* A copy of the GPIO lines, for the device named @device. Free it with kfree(). */
struct gpiod_lookup_table *lcd44780_properties_lines(struct lcd44780_properties *properties,
						     const char *device);

#endif
