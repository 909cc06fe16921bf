// SPDX-License-Identifier: GPL-2.0-only
/* Judges the driver by what the model holds. The image and the shadows are never asked. */

#include "bed.h"
#include "text/pattern.h"
#include "text/unicode.h"

/* Keeps the first complaint in bed->text. */
static __printf(3, 4) void must(struct bed *bed, bool condition, const char *complaint, ...)
{
	va_list args;

	if (condition || bed->text[0])
		return;

	va_start(args, complaint);
	vsnprintf(bed->text, sizeof(bed->text), complaint, args);
	va_end(args);
}

static bool is_on(const struct bed *bed, u32 mode)
{
	return bed->screen.modes & mode;
}

/* A chip in one-line mode leaves the second line of the glass dark. */
static bool is_driven(const struct bed *bed, unsigned int row, unsigned int col)
{
	const struct bed_config *config = &bed->config;

	return !is_on(bed, LCD44780_MODE_ONE_LINE) ||
	       (config->split ? col < config->cols / 2 : row % 2 == 0);
}

static bool draws(const struct bed *bed, unsigned int row, u8 code, u32 ch)
{
	const struct sim_chip *chip = &bed->sim.chip[bed->sim.config.row_chip[row]];
	const u8 *pattern = lcd44780_pattern(ch);

	if (lcd44780_rom_code(bed->renderer.rom, ch) >= 0)
		return code == lcd44780_rom_code(bed->renderer.rom, ch);
	return pattern && code < 8 && !memcmp(&chip->cgram[code * 8], pattern, 8);
}

static bool stands_for(const struct bed *bed, unsigned int row, u8 code, u32 ch)
{
	for (; ch; ch = lcd44780_stand_in(ch)) {
		if (draws(bed, row, code, ch))
			return true;
		if (lcd44780_rom_code(bed->renderer.rom, ch) >= 0)
			return false;
	}
	return code == '?';
}

static bool shows(const struct bed *bed, unsigned int row, u8 code, u32 ch)
{
	if (lcd44780_is_raw(ch))
		return code == ch - LCD44780_RAW_BASE;
	return stands_for(bed, row, code, ch) || stands_for(bed, row, code, lcd44780_capital(ch));
}

static void judge_glass(struct bed *bed)
{
	const struct lcd44780_screen *screen = &bed->screen;
	unsigned int cursor = lcd44780_canvas_cell(&bed->layout.canvas, screen->cursor.row,
						   screen->cursor.col);
	unsigned int cursors = 0;
	struct sim_glass glass;

	sim_panel_glass(&bed->sim, &glass);
	for (unsigned int row = 0; row < bed->config.rows; row++) {
		for (unsigned int col = 0; col < bed->config.cols; col++) {
			bool lit = is_on(bed, LCD44780_MODE_DISPLAY) && is_driven(bed, row, col);
			unsigned int cell = lcd44780_screen_visible(screen, row, col);
			u32 ch = lit ? screen->cells[cell] : ' ';

			must(bed, shows(bed, row, glass.code[row][col], ch),
			     "%02x for U+%04X in row %u, column %u", glass.code[row][col], ch, row,
			     col);
			if (!lit || cell != cursor ||
			    !is_on(bed, LCD44780_MODE_CURSOR | LCD44780_MODE_BLINK))
				continue;

			cursors++;
			must(bed, glass.cursor_row == row && glass.cursor_col == col,
			     "the cursor is not in row %u, column %u", row, col);
		}
	}
	must(bed, glass.cursors == cursors, "%u cursors", glass.cursors);
}

static void judge_chip(struct bed *bed, const struct sim_chip *chip)
{
	const struct sim_registers *reg = &chip->reg;

	must(bed, reg->eight_bit == bed->config.eight_bit && !chip->mid_byte, "out of step");
	must(bed, reg->increment && !reg->autoshift, "wrong entry mode");
	must(bed, (reg->lines == 1) == is_on(bed, LCD44780_MODE_ONE_LINE), "%u lines", reg->lines);
	must(bed, reg->tall_font == lcd44780_is_tall(bed->screen.modes), "wrong font");
	if (reg->cursor || reg->blink) {
		must(bed, reg->cursor == is_on(bed, LCD44780_MODE_CURSOR), "wrong underline");
		must(bed, reg->blink == is_on(bed, LCD44780_MODE_BLINK), "wrong blink");
	}

	for (unsigned int slot = 0; slot < 8; slot++)
		if (bed->screen.user_glyphs & BIT(slot))
			must(bed, !memcmp(&chip->cgram[slot * 8], bed->screen.glyphs[slot], 8),
			     "glyph %u is wrong", slot);
}

bool bed_is_shown(struct bed *bed)
{
	bed->text[0] = '\0';
	for (unsigned int n = 0; n < bed->sim.config.chips; n++)
		judge_chip(bed, &bed->sim.chip[n]);
	judge_glass(bed);
	must(bed, sim_panel_backlight(&bed->sim) == is_on(bed, LCD44780_MODE_BACKLIGHT),
	     "wrong backlight");
	must(bed, !(bed->sim.levels & (BIT(SIM_E) | BIT(SIM_E2) | BIT(SIM_RW))), "E or R/W high");
	must(bed, !bed->posted_count, "a write is still on its way");
	return !bed->text[0];
}

static void assert_no_complaint(struct bed *bed)
{
	if (bed->text[0])
		KUNIT_FAIL_AND_ABORT(bed->test, "%s %d: %s", bed->doing, bed->step, bed->text);
}

void bed_assert_shown(struct bed *bed)
{
	bed_is_shown(bed);
	assert_no_complaint(bed);
}

void bed_assert_no_violation(struct bed *bed)
{
	const struct sim_counters *count = &bed->sim.count;

	bed->text[0] = '\0';
	must(bed, !sim_panel_violations(&bed->sim),
	     "busy %llu, address %llu, setup %llu, hold %llu, pulse %llu, cycle %llu, read %llu, contention %llu, forbidden %llu",
	     count->busy_writes + count->busy_reads, count->bad_addresses + count->stale_reads,
	     count->address_setup + count->data_setup, count->hold, count->pulse_width,
	     count->cycle_time, count->early_samples, count->contention, count->forbidden);
	must(bed, bed->config.readable || !count->rw_highs, "R/W went high");
	assert_no_complaint(bed);
}

const char *bed_traffic(struct bed *bed, const char *text)
{
	struct sim_log *log = kunit_kzalloc(bed->test, sizeof(*log), GFP_KERNEL);
	int length = 0;

	KUNIT_ASSERT_NOT_NULL(bed->test, log);
	bed->sim.log = log;
	bed_write(bed, text);
	bed->sim.log = NULL;

	for (u32 i = 0; i < log->count; i++) {
		const struct sim_log_entry *entry = &log->entry[i];

		length += scnprintf(bed->text + length, sizeof(bed->text) - length, "%s%c%02x",
				    i ? " " : "", "IDid"[2 * entry->chip + entry->data],
				    entry->byte);
	}
	kunit_kfree(bed->test, log);
	return bed->text;
}
