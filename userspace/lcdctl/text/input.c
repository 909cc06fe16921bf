// SPDX-License-Identifier: GPL-2.0-only
/* Bytes in any encoding become lines of characters that take one cell each. */

#include <langinfo.h>
#include <poll.h>

#include "text.h"
#include "unicode.h"

#define REPLACEMENT	0xfffd
#define LONGEST_MARK	4

static size_t read_words(struct input *in, char *buf, size_t size)
{
	size_t len = 0;

	while (len < size && *in->words) {
		buf[len] = (*in->words)[in->word_offset++];
		if (!buf[len]) {
			in->word_offset = 0;
			if (!*++in->words)
				break;
			buf[len] = ' ';
		}
		len++;
	}
	return len;
}

void input_wait(struct input *in, int fd)
{
	struct pollfd source = { .fd = fd, .events = POLLIN };

	while (in->wake_at) {
		long long left = in->wake_at - now_ms();

		if (left > 0 && poll(&source, 1, left) > 0)
			return;
		in->wake_at = 0;
		in->wake(in);
	}
}

static bool read_more(struct input *in)
{
	size_t room = sizeof(in->bytes) - in->byte_count;
	char *end = in->bytes + in->byte_count;
	ssize_t len;

	/* A terminal reports Ctrl-D only once. */
	if (in->ended)
		return false;

	if (in->fd >= 0)
		input_wait(in, in->fd);
	len = in->fd < 0 ? (ssize_t)read_words(in, end, room) : read(in->fd, end, room);
	if (len < 0)
		err(EXIT_FAILURE, "cannot read %s", in->name);
	in->byte_count += len;
	in->ended = !len;
	return len;
}

static void consume(struct input *in, size_t count)
{
	in->byte_count -= count;
	memmove(in->bytes, in->bytes + count, in->byte_count);
}

/* The encoding that the first bytes of a file give away, or NULL. */
static const char *sniff(struct input *in)
{
	static const struct {
		const char *bytes;
		size_t len;
		const char *encoding;
	} marks[] = {
		{ "\xff\xfe\0\0", 4, "UTF-32LE" }, { "\0\0\xfe\xff", 4, "UTF-32BE" },
		{ "\xff\xfe", 2, "UTF-16LE" }, { "\xfe\xff", 2, "UTF-16BE" },
		{ "\xef\xbb\xbf", 3, "UTF-8" },
	};
	const char *b = in->bytes;

	/* A short line from a slow pipe must not wait for bytes that no mark needs. */
	while (in->byte_count < LONGEST_MARK && !memchr(b, '\n', in->byte_count) && read_more(in))
		;

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (in->byte_count >= marks[i].len && !memcmp(b, marks[i].bytes, marks[i].len))
			return marks[i].encoding;

	/* Without a mark, the NULs of UTF-16 fall on every other byte. */
	if (in->byte_count >= 4 && b[0] && !b[1] && b[2] && !b[3])
		return "UTF-16LE";
	if (in->byte_count >= 4 && !b[0] && b[1] && !b[2] && b[3])
		return "UTF-16BE";
	return NULL;
}

void input_open(struct input *in, char *const *words)
{
	const char *file = flag_text("file");

	*in = (struct input) { .name = "standard input", .encoding = flag_text("encoding") };
	if (*words && file)
		usage_error("give either --file or arguments, not both");
	if (*words) {
		in->name = "the arguments";
		in->words = words;
		in->fd = -1;
	} else if (file && strcmp(file, "-")) {
		in->name = file;
		in->fd = open(file, O_RDONLY | O_CLOEXEC);
		if (in->fd < 0)
			err(EXIT_FAILURE, "cannot open %s", file);
	} else if (isatty(STDIN_FILENO)) {
		warnx("reading what you type; Ctrl-D ends it");
	}

	if (!in->encoding && in->fd >= 0)
		in->encoding = sniff(in);
	if (!in->encoding)
		in->encoding = nl_langinfo(CODESET);
	if (!strcmp(in->encoding, ASCII_CODESET))
		in->encoding = "UTF-8";

	in->decoder = iconv_open("WCHAR_T", in->encoding);
	if (in->decoder == (iconv_t)-1)
		usage_error("the encoding '%s' is unknown; 'iconv -l' lists them", in->encoding);
}

static u32 skip_invalid(struct input *in)
{
	size_t unit = 1;

	if (!in->damaged)
		warnx("%s, line %u: byte 0x%02x is not %s; name the encoding, as in --encoding %s",
		      in->name, in->line, (u8)in->bytes[0], in->encoding, "CP1252");
	in->damaged = true;

	if (!strncasecmp(in->encoding, "UTF-16", 6))
		unit = 2;
	else if (!strncasecmp(in->encoding, "UTF-32", 6))
		unit = 4;
	consume(in, min(unit, in->byte_count));
	return REPLACEMENT;
}

static wint_t next_char(struct input *in)
{
	for (;;) {
		wchar_t ch;
		char *from = in->bytes, *to = (char *)&ch;
		size_t left = in->byte_count, room = sizeof(ch);
		bool invalid;

		errno = 0;
		iconv(in->decoder, &from, &left, &to, &room);
		invalid = errno == EILSEQ;
		consume(in, in->byte_count - left);

		if (!room)
			return (u32)ch > 0x10ffff ? REPLACEMENT : (u32)ch;
		if (!invalid && read_more(in))
			continue;
		if (in->byte_count)
			return skip_invalid(in);

		/* Some decoders hold a letter back in case an accent follows. */
		iconv(in->decoder, NULL, NULL, &to, &room);
		return room ? WEOF : (wint_t)ch;
	}
}

wint_t input_char(struct input *in)
{
	wint_t ch = next_char(in);

	if (in->after_cr && ch == '\n')
		ch = next_char(in);
	in->after_cr = ch == '\r';
	return ch == '\r' || ch == 0x85 || ch == 0x2028 || ch == 0x2029 ? '\n' : ch;
}

void line_add(struct line *line, u32 ch)
{
	if (line->count < LINE_CELLS)
		line->cells[line->count++] = ch;
	else
		line->cut = true;
}

static void add_char(struct line *line, u32 ch)
{
	u32 composed = line->count ? lcd44780_compose(line->cells[line->count - 1], ch) : 0;

	if (ch == '\t')
		ch = ' ';

	if (composed)
		line->cells[line->count - 1] = composed;
	else if (ch >= ' ' && ch != 0x7f && !lcd44780_is_zero_width(ch))
		line_add(line, ch);
}

bool input_line(struct input *in, struct line *line)
{
	enum emoji_state emoji = EMOJI_NONE;
	wint_t ch;

	line->count = 0;
	line->cut = false;
	in->line++;

	for (ch = input_char(in); ch != WEOF && ch != '\n';) {
		if (ch != ESC && !emoji_swallows(&emoji, ch))
			add_char(line, ch);
		ch = ch == ESC ? skip_escape(in) : input_char(in);
	}

	/* Blanks that an editor left at the end of a line would spoil its alignment. */
	while (in->fd >= 0 && line->count && line->cells[line->count - 1] == ' ')
		line->count--;
	return ch != WEOF || line->count;
}
