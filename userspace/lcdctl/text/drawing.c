// SPDX-License-Identifier: GPL-2.0-only
/* A glyph as people write it: art, numbers, or a list pasted from Python or an Arduino sketch. */

#include <ctype.h>

#include "text.h"
#include "unicode.h"

#define DOT_MARKS	"#*Xx@Oo1"
#define MARKS		DOT_MARKS "._-0"
#define HEX_LETTERS	"abcdefABCDEF"
#define HEX_DIGITS	"0123456789" HEX_LETTERS
#define BRACKETS	"{}[]()="
#define SEPARATORS	BRACKETS "\n ,;|\"'\\"
#define MAX_TEXT	0x10000
#define TOO_WIDE	"wider than five dots; hex goes up to 1f, and decimal, in [brackets], to 31"

/* What a word is, unless it gives its dots by itself. */
#define BARE_NUMBER	(-1)
#define NO_ROW		(-2)

/* A stretch of the text. */
struct list {
	const char *start, *end;
	unsigned int rows, others;	/* counts of its words */
	bool letters, padded;		/* a bare number has a to f; it is like 04 or 1111 */
	bool single, marked;		/* one has a single digit; a row is not bare */
};

#define for_each_word(word, len, list) \
	for (word = (list)->start; word += strspn(word, SEPARATORS), \
	     len = strcspn(word, SEPARATORS), word < (list)->end; word += len)

static long dots_of(const char *word, size_t len, bool source)
{
	long dots = 0;

	if (len == DOT_COLS && strspn(word, MARKS) == len) {
		while (len--)
			dots = dots << 1 | !!strchr(DOT_MARKS, *word++);
		return dots;
	}
	if (len > 2 && !strncasecmp(word, "0x", 2) && strspn(word + 2, HEX_DIGITS) == len - 2)
		return strtol(word, NULL, 16);
	if (len == 3 && *word == 'x' && strspn(word + 1, HEX_DIGITS) == 2)
		return strtol(word + 1, NULL, 16);
	/* Outside a program, 0b01 is two rows of hex. */
	if (len > 2 && (len % 2 || (source && len <= 10)) && !strncasecmp(word, "0b", 2) &&
	    strspn(word + 2, "01") == len - 2)
		return strtol(word + 2, NULL, 2);
	if (len > 1 && *word == 'B' && strspn(word + 1, "01") == len - 1)
		return strtol(word + 1, NULL, 2);
	return (len == 1 || len % 2 == 0) && strspn(word, HEX_DIGITS) == len ? BARE_NUMBER : NO_ROW;
}

static struct list survey(const char *start, const char *end, bool source)
{
	struct list list = { start, end };
	const char *word;
	size_t len;

	for_each_word(word, len, &list) {
		long dots = dots_of(word, len, source);
		bool bare = dots == BARE_NUMBER;

		list.rows += dots != NO_ROW;
		list.others += dots == NO_ROW;
		list.marked |= dots >= 0;
		list.letters |= bare && strcspn(word, HEX_LETTERS) < len;
		list.padded |= bare && (len > 2 || (len == 2 && *word == '0'));
		list.single |= bare && len == 1;
	}
	return list;
}

/* In a program, the rows are the longest list of numbers between two brackets. */
static struct list find_rows(const char *text, const char *name, bool source)
{
	struct list best = survey(text, strchr(text, '\0'), source);

	if (!best.others && !strchr(text, '='))
		return best;

	best.rows = 0;
	for (const char *at = text; *at; at += strspn(at, BRACKETS)) {
		struct list list = survey(at, at + strcspn(at, BRACKETS), source);

		if (min(list.rows, best.rows) >= LCD44780_GLYPH_ROWS - 1 && !list.others)
			fail("there are several glyphs in %s; give one", name);
		/* A slip in the list must not hand the win to a list of pins. */
		if (list.rows + !!list.others > best.rows + !!best.others)
			best = list;
		at = list.end;
	}
	return best;
}

/* Blanks out comments, and the b of Python's b"\x1f". Among commas, # may begin a comment. */
static void strip_comments(char *text)
{
	bool listed = strpbrk(text, ",=");

	while (*text) {
		size_t marks = strspn(text, MARKS);
		char *end = text;

		if (!strncmp(text, "/*", 2) && strstr(text + 2, "*/"))
			end = strstr(text + 2, "*/") + 2;
		else if (!strncmp(text, "//", 2) ||
			 (listed && *text == '#' && (marks == 1 || isalpha(text[marks]))))
			end = strchrnul(text, '\n');
		else if (*text == 'b' && text[1] && !strncmp(text + 2, "\\x", 2))
			end++;
		else
			text += marks ?: 1;
		for (; text < end; text++)
			*text = *text == '\n' ? '\n' : ' ';
	}
}

/* With plain marks for those that a word processor or an artist may have put. */
static void read_all(struct input *in, char *text)
{
	struct line line;
	size_t used = 0;

	while (input_line(in, &line) && !in->damaged) {
		if (line.cut || used + line.count + 1 >= MAX_TEXT)
			fail("%s is too long for a glyph", in->name);
		for (const u32 *ch = line.cells; ch < line.cells + line.count; ch++)
			text[used++] = *ch == L'█' ? '#' :
				       *ch < 0x80 ? *ch : lcd44780_nearest_ascii(*ch) ?: '?';
		text[used++] = '\n';
	}
	if (in->damaged)
		exit(EXIT_FAILURE);
}

static void refuse(struct input *in, const char *text, const char *word, const char *reason)
{
	for (in->line = 1; text < word; text++)
		in->line += *text == '\n';
	fail("%s, line %u: '%.*s' is %s", in->name, in->line,
	     (int)min(strcspn(word, SEPARATORS), 20), word, reason);
}

void read_glyph(struct input *in, u8 *rows, unsigned int height)
{
	static char text[MAX_TEXT];
	unsigned int count = 0;
	bool source, decimal;
	struct list list;
	const char *word;
	size_t len;

	read_all(in, text);
	strip_comments(text);
	source = strpbrk(text, BRACKETS);
	list = find_rows(text, in->name, source);
	decimal = !list.letters && (list.single || (!list.padded && (source || list.marked)));

	for_each_word(word, len, &list) {
		long dots = dots_of(word, len, source);
		bool bare = dots == BARE_NUMBER;

		if (dots == NO_ROW || (bare && decimal && len > 2))
			refuse(in, text, word, "no row; write five of # and . or a number");
		/* Bare hex needs no separators. */
		for (size_t i = 0; i < (bare ? len : 1); i += 2, count++) {
			if (bare)
				dots = strtol(format("%.2s", word + i), NULL, decimal ? 10 : 16);
			if (dots >> DOT_COLS)
				refuse(in, text, word, TOO_WIDE);
			if (count < height)
				rows[count] = dots;
		}
	}

	/* The last row is the cursor's, and fonts often leave it out. */
	if (count != height && count != height - 1)
		fail("a glyph has %u or %u rows, not the %u in %s", height - 1,
		     height, count, in->name);
	if (!decimal && !list.letters && !list.padded && !list.marked)
		warnx("the rows are taken as hex; for decimal, put them in [brackets]");
}
