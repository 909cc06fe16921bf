// SPDX-License-Identifier: GPL-2.0-only
/* Our driver and the kernel's hd44780 on the same 20x4. */

#include "bench.h"

/* In microseconds. A cell is 11.5 clocks, or four I2C bytes of nine bits. */
#define CHIP_CELL	(11.5e6 / OSC_HZ)
#define CHIP_ADDRESS	(10e6 / OSC_HZ)
#define I2C_CELL	(4 * 9 * 1e6 / I2C_HZ)
#define FEW_CELLS	1.5

/* The simulated adapter runs at 100 kHz without saying so. */
#define UNSTATED(...)									\
	(&(struct rig_config){ .rows = ROWS, .cols = COLS, .osc_hz = OSC_HZ, __VA_ARGS__ })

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

	compare("every cell, 4-bit GPIO", peer.all, plain.all, GLASS, 2.05, all);
	compare("the same, clock-frequency 190 kHz", peer.all, at_190.all, GLASS, 2.6, all);
	compare("the same, readable", peer.all, readable.all, GLASS, 3.4, all);
	compare("CPU: default timing", peer.all, plain.all, CPU, 8, 0);
	compare("CPU: 190 kHz", peer.all, at_190.all, CPU, 8, 0);
	compare("CPU: readable", peer.all, readable.all, CPU, 8, 0);
	compare("whole screen sent, 1-2 cells change", peer.few, plain.few, GLASS, 60, few);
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
	compare("every cell, lcd44780-pcf8574, write-only", peer.all, blind.all, GLASS, 4.1, all);
	compare("the same, readable", peer.all, readable.all, GLASS, 4, all);
	compare("  until write() returns, checked", peer.all, readable.all, RETURNED, 0, 0);
	compare("write-only, on an adapter with no clock", peer.all, timed.all, GLASS, 4, all);
	compare("the same, readable", peer.all, timed_readable.all, GLASS, 4, all);
	compare("1-2 cells, lcd44780-pcf8574, write-only", peer.few, blind.few, GLASS, 70, few);
	compare("the same, readable", peer.few, readable.few, GLASS, 70, few);
	compare("  until write() returns, checked", peer.few, readable.few, RETURNED, 0, 0);
}

void speed(void)
{
	printf("| %-42s | hd44780 |   ours |   ratio | target | / limit |\n", "us a frame");
	puts("|---|--:|--:|--:|--:|--:|");
	speed_on_gpio();
	speed_on_i2c();
}
