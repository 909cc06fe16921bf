// SPDX-License-Identifier: GPL-2.0-only
/* The model, which lcd44780-sim.ko does not export, and a host for it. */

#include <linux/module.h>

#include "sim/model/chip.c"
#include "sim/model/expander.c"
#include "sim/model/faults.c"
#include "sim/model/glass.c"
#include "sim/model/mcp.c"
#include "sim/model/panel.c"
#include "sim/model/target.c"
#include "sim/model/us2066.c"
#include "sim/model/variants.c"

#include "host.h"

struct sim_host *host_cold(struct kunit *test, struct sim_panel_config config)
{
	struct sim_host *host = kunit_kzalloc(test, sizeof(*host), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, host);
	config.rows = config.rows ?: 2;
	config.cols = config.cols ?: 16;
	KUNIT_ASSERT_EQ(test, sim_panel_init(&host->panel, &config, 0), 0);
	host->count = &host->panel.count;
	host->reg = &host->panel.chip[0].reg;
	host->enable = E;
	return host;
}

struct sim_host *host_ready(struct sim_host *host)
{
	const struct sim_panel_config *config = &host->panel.config;
	char function = 0x20 | !config->four_wires << 4 | !config->one_line << 3;

	host->enable = E | E2;
	host_rest(host);
	if (config->four_wires) {
		RUN(host, "\x20");
		host->nibbles = true;
	}
	host_run(host, false, &function, 1);
	RUN(host, "\x0c");
	host->enable = E;
	sim_panel_reset_counters(&host->panel, host->now);
	return host;
}

void host_pins(struct sim_host *host, u32 after_ns, u16 levels)
{
	host->now += after_ns;
	sim_panel_drive(&host->panel, host->now, levels,
			levels & RW ? CONTROL : CONTROL | SIM_DATA_LINES);
}

u8 host_cycle(struct sim_host *host, u16 levels)
{
	u8 bus;

	host_pins(host, 600, levels);
	host_pins(host, 140, levels | host->enable);
	bus = sim_panel_sample(&host->panel, host->now + 360);
	host_pins(host, 460, levels);
	host->fell_at = host->now;
	return bus;
}

u8 host_byte(struct sim_host *host, u16 lines, u8 byte)
{
	u8 bus = host_cycle(host, lines | byte);

	if (!host->nibbles)
		return bus;
	return (bus & 0xf0) | host_cycle(host, lines | (u8)(byte << 4)) >> 4;
}

/* Longer than anything takes, and no whole number of 400 clocks. */
void host_rest(struct sim_host *host)
{
	host->now += 601 * NSEC_PER_MSEC;
}

void host_run(struct sim_host *host, bool data, const char *bytes, size_t count)
{
	while (count--) {
		host_byte(host, data ? RS : 0, *bytes++);
		host_rest(host);
	}
}

u8 host_read(struct sim_host *host)
{
	u8 byte = host_byte(host, RS | RW, 0);

	host_rest(host);
	return byte;
}

const char *host_glass(struct sim_host *host)
{
	char *end = host->glass;
	struct sim_glass glass;
	unsigned int row, cols;

	sim_panel_glass(&host->panel, &glass);
	for (row = 0; row < host->panel.config.rows; row++) {
		cols = host->panel.config.cols;
		while (cols && glass.code[row][cols - 1] == ' ')
			cols--;
		memcpy(end, glass.code[row], cols);
		end += cols;
		*end++ = '|';
	}
	end[-1] = '\0';
	return host->glass;
}

MODULE_DESCRIPTION("Tests of the simulated HD44780 panel");
MODULE_LICENSE("GPL");
