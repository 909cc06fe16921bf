// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends the difference between the image and what the controllers hold.
 *
 * An update is a list of phases. Each phase plans words for every controller,
 * and the plans go out in turns, so that one controller is written while the
 * other is busy.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "instructions.h"
#include "shadow.h"

#define UNKNOWN		0x100
#define NO_ADDRESS	0
#define BYTES_PER_PLAN	40
#define CURSOR_BITS	(HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK)

typedef void (*phase_fn)(struct lcd44780_shadow *shadow, unsigned int ctl);

static u8 wanted(const struct lcd44780_shadow *shadow, unsigned int ctl, unsigned int index)
{
	if (index >= LCD44780_CGRAM_START)
		return shadow->image->cgram[index - LCD44780_CGRAM_START];
	return shadow->image->ddram[ctl * LCD44780_DDRAM_SIZE + index];
}

static bool differs(const struct lcd44780_shadow *shadow, unsigned int ctl, unsigned int index)
{
	if (index >= LCD44780_CGRAM_START &&
	    !lcd44780_image_uses_glyph_row(shadow->image, index - LCD44780_CGRAM_START))
		return false;
	return shadow->controllers[ctl].ram[index] != wanted(shadow, ctl, index);
}

static bool any_differs(const struct lcd44780_shadow *shadow, unsigned int ctl, unsigned int start,
			unsigned int end)
{
	for (unsigned int index = start; index < end; index++)
		if (differs(shadow, ctl, index))
			return true;
	return false;
}

static u16 address_of(const struct lcd44780_shadow *shadow, unsigned int index)
{
	if (index >= LCD44780_CGRAM_START)
		return HD44780_CGRAM | (index - LCD44780_CGRAM_START);
	return HD44780_DDRAM | lcd44780_lines_address(&shadow->image->lines, index);
}

/*
 * Where an access to @index leaves the address counter. At the end of a line
 * an HD44780 jumps to the next, but a WS0010 and some clones count straight on.
 */
static u16 address_after(const struct lcd44780_shadow *shadow, unsigned int index)
{
	u16 next = address_of(shadow, index) + 1;

	if (index == LCD44780_RAM_SIZE - 1)
		return LCD44780_LOOSE | HD44780_CGRAM;
	if (index < LCD44780_CGRAM_START && (index + 1) % shadow->image->lines.length == 0)
		return LCD44780_LOOSE | next;
	return next;
}

static void add(struct lcd44780_shadow *shadow, unsigned int ctl, u16 word)
{
	struct lcd44780_controller *controller = &shadow->controllers[ctl];

	/*
	 * A reset leaves a controller in 8-bit mode. On a 4-bit bus every later
	 * check fails, but on an 8-bit bus the first write would hide the evidence.
	 */
	if (!controller->touched && controller->address != NO_ADDRESS &&
	    shadow->link->bus->kind == LCD44780_BUS_8BIT)
		controller->plan[controller->plan_length++] = LCD44780_CHECK | controller->address;

	controller->plan[controller->plan_length++] = word;
	controller->touched = true;
	controller->unchecked = !(word & LCD44780_CHECK);
	controller->fetched = false;
}

/* A lost or doubled byte shows in the address counter only until that is next set. */
static void plan_check(struct lcd44780_shadow *shadow, unsigned int ctl)
{
	const struct lcd44780_controller *controller = &shadow->controllers[ctl];

	if (controller->unchecked && controller->address != NO_ADDRESS)
		add(shadow, ctl, LCD44780_CHECK | controller->address);
}

static void seek(struct lcd44780_shadow *shadow, unsigned int ctl, u16 address)
{
	if (shadow->controllers[ctl].address == address)
		return;

	plan_check(shadow, ctl);
	add(shadow, ctl, address);
	shadow->controllers[ctl].address = address;
}

/* The loss of an instruction leaves no trace, so check first that the controller is not busy. */
static void instruct(struct lcd44780_shadow *shadow, unsigned int ctl, u8 instruction)
{
	plan_check(shadow, ctl);
	add(shadow, ctl, instruction);
}

