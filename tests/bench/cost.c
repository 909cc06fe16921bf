// SPDX-License-Identifier: GPL-2.0-only
/* CPU and memory. */

#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

#define MAX_CACHES	160
#define BINDS		5
#define MIB		(1024 * 1024)

/* Targets. A board's keys and colours are devices of the input and LED cores. */
#define DISPLAY_KIB	24
#define BOARD_KIB	40

static double cpu_over_a_minute(void)
{
	struct stopwatch watch;

	start(&watch);
	rig_sleep_ms(60000);
	return stop_cpu_us(&watch);
}

static void idle_cost(const char *name, const struct rig_config *config)
{
	struct rig *rig = rig_up(config);
	double quiet;

	send_frame(rig, EVERY_CELL, 0, false);
	for (int slot = 0; slot < 8; slot++)
		rig_print(rig, "\033[LG%d1f111111111f0000;", slot);
	quiet = cpu_over_a_minute();
	rig_set_attr(rig, "refresh_interval_ms", "5000");
	rig_set_attr(rig, "backlight_idle_ms", "30000");
	rig_sleep_ms(2500);
	report(name, (cpu_over_a_minute() - quiet) / 60e6 * 100, "%", 0.1);
	rig_down(rig);
}

struct slabs {
	long long allocations, bytes;
};

enum slab_file { ALLOC_FAST, ALLOC_SLOW, FREE_FAST, FREE_SLOW, SIZE, RECLAIMABLE, SLAB_FILES };

/* Kept open, since opening a file in sysfs allocates too. */
static int slab_fds[MAX_CACHES][SLAB_FILES], slab_caches;

static void open_slabs(void)
{
	static const char *const names[] = {
		"alloc_fastpath", "alloc_slowpath", "free_fastpath", "free_slowpath", "slab_size",
		"reclaim_account",
	};
	char link[8];
	glob_t found;

	if (glob("/sys/kernel/slab/*", 0, NULL, &found))
		rig_die("the kernel has no slab statistics");

	for (size_t i = 0; i < found.gl_pathc; i++) {
		/* Merged caches have several names, all but one of them links. */
		if (readlink(found.gl_pathv[i], link, sizeof(link)) > 0)
			continue;
		if (slab_caches == MAX_CACHES)
			rig_die("too many caches");
		for (int file = 0; file < SLAB_FILES; file++)
			slab_fds[slab_caches][file] =
				open(rig_format("%s/%s", found.gl_pathv[i], names[file]), O_RDONLY);
		slab_caches++;
	}
	globfree(&found);
}

static struct slabs count_slabs(void)
{
	struct slabs slabs = { };

	for (int cache = 0; cache < slab_caches; cache++) {
		long long n[SLAB_FILES];

		for (int file = 0; file < SLAB_FILES; file++) {
			lseek(slab_fds[cache][file], 0, SEEK_SET);
			n[file] = read_number(slab_fds[cache][file]);
		}
		slabs.allocations += n[ALLOC_FAST] + n[ALLOC_SLOW];
		/* Inodes and dentries are there because the rig looked at sysfs. */
		if (!n[RECLAIMABLE])
			slabs.bytes += n[SIZE] * (n[ALLOC_FAST] + n[ALLOC_SLOW] - n[FREE_FAST] -
						  n[FREE_SLOW]);
	}
	return slabs;
}

/* Lets deferred frees happen. The first count makes the files' buffers. */
static struct slabs settled_slabs(void)
{
	count_slabs();
	rig_sleep_ms(20000);
	return count_slabs();
}

