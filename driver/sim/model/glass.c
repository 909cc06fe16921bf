// SPDX-License-Identifier: GPL-2.0-only
/* Which memory shows where on the glass, and counts of what the eye would see change. */

#include <linux/errno.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "chip.h"
#include "glass.h"
#include "variants.h"

#define SIM_SECOND_LINE	0x40
#define SIM_GLYPH_CODES	16

/* Cells side by side on the glass that are side by side in DDRAM: a row, or half of one. */
struct sim_strip {
	u8 chip, address, row, col, width;
};

/* What a chip showed before something happened to it. */
struct sim_look {
	bool lit;
	u8 lines, shift;
	int cursor;
};

static unsigned int sim_strips(const struct sim_panel_config *config)
{
	return config->split ? 2 : config->rows;
}

static struct sim_strip sim_strip(const struct sim_panel_config *config, unsigned int i)
{
	u8 half = config->cols / 2;

	if (!config->split)
		return (struct sim_strip) { config->row_chip[i], config->row_address[i], i, 0,
					    config->cols };
	if (!i)
		return (struct sim_strip) { 0, config->row_address[0], 0, 0, half };
	return (struct sim_strip) { 0, config->row_address[0] + SIM_SECOND_LINE, 0, half,
				    config->cols - half };
}

/* The line mode that the glass was made for. */
unsigned int sim_glass_lines(const struct sim_panel_config *config)
{
	if (config->one_line)
		return 1;
	if (config->chip.three_line_pin)
		return 3;
	if (sim_variants[config->chip.model].four_lines && config->rows == 4 && config->chips == 1)
		return 4;
	return 2;
}

static u8 sim_usual_address(const struct sim_panel_config *config, unsigned int row)
{
	switch (sim_glass_lines(config)) {
	case 3:
		return row * 0x10;
	case 4:
		return row * 0x20;
	default:
		return row % 2 * SIM_SECOND_LINE + row / 2 * config->cols;
	}
}

int sim_glass_lay_out(struct sim_panel_config *config)
{
	unsigned int i, lines, rows_a_chip;

	if (!config->chips)
		config->chips = config->rows * config->cols > SIM_DDRAM_SIZE ? 2 : 1;
	if (!config->rows || config->rows > SIM_MAX_ROWS || !config->cols ||
	    config->chips > min_t(u8, config->rows, SIM_MAX_CHIPS) ||
	    (config->split && config->rows > 1))
		return -EINVAL;

	rows_a_chip = DIV_ROUND_UP(config->rows, config->chips);
	if (rows_a_chip * config->cols > SIM_DDRAM_SIZE)
		return -EINVAL;

	config->one_line = rows_a_chip == 1 && !config->split;
	config->chip.three_line_pin = config->chip.model == SIM_ST7036 && rows_a_chip == 3;
	for (i = 0; i < config->rows && !config->explicit_rows; i++) {
		config->row_chip[i] = i / rows_a_chip;
		config->row_address[i] = sim_usual_address(config, i % rows_a_chip);
	}

	lines = sim_glass_lines(config);
	for (i = 0; i < sim_strips(config); i++) {
		struct sim_strip strip = sim_strip(config, i);

		if (strip.chip >= config->chips ||
		    strip.width > sim_line_length(config->chip.model, lines) ||
		    sim_ddram_index(config->chip.model, lines, strip.address) < 0)
			return -EINVAL;
	}
	return 0;
}

/* Where a strip starts in DDRAM, or -1 if the chip is not driving its line. */
static int sim_strip_start(const struct sim_panel *panel, struct sim_strip strip)
{
	unsigned int lines = panel->chip[strip.chip].reg.lines;

	if (lines == 1 && !panel->config.one_line && strip.address >= SIM_SECOND_LINE)
		return -1;
	return sim_chip_index(&panel->chip[strip.chip], strip.address);
}

