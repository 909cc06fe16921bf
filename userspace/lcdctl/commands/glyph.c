// SPDX-License-Identifier: GPL-2.0-only
/* Characters of the user's own drawing, from ASCII art or hex. */

#include "commands.h"
#include "unicode.h"

#define DOT_MARKS	"#*Xx@Oo1"
#define BLANK_MARKS	"._-0"
#define HEX_DIGITS	"0123456789abcdefABCDEF"
#define SEPARATORS	" ,;|{}[]()\"'"

struct drawing {
	struct input in;
	u8 rows[LCD44780_TALL_ROWS];
	unsigned int count;
};

static bool made_of(const char *word, const char *marks)
{
	return *word && !word[strspn(word, marks)];
}

static void add_row(struct drawing *drawing, const char *word, unsigned long dots)
{
	if (dots >> DOT_COLS)
		errx(EXIT_FAILURE, "%s, line %u: '%s' is wider than five dots; hex goes up to 1f",
		     drawing->in.name, drawing->in.line, word);
	if (drawing->count < ARRAY_SIZE(drawing->rows))
		drawing->rows[drawing->count] = dots;
	drawing->count++;
}

/* Bare hex takes two digits a row, so that a list in decimal is refused, not misread. */
static void add_word(struct drawing *drawing, const char *word)
{
	size_t len = strlen(word);
	unsigned int dots = 0;

	if (len == DOT_COLS && made_of(word, DOT_MARKS BLANK_MARKS)) {
		for (int i = 0; i < DOT_COLS; i++)
			dots = dots << 1 | !!strchr(DOT_MARKS, word[i]);
		add_row(drawing, word, dots);
	} else if (!strncasecmp(word, "0x", 2) && made_of(word + 2, HEX_DIGITS)) {
		add_row(drawing, word, strtoul(word, NULL, 16));
	} else if (!strncasecmp(word, "0b", 2) && len == 2 + DOT_COLS && made_of(word + 2, "01")) {
		add_row(drawing, word, strtoul(word + 2, NULL, 2));
	} else if (*word == 'B' && made_of(word + 1, "01")) {
		add_row(drawing, word, strtoul(word + 1, NULL, 2));
	} else if (len % 2 == 0 && made_of(word, HEX_DIGITS)) {
		for (size_t i = 0; i < len; i += 2)
			add_row(drawing, word, strtoul(format("%.2s", word + i).text, NULL, 16));
	} else {
		errx(EXIT_FAILURE, "%s, line %u: '%s' is no row; %s", drawing->in.name,
		     drawing->in.line, word, "write five of # and . or two hex digits");
	}
}

/* What a word processor or an artist may have put for a plain mark. */
static char plain_mark(u32 ch)
{
	if (ch == FULL_BLOCK)
		return '#';
	return ch < 0x80 ? ch : lcd44780_nearest_ascii(ch) ?: '?';
}

/* Glyph editors print a C array, of which only the values matter. */
static char *strip_c(char *text)
{
	char *comment = strstr(text, "//"), *size;

	if (comment)
		*comment = '\0';
	size = strchr(text, ']');
	if (size && size[1 + strspn(size + 1, " ")] == '=')
		return strchr(size, '=') + 1;
	return text;
}

static void read_drawing(struct drawing *drawing, const struct args *args)
{
	char text[LINE_CELLS + 1];
	struct line line;

	open_input(&drawing->in, args, args->operands + 1);
	while (input_line(&drawing->in, &line) && !drawing->in.damaged) {
		char *rest;

		for (size_t i = 0; i < line.count; i++)
			text[i] = plain_mark(line.cells[i]);
		text[line.count] = '\0';

		for (rest = strip_c(text); rest;) {
			const char *word = strsep(&rest, SEPARATORS);

			if (*word)
				add_word(drawing, word);
		}
	}
	if (input_close(&drawing->in))
		exit(EXIT_FAILURE);
}

