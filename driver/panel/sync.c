// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends the difference between the image and what the controllers hold.
 *
 * A pass is a list of phases. Each plans words for every controller, and the
 * plans go out in turns, so that one controller is written while the other is busy.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "instructions.h"
#include "sync.h"

#define UNKNOWN		0x100
#define CGRAM_START	LCD44780_DDRAM_SIZE
#define CGRAM_END	(CGRAM_START + LCD44780_CGRAM_SIZE)
#define CURSOR_BITS	(HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK)

typedef void (*phase_t)(struct lcd44780_sync *sync, unsigned int unit);

static unsigned int ddram_end(const struct lcd44780_sync *sync)
{
	return sync->image->lines.count * sync->image->lines.length;
}

static u8 wanted(const struct lcd44780_sync *sync, unsigned int unit, unsigned int index)
{
	if (index >= CGRAM_START)
		return sync->image->cgram[index - CGRAM_START];
	return sync->image->ddram[unit * LCD44780_DDRAM_SIZE + index];
}

static bool differs(const struct lcd44780_sync *sync, unsigned int unit, unsigned int index)
{
	if (index >= CGRAM_START &&
	    !(sync->image->used_glyphs & BIT((index - CGRAM_START) / LCD44780_GLYPH_ROWS)))
		return false;
	return sync->shadow[unit].ram[index] != wanted(sync, unit, index);
}

static u16 address_of(const struct lcd44780_sync *sync, unsigned int index)
{
	if (index >= CGRAM_START)
		return HD44780_CGRAM | (index - CGRAM_START);
	return HD44780_DDRAM | lcd44780_lines_address(&sync->image->lines, index);
}

/* Where an access to @index leaves the address counter. */
static u16 address_after(const struct lcd44780_sync *sync, unsigned int index)
{
	const struct lcd44780_lines *lines = &sync->image->lines;

	if (index == CGRAM_END - 1)
		return LCD44780_LOOSE | HD44780_CGRAM;
	if (index >= CGRAM_START || (index + 1) % lines->length)
		return address_of(sync, index + 1);

	/* Only in the HD44780's own line modes is the step to the next line certain. */
	if (lines->count > 2 || sync->ctl->chip->long_lines)
		return LCD44780_LOOSE | (address_of(sync, index) + 1);
	return address_of(sync, (index + 1) % ddram_end(sync));
}

static void add(struct lcd44780_sync *sync, unsigned int unit, u16 word)
{
	struct lcd44780_shadow *shadow = &sync->shadow[unit];

	/* A chip that has reset takes 8-bit writes like any other, so look before writing. */
	if (!shadow->touched && sync->ctl->bus->width == 8)
		shadow->plan[shadow->plan_length++] = LCD44780_CHECK | shadow->address;

	shadow->plan[shadow->plan_length++] = word;
	shadow->touched = true;
	shadow->unchecked = !(word & LCD44780_CHECK);
}

/* A lost or doubled byte shows in the address counter only until that is next set. */
static void end_run(struct lcd44780_sync *sync, unsigned int unit)
{
	if (sync->shadow[unit].unchecked)
		add(sync, unit, LCD44780_CHECK | sync->shadow[unit].address);
}

static void seek(struct lcd44780_sync *sync, unsigned int unit, u16 address)
{
	if (sync->shadow[unit].address == address)
		return;

	end_run(sync, unit);
	add(sync, unit, address);
	sync->shadow[unit].address = address;
}

/* Its loss would leave no trace, so check beforehand that the chip is not busy. */
static void instruct(struct lcd44780_sync *sync, unsigned int unit, u8 instruction)
{
	end_run(sync, unit);
	add(sync, unit, instruction);
}

static void store(struct lcd44780_sync *sync, unsigned int unit, unsigned int index)
{
	struct lcd44780_shadow *shadow = &sync->shadow[unit];

	seek(sync, unit, address_of(sync, index));
	shadow->ram[index] = wanted(sync, unit, index);
	add(sync, unit, LCD44780_DATA | shadow->ram[index]);
	shadow->address = address_after(sync, index);
}

