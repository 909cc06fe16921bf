// SPDX-License-Identifier: GPL-2.0-only
/* Settles what no bus can tell, by drawing on the glass and asking what is seen. */

#include <wchar.h>

#include "picture/picture.h"
#include "setup.h"

#define USUAL_COLS	16
#define USUAL_ROWS	2
#define MAX_ROWS	4
#define LINE_COLS	40
#define CONTRAST_STEP	4

/* Each ROM of a chip has other characters here. */
#define TELLTALE_CODE	0xe0
#define ROM_SAMPLES	8

/* A split 16x1 shows eight cells of each of these, side by side. */
#define RULER		L"...4...8..12..16..20..24..28..32..36..40"
#define SECOND_LINE	L"...split................................"

/* In place of a first line: the picture of display_row_ends(). */
#define ROW_ENDS	NULL

#define TOO_FAINT	"turn the contrast trimmer slowly from end to end, and give a 5 V panel " \
			"5 V, since on 3.3 V it shows next to nothing"

static struct display *open_glass(const struct plan *plan)
{
	if (!is_up(plan))
		fail("the display has gone; plug its adapter in, and try again");
	return display_open(node_of(plan_display(plan)), O_RDWR);
}

void show_lines(const struct plan *plan, const wchar_t *first, const wchar_t *others)
{
	struct display *lcd = open_glass(plan);
	struct lcd44780_frame frame = display_row_ends(lcd);

	for (unsigned int row = 0; first != ROW_ENDS && row < frame.height; row++)
		frame_put(&frame, row, (const u32 *)(row ? others : first),
			  wcslen(row ? others : first), ALIGN_LEFT);
	display_send(lcd, &frame);
	close(lcd->fd);
}

/* While the size is unknown, the display is as large as the chip's memory. */
static void show_ruler(const struct plan *plan)
{
	struct plan trial = *plan;

	if (plan->rows == UNSET) {
		trial.cols = LINE_COLS;
		trial.rows = has_pin(&plan->pins, PIN_EN2) ? 4 : 2;
		trial.split = UNSET;
	}
	fail_for(live_start(&trial));
	show_lines(plan, RULER, SECOND_LINE);
}

static void settle_light(struct plan *plan)
{
	if (confirm(true, "Is the backlight on?"))
		return;

	plan->light_active_low = !plan->light_active_low;
	show_ruler(plan);
	if (confirm(true, "Is the backlight on now?"))
		return;

	puts("Then it has none, or its jumper is off.");
	plan->light_active_low = !plan->light_active_low;
	show_ruler(plan);
}

static void settle_contrast(struct plan *plan)
{
	struct display *lcd = open_glass(plan);

	for (;;) {
		int level = display_get(lcd, LCD44780_GET_CONTRAST);
		const char *keys = ask(format("Contrast is %d. + darkens, - lightens.", level),
				       "keep");

		if (!strcmp(keys, "keep"))
			break;
		for (const char *key = keys; *key; key++)
			level += *key == '+' ? CONTRAST_STEP : *key == '-' ? -CONTRAST_STEP : 0;
		plan->contrast = clamp(level, 0, lcd->info.max_contrast);
		display_set(lcd, LCD44780_SET_CONTRAST, plan->contrast);
	}
	close(lcd->fd);
}

static void ask_size(struct plan *plan)
{
	const char *end;

	do {
		end = ask("What ends the top row: a number, or 'split'?", format("%d", USUAL_COLS));
		plan->split = !strcmp(end, "split");
	} while (plan_set(plan, "size", plan->split ? "16x1" : format("%sx1", end)));
	if (plan->split)
		return;
	plan->rows = ask_number("How many rows does the glass have?", 1, MAX_ROWS, USUAL_ROWS);
}

static void settle_size(struct plan *plan, bool adjusts_contrast)
{
	for (;;) {
		const char *cause;

		ask_size(plan);
		cause = live_start(plan);
		if (cause) {
			warnx("%s", cause);
		} else {
			show_lines(plan, ROW_ENDS, NULL);
			/* The glass's voltage depends on the number of lines. */
			if (adjusts_contrast && plan->rows != USUAL_ROWS)
				settle_contrast(plan);
			if (confirm(true, ROW_ENDS_QUESTION))
				return;
		}
		plan->rows = UNSET;
		show_ruler(plan);
	}
}

/* Only the glass can tell a 16x1 in two halves from one in one piece. */
static void settle_split(struct plan *plan)
{
	plan->split = false;
	show_lines(plan, ROW_ENDS, NULL);
	plan->split = !confirm(true, "Is there a > in the last cell?");
}

