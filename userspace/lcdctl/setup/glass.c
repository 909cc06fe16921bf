// SPDX-License-Identifier: GPL-2.0-only
/* Settles what no bus can tell, by drawing on the glass and asking what is seen. */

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
#define RULER		"...4...8..12..16..20..24..28..32..36..40"
#define SECOND_LINE	"...split................................"

static struct lcd44780_frame open_glass(struct display *lcd, const struct plan *plan)
{
	struct string path = plan_node(plan);

	if (!*path.text)
		errx(EXIT_FAILURE, "the display has gone");
	display_open(lcd, path.text, O_RDWR);
	return (struct lcd44780_frame) { .height = lcd->info.rows, .width = lcd->info.cols };
}

static void show_frame(struct display *lcd, struct lcd44780_frame *frame)
{
	display_send(lcd, LCD44780_COMMIT, frame);
	close(lcd->fd);
}

static void put_text(struct lcd44780_frame *frame, unsigned int row, const char *text)
{
	u32 cells[LCD44780_MAX_CELLS];
	size_t count;

	for (count = 0; text[count] && count < frame->width; count++)
		cells[count] = text[count];
	frame_put(frame, row, cells, count, ALIGN_LEFT);
}

static void show_lines(const struct plan *plan, const char *first, const char *others)
{
	struct display lcd;
	struct lcd44780_frame frame = open_glass(&lcd, plan);

	for (unsigned int row = 0; row < frame.height; row++)
		put_text(&frame, row, row ? others : first);
	show_frame(&lcd, &frame);
}

static void show_row_ends(const struct plan *plan)
{
	struct lcd44780_frame frame;
	struct display lcd;

	open_glass(&lcd, plan);
	frame = display_row_ends(&lcd);
	show_frame(&lcd, &frame);
}

void greet(const struct plan *plan)
{
	show_lines(plan, "Ready", "");
}

/* While the size is unknown, the display is as large as the chip's memory. */
static bool show_ruler(const struct plan *plan)
{
	struct plan trial = *plan;

	if (plan->rows == UNSET) {
		trial.cols = LINE_COLS;
		trial.rows = has_pin(&plan->pins, PIN_EN2) ? 4 : 2;
		trial.split = UNSET;
	}
	if (!live_start(&trial))
		return false;
	show_lines(plan, RULER, SECOND_LINE);
	return true;
}

static void settle_light(struct plan *plan)
{
	if (confirm(true, "Is the backlight on?"))
		return;

	plan->light_active_low = !plan->light_active_low;
	if (show_ruler(plan) && confirm(true, "Is the backlight on now?"))
		return;

	puts("Then it has none, or its jumper is off.");
	plan->light_active_low = !plan->light_active_low;
	show_ruler(plan);
}

static void settle_contrast(struct plan *plan)
{
	struct display lcd;

	open_glass(&lcd, plan);
	for (;;) {
		int level = display_get(&lcd, LCD44780_GET_CONTRAST);
		struct string keys = ask("Contrast is %d. + darkens, - lightens. [keep]", level);

		if (!*keys.text)
			break;
		for (const char *key = keys.text; *key; key++)
			level += *key == '+' ? CONTRAST_STEP : *key == '-' ? -CONTRAST_STEP : 0;
		plan->contrast = clamp(level, 0, lcd.info.max_contrast);
		display_set(&lcd, LCD44780_SET_CONTRAST, plan->contrast);
	}
	close(lcd.fd);
}

static void ask_size(struct plan *plan)
{
	for (;;) {
		struct string end = ask("What ends the top row: a number, or 'split'? [%d]",
					USUAL_COLS);

		plan->split = !strcmp(end.text, "split");
		if (plan->split) {
			plan_set(plan, "size", "16x1");
			return;
		}
		if (!*end.text)
			end = format("%d", USUAL_COLS);
		if (!plan_set(plan, "size", format("%sx1", end.text).text))
			break;
	}
	plan->rows = ask_number("How many rows does the glass have?", 1, MAX_ROWS, USUAL_ROWS);
}

static bool settle_size(struct plan *plan, bool adjusts_contrast)
{
	for (;;) {
		ask_size(plan);
		if (live_start(plan)) {
			show_row_ends(plan);
			/* The glass's voltage depends on the number of lines. */
			if (adjusts_contrast && plan->rows != USUAL_ROWS)
				settle_contrast(plan);
			if (confirm(true, ROW_ENDS_QUESTION))
				return true;
		}
		plan->rows = UNSET;
		if (!show_ruler(plan))
			return false;
	}
}

