// SPDX-License-Identifier: GPL-2.0-only
/* Starting and stopping a display: its supply, system sleep, unbind and shutdown. */

#include <linux/regulator/consumer.h>

#include "backlight.h"
#include "linger.h"
#include "notice.h"
#include "pass.h"
#include "periodic.h"
#include "power.h"
#include "timers.h"

static int set_supply(struct lcd44780 *lcd, bool on)
{
	int err;

	if (!lcd->supply || lcd->supply_on == on)
		return 0;

	err = on ? regulator_enable(lcd->supply) : regulator_disable(lcd->supply);
	if (!err)
		lcd->supply_on = on;
	return err;
}

static void disable_supply(void *lcd)
{
	set_supply(lcd, false);
}

int devm_lcd44780_enable_supply(struct lcd44780 *lcd)
{
	struct device *owner = lcd->dev.parent;
	struct regulator *supply = devm_regulator_get_optional(owner, "vdd");
	int err;

	if (supply == ERR_PTR(-ENODEV))
		return 0;
	if (IS_ERR(supply))
		return dev_err_probe(owner, PTR_ERR(supply), "vdd-supply is not available\n");

	lcd->supply = supply;
	err = set_supply(lcd, true);
	if (err)
		return dev_err_probe(owner, err, "vdd-supply cannot be enabled\n");

	return devm_add_action_or_reset(owner, disable_supply, lcd);
}

/* The panel has just got power, so the next pass will initialise it. */
static void wake(struct lcd44780 *lcd)
{
	lockdep_assert_held(&lcd->bus_lock);

	lcd->suspended = false;
	lcd44780_panel_powered(&lcd->panel);

	mutex_lock(&lcd->lock);
	lcd44780_demand(lcd, LCD44780_INIT);
	lcd44780_periodic_set(lcd, lcd->periodic.interval_ms);
	mutex_unlock(&lcd->lock);
}

/* Leaves the last text on the panel, and E and R/W low. */
static void stop(struct lcd44780 *lcd)
{
	mutex_lock(&lcd->bus_lock);
	mutex_lock(&lcd->lock);
	lcd44780_timers_end(lcd);
	lcd44780_linger_end(lcd);
	mutex_unlock(&lcd->lock);
	lcd44780_pass(lcd);

	mutex_lock(&lcd->lock);
	lcd->gone = true;
	mutex_unlock(&lcd->lock);
	mutex_unlock(&lcd->bus_lock);

	wake_up_interruptible(&lcd->wait);
	cancel_work_sync(&lcd->flush_work);
	cancel_delayed_work_sync(&lcd->periodic.work);
	cancel_delayed_work_sync(&lcd->linger.work);
	lcd44780_timers_cancel(lcd);
	cancel_delayed_work_sync(&lcd->log.work);
}

static void stop_for_unbind(void *data)
{
	struct lcd44780 *lcd = data;

	stop(lcd);
	if (lcd->supply)
		lcd44780_panel_rest(&lcd->panel);
	lcd44780_panel_release(&lcd->panel);
}

int devm_lcd44780_start(struct lcd44780 *lcd)
{
	mutex_lock(&lcd->bus_lock);
	wake(lcd);
	lcd44780_pass(lcd);
	mutex_unlock(&lcd->bus_lock);
	return devm_add_action_or_reset(lcd->dev.parent, stop_for_unbind, lcd);
}

/* Returns false if the screen is to stay as the last program left it. */
static bool draw_shutdown_notice(struct lcd44780 *lcd)
{
	struct lcd44780_codes codes;

	lockdep_assert_held(&lcd->bus_lock);
	lockdep_assert_held(&lcd->lock);

	if (lcd->suspended)
		return false;

	lcd44780_timers_end(lcd);
	if (!lcd44780_put_shutdown_notice(lcd))
		return false;

	/* It is new text, so it is lit even on an idle display; a flash in it would never end. */
	lcd44780_set_light_idle(lcd, 0);
	lcd44780_timers_end(lcd);
	lcd44780_render(&lcd->renderer, &lcd->screen, &codes);
	lcd44780_draw(lcd, &codes, &lcd->panel.image);

	/* Programs may still be running, and must not get the last word. */
	lcd->gone = true;
	return true;
}

static void show_shutdown_notice(struct lcd44780 *lcd)
{
	bool drawn;

	mutex_lock(&lcd->bus_lock);
	mutex_lock(&lcd->lock);
	drawn = draw_shutdown_notice(lcd);
	mutex_unlock(&lcd->lock);

	if (drawn) {
		lcd44780_switch_dimmer(lcd, lcd->panel.image.modes & LCD44780_MODE_BACKLIGHT);
		lcd44780_panel_show_last(&lcd->panel);
	}
	mutex_unlock(&lcd->bus_lock);
}

int lcd44780_shutdown(struct device *dev)
{
	struct lcd44780 *lcd = to_lcd44780(dev);

	/* An unbind has come first, and freed the bus. The caller's lock keeps any other away. */
	if (lcd->gone)
		return 0;

	show_shutdown_notice(lcd);
	stop(lcd);
	lcd44780_panel_release(&lcd->panel);
	return 0;
}

/* The wait for the panel's power-on reset, up to half a second, is left to a worker. */
static int resume(struct lcd44780 *lcd)
{
	int err = set_supply(lcd, true);

	wake(lcd);
	lcd44780_flush_later(lcd);
	return err;
}

static int suspend(struct lcd44780 *lcd)
{
	int err;

	lcd->suspended = true;
	lcd44780_switch_dimmer(lcd, false);
	lcd44780_panel_rest(&lcd->panel);

	err = set_supply(lcd, false);
	if (err)
		resume(lcd);
	return err;
}

/* The PM core may have picked the display just before its adapter was unplugged. */
static int change_power(struct device *dev, int (*change)(struct lcd44780 *lcd))
{
	struct lcd44780 *lcd = to_lcd44780(dev);
	int err;

	mutex_lock(&lcd->bus_lock);
	err = lcd->gone ? 0 : change(lcd);
	mutex_unlock(&lcd->bus_lock);
	return err;
}

static int lcd44780_resume(struct device *dev)
{
	return change_power(dev, resume);
}

static int lcd44780_suspend(struct device *dev)
{
	return change_power(dev, suspend);
}

DEFINE_SIMPLE_DEV_PM_OPS(lcd44780_pm_ops, lcd44780_suspend, lcd44780_resume);