/* The cell, as row * SIM_MAX_COLS + col, that shows a byte of a chip's DDRAM; or -1. */
static int sim_locate(const struct sim_panel *panel, unsigned int n, int index)
{
	const struct sim_registers *reg = &panel->chip[n].reg;
	unsigned int i, offset, length = sim_chip_line_length(&panel->chip[n]);

	for (i = 0; index >= 0 && i < sim_strips(&panel->config); i++) {
		struct sim_strip strip = sim_strip(&panel->config, i);
		int start = sim_strip_start(panel, strip);

		if (strip.chip != n || start < 0 || start / length != index / length)
			continue;
		offset = (index - start + 2 * length - reg->shift % length) % length;
		if (offset < strip.width)
			return strip.row * SIM_MAX_COLS + strip.col + offset;
	}
	return -1;
}

/* The cursor takes a CGRAM address for one in DDRAM, as Sharp warns. */
static int sim_cursor_cell(const struct sim_panel *panel, unsigned int n)
{
	const struct sim_registers *reg = &panel->chip[n].reg;

	if (!(reg->cursor || reg->blink) || !sim_chip_lit(&panel->chip[n]))
		return -1;
	return sim_locate(panel, n, sim_chip_index(&panel->chip[n], reg->address));
}

static void sim_draw_strip(const struct sim_panel *panel, struct sim_strip strip, u8 *codes)
{
	const struct sim_chip *chip = &panel->chip[strip.chip];
	unsigned int i, length = sim_chip_line_length(chip);
	int start = sim_strip_start(panel, strip);

	if (start < 0 || !sim_chip_lit(chip))
		return;
	for (i = 0; i < strip.width; i++)
		codes[i] = chip->ddram[rounddown(start, length) +
				       (start + chip->reg.shift + i) % length];
}

void sim_panel_glass(const struct sim_panel *panel, struct sim_glass *glass)
{
	unsigned int i;

	memset(glass->code, SIM_BLANK, sizeof(glass->code));
	for (i = 0; i < sim_strips(&panel->config); i++) {
		struct sim_strip strip = sim_strip(&panel->config, i);

		sim_draw_strip(panel, strip, &glass->code[strip.row][strip.col]);
	}

	glass->cursors = 0;
	glass->cursor_row = 0;
	glass->cursor_col = 0;
	for (i = 0; i < panel->config.chips; i++) {
		int cell = sim_cursor_cell(panel, i);

		if (cell >= 0 && !glass->cursors++) {
			glass->cursor_row = cell / SIM_MAX_COLS;
			glass->cursor_col = cell % SIM_MAX_COLS;
		}
	}
}

static struct sim_look sim_look(const struct sim_panel *panel, unsigned int n)
{
	const struct sim_chip *chip = &panel->chip[n];
	int cell = sim_cursor_cell(panel, n);

	return (struct sim_look) {
		.lit = sim_chip_lit(chip),
		.lines = chip->reg.lines,
		.shift = chip->reg.shift,
		.cursor = cell < 0 ? -1 : cell << 2 | chip->reg.cursor << 1 | chip->reg.blink,
	};
}

void sim_glass_mark(struct sim_panel *panel, u64 now)
{
	unsigned int n;

	for (n = 0; n < panel->config.chips; n++) {
		struct sim_look look = sim_look(panel, n);

		panel->enable[n].cursor = (struct sim_excursion) { look.cursor, now };
		panel->enable[n].shift = (struct sim_excursion) { look.shift, now };
		panel->enable[n].wrong_lines_since = now;
	}
}

static void sim_time_excursion(struct sim_excursion *excursion, u64 now, int before, int after,
			       u64 *longest)
{
	if (before == after)
		return;
	if (before == excursion->home)
		excursion->since = now;
	else if (after == excursion->home)
		*longest = max(*longest, now - excursion->since);
}

static void sim_count_changes(struct sim_panel *panel, u64 now, unsigned int n,
			      struct sim_look before)
{
	struct sim_counters *count = &panel->count;
	struct sim_look after = sim_look(panel, n);
	u64 *since = &panel->enable[n].wrong_lines_since;

