// SPDX-License-Identifier: GPL-2.0-only
/* Modules that come with their bus: a 16x2 in which every cell changes. */

#include "bench.h"

/* In microseconds. Each row is one message: address, three bytes to place it, and 16 cells. */
#define CONTROL_BYTE_LIMIT	(2 * 20 * 9 * 1e6 / I2C_HZ)
#define SPI_TARGET		2500
#define MCP23008_SPEEDUP	4.7

/* Prints a row, and returns its figure. @most is 0 where there is no target. */
static double time_frame(const char *name, const struct rig_config *config, double most)
{
	struct rig *rig = rig_up(config);
	struct result result = run(rig, EVERY_CELL, false);
	double us = result.us[GLASS];

	printf("| %-46s | %6.0f | %7s |%s\n", name, us, most ? rig_format("%.0f", most) : "",
	       verdict(result.valid && (!most || us <= most)));
	rig_down(rig);
	return us;
}

static void with_a_control_byte(const char *name, const char *chip)
{
	struct rig_config config = { .bus = RIG_CONTROL_BYTE, .chip = chip, .i2c_hz = I2C_HZ };
	double slow = time_frame(name, &config, 1.15 * CONTROL_BYTE_LIMIT);

	config.i2c_hz = 400000;
	time_frame("the same, 400 kHz", &config, slow);
}

void modules(void)
{
	double peer;

	printf("| %-46s |   time | at most |\n|---|--:|--:|\n", "us a frame of a 16x2");
	time_frame("ST7036, SPI at 1 MHz", MODULE(.bus = RIG_SPI, .chip = "st7036"), SPI_TARGET);
	with_a_control_byte("ST7032i, I2C at 100 kHz", "st7032");
	with_a_control_byte("AiP31068, I2C at 100 kHz", "aip31068");
	with_a_control_byte("US2066, I2C at 100 kHz", "us2066");

	rig_insmod("regmap-i2c", NULL);
	rig_insmod("regmap-spi", NULL);
	rig_insmod("pinctrl-mcp23s08", NULL);
	rig_insmod("pinctrl-mcp23s08_i2c", NULL);
	peer = time_frame("the kernel's hd44780 on an MCP23008, 100 kHz",
			  MODULE(.bus = RIG_MCP23008_GPIO, .i2c_hz = I2C_HZ, .kernel_driver = true),
			  0);
	time_frame("ours on the same", MODULE(.bus = RIG_MCP23008, .i2c_hz = I2C_HZ),
		   peer / MCP23008_SPEEDUP);
	time_frame("MCP23017, 100 kHz", MODULE(.bus = RIG_MCP23017, .i2c_hz = I2C_HZ), 0);
	time_frame("MCP23S17, SPI at 1 MHz", MODULE(.bus = RIG_MCP23S17), 0);
	time_frame("74HC595, SPI at 1 MHz", MODULE(.bus = RIG_74HC595), 0);
}
