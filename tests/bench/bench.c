// SPDX-License-Identifier: GPL-2.0-only
/*
 * Our driver and the kernel's hd44780 on the same simulated 20x4. Run by
 * tests/bench/run; Documentation/performance.md gives the method. Fails if a
 * target is missed. An argument, "speed", "refresh" or "cost", picks one table.
 */

#include <fcntl.h>
#include <glob.h>
#include <linux/lcd44780.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "rig.h"

#define ROWS		4
#define COLS		20
#define FRAMES		10
#define OSC_HZ		270000
#define I2C_HZ		100000
#define IDLE_FILE	"/sys/kernel/debug/lcd44780-testbed/idle_us"
#define MAX_CACHES	160
#define BINDS		5
#define MIB		(1024 * 1024)

/* In microseconds. A cell is 11.5 clocks, or four I2C bytes of nine bits. */
#define CHIP_CELL	(11.5e6 / OSC_HZ)
#define CHIP_ADDRESS	(10e6 / OSC_HZ)
#define I2C_CELL	(4 * 9 * 1e6 / I2C_HZ)
#define FEW_CELLS	1.5

#define PANEL(...)									\
	(&(struct rig_config){ .rows = ROWS, .cols = COLS, .osc_hz = OSC_HZ,		\
			       .i2c_hz = I2C_HZ, __VA_ARGS__ })

/* The simulated adapter runs at 100 kHz without saying so. */
#define UNSTATED(...)									\
	(&(struct rig_config){ .rows = ROWS, .cols = COLS, .osc_hz = OSC_HZ, __VA_ARGS__ })

enum load { EVERY_CELL, FEW, FEW_AFTER_FORM_FEED };
enum figure { GLASS, RETURNED, CPU, FIGURES };

/* Means for a frame, in microseconds. */
struct result {
	double us[FIGURES];
	long long clears;
	bool valid;
};

static int misses;

/* The few cells are a counter that goes up in fives: one digit changes, then two. */
static void make_frame(enum load load, int n, char rows[ROWS][COLS + 1])
{
	for (int row = 0; row < ROWS; row++) {
		for (int col = 0; col < COLS; col++)
			rows[row][col] = 'A' + (row + col + (load == EVERY_CELL ? n : 0)) % 26;
		rows[row][COLS] = '\0';
	}
	if (load != EVERY_CELL) {
		rows[1][10] = '0' + n / 2 % 10;
		rows[1][11] = '0' + n % 2 * 5;
	}
}

static double read_number(int fd)
{
	char text[32] = "";

	if (read(fd, text, sizeof(text) - 1) <= 0)
		rig_die("cannot read a counter of the kernel");
	return atof(text);
}

/* The one CPU is busy whenever it is not idle, so workers and interrupts count. */
struct stopwatch {
	int idle_fd[2];
	double idle_us;
	uint64_t start_ns;
};

static void start(struct stopwatch *watch)
{
	watch->idle_fd[0] = open(IDLE_FILE, O_RDONLY);
	watch->idle_fd[1] = open(IDLE_FILE, O_RDONLY);
	watch->idle_us = read_number(watch->idle_fd[0]);
	watch->start_ns = rig_now_ns();
}

static double elapsed_us(const struct stopwatch *watch)
{
	return (rig_now_ns() - watch->start_ns) / 1e3;
}

static double stop_cpu_us(struct stopwatch *watch)
{
	double cpu = elapsed_us(watch);

	cpu -= read_number(watch->idle_fd[1]) - watch->idle_us;
	close(watch->idle_fd[0]);
	close(watch->idle_fd[1]);
	return cpu;
}

static struct result send_frame(struct rig *rig, enum load load, int n, bool nonblock)
{
	char rows[ROWS][COLS + 1];
	struct stopwatch watch;
	struct result result;
	const char *text;
	int length;

	make_frame(load, n, rows);
	text = rig_format("%s%s\n%s\n%s\n%s\n", load == FEW_AFTER_FORM_FEED ? "\f" : "\033[H",
			  rows[0], rows[1], rows[2], rows[3]);
	length = strlen(text);
	rig_sleep_ms(20);
	rig_reset(rig);

	start(&watch);
	result.valid = write(rig->fd, text, length) == length;
	result.us[RETURNED] = elapsed_us(&watch);
	if (nonblock)
		result.valid &= !fsync(rig->fd);
	result.us[CPU] = stop_cpu_us(&watch);

	result.us[GLASS] = (rig_counter(rig, "done_ns") - watch.start_ns) / 1e3;
	result.clears = rig_counter(rig, "clears");
	result.valid &= !rig_violations(rig);
	for (int row = 0; row < ROWS; row++)
		result.valid &= !strcmp(rig_row(rig, row), rows[row]);
	return result;
}

static struct result run(struct rig *rig, enum load load, bool nonblock)
{
	struct result mean = { .valid = true };