	count->display_offs += before.lit && !after.lit;
	count->shift_changes += after.lit && before.shift != after.shift;
	count->cursor_changes += before.cursor != after.cursor;
	sim_time_excursion(&panel->enable[n].cursor, now, before.cursor, after.cursor,
			   &count->cursor_away_ns);
	sim_time_excursion(&panel->enable[n].shift, now, before.shift, after.shift,
			   &count->text_away_ns);
	if (before.lines == after.lines)
		return;

	count->line_mode_changes++;
	if (before.lines == sim_glass_lines(&panel->config))
		*since = now;
	else if (after.lines == sim_glass_lines(&panel->config))
		count->wrong_lines_ns = max(count->wrong_lines_ns, now - *since);
}

static bool sim_shown(const struct sim_panel *panel, unsigned int n, int index)
{
	return sim_chip_lit(&panel->chip[n]) && sim_locate(panel, n, index) >= 0;
}

/* Codes 8 to 15 repeat 0 to 7. A tall glyph has 16 bytes, of which 11 show. */
void sim_glass_count_glyph_row(struct sim_panel *panel, unsigned int n, u8 address)
{
	const struct sim_chip *chip = &panel->chip[n];
	u8 mask = chip->reg.tall_font ? 0x06 : 0x07;
	unsigned int i;

	if (chip->reg.tall_font && address % 16 >= 11)
		return;

	for (i = 0; i < sizeof(chip->ddram); i++) {
		if (chip->ddram[i] < SIM_GLYPH_CODES && !((chip->ddram[i] ^ address / 8) & mask) &&
		    sim_shown(panel, n, i)) {
			panel->count.glyph_changes++;
			return;
		}
	}
}

/* Clear, and a faulty Home, change many cells at once. */
static void sim_execute_long(struct sim_panel *panel, struct sim_counters *count, u64 now,
			     unsigned int n, u8 byte)
{
	struct sim_chip *chip = &panel->chip[n];
	u8 old[sizeof(chip->ddram)];
	unsigned int i;

	memcpy(old, chip->ddram, sizeof(old));
	sim_chip_execute(chip, count, now, false, byte);
	for (i = 0; i < sizeof(chip->ddram); i++)
		panel->count.cell_changes += old[i] != chip->ddram[i] && sim_shown(panel, n, i);
}

void sim_glass_execute(struct sim_panel *panel, struct sim_counters *count, u64 now,
		       unsigned int n, bool rs, u8 byte)
{
	struct sim_look before = sim_look(panel, n);
	struct sim_chip *chip = &panel->chip[n];
	u8 address = chip->reg.address;

	if (!rs && byte < BIT(SIM_OP_HOME)) {
		sim_execute_long(panel, count, now, n, byte);
	} else if (sim_chip_execute(chip, count, now, rs, byte)) {
		if (chip->reg.in_cgram)
			sim_glass_count_glyph_row(panel, n, address);
		else if (sim_shown(panel, n, sim_chip_index(chip, address)))
			panel->count.cell_changes++;
	}
	sim_count_changes(panel, now, n, before);
}

void sim_glass_end_read(struct sim_panel *panel, struct sim_counters *count, u64 now,
			unsigned int n, bool rs)
{
	struct sim_look before = sim_look(panel, n);

	sim_chip_end_read(&panel->chip[n], count, now, rs);
	sim_count_changes(panel, now, n, before);
}

void sim_glass_reset(struct sim_panel *panel, u64 now)
{
	unsigned int n;

	for (n = 0; n < panel->config.chips; n++) {
		struct sim_look before = sim_look(panel, n);

		sim_chip_reset(&panel->chip[n], now);
		sim_count_changes(panel, now, n, before);
	}
}

u64 sim_panel_glass_changes(const struct sim_panel *panel)
{
	const struct sim_counters *count = &panel->count;

	return count->cell_changes + count->glyph_changes + count->cursor_changes +
	       count->shift_changes + count->display_offs;
}
