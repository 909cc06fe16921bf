// SPDX-License-Identifier: GPL-2.0-only
/* How much of the periodic refresh can be seen, or felt by a writer. */

#include <linux/lcd44780.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bench.h"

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

static void refresh_on(const char *name, const struct rig_config *board)
{
	struct rig_config config = *board;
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

void refresh(void)
{
	printf("| %-42s | text jumps | cursor away | a write waits |\n", "ms, at most");
	puts("|---|--:|--:|--:|");
	refresh_on("GPIO", MODULE());
	refresh_on("the same, readable", MODULE(.readable = true));
	refresh_on("the default backpack, 100 kHz", MODULE(.bus = RIG_BACKPACK, .readable = true));
	refresh_on("the same, 20x4", MODULE(.bus = RIG_BACKPACK, .readable = true, .rows = 4));
	refresh_on("a write-only backpack", MODULE(.bus = RIG_BACKPACK));
	refresh_on("PCF8574 through gpiolib",
		   MODULE(.bus = RIG_EXPANDER_GPIO, .compatible = "hit,hd44780"));
	refresh_on("MCP23008", MODULE(.bus = RIG_MCP23008));
	refresh_on("MCP23017", MODULE(.bus = RIG_MCP23017));
	refresh_on("the same, readable", MODULE(.bus = RIG_MCP23017, .readable = true));
	refresh_on("MCP23S17", MODULE(.bus = RIG_MCP23S17));
	refresh_on("74HC595", MODULE(.bus = RIG_74HC595));
	refresh_on("ST7036, SPI", MODULE(.bus = RIG_SPI, .chip = "st7036"));
	refresh_on("ST7032i, I2C", MODULE(.bus = RIG_CONTROL_BYTE, .chip = "st7032"));
	refresh_on("AiP31068, I2C", MODULE(.bus = RIG_CONTROL_BYTE, .chip = "aip31068"));
	refresh_on("US2066, I2C", MODULE(.bus = RIG_CONTROL_BYTE, .chip = "us2066"));
}