	fcntl(rig->fd, F_SETFL, nonblock ? O_NONBLOCK : 0);
	send_frame(rig, load, 0, nonblock);
	for (int n = 1; n <= FRAMES; n++) {
		struct result frame = send_frame(rig, load, n, nonblock);

		for (int figure = 0; figure < FIGURES; figure++)
			mean.us[figure] += frame.us[figure] / FRAMES;
		mean.clears += frame.clears;
		mean.valid &= frame.valid;
	}
	return mean;
}

struct results {
	struct result all, few, fed, nonblock;
};

static struct results measure(const struct rig_config *config)
{
	struct rig *rig = rig_up(config);
	struct results results = { };

	results.all = run(rig, EVERY_CELL, false);
	results.few = run(rig, FEW, false);
	results.fed = run(rig, FEW_AFTER_FORM_FEED, false);
	if (!config->kernel_driver)
		results.nonblock = run(rig, EVERY_CELL, true);
	rig_down(rig);
	return results;
}

static const char *verdict(bool met)
{
	misses += !met;
	return met ? "" : " MISSED";
}

static void compare(const char *name, struct result theirs, struct result ours, enum figure figure,
		    double target, double limit)
{
	double ratio = theirs.us[figure] / ours.us[figure];

	if (!theirs.valid || !ours.valid || ours.clears) {
		printf("| %-42s | void: a broken rule, a wrong glass or a Clear%s\n", name,
		       verdict(false));
		return;
	}
	printf("| %-42s | %7.0f | %6.0f | %6.2fx | %6s | %7s |%s\n", name, theirs.us[figure],
	       ours.us[figure], ratio, target ? rig_format("%gx", target) : "",
	       limit ? rig_format("%.2fx", ours.us[figure] / limit) : "", verdict(ratio >= target));
}

static void speed_on_gpio(void)
{
	const double all = ROWS * COLS * CHIP_CELL, few = CHIP_ADDRESS + FEW_CELLS * CHIP_CELL;
	struct results peer = measure(PANEL(.kernel_driver = true));
	struct results plain = measure(PANEL());
	struct results at_190 = measure(PANEL(.clock_hz = 190000));
	struct results readable = measure(PANEL(.readable = true));

	compare("every cell, 4-bit GPIO", peer.all, plain.all, GLASS, 1.9, all);
	compare("the same, clock-frequency 190 kHz", peer.all, at_190.all, GLASS, 2.6, all);
	compare("the same, readable", peer.all, readable.all, GLASS, 3.2, all);
	compare("CPU: default timing", peer.all, plain.all, CPU, 8, 0);
	compare("CPU: 190 kHz", peer.all, at_190.all, CPU, 8, 0);
	compare("CPU: readable", peer.all, readable.all, CPU, 8, 0);
	compare("whole screen sent, 1-2 cells change", peer.few, plain.few, GLASS, 50, few);
	compare("the same after a form feed, with no Clear", peer.fed, plain.fed, GLASS, 70, few);
	compare("O_NONBLOCK write() returns", peer.all, plain.nonblock, RETURNED, 200, 0);
}

static void speed_on_i2c(void)
{
	const double all = ROWS * COLS * I2C_CELL, few = (1 + FEW_CELLS) * I2C_CELL;
	struct results peer = measure(PANEL(.kernel_driver = true, .bus = RIG_EXPANDER_GPIO));
	struct results gpiolib = measure(PANEL(.bus = RIG_EXPANDER_GPIO));
	struct results blind = measure(PANEL(.bus = RIG_BACKPACK));
	struct results readable = measure(PANEL(.bus = RIG_BACKPACK, .readable = true));
	struct results timed = measure(UNSTATED(.bus = RIG_BACKPACK));
	struct results timed_readable = measure(UNSTATED(.bus = RIG_BACKPACK, .readable = true));

	compare("every cell, PCF8574 through gpiolib", peer.all, gpiolib.all, GLASS, 1.6, all);
	compare("every cell, lcd44780-pcf8574, write-only", peer.all, blind.all, GLASS, 4, all);
	compare("the same, readable", peer.all, readable.all, GLASS, 4, all);
	compare("  until write() returns, checked", peer.all, readable.all, RETURNED, 0, 0);
	compare("write-only, on an adapter with no clock", peer.all, timed.all, GLASS, 4, all);
	compare("the same, readable", peer.all, timed_readable.all, GLASS, 4, all);
	compare("1-2 cells, lcd44780-pcf8574, write-only", peer.few, blind.few, GLASS, 70, few);
	compare("the same, readable", peer.few, readable.few, GLASS, 70, few);
	compare("  until write() returns, checked", peer.few, readable.few, RETURNED, 0, 0);
}

static void speed(void)
{
	printf("| %-42s | hd44780 |   ours |   ratio | target | / limit |\n", "us a frame");
	puts("|---|--:|--:|--:|--:|--:|");
	speed_on_gpio();
	speed_on_i2c();
}

