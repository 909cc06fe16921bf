// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets root make transfers of its own, which lcdctl selftest needs to find a bad wire:
 * the driver's own would only fail. Write an array of steps, then read it back with the
 * answers. The panel is initialised and sent its screen again before the write returns.
 */

#include <linux/debugfs.h>
#include <linux/fs.h>
#include <linux/module.h>

#include "debugfs.h"
#include "include/lcd44780-steps.h"
#include "panel/clock.h"
#include "pass.h"

static_assert(LCD44780_MAX_STEPS * sizeof(struct lcd44780_step) < SIMPLE_TRANSACTION_LIMIT);

static bool are_steps(const struct lcd44780_bus *bus, const struct lcd44780_step *steps,
		      size_t count)
{
	u8 flags = LCD44780_STEP_FLAGS & ~(bus->controllers > 1 ? 0 : LCD44780_STEP_SECOND);

	for (size_t i = 0; i < count; i++)
		if ((steps[i].flags & ~flags) || steps[i].wait_us > LCD44780_MAX_STEP_WAIT_US)
			return false;
	return true;
}

static int take_step(struct lcd44780_bus *bus, struct lcd44780_step *step)
{
	const struct lcd44780_transfer transfer = {
		.controller = !!(step->flags & LCD44780_STEP_SECOND),
		.byte = step->byte,
		.data = step->flags & LCD44780_STEP_DATA,
		.one_strobe = step->flags & LCD44780_STEP_ONE_STROBE,
	};
	int result;

	if (step->flags & LCD44780_STEP_READ) {
		result = bus->ops->read(bus, &transfer);
		step->byte = result;
		return min(result, 0);
	}

	result = bus->ops->write(bus, &transfer);
	if (result)
		return result;
	return bus->ops->flush(bus);
}

static int take_steps(struct lcd44780_bus *bus, struct lcd44780_step *steps, size_t count)
{
	ktime_t first = lcd44780_now();
	int err;

	for (struct lcd44780_step *step = steps; step < steps + count; step++) {
		lcd44780_wait_until(ktime_add_us(lcd44780_now(), step->wait_us));
		step->start_us = ktime_us_delta(lcd44780_now(), first);
		err = take_step(bus, step);
		if (err)
			return -EIO;
		step->end_us = ktime_us_delta(lcd44780_now(), first);
	}
	return 0;
}

static ssize_t steps_write(struct file *file, const char __user *buf, size_t size, loff_t *pos)
{
	struct lcd44780 *lcd = file_inode(file)->i_private;
	struct lcd44780_bus *bus = lcd->panel.link.bus;
	size_t count = size / sizeof(struct lcd44780_step);
	void *steps;
	int err;

	if (size % sizeof(struct lcd44780_step))
		return -EINVAL;

	steps = simple_transaction_get(file, buf, size);
	if (IS_ERR(steps))
		return PTR_ERR(steps);
	if (!are_steps(bus, steps, count))
		return -EINVAL;

	err = lcd44780_lock_panel(lcd);
	if (err)
		return err;

	err = take_steps(bus, steps, count);

	mutex_lock(&lcd->lock);
	lcd44780_demand(lcd, LCD44780_INIT);
	mutex_unlock(&lcd->lock);
	lcd44780_pass(lcd);
	lcd44780_unlock_panel(lcd);
	if (err)
		return err;

	simple_transaction_set(file, size);
	return size;
}

static const struct file_operations steps_fops = {
	.owner = THIS_MODULE,
	.write = steps_write,
	.read = simple_transaction_read,
	.release = simple_transaction_release,
};

static void remove_file(void *file)
{
	debugfs_remove(file);
}

int devm_lcd44780_debugfs_add(struct lcd44780 *lcd)
{
	struct dentry *file;
	char name[32];

	if (!(lcd->caps & LCD44780_CAP_READ))
		return 0;

	snprintf(name, sizeof(name), "lcd44780-%s", dev_name(&lcd->dev));
	file = debugfs_create_file(name, 0600, NULL, lcd, &steps_fops);
	return devm_add_action_or_reset(lcd->dev.parent, remove_file, file);
}
