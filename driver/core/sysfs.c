// SPDX-License-Identifier: GPL-2.0-only
/* See Documentation/ABI/sysfs-class-lcd44780. */

#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "notice.h"
#include "pass.h"
#include "periodic.h"
#include "settings.h"
#include "sysfs.h"
#include "timers.h"
#include "wiring.h"

static const char *const charsets[] = { "utf-8", "raw" };

static const char *const statuses[] = {
	[LCD44780_NO_FAULT] = "ok",
	[LCD44780_BUS_ERROR] = "bus-error",
	[LCD44780_NO_ACK] = "absent",
	[LCD44780_SILENT] = "absent",
	[LCD44780_STUCK] = "stuck",
	[LCD44780_ALL_ONES] = "rw-tied-low",
	[LCD44780_NONSENSE] = "write-only",
	[LCD44780_GARBLED] = "write-only",
	[LCD44780_WEAK_ACK] = "weak-ack",
};

#define LCD44780_SHOW(name, format, value)						\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{											\
	struct lcd44780 *lcd = to_lcd44780(dev);					\
	ssize_t length;									\
											\
	mutex_lock(&lcd->lock);								\
	length = sysfs_emit(buf, format "\n", value);					\
	mutex_unlock(&lcd->lock);							\
	return length;									\
}

LCD44780_SHOW(rows, "%u", lcd->screen.canvas->rows)
LCD44780_SHOW(columns, "%u", lcd->screen.canvas->cols)
LCD44780_SHOW(controller, "%s", lcd->config.chip->name)
LCD44780_SHOW(label, "%s", lcd->config.label)
LCD44780_SHOW(rom, "%s", lcd->renderer.rom->name)
LCD44780_SHOW(charset, "%s", charsets[lcd->raw_by_default])
LCD44780_SHOW(exclusive, "%u", lcd->exclusive)
LCD44780_SHOW(shutdown_text, "%s", lcd->notices.shutdown_text ?: "")
LCD44780_SHOW(reboot_text, "%s", lcd->notices.reboot_text ?: "")
LCD44780_SHOW(contrast, "%u", lcd->contrast)
LCD44780_SHOW(backlight_idle_ms, "%u", lcd->timers.idle_ms)
LCD44780_SHOW(refresh_interval_ms, "%u", lcd->periodic.interval_ms)
LCD44780_SHOW(status, "%s", statuses[READ_ONCE(lcd->panel.fault)])
LCD44780_SHOW(repairs, "%lu", READ_ONCE(lcd->panel.repairs))
LCD44780_SHOW(refreshes, "%lu", READ_ONCE(lcd->panel.refreshes))
LCD44780_SHOW(timeouts, "%lu", READ_ONCE(lcd->panel.link.timeouts))
LCD44780_SHOW(bus_errors, "%lu", READ_ONCE(lcd->panel.bus_errors))

/*
 * Drops lcd->lock and shows a changed setting. The setting holds even if the
 * panel is faulty, so the only error is that the display has gone.
 */
static ssize_t unlock_and_show(struct lcd44780 *lcd, size_t count)
{
	lcd44780_unlock_edited(lcd);
	return lcd44780_flush(lcd) == -ENODEV ? -ENODEV : count;
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct lcd44780 *lcd = to_lcd44780(dev);
	const struct lcd44780_rom *rom = lcd44780_rom_find(lcd->config.chip->roms, buf);
	int err;

	if (!rom)
		return -EINVAL;

	err = lcd44780_lock(lcd);
	if (err)
		return err;

	lcd44780_set_rom(lcd, rom);
	return unlock_and_show(lcd, count);
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct lcd44780 *lcd = to_lcd44780(dev);
	int charset = sysfs_match_string(charsets, buf);
	int err;

	if (charset < 0)
		return charset;

	err = lcd44780_lock(lcd);
	if (err)
		return err;

	lcd->raw_by_default = charset;
	mutex_unlock(&lcd->lock);
	return count;
}

static ssize_t exclusive_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct lcd44780 *lcd = to_lcd44780(dev);
	bool on;
	int err;

	err = kstrtobool(buf, &on);
	if (err)
		return err;

	mutex_lock(&lcd->lock);
	lcd->exclusive = on;
	mutex_unlock(&lcd->lock);
	return count;
}

static ssize_t shutdown_text_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct lcd44780 *lcd = to_lcd44780(dev);

	return lcd44780_set_notice(lcd, &lcd->notices.shutdown_text, buf, count) ?: count;
}

static ssize_t reboot_text_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct lcd44780 *lcd = to_lcd44780(dev);

	return lcd44780_set_notice(lcd, &lcd->notices.reboot_text, buf, count) ?: count;
}

static ssize_t store_number(struct device *dev, const char *buf, size_t count,
			    int (*set)(struct lcd44780 *lcd, u32 number))
{
	struct lcd44780 *lcd = to_lcd44780(dev);
	u32 number;
	int err;

	err = kstrtou32(buf, 10, &number);
	if (err)
		return err;

	err = lcd44780_lock(lcd);
	if (err)
		return err;

	err = set(lcd, number);
	if (err) {
		mutex_unlock(&lcd->lock);
		return err;
	}
	return unlock_and_show(lcd, count);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	return store_number(dev, buf, count, lcd44780_set_contrast);
}

