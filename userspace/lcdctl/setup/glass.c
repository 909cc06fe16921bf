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

#define TOO_FAINT	"turn the contrast trimmer slowly from end to end, and give a 5 V panel " \
			"5 V, since on 3.3 V it shows next to nothing"

static struct lcd44780_frame open_glass(struct display *lcd, const struct plan *plan)
{
	struct string display = plan_display(plan);

	if (!*display.text)
		errx(EXIT_FAILURE, "the display has gone; plug its adapter in, and try again");
	display_open(lcd, node_of(display.text).text, O_RDWR);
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
static void show_ruler(const struct plan *plan)
{
	struct plan trial = *plan;

	if (plan->rows == UNSET) {
		trial.cols = LINE_COLS;
		trial.rows = has_pin(&plan->pins, PIN_EN2) ? 4 : 2;
		trial.split = UNSET;
	}
	live_start_or_exit(&trial);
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

static void settle_size(struct plan *plan, bool adjusts_contrast)
{
	for (;;) {
		struct string cause;

		ask_size(plan);
		cause = live_start(plan);
		if (*cause.text) {
			warnx("%s", cause.text);
		} else {
			show_row_ends(plan);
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
	show_row_ends(plan);
	plan->split = !confirm(true, "Is there a > in the last cell?");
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

/* Whether the driver has read back from the panel what it wrote. */
static bool panel_has_answered(const struct plan *plan)
{
	return plan->readable == 1 && !find_fault(plan_display(plan).text);
}

static bool miss_on_glass(const struct plan *plan)
{
	const char *cure = "the manual's table of panels has its --type, and a board's --rgb";

	if (panel_has_answered(plan))
		return miss(NOT_SEEN, format("the panel answers, but its text cannot be seen"),
			    TOO_FAINT);
	if (plan->type->link != LINK_I2C)
		cure = "check the wires, then the contrast";
	else if (plan->type->ports)
		cure = TOO_FAINT "; if it shows only blocks, give its --pins";
	return miss(NOT_SEEN, format("no text was seen on %s", plan_title(plan).text), cure);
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

	while (!confirm(true, "Does the top row begin with %.8s?", RULER)) {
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
	if (plan_chip(plan)->rom_is_fixed && !*plan->rom.text)
		settle_rom(plan);
	live_start_or_exit(plan);
	return true;
}

void check_ready(const struct plan *plan)
{
	check_files_writable(plan);
	if (!dry_run && !(plan->type && plan->type->link == LINK_SPI) && *reach_configfs().text)
		errx(EXIT_FAILURE, "%s", reach_configfs().text);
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
	if (live_is_possible(plan))
		live_start_or_exit(plan);
	return true;
}
