// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads a controller on a program's behalf: LCD44780_READ_STATUS and LCD44780_READ_RAM.
 *
 * A program's addresses do not depend on how the driver shifts. Where it has
 * moved the text instead of shifting, the addresses are turned to match.
 */

#include <linux/errno.h>
#include <linux/string.h>

#include "instructions.h"
#include "readback.h"
#include "setup.h"

static unsigned int turn_left(const struct lcd44780_image *image, unsigned int index,
			      unsigned int turn)
{
	unsigned int length = image->lines.length;

	if (index >= LCD44780_CGRAM_START)
		return index;
	return index - index % length + (index + length - turn) % length;
}

static u8 address_for_programs(const struct lcd44780_image *image, u8 address)
{
	int index = lcd44780_lines_cell(&image->lines, address);

	if (index < 0)
		return address;
	return lcd44780_lines_address(&image->lines,
				      turn_left(image, index, image->lines.length - image->turn));
}

static enum lcd44780_fault read_status(struct lcd44780_panel *panel, unsigned int ctl, u8 *byte)
{
	lcd44780_shadow_begin(&panel->shadow);
	lcd44780_shadow_place_cursor(&panel->shadow);
	lcd44780_shadow_check(&panel->shadow);
	*byte = lcd44780_read_status(&panel->link, ctl);

	/* If R/W is tied low, the controller took that read for an instruction. */
	if (panel->doubt) {
		lcd44780_allow_for_clear(&panel->link);
		lcd44780_shadow_forget_address(&panel->shadow);
		lcd44780_shadow_show(&panel->shadow);
	}
	return lcd44780_panel_end(panel);
}

/* It works even on a panel that is in doubt, since that is when it is of most interest. */
int lcd44780_readback_status(struct lcd44780_panel *panel, struct lcd44780_chip_status *status)
{
	enum lcd44780_fault fault = panel->fault;
	u8 byte;

	if (status->controller >= panel->link.bus->controllers || status->padding)
		return -EINVAL;
	if (lcd44780_is_bus_fault(fault))
		return lcd44780_fault_errno(fault);

	fault = read_status(panel, status->controller, &byte);
	if (fault)
		fault = read_status(panel, status->controller, &byte);
	if (lcd44780_is_bus_fault(fault))
		return lcd44780_fault_errno(fault);

	status->busy = !!(byte & HD44780_STATUS_BUSY);
	status->address = byte & HD44780_STATUS_ADDRESS;
	if (!panel->doubt)
		status->address = address_for_programs(&panel->image, status->address);
	return 0;
}

/* The index at which a request starts, or -EINVAL. */
static int first_index(const struct lcd44780_panel *panel, const struct lcd44780_ram *ram)
{
	const struct lcd44780_lines *lines = &panel->image.lines;
	int index = -EINVAL, end = 0;

	if (ram->ram == LCD44780_RAM_DISPLAY) {
		index = lcd44780_lines_cell(lines, ram->address);
		end = lines->count * lines->length;
	} else if (ram->ram == LCD44780_RAM_GLYPHS && ram->address < LCD44780_CGRAM_SIZE) {
		index = LCD44780_CGRAM_START + ram->address;
		end = LCD44780_RAM_SIZE;
	}

	if (index < 0 || ram->controller >= panel->link.bus->controllers || !ram->length ||
	    ram->length > end - index)
		return -EINVAL;
	return index;
}

static enum lcd44780_fault read_ram(struct lcd44780_panel *panel, struct lcd44780_ram *ram,
				    unsigned int index)
{
	const struct lcd44780_image *image = &panel->image;

	lcd44780_shadow_begin(&panel->shadow);
	lcd44780_shadow_hide_cursor(&panel->shadow);
	for (unsigned int i = 0; i < ram->length; i++)
		ram->data[i] = lcd44780_shadow_read(&panel->shadow, ram->controller,
						    turn_left(image, index + i, image->turn));
	lcd44780_shadow_update(&panel->shadow);
	return lcd44780_panel_end(panel);
}

int lcd44780_readback_ram(struct lcd44780_panel *panel, struct lcd44780_ram *ram)
{
	int index = first_index(panel, ram);

	if (index < 0)
		return index;

	memset(ram->data, 0, sizeof(ram->data));
	/* A fault in the first try is repaired before the second. */
	for (int tries = 2; tries && !panel->fault; tries--)
		if (!read_ram(panel, ram, index))
			return 0;
	return lcd44780_fault_errno(panel->fault) ?: -EIO;
}