static ssize_t backlight_idle_ms_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t count)
{
	return store_number(dev, buf, count, lcd44780_set_light_idle);
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct lcd44780 *lcd = to_lcd44780(dev);
	u32 ms;
	int err;

	err = kstrtou32(buf, 10, &ms);
	if (err)
		return err;
	if (!lcd44780_is_refresh_interval(ms))
		return -EINVAL;

	err = lcd44780_lock(lcd);
	if (err)
		return err;

	lcd44780_periodic_set(lcd, ms);
	mutex_unlock(&lcd->lock);

	/* It is no edit, but it decides whether the chip or the driver shifts the text. */
	lcd44780_flush(lcd);
	return count;
}

static ssize_t repair_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct lcd44780 *lcd = to_lcd44780(dev);
	int err;

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	err = lcd44780_lock(lcd);
	if (err)
		return err;

	lcd44780_demand(lcd, LCD44780_REPAIR_ALL);
	lcd44780_unlock_edited(lcd);

	err = lcd44780_flush(lcd);
	return err ?: count;
}

struct mode_attribute {
	struct device_attribute attr;
	u32 mode;
};

static u32 mode_of(struct device_attribute *attr)
{
	return container_of(attr, struct mode_attribute, attr)->mode;
}

LCD44780_SHOW(mode, "%u", !!(lcd->screen.modes & mode_of(attr)))

static ssize_t mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct lcd44780 *lcd = to_lcd44780(dev);
	bool on;
	int err;

	err = kstrtobool(buf, &on);
	if (err)
		return err;

	err = lcd44780_lock(lcd);
	if (err)
		return err;

	lcd44780_screen_set_modes(&lcd->screen, mode_of(attr), on ? mode_of(attr) : 0);
	return unlock_and_show(lcd, count);
}

#define MODE_ATTR(name, mode) \
	struct mode_attribute mode_attr_##name = { __ATTR(name, 0644, mode_show, mode_store), mode }

static DEVICE_ATTR_RO(rows);
static DEVICE_ATTR_RO(columns);
static DEVICE_ATTR_RO(controller);
static DEVICE_ATTR_RO(label);
static DEVICE_ATTR_RW(rom);
static DEVICE_ATTR_RW(charset);
static DEVICE_ATTR_RW(exclusive);
static DEVICE_ATTR_RW(shutdown_text);
static DEVICE_ATTR_RW(reboot_text);
static DEVICE_ATTR_RW(contrast);
static DEVICE_ATTR_RW(backlight_idle_ms);
static DEVICE_ATTR_RW(refresh_interval_ms);
static DEVICE_ATTR_WO(repair);
static DEVICE_ATTR_RO(status);
static DEVICE_ATTR_RO(repairs);
static DEVICE_ATTR_RO(refreshes);
static DEVICE_ATTR_RO(timeouts);
static DEVICE_ATTR_RO(bus_errors);
static MODE_ATTR(display, LCD44780_MODE_DISPLAY);
static MODE_ATTR(cursor, LCD44780_MODE_CURSOR);
static MODE_ATTR(blink, LCD44780_MODE_BLINK);
static MODE_ATTR(wrap, LCD44780_MODE_WRAP);
static MODE_ATTR(scroll, LCD44780_MODE_SCROLL);
static MODE_ATTR(wide, LCD44780_MODE_WIDE);

static struct attribute *lcd44780_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_controller.attr,
	&dev_attr_label.attr,
	&dev_attr_rom.attr,
	&dev_attr_charset.attr,
	&dev_attr_exclusive.attr,
	&dev_attr_shutdown_text.attr,
	&dev_attr_reboot_text.attr,
	&dev_attr_contrast.attr,
	&dev_attr_backlight_idle_ms.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_repair.attr,
	&dev_attr_status.attr,
	&dev_attr_repairs.attr,
	&dev_attr_refreshes.attr,
	&dev_attr_timeouts.attr,
	&dev_attr_bus_errors.attr,
	&mode_attr_display.attr.attr,
	&mode_attr_cursor.attr.attr,
	&mode_attr_blink.attr.attr,
	&mode_attr_wrap.attr.attr,
	&mode_attr_scroll.attr.attr,
	&mode_attr_wide.attr.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcd44780 *lcd = to_lcd44780(kobj_to_dev(kobj));

	if (attr == &dev_attr_contrast.attr && !(lcd->caps & LCD44780_CAP_CONTRAST))
		return 0;
	return attr->mode;
}

static const struct attribute_group lcd44780_group = {
	.attrs = lcd44780_attrs,
	.is_visible = is_visible,
};

const struct attribute_group *lcd44780_groups[] = { &lcd44780_group, &lcd44780_wiring_group, NULL };