static void store(struct lcd44780_shadow *shadow, unsigned int ctl, unsigned int index)
{
	struct lcd44780_controller *controller = &shadow->controllers[ctl];

	seek(shadow, ctl, address_of(shadow, index));
	controller->ram[index] = wanted(shadow, ctl, index);
	add(shadow, ctl, LCD44780_DATA | controller->ram[index]);
	controller->address = address_after(shadow, index);
}

static void store_differences(struct lcd44780_shadow *shadow, unsigned int ctl, unsigned int start,
			      unsigned int end)
{
	unsigned int next = UINT_MAX;

	for (unsigned int index = start; index < end; index++) {
		if (!differs(shadow, ctl, index))
			continue;

		if (index < next || index - next > shadow->link->bus->max_gap)
			next = index;
		while (next <= index)
			store(shadow, ctl, next++);
	}
}

static void set_control(struct lcd44780_shadow *shadow, unsigned int ctl, u8 control)
{
	if (shadow->controllers[ctl].control != control)
		instruct(shadow, ctl, control);
	shadow->controllers[ctl].control = control;
}

static bool has_cursor(const struct lcd44780_shadow *shadow, unsigned int ctl)
{
	return shadow->image->cursor != LCD44780_NO_CELL &&
	       shadow->image->cursor / LCD44780_DDRAM_SIZE == ctl;
}

static u16 cursor_address(const struct lcd44780_shadow *shadow)
{
	return address_of(shadow, shadow->image->cursor % LCD44780_DDRAM_SIZE);
}

static u8 wanted_control(const struct lcd44780_shadow *shadow, unsigned int ctl)
{
	u32 modes = shadow->image->modes;
	u8 control = HD44780_CONTROL;

	if (modes & LCD44780_MODE_DISPLAY)
		control |= HD44780_CONTROL_DISPLAY;
	if ((modes & LCD44780_MODE_CURSOR) && has_cursor(shadow, ctl))
		control |= HD44780_CONTROL_CURSOR;
	if ((modes & LCD44780_MODE_BLINK) && has_cursor(shadow, ctl))
		control |= HD44780_CONTROL_BLINK;
	return control;
}

/* What goes dark does so before the work, and what lights up does so after it. */
static void plan_hide(struct lcd44780_shadow *shadow, unsigned int ctl)
{
	u8 control = shadow->controllers[ctl].control & wanted_control(shadow, ctl);

	/* The cursor follows the address counter even into CGRAM. */
	if ((control & CURSOR_BITS) &&
	    any_differs(shadow, ctl, LCD44780_CGRAM_START, LCD44780_RAM_SIZE))
		control &= ~CURSOR_BITS;
	if (control)
		set_control(shadow, ctl, control);
}

static void plan_shift(struct lcd44780_shadow *shadow, unsigned int ctl)
{
	struct lcd44780_controller *controller = &shadow->controllers[ctl];
	unsigned int period = shadow->image->lines.length;
	unsigned int left = (shadow->image->offset + period - controller->offset) % period;
	bool leftward = left <= period / 2;

	for (unsigned int count = leftward ? left : period - left; count; count--)
		instruct(shadow, ctl, leftward ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT);
	controller->offset = shadow->image->offset;
}

static void plan_cursor_address(struct lcd44780_shadow *shadow, unsigned int ctl)
{
	if (has_cursor(shadow, ctl))
		seek(shadow, ctl, cursor_address(shadow));
}

static void plan_show(struct lcd44780_shadow *shadow, unsigned int ctl)
{
	u8 control = wanted_control(shadow, ctl);

	if (control & CURSOR_BITS)
		plan_cursor_address(shadow, ctl);
	set_control(shadow, ctl, control);
}

/* An answer whose halves are equal is also what a dead bus gives, or one that is out of step. */
static void plan_proof(struct lcd44780_shadow *shadow, unsigned int ctl)
{
	u8 answer = shadow->link->answer[ctl];

	if (shadow->link->checking && shadow->controllers[ctl].touched &&
	    answer >> 4 == (answer & 0x0f))
		seek(shadow, ctl, HD44780_DDRAM | LCD44780_TELLING_ADDRESS);
}