static void store_differences(struct lcd44780_sync *sync, unsigned int unit, unsigned int start,
			      unsigned int end)
{
	unsigned int next = UINT_MAX;

	for (unsigned int index = start; index < end; index++) {
		if (!differs(sync, unit, index))
			continue;

		if (index < next || index - next > sync->ctl->bus->bridge)
			next = index;
		while (next <= index)
			store(sync, unit, next++);
	}
}

static void set_control(struct lcd44780_sync *sync, unsigned int unit, u8 control)
{
	if (sync->shadow[unit].control != control)
		instruct(sync, unit, control);
	sync->shadow[unit].control = control;
}

static bool has_cursor(const struct lcd44780_sync *sync, unsigned int unit)
{
	return sync->image->cursor != LCD44780_NO_CELL &&
	       sync->image->cursor / LCD44780_DDRAM_SIZE == unit;
}

static u8 wanted_control(const struct lcd44780_sync *sync, unsigned int unit)
{
	u32 modes = sync->image->modes;
	u8 control = HD44780_CONTROL;

	if (modes & LCD44780_MODE_DISPLAY)
		control |= HD44780_CONTROL_DISPLAY;
	if ((modes & LCD44780_MODE_CURSOR) && has_cursor(sync, unit))
		control |= HD44780_CONTROL_CURSOR;
	if ((modes & LCD44780_MODE_BLINK) && has_cursor(sync, unit))
		control |= HD44780_CONTROL_BLINK;
	return control;
}

static bool glyphs_differ(const struct lcd44780_sync *sync, unsigned int unit)
{
	for (unsigned int index = CGRAM_START; index < CGRAM_END; index++)
		if (differs(sync, unit, index))
			return true;
	return false;
}

/* What goes dark does so before the work, and what lights up does so after it. */
static void plan_hide(struct lcd44780_sync *sync, unsigned int unit)
{
	u8 control = sync->shadow[unit].control & wanted_control(sync, unit);

	/* The cursor follows the address counter even into CGRAM. */
	if ((control & CURSOR_BITS) && glyphs_differ(sync, unit))
		control &= ~CURSOR_BITS;
	if (control)
		set_control(sync, unit, control);
}

static void plan_no_cursor(struct lcd44780_sync *sync, unsigned int unit)
{
	if (sync->shadow[unit].control & CURSOR_BITS)
		set_control(sync, unit, sync->shadow[unit].control & ~CURSOR_BITS);
}

/* The cells that an HD44780A's Home may lose go back first, to be missing for least time. */
static void plan_fragile_cells(struct lcd44780_sync *sync, unsigned int unit)
{
	static const u8 fragile[][4] = { { 0x43, 0x47, 0x4b, 0x4f }, { 0x23, 0x27, 0x63, 0x67 } };
	const struct lcd44780_lines *lines = &sync->image->lines;

	if (!sync->ctl->chip->faulty_home)
		return;

	for (unsigned int i = 0; i < ARRAY_SIZE(fragile[0]); i++)
		store(sync, unit, lcd44780_lines_cell(lines, fragile[lines->count > 1][i]));
}

static void plan_glyphs(struct lcd44780_sync *sync, unsigned int unit)
{
	if (sync->image->used_glyphs)
		store_differences(sync, unit, CGRAM_START, CGRAM_END);
}

static void plan_cells(struct lcd44780_sync *sync, unsigned int unit)
{
	store_differences(sync, unit, 0, ddram_end(sync));
}

static void plan_shift(struct lcd44780_sync *sync, unsigned int unit)
{
	unsigned int period = sync->image->lines.length;
	unsigned int left = (sync->image->offset + period - sync->shadow[unit].offset) % period;
	bool leftward = left <= period / 2;

	for (unsigned int count = leftward ? left : period - left; count; count--)
		instruct(sync, unit, leftward ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT);
	sync->shadow[unit].offset = sync->image->offset;
}

static void plan_cursor_address(struct lcd44780_sync *sync, unsigned int unit)
{
	if (has_cursor(sync, unit))
		seek(sync, unit, address_of(sync, sync->image->cursor % LCD44780_DDRAM_SIZE));
}