static unsigned int glyph_height(const struct display *lcd)
{
	struct lcd44780_view view;

	display_ioctl(lcd, LCD44780_GET_VIEW, &view);
	return view.modes & LCD44780_MODE_TALL_FONT ? LCD44780_TALL_ROWS : LCD44780_GLYPH_ROWS;
}

static u32 parse_slot(const char *text, unsigned int height)
{
	u32 slot = parse_number("the slot", text, 0, LCD44780_GLYPHS - 1);

	if (height == LCD44780_TALL_ROWS && slot % 2)
		usage_error("the tall font has only the slots 0, 2, 4 and 6");
	return slot;
}

static void release(const struct display *lcd, char *const *words, unsigned int height)
{
	u32 slots = 0;

	for (; *words; words++) {
		if (strcmp(*words, "all"))
			slots |= 1 << parse_slot(*words, height);
		else
			slots |= height == LCD44780_TALL_ROWS ? 0x55 : 0xff;
	}
	for (u32 slot = 0; slot < LCD44780_GLYPHS; slot++)
		if (slots >> slot & 1)
			display_set(lcd, LCD44780_RELEASE_GLYPH, slot);
}

static void print_art(const struct display *lcd, u32 slot, unsigned int height)
{
	struct lcd44780_glyph glyph = { .slot = slot };

	display_ioctl(lcd, LCD44780_GET_GLYPH, &glyph);
	if (!(glyph.flags & LCD44780_GLYPH_DEFINED))
		errx(EXIT_FAILURE, "slot %u is free; to define it, give its rows or --file", slot);

	for (unsigned int row = 0; row < height; row++) {
		for (int bit = DOT_COLS - 1; bit >= 0; bit--)
			putchar(glyph.rows[row] >> bit & 1 ? '#' : '.');
		putchar('\n');
	}
}

static int run(const struct args *args)
{
	bool file = flag_text(args, "file"), releasing = flag_text(args, "release");
	bool place = flag_text(args, "row") || flag_text(args, "column");
	bool define = file || args->operand_count > 1;
	struct lcd44780_frame frame = {};
	struct drawing drawing = {};
	struct display lcd;
	unsigned int height;
	u32 slot;

	if (!args->operand_count)
		usage_error("give a slot from 0 to 7; see 'lcdctl glyph --help'");
	if (releasing && (file || place))
		usage_error("--release takes only slots");

	display_open(&lcd, args->device, define || place || releasing ? O_RDWR : O_RDONLY);
	height = glyph_height(&lcd);
	if (releasing) {
		release(&lcd, args->operands, height);
		return EXIT_SUCCESS;
	}

	slot = parse_slot(args->operands[0], height);
	if (!define && !place) {
		print_art(&lcd, slot, height);
		return EXIT_SUCCESS;
	}

	if (place) {
		frame = field_frame(&lcd, args, 1, 1);
		frame.cells[0] = LCD44780_RAW(slot);
	}
	if (define) {
		/* The last row is the cursor's, and fonts often leave it out. */
		read_drawing(&drawing, args);
		if (drawing.count != height && drawing.count != height - 1)
			errx(EXIT_FAILURE, "a glyph has %u or %u rows, not the %u in %s",
			     height - 1, height, drawing.count, drawing.in.name);
		frame.glyph_mask = (height == LCD44780_TALL_ROWS ? 3 : 1) << slot;
		memcpy((u8 *)frame.glyphs + slot * LCD44780_GLYPH_ROWS, drawing.rows, height);
	}
	display_ioctl(&lcd, LCD44780_COMMIT, &frame);
	return EXIT_SUCCESS;
}

const struct command glyph_command = {
	"glyph", "SLOT [ROW...]", "define, print or release a glyph of your own", run, ANY_NUMBER,
	.flags = FLAGS(PLACE_FLAGS, INPUT_FLAGS,
		       { 'R', "release", NULL, "give the slots, or all, back to the driver" }),
};
