// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panel's lines from user space: who holds them while the driver is bound,
 * and the manuals' own examples clocked in with no driver at all.
 *
 * The examples were transcribed by a language model from scanned text. Where a
 * digit there disagrees with the instruction table, the table wins: see "scan".
 */

#include <errno.h>
#include <glob.h>

#include <kselftest_harness.h>

#include "gpiod-lines.h"
#include "rig.h"

enum { D0, D4 = 4, RS = 8, RW, E, E2, BACKLIGHT, SUPPLY, LINES };

#define CONTROL(line) (1 << ((line) - RS))
#define BUSY_FLAG 0x80

#define EXPECT_PANEL(glass, row, col) do {					\
	EXPECT_STREQ(glass, rig_glass(panel));					\
	EXPECT_STREQ(#row "," #col, cursor());					\
} while (0)

/* Each test is a process of its own, with one panel. */
static struct rig *panel;
static struct lines *data, *control;

static const char *chip_of(struct rig *rig)
{
	const char *path;
	glob_t found;

	if (glob(rig_format("/sys/bus/platform/devices/%s/gpiochip*", rig->sim), 0, NULL, &found))
		rig_die("no GPIO chip");
	path = rig_format("/dev%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);
	return path;
}

static void power_on(struct rig *rig)
{
	panel = rig;
	rig_add_sim(rig);
	data = lines_take(chip_of(rig), RS - rig->config.width, rig->config.width);
	control = lines_take(chip_of(rig), RS, 3);
	if (!data || !control)
		rig_die("cannot take the lines: %m");
	rig_sleep_ms(15);
}

static int must(int result)
{
	if (result < 0)
		rig_die("a line failed: %m");
	return result;
}

/* One E cycle. A system call outlasts every setup and hold time. */
static int cycle(unsigned int lines, unsigned int value)
{
	must(lines_write(control, lines | CONTROL(E)));
	value = must(lines & CONTROL(RW) ? lines_read(data) : lines_write(data, value));
	must(lines_write(control, lines));
	return value;
}

static int transfer(unsigned int lines, unsigned int byte)
{
	int high;

	must(lines_write(control, lines));
	if (panel->config.width == 8)
		return cycle(lines, byte);
	high = cycle(lines, byte >> 4);
	return high << 4 | cycle(lines, byte & 0x0f);
}

static int receive(unsigned int lines)
{
	int byte;

	must(lines_input(data));
	byte = transfer(lines | CONTROL(RW), 0);
	must(lines_write(control, 0));
	must(lines_output(data, 0));
	return byte;
}

static void send(unsigned int lines, unsigned int byte)
{
	transfer(lines, byte);
	for (int polls = 0; receive(0) & BUSY_FLAG; polls++)
		if (polls == 1000)
			rig_die("busy for ever after %02x", byte);
}

static void instruct(unsigned int byte)
{
	send(0, byte);
}

static void type(const char *text)
{
	while (*text)
		send(CONTROL(RS), *text++);
}

static const char *cursor(void)
{
	if (!rig_state(panel, "cursors"))
		return "none";
	return rig_format("%lld,%lld", rig_state(panel, "cursor_row"),
			  rig_state(panel, "cursor_col"));
}

/* Numbers are the table's steps. The scan drops leading blanks. */
TEST(sharp_table_13)
{
	power_on(RIG_NEW(.rows = 1, .width = 8));
	instruct(0x30);
	EXPECT_EQ(0, rig_state(panel, "lit"));
	instruct(0x0e);		/* 3: the scan has eleven digits, a 0 too many */
	instruct(0x06);
	EXPECT_PANEL("", 0, 0);
	type("S");
	EXPECT_PANEL("S", 0, 1);
	type("H");		/* 6: the scan has 0x49, which is I */
	type("ARP LCD UNIT ");
	instruct(0x07);
	EXPECT_PANEL("SHARP LCD UNIT", 0, 15);
	type("L");
	EXPECT_PANEL("HARP LCD UNIT L", 0, 15);
	type("M171");
	EXPECT_PANEL(" LCD UNIT LM171", 0, 15);
	instruct(0x10);
	instruct(0x10);
	EXPECT_PANEL(" LCD UNIT LM171", 0, 13);
	type("6");
	EXPECT_PANEL("LCD UNIT LM161", 0, 13);
	instruct(0x1c);		/* 16: the scan's display has lost its M */
	EXPECT_PANEL(" LCD UNIT LM161", 0, 14);
	instruct(0x14);
	EXPECT_PANEL(" LCD UNIT LM161", 0, 15);
	type("5");		/* 18: likewise */
	EXPECT_PANEL("LCD UNIT LM1615", 0, 15);
	instruct(0x02);
	EXPECT_PANEL("SHARP LCD UNIT L", 0, 0);
	EXPECT_EQ(0, rig_violations(panel));
}

/* The scan has no displays here or in table 15: they follow from the "operation" column. */
TEST(sharp_table_14)
{
	power_on(RIG_NEW(.rows = 1, .split = true));
	cycle(0, 0x2);
	rig_sleep_ms(1);
	instruct(0x28);		/* 3: the scan has 0x20, but step 9 needs two lines */
	instruct(0x0e);
	instruct(0x06);		/* 5: the scan has 0x0e again */
	type("SHARP");		/* 8: the scan's first nibble of P has a 0 too many */
	EXPECT_PANEL("SHARP", 0, 5);
	instruct(0xc0);
	type("LCD ");
	EXPECT_PANEL("SHARP   LCD", 0, 12);
	instruct(0x07);
	type("U");
	EXPECT_PANEL("HARP    CD U", 0, 12);

	/* 15 to 21: what leaves the right half has to be written into the left. */
	for (int i = 0; i < 3; i++) {
		instruct(0x06);
		instruct(0x88 + i);
		send(CONTROL(RS), "LCD"[i]);
		if (!i)
			EXPECT_STREQ("HARP   LCD U", rig_glass(panel));
		instruct(0xc5 + i);
		instruct(0x07);
		send(CONTROL(RS), "NIT"[i]);
	}
	EXPECT_PANEL("P   LCD UNIT", 0, 12);
	instruct(0x02);
	EXPECT_PANEL("SHARP   LCD UNIT", 0, 0);
	EXPECT_EQ(0, rig_violations(panel));
}

TEST(sharp_table_15)
{
	power_on(RIG_NEW(.width = 8));
	instruct(0x38);
	instruct(0x0e);
	instruct(0x06);
	type("SHARP LCD UNIT ");
	instruct(0xc0);
	EXPECT_PANEL("SHARP LCD UNIT|", 1, 0);
	type("LM16255 BY SHA");	/* 9 to 11 give only the L and the A */
	instruct(0x07);
	type("R");		/* 13: the scan has 0x59, which is Y */
	EXPECT_PANEL("HARP LCD UNIT|M16255 BY SHAR", 1, 14);
	type("P");
	instruct(0x02);
	EXPECT_PANEL("SHARP LCD UNIT|LM16255 BY SHARP", 0, 0);
	EXPECT_EQ(0, rig_violations(panel));
}

TEST(lm16251_article)
{
	power_on(RIG_NEW(.width = 8));
	EXPECT_EQ(1, rig_state(panel, "lines"));
	instruct(0x38);
	instruct(0x01);
	instruct(0x0e);		/* the scan says B=1 of this, but that would be 0x0f */
	EXPECT_EQ(0, rig_state(panel, "blink"));
	instruct(0x06);
	type("DCF");
	instruct(0xc8);
	EXPECT_PANEL("DCF|", 1, 8);
	EXPECT_EQ(0x48, receive(0));
	type("\x03");
	instruct(0x59);
	type("\x15");
	EXPECT_EQ(0x15, rig_cgram(panel, 0)[3 * 8 + 1]);
	EXPECT_EQ(1, rig_counter(panel, "glyph_changes"));
	instruct(0x1c);
	instruct(0x80);		/* the scan says second from the right; it is from the left */
	EXPECT_PANEL(" DCF|         \x03", 0, 1);
	EXPECT_EQ('D', receive(CONTROL(RS)));
	rig_sleep_ms(1);
	instruct(0x02);
	EXPECT_PANEL("DCF|        \x03", 0, 0);
	EXPECT_EQ(0, rig_violations(panel));
}

TEST(faults_reach_the_lines)
{
	power_on(RIG_NEW(.width = 8));
	rig_control(panel, "gpio-errors 2");
	EXPECT_EQ(-1, lines_input(data));
	EXPECT_EQ(EIO, errno);
	EXPECT_EQ(-1, lines_read(data));
	EXPECT_EQ(0x00, receive(0));

	rig_control(panel, "rw-tied-low 1");
	EXPECT_EQ(0xff, receive(0));
	rig_control(panel, "absent 0");
	EXPECT_EQ(0x00, receive(0));
	rig_control(panel, "absent 1");
	EXPECT_EQ(0xff, receive(0));
}

/* A letter a line: free, or held as an input, an output or an active-low output. */
static const char *holdings(struct rig *rig)
{
	const char *chip = chip_of(rig);
	char letters[LINES + 1] = {};

	for (int line = 0; line < LINES; line++) {
		struct line_info info = line_info(chip, line);

		letters[line] = !info.used ? '-' : !info.output ? 'i' : info.active_low ? 'l' : 'o';
	}
	return rig_format("%s", letters);
}

TEST(the_driver_holds_its_lines_and_no_others)
{
	struct rig *rig = RIG(.rw = true);
	struct line_info enable = line_info(chip_of(rig), E);

	rig_print(rig, "mine");
	EXPECT_STREQ("----ooooooo-o-", holdings(rig));
	EXPECT_STREQ("sim0-E", enable.name);
	EXPECT_NE(NULL, strstr(enable.consumer, "enable"));
	EXPECT_EQ(NULL, lines_take(chip_of(rig), D4, 1));
	EXPECT_EQ(EBUSY, errno);
	EXPECT_EQ(0, rig_counter(rig, "rw_highs"));

	/* The node is still open, but the lines are free. */
	rig_unbind(rig);
	EXPECT_STREQ("--------------", holdings(rig));
	EXPECT_NE(NULL, lines_take(chip_of(rig), E, 1));
	enable = line_info(chip_of(rig), E);
	EXPECT_STREQ(LINES_CONSUMER, enable.consumer);
	EXPECT_EQ(-EBUSY, rig_bind(rig));
	EXPECT_STREQ("----------o---", holdings(rig));
}

TEST(removing_the_overlay_frees_every_line)
{
	struct rig *rig = RIG(.rows = 4, .cols = 40, .width = 8, .active_low = true,
			      .readable = true);

	/* The data lines are inputs only during a read. */
	EXPECT_LT(0, rig_counter(rig, "status_reads"));
	EXPECT_STREQ("lllllllllllll-", holdings(rig));
	rig_remove_display(rig);
	EXPECT_STREQ("--------------", holdings(rig));
}

TEST_HARNESS_MAIN
