// SPDX-License-Identifier: GPL-2.0-only
/* How hard to try: from sending a difference to starting the chip afresh. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "clock.h"
#include "instructions.h"
#include "panel.h"

void lcd44780_panel_init(struct lcd44780_panel *panel, struct lcd44780_bus *bus,
			 const struct lcd44780_chip *chip, const struct lcd44780_board *board)
{
	memset(panel, 0, sizeof(*panel));
	panel->ctl.bus = bus;
	panel->ctl.chip = chip;
	panel->ctl.board = *board;
	panel->sync.ctl = &panel->ctl;
	panel->sync.image = &panel->image;
}

void lcd44780_panel_powered(struct lcd44780_panel *panel)
{
	ktime_t ready = ktime_add_ms(lcd44780_now(), panel->ctl.chip->power_on_ms);

	for (unsigned int unit = 0; unit < LCD44780_MAX_UNITS; unit++)
		panel->ctl.bus->ready[unit] = ready;
}

static void count(unsigned long *counter)
{
	WRITE_ONCE(*counter, *counter + 1);
}

static struct lcd44780_setup wanted_setup(const struct lcd44780_panel *panel)
{
	const struct lcd44780_image *image = &panel->image;
	struct lcd44780_setup setup = {
		.function = HD44780_FUNCTION | image->font_bank,
		.lines = image->lines.count,
		.contrast = image->contrast,
	};

	if (panel->ctl.bus->width == 8)
		setup.function |= HD44780_FUNCTION_8BIT;
	if (image->lines.count > 1)
		setup.function |= HD44780_FUNCTION_2LINE;
	if (image->modes & LCD44780_MODE_TALL_FONT)
		setup.function |= HD44780_FUNCTION_TALL;
	return setup;
}

static enum lcd44780_status update(struct lcd44780_panel *panel)
{
	bool backlight = panel->image.modes & LCD44780_MODE_BACKLIGHT;

	lcd44780_begin(&panel->ctl);
	if (panel->backlight != backlight)
		lcd44780_set_backlight(&panel->ctl, backlight);
	panel->backlight = backlight;
	lcd44780_sync_update(&panel->sync);
	return lcd44780_end(&panel->ctl);
}

/* @in_order says that the last pass went well, so that the cursor can be hidden first. */
static enum lcd44780_status repaint(struct lcd44780_panel *panel, bool restart, bool in_order)
{
	struct lcd44780_controller *ctl = &panel->ctl;

	panel->setup = wanted_setup(panel);
	panel->backlight = panel->image.modes & LCD44780_MODE_BACKLIGHT;

	lcd44780_begin(ctl);
	lcd44780_take_bus(ctl);
	lcd44780_set_backlight(ctl, panel->backlight);
	if (restart) {
		lcd44780_restart(ctl, &panel->setup);
	} else {
		if (in_order)
			lcd44780_sync_hide_cursor(&panel->sync);
		lcd44780_recover(ctl, &panel->setup);
	}
	lcd44780_sync_repaint(&panel->sync, restart);
	return lcd44780_end(ctl);
}

/* A failed transfer is for the caller to hear of; the next pass repaints. */
static bool is_settled(enum lcd44780_status status)
{
	return status == LCD44780_OK || status == LCD44780_BUS_ERROR;
}

/* The panel was well until this pass, so it is worth some time. */
static enum lcd44780_status repair(struct lcd44780_panel *panel)
{
	enum lcd44780_status status = repaint(panel, false, false);

	if (is_settled(status))
		return status;

	/* It may be in the middle of its power-on reset. */
	lcd44780_panel_powered(panel);
	status = repaint(panel, true, false);
	if (status != LCD44780_GARBLED || panel->ctl.cautious)
		return status;

	/* It answers, yet loses bytes: perhaps its Home is no guide to its speed. */
	panel->ctl.cautious = true;
	status = repaint(panel, false, false);
	panel->ctl.cautious = status == LCD44780_OK;
	return status;
}

/* The panel is known to be out of order, so try once and be quick. */
static enum lcd44780_status retry(struct lcd44780_panel *panel, bool restart)
{
	enum lcd44780_status status = repaint(panel, restart, false);

	/* One that has come back may have missed its reset, and one that answers may be mended. */
	if (status == LCD44780_OK && !restart && panel->needs_restart)
		return repaint(panel, true, false);
	if (status == LCD44780_GARBLED && panel->status != LCD44780_GARBLED)
		return repair(panel);
	return status;
}

