// SPDX-License-Identifier: GPL-2.0-only
/* The chip's own shift would move every row, so this redraws one instead. */

#include <wchar.h>

#include "commands.h"
#include "pattern.h"

#define GAP		3
#define USUAL_SPEED	3

struct marquee {
	struct display *lcd;
	struct lcd44780_frame frame;
	struct input in;
	struct line ribbon;	/* in visual order */
	bool leftward;
	bool stands;		/* it fits, and need not move */
	size_t start, period;	/* in cells; @period is 0 until there is a text */
	int rounds;		/* still to go, or UNSET */
};

/* Text that is read leftward starts at the right edge, and moves the other way. */
static void put_window(struct marquee *m)
{
	for (size_t n = 0; n < m->frame.width; n++) {
		size_t i = (m->start + n) % m->period;
		u32 ch = ' ';

		if (i < m->ribbon.count)
			ch = m->ribbon.cells[m->leftward ? m->ribbon.count - 1 - i : i];
		m->frame.cells[m->leftward ? m->frame.width - 1 - n : n] = ch;
	}
}

/* The slots that neither the user's glyphs nor the text outside the field take. */
static int slots_left(const struct marquee *m)
{
	unsigned int first = m->frame.origin.row * m->lcd->info.cols + m->frame.origin.col;
	struct lcd44780_view view = display_view(m->lcd);
	u8 taken = ~spare_slots(m->lcd);

	for (unsigned int i = 0; i < m->lcd->info.rows * m->lcd->info.cols; i++)
		if (view.codes[i] < LCD44780_GLYPHS && (i < first || i >= first + m->frame.width))
			taken |= BIT(view.codes[i]);
	return LCD44780_GLYPHS - __builtin_popcount(taken);
}

/* The driver sees only a window, and would go over to capitals in mid-scroll. */
static bool needs_capitals(const struct marquee *m)
{
	const u32 *cells = m->ribbon.cells;
	int left = slots_left(m);
	u32 idle_ms;

	for (size_t i = 0; i < m->ribbon.count && left >= 0; i++)
		left -= lcd44780_rom_code(display_rom(m->lcd), cells[i]) < 0 &&
			lcd44780_pattern(cells[i]) && !wmemchr((const wchar_t *)cells, cells[i], i);
	/* A driver from before that request would refuse the flag. */
	return left < 0 && !ioctl(m->lcd->fd, LCD44780_GET_LIGHT_IDLE, &idle_ms);
}

static void draw(struct marquee *m)
{
	if (m->stands)
		frame_put(&m->frame, 0, m->ribbon.cells, m->ribbon.count,
			  line_alignment(m->leftward));
	else
		put_window(m);
	display_send(m->lcd, &m->frame);
	m->in.wake_at = m->rounds ? now_ms() + 1000 / flag_number("speed", USUAL_SPEED) : 0;
}

static void step(struct input *in)
{
	struct marquee *m = container_of(in, struct marquee, in);

	m->start = (m->start + 1) % m->period;
	if (!m->start && m->rounds != UNSET)
		m->rounds--;
	draw(m);
}

/* A loop that polls a player repeats its title, which must not start again each time. */
static void replace_text(struct marquee *m, struct line *text)
{
	bool leftward = bidi_is_leftward(text), fits = text->count <= m->frame.width;

	bidi_reorder(text->cells, text->count, leftward);
	if (!m->period || text->count != m->ribbon.count ||
	    memcmp(text->cells, m->ribbon.cells, text->count * sizeof(*text->cells))) {
		m->ribbon = *text;
		m->leftward = leftward;
		m->start = 0;
		m->period = max(text->count + GAP, m->frame.width);
		m->stands = fits && (flag_text("still") || flag_text("follow"));
		m->frame.flags = !m->stands && needs_capitals(m) ? LCD44780_FRAME_CAPITALS : 0;
		m->rounds = m->stands ? 0 : flag_number("count", UNSET);
	} else if (m->rounds) {
		return;
	}
	draw(m);
}

static void follow_lines(struct marquee *m)
{
	struct line line;

	while (read_text(&m->in, &line, m->lcd))
		replace_text(m, &line);
	/* The last line is seen to its end, but does not outlive its writer for long. */
	if (m->rounds == UNSET)
		m->rounds = 1;
}

static void join_lines(struct marquee *m)
{
	struct line all = {}, line;

	while (read_text(&m->in, &line, m->lcd)) {
		if (all.count && line.count)
			line_add(&all, ' ');
		for (size_t i = 0; i < line.count; i++)
			line_add(&all, line.cells[i]);
		if (line.cut || all.cut)
			fail("a marquee holds %d characters; shorten %s", LINE_CELLS, m->in.name);
	}
	replace_text(m, &all);
}

static int run(void)
{
	struct marquee m = { .lcd = open_display(true) };

	m.frame = field_frame(m.lcd, 1, UNSET);
	input_open(&m.in, args.operands);
	m.in.wake = step;

	if (flag_text("follow"))
		follow_lines(&m);
	else
		join_lines(&m);
	input_wait(&m.in, -1);
	return m.in.damaged || m.lcd->failing;
}

const struct command marquee_command = {
	"marquee", "[TEXT...]", "scroll text along one row", run, ANY_NUMBER,
	.flags = FLAGS(FIELD_FLAGS, ALIGN_FLAG, ASCII_FLAG, INPUT_FLAGS,
		       { 's', "speed", "N", "columns a second (default 3)", 1, 100 },
		       { 'n', "count", "N", "stop after N rounds", 1, INT_MAX },
		       { 0, "still", NULL, "text that fits stands still" },
		       { 'F', "follow", NULL, "each line replaces the text; implies --still" }),
};