static void report(const char *name, double value, const char *unit, double bound)
{
	printf("| %-58s | %8.5g %-5s | %-11s |%s\n", name, value, unit,
	       rig_format("under %g", bound), verdict(value < bound));
}

static double write_ms(struct rig *rig, int n)
{
	uint64_t start_ns = rig_now_ns();

	rig_print(rig, "\033[1;21H%c", 'a' + n % 2);
	return (rig_now_ns() - start_ns) / 1e6;
}

/* The most by which a write of one cell takes longer than on a quiet bus. */
static double longest_wait_ms(struct rig *rig)
{
	double quickest = 1e9, slowest = 0;

	rig_set_attr(rig, "refresh_interval_ms", "1000");
	for (int n = 0; rig_attr_number(rig, "refreshes") < 12; n++) {
		double ms = write_ms(rig, n);

		quickest = ms < quickest ? ms : quickest;
		slowest = ms > slowest ? ms : slowest;
		/* Uneven, so that some write comes just as each kind of slice begins. */
		usleep(1000 + n * 7919 % 9000);
	}
	return slowest - quickest;
}

static void refresh_on(const char *name, struct rig_config config)
{
	double text_ms, cursor_ms, wait_ms;
	struct rig *rig;
	bool valid;

	config.cols = 20;
	config.i2c_hz = I2C_HZ;
	config.refresh_ms = RIG_DEFAULT;
	rig = rig_up(&config);
	for (int slot = 0; slot < 8; slot++)
		rig_print(rig, "\033[LG%d1f111111111f0000;", slot);
	rig_print(rig, "\033[?781h%040d\n%025d\033[LC", 0, 0);
	if (config.rows == 4)
		rig_print(rig, "\033[3H%020d\n%010d", 0, 0);
	ioctl(rig->fd, LCD44780_SET_OFFSET, &(__u32){ 19 });

	rig_reset(rig);
	while (rig_attr_number(rig, "refreshes") < 2)
		rig_sleep_ms(1000);
	text_ms = rig_counter(rig, "text_away_ns") / 1e6;
	cursor_ms = rig_counter(rig, "cursor_away_ns") / 1e6;
	valid = !rig_counter(rig, "cell_changes") && !rig_counter(rig, "display_offs");
	wait_ms = longest_wait_ms(rig);
	valid &= !rig_violations(rig);

	printf("| %-42s | %10.1f | %11.1f | %13.1f |%s\n", name, text_ms, cursor_ms, wait_ms,
	       verdict(valid && !text_ms && cursor_ms <= 10 && wait_ms <= 10));
	rig_down(rig);
}

static void refresh(void)
{
	printf("| %-42s | text jumps | cursor away | a write waits |\n", "ms, at most");
	puts("|---|--:|--:|--:|");
	refresh_on("GPIO", (struct rig_config){ });
	refresh_on("the same, readable", (struct rig_config){ .readable = true });
	refresh_on("the default backpack, 100 kHz",
		   (struct rig_config){ .bus = RIG_BACKPACK, .readable = true });
	refresh_on("the same, 20x4",
		   (struct rig_config){ .bus = RIG_BACKPACK, .readable = true, .rows = 4 });
	refresh_on("a write-only backpack", (struct rig_config){ .bus = RIG_BACKPACK });
	refresh_on("PCF8574 through gpiolib",
		   (struct rig_config){ .bus = RIG_EXPANDER_GPIO, .compatible = "hit,hd44780" });
}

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

/* The median, since now and then a kernel worker comes or goes between two counts. */
static void memory(const char *name, const struct rig_config *config)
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
	report(name, bytes[BINDS / 2] / 1024.0, "KiB", 16);
	rig_down(rig);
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

static void cost(void)
{
	printf("| %-58s | %14s | %-11s |\n|---|--:|---|\n", "cost", "ours", "target");
	idle_cost("idle CPU, a refresh every 5 s with 8 glyphs: GPIO", PANEL());
	idle_cost("the same, readable", PANEL(.readable = true));
	idle_cost("the same, readable backpack", PANEL(.bus = RIG_BACKPACK, .readable = true));
	open_slabs();
	memory("memory for a display: GPIO", PANEL());
	memory("the same, backpack", PANEL(.bus = RIG_BACKPACK, .readable = true));
	memory_of_a_file();
	heap_use();
	big_write();
}

int main(int argc, char **argv)
{
	setlinebuf(stdout);
	if (argc < 2 || !strcmp(argv[1], "speed"))
		speed();
	putchar('\n');
	if (argc < 2 || !strcmp(argv[1], "refresh"))
		refresh();
	putchar('\n');
	if (argc < 2 || !strcmp(argv[1], "cost"))
		cost();
	return misses > 0;
}