static int record(struct lcd44780_panel *panel, enum lcd44780_status status)
{
	static const int errors[] = {
		[LCD44780_ABSENT] = -ENXIO,
		[LCD44780_STUCK] = -ETIMEDOUT,
		[LCD44780_RW_TIED_LOW] = -EIO,
		[LCD44780_GARBLED] = -EIO,
	};

	/* One failed transfer is a glitch, and not worth a blink. */
	if (status != LCD44780_BUS_ERROR || panel->error)
		panel->needs_restart = status != LCD44780_OK;

	if (status != LCD44780_BUS_ERROR) {
		panel->error = errors[status];
	} else {
		count(&panel->bus_errors);
		panel->error = panel->ctl.bus_error;
		if (panel->error == -ENXIO)
			status = LCD44780_ABSENT;
	}
	WRITE_ONCE(panel->status, status);
	return panel->error;
}

int lcd44780_panel_show(struct lcd44780_panel *panel, enum lcd44780_effort effort)
{
	struct lcd44780_setup setup = wanted_setup(panel);
	bool repaired = effort == LCD44780_MEND;
	enum lcd44780_status status;

	if (effort == LCD44780_RESTART)
		panel->needs_restart = true;

	if (panel->status != LCD44780_OK) {
		status = retry(panel, effort == LCD44780_RESTART);
		repaired = true;
	} else {
		if (effort == LCD44780_UPDATE && !memcmp(&setup, &panel->setup, sizeof(setup)))
			status = update(panel);
		else
			status = repaint(panel, effort == LCD44780_RESTART, true);

		if (!is_settled(status)) {
			status = repair(panel);
			repaired = true;
		}
	}

	if (effort == LCD44780_REFRESH)
		count(&panel->refreshes);
	if (repaired && status == LCD44780_OK)
		count(&panel->repairs);
	return record(panel, status);
}

void lcd44780_panel_rest(struct lcd44780_panel *panel)
{
	lcd44780_begin(&panel->ctl);
	lcd44780_set_backlight(&panel->ctl, false);
	panel->ctl.bus->ops->idle(panel->ctl.bus);
}

int lcd44780_panel_read_status(struct lcd44780_panel *panel, struct lcd44780_chip_status *status)
{
	struct lcd44780_controller *ctl = &panel->ctl;
	u8 byte;

	if (status->controller >= ctl->bus->units || status->padding)
		return -EINVAL;

	if (panel->status == LCD44780_OK) {
		lcd44780_begin(ctl);
		lcd44780_sync_place_cursor(&panel->sync);
		if (lcd44780_end(ctl) != LCD44780_OK)
			lcd44780_panel_show(panel, LCD44780_MEND);
	}

	/* Read even a panel that is out of order: that is when it is most of interest. */
	lcd44780_begin(ctl);
	byte = lcd44780_receive(ctl, status->controller, false);
	if (lcd44780_end(ctl) != LCD44780_OK)
		return record(panel, ctl->fault);

	status->busy = !!(byte & HD44780_STATUS_BUSY);
	status->address = byte & HD44780_STATUS_ADDRESS;
	return 0;
}

/* Where a request starts in the shadow's memory, or -EINVAL. */
static int ram_index(const struct lcd44780_panel *panel, const struct lcd44780_ram *ram)
{
	const struct lcd44780_lines *lines = &panel->image.lines;
	int index = -EINVAL, end = 0;

	if (ram->ram == LCD44780_RAM_DISPLAY) {
		index = lcd44780_lines_cell(lines, ram->address);
		end = lines->count * lines->length;
	} else if (ram->ram == LCD44780_RAM_GLYPHS && ram->address < LCD44780_CGRAM_SIZE) {
		index = LCD44780_DDRAM_SIZE + ram->address;
		end = LCD44780_DDRAM_SIZE + LCD44780_CGRAM_SIZE;
	}

	if (index < 0 || ram->controller >= panel->ctl.bus->units || !ram->length ||
	    ram->length > end - index)
		return -EINVAL;
	return index;
}

static enum lcd44780_status read_ram(struct lcd44780_panel *panel, struct lcd44780_ram *ram,
				     unsigned int index)
{
	lcd44780_begin(&panel->ctl);
	lcd44780_sync_hide_cursor(&panel->sync);
	lcd44780_sync_read(&panel->sync, ram->controller, index, ram->data, ram->length);
	lcd44780_sync_update(&panel->sync);
	return lcd44780_end(&panel->ctl);
}

int lcd44780_panel_read_ram(struct lcd44780_panel *panel, struct lcd44780_ram *ram)
{
	int index = ram_index(panel, ram);
	enum lcd44780_status status;

	if (index < 0)
		return index;
	if (panel->error)
		return panel->error;

	memset(ram->data, 0, sizeof(ram->data));
	status = read_ram(panel, ram, index);
	if (!is_settled(status)) {
		if (lcd44780_panel_show(panel, LCD44780_MEND))
			return panel->error;
		status = read_ram(panel, ram, index);
	}
	return record(panel, status);
}