static int ascending(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

/* In KiB. The median, since now and then a kernel worker comes or goes between two counts. */
static double memory_freed_by_unbind(const struct rig_config *config)
{
	struct rig *rig = rig_up(config);
	int bytes[BINDS];

	for (int i = 0; i < BINDS; i++) {
		close(rig->fd);
		rig->fd = -1;
		bytes[i] = settled_slabs().bytes;
		rig_unbind(rig);
		bytes[i] -= settled_slabs().bytes;
		rig_bind(rig);
	}
	qsort(bytes, BINDS, sizeof(int), ascending);
	rig_down(rig);
	return bytes[BINDS / 2] / 1024.0;
}

static void memory(const char *name, const struct rig_config *config)
{
	report(name, memory_freed_by_unbind(config), "KiB", DISPLAY_KIB);
}

static void memory_of_a_board(const char *name, enum rig_bus bus)
{
	report(name, memory_freed_by_unbind(MODULE(.bus = bus)), "KiB", BOARD_KIB);
}

static void memory_of_a_file(void)
{
	struct rig *rig = rig_up(PANEL());
	long long bytes = settled_slabs().bytes;

	close(rig->fd);
	rig->fd = -1;
	report("memory for a file open for writing", (bytes - settled_slabs().bytes) / 1024.0,
	       "KiB", 16);
	rig_down(rig);
}

static void heap_use(void)
{
	struct rig *rig = rig_up(PANEL());
	long long first = settled_slabs().allocations, before = count_slabs().allocations;
	long long by_counting = before - first;

	for (int n = 0; n < 1000; n++) {
		fcntl(rig->fd, F_SETFL, n % 2 ? O_NONBLOCK : 0);
		rig_print(rig, "\033[H%d caf\xc3\xa9", n);
	}
	report("allocations in 1000 writes", count_slabs().allocations - before - by_counting, "",
	       1);
	rig_down(rig);
}

static double big_write_us(struct rig *rig, const char *text, size_t length)
{
	struct stopwatch watch;

	start(&watch);
	if (rig_write(rig, text, length) != length)
		rig_die("a write of %zu bytes fell short", length);
	return stop_cpu_us(&watch);
}

static void big_write(void)
{
	struct rig *rig = rig_up(PANEL());
	size_t length = 100 * MIB;
	char *text = malloc(length);
	double tenth, whole;

	if (!text)
		rig_die("no memory");
	for (size_t i = 0; i < length; i++)
		text[i] = i % 21 == 20 ? '\n' : 'a' + i % 26;

	tenth = big_write_us(rig, text, length / 10);
	whole = big_write_us(rig, text, length);
	report(rig_format("CPU for a 100 MiB write (%.1f s) over that for 10 MiB", whole / 1e6),
	       whole / tenth, "x", 10.5);
	free(text);
	rig_down(rig);
}

void cost(void)
{
	printf("| %-58s | %14s | %-11s |\n|---|--:|---|\n", "cost", "ours", "target");
	idle_cost("idle CPU, a refresh every 5 s with 8 glyphs: GPIO", PANEL());
	idle_cost("the same, readable", PANEL(.readable = true));
	idle_cost("the same, readable backpack", PANEL(.bus = RIG_BACKPACK, .readable = true));
	idle_cost("the same, Adafruit's plate, whose keys wake the light",
		  MODULE(.bus = RIG_MCP23017));
	open_slabs();
	memory("memory for a display: GPIO", PANEL());
	memory("the same, backpack", PANEL(.bus = RIG_BACKPACK, .readable = true));
	memory("the same, SPI", MODULE(.bus = RIG_SPI, .chip = "st7036"));
	memory("the same, control byte", MODULE(.bus = RIG_CONTROL_BYTE, .chip = "us2066"));
	memory("the same, MCP23008", MODULE(.bus = RIG_MCP23008));
	memory("the same, 74HC595", MODULE(.bus = RIG_74HC595));
	memory("the same, MCP23017", MODULE(.bus = RIG_MCP23017, .pins = "SWEB4567--------"));
	memory("the same, MCP23S17", MODULE(.bus = RIG_MCP23S17, .pins = "SWEB4567--------"));
	memory_of_a_board("a PiFace: display and input device", RIG_MCP23S17);
	memory_of_a_board("Adafruit's plate: display, input device and LED", RIG_MCP23017);
	memory_of_a_file();
	heap_use();
	big_write();
}