/* A check has just told where the counter went at the end of a line. */
static void learn_address(struct lcd44780_shadow *shadow, unsigned int ctl)
{
	struct lcd44780_controller *controller = &shadow->controllers[ctl];
	u8 answer = shadow->link->answer[ctl];

	if (controller->address & HD44780_DDRAM)
		controller->address = HD44780_DDRAM | answer;
	else
		controller->address = HD44780_CGRAM | answer % LCD44780_CGRAM_SIZE;
}

static void send_plans(struct lcd44780_shadow *shadow)
{
	struct lcd44780_link *link = shadow->link;
	unsigned int longest = 0;

	for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++)
		longest = max(longest, shadow->controllers[ctl].plan_length);

	for (unsigned int i = 0; i < longest; i++)
		for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++)
			if (i < shadow->controllers[ctl].plan_length)
				lcd44780_send(link, ctl, shadow->controllers[ctl].plan[i]);

	for (unsigned int ctl = 0; ctl < link->bus->controllers; ctl++) {
		struct lcd44780_controller *controller = &shadow->controllers[ctl];

		if (link->checking && controller->plan_length && !controller->unchecked &&
		    (controller->address & LCD44780_LOOSE))
			learn_address(shadow, ctl);
		controller->plan_length = 0;
	}
}

static void run(struct lcd44780_shadow *shadow, phase_fn phase)
{
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++)
		phase(shadow, ctl);
	send_plans(shadow);
}

static void run_and_check(struct lcd44780_shadow *shadow, phase_fn phase)
{
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++) {
		phase(shadow, ctl);
		plan_check(shadow, ctl);
	}
	send_plans(shadow);
}

static void send_differences(struct lcd44780_shadow *shadow, unsigned int start, unsigned int end)
{
	for (; start < end; start += BYTES_PER_PLAN) {
		for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++)
			store_differences(shadow, ctl, start, min(start + BYTES_PER_PLAN, end));
		send_plans(shadow);
	}
}

static void send_ram(struct lcd44780_shadow *shadow)
{
	const struct lcd44780_lines *lines = &shadow->image->lines;

	if (shadow->image->used_glyphs)
		send_differences(shadow, LCD44780_CGRAM_START, LCD44780_RAM_SIZE);

	for (unsigned int i = 0; i < lines->count; i++) {
		/* Ending with the last line leaves the counter at 0, which would need a proof. */
		unsigned int line = shadow->link->checking ? lines->count - 1 - i : i;

		send_differences(shadow, line * lines->length, (line + 1) * lines->length);
	}
	run(shadow, plan_check);
}

void lcd44780_shadow_begin(struct lcd44780_shadow *shadow)
{
	lcd44780_begin(shadow->link);
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++)
		shadow->controllers[ctl].touched = false;
}

void lcd44780_shadow_update(struct lcd44780_shadow *shadow)
{
	run_and_check(shadow, plan_hide);
	send_ram(shadow);
	run_and_check(shadow, plan_shift);
	run_and_check(shadow, plan_show);
	run_and_check(shadow, plan_proof);
	/* The proof may have moved the address counter from under the cursor. */
	run_and_check(shadow, plan_show);
}

bool lcd44780_shadow_differs(const struct lcd44780_shadow *shadow)
{
	const struct lcd44780_lines *lines = &shadow->image->lines;

	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++) {
		const struct lcd44780_controller *controller = &shadow->controllers[ctl];

		if (any_differs(shadow, ctl, 0, lines->count * lines->length) ||
		    any_differs(shadow, ctl, LCD44780_CGRAM_START, LCD44780_RAM_SIZE) ||
		    controller->offset != shadow->image->offset ||
		    controller->control != wanted_control(shadow, ctl) ||
		    ((controller->control & CURSOR_BITS) &&
		     controller->address != cursor_address(shadow)))
			return true;
	}
	return false;
}

void lcd44780_shadow_forget_ram(struct lcd44780_shadow *shadow)
{
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++)
		memset16(shadow->controllers[ctl].ram, UNKNOWN, LCD44780_RAM_SIZE);
}

