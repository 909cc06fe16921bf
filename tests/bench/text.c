// SPDX-License-Identifier: GPL-2.0-only
/* What a full frame costs in a script that the ROM lacks, against one in English. */

#include <unistd.h>

#include "bench.h"

#define FRAMES		12
#define MOST_COST	2
#define MOST_IN_TURN	2.1

#define ENGLISH \
	"Now playing: the evening concert from the great hall. Tomorrow will be " \
	"cloudy, with light rain and a fresh wind from the south. "
#define RUSSIAN \
	"Сейчас в эфире вечерний концерт из " \
	"большого зала. Завтра будет облачно, " \
	"пройдёт небольшой дождь, ветер южный. "
#define GREEK \
	"Τώρα παίζει η βραδινή συναυλία από τη " \
	"μεγάλη αίθουσα. Αύριο θα έχει " \
	"συννεφιά, ψιλή βροχή και νότιο άνεμο. "

/* Copies a screenful from *@next on, going round @text. */
static size_t take_screen(char *frame, const char *text, const char **next)
{
	char *end = stpcpy(frame, "\033[H");

	for (int cell = 1; cell <= ROWS * COLS; cell++) {
		size_t length = 1;

		if (!**next)
			*next = text;
		while (((*next)[length] & 0xc0) == 0x80)
			length++;
		end = mempcpy(end, *next, length);
		*next += length;
		if (cell % COLS == 0)
			*end++ = '\n';
	}
	return end - frame;
}

/* With @odd, every other frame comes from that text. */
static struct result page_through(struct rig *rig, const char *even, const char *odd)
{
	const char *next_even = even, *next_odd = odd;
	struct result mean = { .valid = true };

	for (int n = 0; n <= FRAMES; n++) {
		char frame[4 * ROWS * COLS];
		size_t length = odd && n % 2 ? take_screen(frame, odd, &next_odd) :
					       take_screen(frame, even, &next_even);
		struct stopwatch watch;
		double cpu_us;

		rig_sleep_ms(20);
		rig_reset(rig);
		start(&watch);
		mean.valid &= write(rig->fd, frame, length) == length;
		cpu_us = stop_cpu_us(&watch);

		/* The first only replaces what was there before. */
		if (!n)
			continue;
		mean.us[CPU] += cpu_us / FRAMES;
		mean.us[GLASS] += (rig_counter(rig, "done_ns") - watch.start_ns) / 1e3 / FRAMES;
		mean.valid &= !rig_violations(rig);
		for (int row = 0; row < ROWS; row++)
			mean.valid &= !memchr(rig_row(rig, row), '?', COLS);
	}
	return mean;
}

static void compare(const char *name, struct result latin, struct result other, double target)
{
	double glass = other.us[GLASS] / latin.us[GLASS], cpu = other.us[CPU] / latin.us[CPU];
	bool met = latin.valid && other.valid && (!target || (glass <= target && cpu <= target));

	printf("| %-32s | %6.0f | %6.2fx | %6.0f | %6.2fx | %6s |%s\n", name, other.us[GLASS],
	       glass, other.us[CPU], cpu, target ? rig_format("%gx", target) : "", verdict(met));
}

static void scripts_on(const char *bus, const struct rig_config *config)
{
	struct rig *rig = rig_up(config);
	struct result latin = page_through(rig, ENGLISH, NULL);

	compare(rig_format("%s: English", bus), latin, latin, 0);
	compare("Russian", latin, page_through(rig, RUSSIAN, NULL), MOST_COST);
	compare("Greek", latin, page_through(rig, GREEK, NULL), MOST_COST);
	compare("both in turn: every slot changes", latin, page_through(rig, RUSSIAN, GREEK),
		MOST_IN_TURN);
	rig_down(rig);
}

void scripts(void)
{
	printf("| %-32s |  glass |   ratio |    CPU |   ratio | target |\n", "us a frame");
	puts("|---|--:|--:|--:|--:|--:|");
	scripts_on("4-bit GPIO", PANEL());
	scripts_on("backpack", PANEL(.bus = RIG_BACKPACK));
}