/* Only the glass can tell a 16x1 in two halves from one in one piece. */
static bool settle_split(struct plan *plan)
{
	plan->split = false;
	show_row_ends(plan);
	if (confirm(true, "Is there a > in the last cell?"))
		return true;
	plan->split = true;
	return live_start(plan);
}

static void settle_rom(struct plan *plan)
{
	const struct lcd44780_rom *const *roms = plan_chip(plan)->roms;
	struct display lcd;
	struct lcd44780_frame frame = open_glass(&lcd, plan);
	size_t shown = min(ROM_SAMPLES, frame.width);
	u32 cells[ROM_SAMPLES];
	int count, choice;

	for (size_t i = 0; i < shown; i++)
		cells[i] = LCD44780_RAW(TELLTALE_CODE + i);
	for (unsigned int row = 0; row < frame.height; row++)
		frame_put(&frame, row, cells, row ? 0 : shown, ALIGN_LEFT);
	show_frame(&lcd, &frame);

	for (count = 0; roms[count]; count++) {
		printf("%4d  ", count + 1);
		for (size_t i = 0; i < shown; i++)
			put_char(stdout, roms[count]->chars[TELLTALE_CODE + i] ?: ' ');
		printf("  %s\n", roms[count]->name);
	}
	choice = ask_number("Which is most like the glass?", 1, count, 1);
	plan->rom = format("%s", roms[choice - 1]->name);
}

static void ask_supply(struct plan *plan)
{
	/* It has no default: the booster that 3.3 V needs would overdrive the glass at 5 V. */
	while (plan_needs_vdd(plan) && plan->five_volts == UNSET)
		plan_set(plan, "vdd", ask("Is the module's supply 3.3 or 5 volts? [3.3/5]").text);
}

void assume_the_rest(struct plan *plan)
{
	if (plan_needs_vdd(plan) && plan->five_volts == UNSET)
		usage_error("%s must be told its supply: --vdd 3.3 or --vdd 5",
			    plan_title(plan).text);

	if (plan->rows == UNSET) {
		plan->cols = has_pin(&plan->pins, PIN_EN2) ? LINE_COLS : USUAL_COLS;
		plan->rows = has_pin(&plan->pins, PIN_EN2) ? 4 : plan->split == 1 ? 1 : USUAL_ROWS;
		printf("Taking it for a %dx%d; --size says otherwise.\n", plan->cols, plan->rows);
	}
	/* Most 16x1 panels are split. */
	if (plan->split == UNSET && plan->cols == USUAL_COLS && plan->rows == 1)
		plan->split = plan_chip(plan)->rom_is_fixed;
}

static bool is_seen(struct plan *plan, bool doubts_light, bool adjusts_contrast)
{
	if (!show_ruler(plan))
		return false;
	if (doubts_light)
		settle_light(plan);

	if (adjusts_contrast)
		settle_contrast(plan);
	else if (plan_chip(plan)->parallel && plan_chip(plan)->rom_is_fixed)
		puts("If the glass is blank or all blocks, turn the contrast potentiometer.");
	return confirm(true, "Does the top row begin with %.8s?", RULER);
}

static bool settle_on_glass(struct plan *plan, bool doubts_light)
{
	bool adjusts_contrast = plan_chip(plan)->needs_vdd && plan->contrast == UNSET;
	bool settled;

	settled = is_seen(plan, doubts_light, adjusts_contrast);
	if (settled && plan->rows == UNSET)
		settled = settle_size(plan, adjusts_contrast);
	else if (settled && plan->split == UNSET && plan->rows == 1 && !(plan->cols % 2))
		settled = settle_split(plan);

	if (settled && plan_chip(plan)->rom_is_fixed && !*plan->rom.text) {
		settle_rom(plan);
		settled = live_start(plan);
	}
	if (!settled)
		live_stop(plan);
	return settled;
}

bool try_plan(struct plan *plan, const struct options *options, bool doubts_light)
{
	if (plan->rows == UNSET && plan->type->size)
		plan_set(plan, "size", plan->type->size);
	plan_check_or_exit(plan);

	if (options->may_ask)
		ask_supply(plan);
	if (options->may_ask && live_is_possible(plan))
		return settle_on_glass(plan, doubts_light);
	assume_the_rest(plan);
	return !live_is_possible(plan) || live_start(plan);
}