void lcd44780_shadow_forget_address(struct lcd44780_shadow *shadow)
{
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++) {
		shadow->controllers[ctl].address = NO_ADDRESS;
		/* No earlier check proves anything now. */
		shadow->link->answer[ctl] = 0;
	}
}

void lcd44780_shadow_forget_control(struct lcd44780_shadow *shadow)
{
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++)
		shadow->controllers[ctl].control = 0;
}

void lcd44780_shadow_note_dark(struct lcd44780_shadow *shadow)
{
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++)
		shadow->controllers[ctl].control = HD44780_CONTROL;
}

void lcd44780_shadow_note_home(struct lcd44780_shadow *shadow)
{
	lcd44780_shadow_forget_address(shadow);
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++)
		shadow->controllers[ctl].offset = 0;
}

/* Takes @bits out of the display control. If that is lost, only the cursor's jumps are seen. */
static void switch_off(struct lcd44780_shadow *shadow, u8 bits)
{
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++) {
		struct lcd44780_controller *controller = &shadow->controllers[ctl];

		if (!(controller->control & bits))
			continue;

		controller->control &= ~bits;
		add(shadow, ctl, controller->control);
		controller->unchecked = false;
	}
	send_plans(shadow);
}

void lcd44780_shadow_hide_cursor(struct lcd44780_shadow *shadow)
{
	switch_off(shadow, CURSOR_BITS);
}

void lcd44780_shadow_go_dark(struct lcd44780_shadow *shadow)
{
	switch_off(shadow, HD44780_CONTROL_DISPLAY | CURSOR_BITS);
}

void lcd44780_shadow_show(struct lcd44780_shadow *shadow)
{
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++) {
		struct lcd44780_controller *controller = &shadow->controllers[ctl];
		u8 control = wanted_control(shadow, ctl);

		if (control & CURSOR_BITS)
			plan_cursor_address(shadow, ctl);
		if (controller->control != control)
			add(shadow, ctl, control);
		controller->control = control;
	}
	send_plans(shadow);
}

void lcd44780_shadow_shift(struct lcd44780_shadow *shadow)
{
	run(shadow, plan_shift);
}

void lcd44780_shadow_place_cursor(struct lcd44780_shadow *shadow)
{
	run(shadow, plan_cursor_address);
}

void lcd44780_shadow_resend(struct lcd44780_shadow *shadow, unsigned int index)
{
	for (unsigned int ctl = 0; ctl < shadow->link->bus->controllers; ctl++)
		store(shadow, ctl, index);
	send_plans(shadow);
}

void lcd44780_shadow_check(struct lcd44780_shadow *shadow)
{
	run(shadow, plan_check);
}

void lcd44780_shadow_prove(struct lcd44780_shadow *shadow)
{
	lcd44780_shadow_check(shadow);
	run_and_check(shadow, plan_proof);
}

bool lcd44780_shadow_must_seek(const struct lcd44780_shadow *shadow, unsigned int index)
{
	return shadow->controllers[0].address != address_of(shadow, index);
}

bool lcd44780_shadow_counter_may_be_zero(const struct lcd44780_shadow *shadow, unsigned int ctl)
{
	u16 address = shadow->controllers[ctl].address;

	return address == NO_ADDRESS || address == HD44780_DDRAM || address == HD44780_CGRAM ||
	       (address & LCD44780_LOOSE);
}

u8 lcd44780_shadow_read(struct lcd44780_shadow *shadow, unsigned int ctl, unsigned int index)
{
	struct lcd44780_controller *controller = &shadow->controllers[ctl];
	u8 byte;

	/* The controller fetches a byte only when its address is set, or the last was read. */
	if (!controller->fetched || controller->address != address_of(shadow, index)) {
		plan_check(shadow, ctl);
		add(shadow, ctl, address_of(shadow, index));
		send_plans(shadow);
	}

	byte = lcd44780_read_data(shadow->link, ctl);
	controller->address = address_after(shadow, index);
	controller->unchecked = true;
	controller->fetched = true;
	return byte;
}