static void settle_rom(struct plan *plan)
{
	const struct lcd44780_rom *const *roms = plan_chip(plan)->roms;
	size_t shown = min(ROM_SAMPLES, plan->cols);
	wchar_t cells[ROM_SAMPLES + 1] = {};
	int count;

	for (size_t i = 0; i < shown; i++)
		cells[i] = LCD44780_RAW(TELLTALE_CODE + i);
	show_lines(plan, cells, L"");

	for (count = 0; roms[count]; count++) {
		printf("%4d  ", count + 1);
		for (size_t i = 0; i < shown; i++)
			put_char(stdout, roms[count]->chars[TELLTALE_CODE + i] ?: ' ');
		printf("  %s\n", roms[count]->name);
	}
	plan->rom = roms[ask_number("Which is most like the glass?", 1, count, 1) - 1]->name;
}

void assume_the_rest(struct plan *plan)
{
	if (lacks_vdd(plan))
		usage_error("%s must be told its supply: --vdd 3.3 or --vdd 5", plan_title(plan));

	if (plan->rows == UNSET) {
		plan->cols = has_pin(&plan->pins, PIN_EN2) ? LINE_COLS : USUAL_COLS;
		plan->rows = has_pin(&plan->pins, PIN_EN2) ? 4 : plan->split == 1 ? 1 : USUAL_ROWS;
		printf("Taking it for a %dx%d; --size says otherwise.\n", plan->cols, plan->rows);
	}
	/* Most 16x1 panels are split. */
	if (plan->split == UNSET && plan->cols == USUAL_COLS && plan->rows == 1)
		plan->split = plan_chip(plan)->rom_is_fixed;
}

/* Whether the driver has read back from the panel what it wrote. */
static bool panel_has_answered(const struct plan *plan)
{
	return plan->readable == 1 && !find_fault(plan_display(plan));
}

static bool miss_on_glass(const struct plan *plan)
{
	const char *cure = "the manual's table of panels has its --type, and a board's --rgb";

	if (panel_has_answered(plan))
		return miss(NOT_SEEN, "the panel answers, but its text cannot be seen", TOO_FAINT);
	if (plan->type->link != LINK_I2C)
		cure = "check the wires, then the contrast";
	else if (plan->type->ports)
		cure = TOO_FAINT "; if it shows only blocks, give its --pins";
	return miss(NOT_SEEN, format("no text was seen on %s", plan_title(plan)), cure);
}

static bool is_seen(struct plan *plan, bool doubts_light, bool adjusts_contrast)
{
	show_ruler(plan);
	if (doubts_light)
		settle_light(plan);

	if (adjusts_contrast)
		settle_contrast(plan);
	else if (plan_chip(plan)->parallel && plan_chip(plan)->rom_is_fixed)
		puts("If the glass is blank or all blocks, turn the contrast potentiometer.");

	while (!confirm(true, format("Does the top row begin with %.8ls?", RULER))) {
		if (!panel_has_answered(plan))
			return false;
		puts("The panel answers, so its wiring is right: " TOO_FAINT ".");
		if (!confirm(true, "Look again?"))
			return false;
	}
	return true;
}

static bool settle_on_glass(struct plan *plan, bool doubts_light)
{
	bool adjusts_contrast = plan_chip(plan)->needs_vdd && plan->contrast == UNSET;

	if (!is_seen(plan, doubts_light, adjusts_contrast)) {
		miss_on_glass(plan);
		give_up_try(plan);
		return false;
	}

	if (plan->rows == UNSET)
		settle_size(plan, adjusts_contrast);
	else if (plan->split == UNSET && plan->rows == 1 && !(plan->cols % 2))
		settle_split(plan);
	if (plan_chip(plan)->rom_is_fixed && !*plan->rom)
		settle_rom(plan);
	fail_for(live_start(plan));
	return true;
}

void check_ready(const struct plan *plan)
{
	check_files_writable(plan);
	if (!dry_run && !(plan->type && plan->type->link == LINK_SPI))
		fail_for(reach_configfs());
}

bool try_plan(struct plan *plan, bool doubts_light)
{
	if (plan->rows == UNSET && plan->type->size)
		plan_set(plan, "size", plan->type->size);
	plan_check_or_exit(plan);

	/* It has no default: the booster that 3.3 V needs would overdrive the glass at 5 V. */
	while (options.may_ask && lacks_vdd(plan))
		plan_set(plan, "vdd", ask("Is the module's supply 3.3 or 5 volts?", "3.3/5"));
	if (options.may_ask && live_is_possible(plan))
		return settle_on_glass(plan, doubts_light);
	assume_the_rest(plan);
	if (live_is_possible(plan))
		fail_for(live_start(plan));
	return true;
}