static void plan_show(struct lcd44780_sync *sync, unsigned int unit)
{
	u8 control = wanted_control(sync, unit);

	if (control & CURSOR_BITS)
		plan_cursor_address(sync, unit);
	set_control(sync, unit, control);
}

/* An address with equal nibbles reads the same from a dead bus, or one out of step. */
static void plan_proof(struct lcd44780_sync *sync, unsigned int unit)
{
	const struct lcd44780_shadow *shadow = &sync->shadow[unit];
	u8 address = shadow->address & (shadow->address & HD44780_DDRAM ? 0x7f : 0x3f);

	if (sync->ctl->can_read && shadow->touched &&
	    ((shadow->address & LCD44780_LOOSE) || address >> 4 == (address & 0x0f)))
		seek(sync, unit, HD44780_DDRAM | LCD44780_TELLING_ADDRESS);
}

static void send_plans(struct lcd44780_sync *sync)
{
	unsigned int units = sync->ctl->bus->units, longest = 0;

	for (unsigned int unit = 0; unit < units; unit++) {
		end_run(sync, unit);
		longest = max(longest, sync->shadow[unit].plan_length);
	}
	for (unsigned int i = 0; i < longest; i++)
		for (unsigned int unit = 0; unit < units; unit++)
			if (i < sync->shadow[unit].plan_length)
				lcd44780_send(sync->ctl, unit, sync->shadow[unit].plan[i]);
	for (unsigned int unit = 0; unit < units; unit++)
		sync->shadow[unit].plan_length = 0;
}

static void run(struct lcd44780_sync *sync, const phase_t *phases)
{
	for (; *phases; phases++) {
		for (unsigned int unit = 0; unit < sync->ctl->bus->units; unit++)
			(*phases)(sync, unit);
		send_plans(sync);
	}
}

void lcd44780_sync_update(struct lcd44780_sync *sync)
{
	static const phase_t phases[] = {
		plan_hide, plan_glyphs, plan_cells, plan_shift, plan_show,
		/* The proof may move the address counter from under the cursor. */
		plan_proof, plan_show, NULL
	};

	run(sync, phases);
	for (unsigned int unit = 0; unit < LCD44780_MAX_UNITS; unit++)
		sync->shadow[unit].touched = false;
}

void lcd44780_sync_repaint(struct lcd44780_sync *sync, bool dark)
{
	static const phase_t undo_home[] = { plan_shift, plan_fragile_cells, NULL };

	for (unsigned int unit = 0; unit < LCD44780_MAX_UNITS; unit++) {
		struct lcd44780_shadow *shadow = &sync->shadow[unit];

		memset16(shadow->ram, UNKNOWN, ARRAY_SIZE(shadow->ram));
		shadow->address = LCD44780_LOOSE | HD44780_DDRAM;
		shadow->control = dark ? HD44780_CONTROL : 0;
		shadow->offset = 0;
	}
	run(sync, undo_home);
	lcd44780_sync_update(sync);
}

void lcd44780_sync_hide_cursor(struct lcd44780_sync *sync)
{
	static const phase_t phases[] = { plan_no_cursor, NULL };

	run(sync, phases);
}

void lcd44780_sync_place_cursor(struct lcd44780_sync *sync)
{
	static const phase_t phases[] = { plan_cursor_address, NULL };

	run(sync, phases);
}

void lcd44780_sync_read(struct lcd44780_sync *sync, unsigned int unit, unsigned int index,
			u8 *data, unsigned int length)
{
	struct lcd44780_shadow *shadow = &sync->shadow[unit];

	/* The chip fetches a byte only when its address is set, or the last was read. */
	shadow->address |= LCD44780_LOOSE;
	for (unsigned int i = 0; i < length; i++, index++) {
		seek(sync, unit, address_of(sync, index));
		send_plans(sync);
		data[i] = lcd44780_receive(sync->ctl, unit, true);
		shadow->address = address_after(sync, index);
	}
	add(sync, unit, LCD44780_CHECK | shadow->address);
	send_plans(sync);
}
