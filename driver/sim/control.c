// SPDX-License-Identifier: GPL-2.0-only
/* The commands of the control file: a word, and up to two numbers. */

#include <linux/err.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "control.h"

enum sim_verb {
	SIM_DO_EXTRA_PULSE,
	SIM_DO_LOST_PULSE,
	SIM_DO_POWER_DIP,
	SIM_DO_ABSENT,
	SIM_DO_PRESENT,
	SIM_DO_STUCK,
	SIM_DO_RW_TIED_LOW,
	SIM_DO_READS_LOW,
	SIM_DO_READS_HIGH,
	SIM_DO_INSTRUCTION,
	SIM_DO_DATA,
	SIM_DO_SCRAMBLE_CGRAM,
	SIM_DO_8BIT,
	SIM_DO_4BIT,
	SIM_DO_MID_BYTE,
	SIM_DO_OSCILLATOR,
	SIM_DO_RESET_COUNTERS,
	SIM_DO_GPIO_ERRORS,
	SIM_DO_I2C_FAIL_AFTER,
	SIM_DO_I2C_SILENT,
	SIM_DO_I2C_ERRNO,
	SIM_DO_EXPANDER_RESET,
	SIM_VERBS
};

/* The range is that of the first number. The second is always a chip. */
static const struct sim_syntax {
	const char *word;
	u8 needs, takes;
	u32 min, max;
} sim_syntax[SIM_VERBS] = {
	[SIM_DO_EXTRA_PULSE]	= { "extra-pulse", 0, 1, 0, U32_MAX },
	[SIM_DO_LOST_PULSE]	= { "lost-pulse", 0, 1, 0, U32_MAX },
	[SIM_DO_POWER_DIP]	= { "power-dip", 0, 1, 0, U32_MAX },
	[SIM_DO_ABSENT]		= { "absent", 1, 1, 0, 1 },
	[SIM_DO_PRESENT]	= { "present" },
	[SIM_DO_STUCK]		= { "stuck", 1, 1, 0, 1 },
	[SIM_DO_RW_TIED_LOW]	= { "rw-tied-low", 1, 1, 0, 1 },
	[SIM_DO_READS_LOW]	= { "reads-low", 1, 1, 0, U8_MAX },
	[SIM_DO_READS_HIGH]	= { "reads-high", 1, 1, 0, U8_MAX },
	[SIM_DO_INSTRUCTION]	= { "instruction", 1, 2, 0, U8_MAX },
	[SIM_DO_DATA]		= { "data", 1, 2, 0, U8_MAX },
	[SIM_DO_SCRAMBLE_CGRAM]	= { "scramble-cgram", 0, 1, 0, U32_MAX },
	[SIM_DO_8BIT]		= { "8-bit" },
	[SIM_DO_4BIT]		= { "4-bit" },
	[SIM_DO_MID_BYTE]	= { "mid-byte", 1, 1, 0, 15 },
	[SIM_DO_OSCILLATOR]	= { "oscillator", 1, 1, SIM_MIN_OSC_HZ, SIM_MAX_OSC_HZ },
	[SIM_DO_RESET_COUNTERS]	= { "reset-counters" },
	[SIM_DO_GPIO_ERRORS]	= { "gpio-errors", 1, 1, 0, U32_MAX },
	[SIM_DO_I2C_FAIL_AFTER]	= { "i2c-fail-after", 1, 1, 0, U32_MAX },
	[SIM_DO_I2C_SILENT]	= { "i2c-silent", 1, 1, 0, 1 },
	[SIM_DO_I2C_ERRNO]	= { "i2c-errno", 1, 1, 0, MAX_ERRNO },
	[SIM_DO_EXPANDER_RESET]	= { "expander-reset" },
};

static int sim_parse(char *line, u32 numbers[2])
{
	const char *word = strsep(&line, " ");
	const struct sim_syntax *syntax;
	unsigned int verb = 0, count;

	while (strcmp(word, sim_syntax[verb].word))
		if (++verb == SIM_VERBS)
			return -EINVAL;

	syntax = &sim_syntax[verb];
	for (count = 0; line; count++)
		if (count == syntax->takes || kstrtou32(strsep(&line, " "), 0, &numbers[count]))
			return -EINVAL;

	if (count < syntax->needs || numbers[0] < syntax->min || numbers[0] > syntax->max)
		return -EINVAL;
	return verb;
}

static int sim_do_to_bus(struct sim *sim, enum sim_verb verb, u32 value)
{
	struct sim_i2c *i2c = sim->i2c;

	if (verb == SIM_DO_GPIO_ERRORS ? !!i2c : !i2c)
		return -EOPNOTSUPP;

	if (verb == SIM_DO_GPIO_ERRORS) {
		sim->gpio_errors = value;
	} else if (verb == SIM_DO_I2C_FAIL_AFTER) {
		i2c->failing = true;
		i2c->bytes_to_failure = value;
	} else if (verb == SIM_DO_I2C_SILENT) {
		i2c->silent = value;
	} else if (verb == SIM_DO_I2C_ERRNO) {
		i2c->error = -value;
	} else {
		sim_expander_power_up(&i2c->expander, &sim->panel);
	}
	return 0;
}

static void sim_reset_counters(struct sim *sim, u64 now)
{
	sim_panel_reset_counters(&sim->panel, now);
	if (sim->i2c) {
		sim->i2c->messages = 0;
		sim->i2c->bytes = 0;
		sim->i2c->longest_ns = 0;
		sim->i2c->logged = 0;
	}
}

static int sim_do(struct sim *sim, enum sim_verb verb, u32 value, u32 chip)
{
	struct sim_panel *panel = &sim->panel;
	u64 now = sim_now(sim);

	switch (verb) {
	case SIM_DO_EXTRA_PULSE:
		sim_panel_inject(panel, now, SIM_EXTRA_PULSE, value);
		return 0;
	case SIM_DO_LOST_PULSE:
		sim_panel_inject(panel, now, SIM_LOST_PULSE, value);
		return 0;
	case SIM_DO_POWER_DIP:
		sim_panel_inject(panel, now, SIM_POWER_DIP, value);
		return 0;
	case SIM_DO_ABSENT:
		sim_panel_set_presence(panel, now, value ? SIM_ABSENT_HIGH : SIM_ABSENT_LOW);
		return 0;
	case SIM_DO_PRESENT:
		sim_panel_set_presence(panel, now, SIM_PRESENT);
		return 0;
	case SIM_DO_STUCK:
		sim_panel_set_stuck(panel, value);
		return 0;
	case SIM_DO_RW_TIED_LOW:
		panel->rw_tied_low = value;
		return 0;
	case SIM_DO_READS_LOW:
		panel->reads_low = value;
		return 0;
	case SIM_DO_READS_HIGH:
		panel->reads_high = value;
		return 0;
	case SIM_DO_INSTRUCTION:
	case SIM_DO_DATA:
		if (chip >= panel->config.chips)
			return -EINVAL;
		sim_panel_stray(panel, now, chip, verb == SIM_DO_DATA, value);
		return 0;
	case SIM_DO_SCRAMBLE_CGRAM:
		sim_panel_scramble_cgram(panel, value);
		return 0;
	case SIM_DO_8BIT:
		sim_panel_set_interface(panel, now, SIM_START_8BIT, 0);
		return 0;
	case SIM_DO_4BIT:
		sim_panel_set_interface(panel, now, SIM_START_4BIT, 0);
		return 0;
	case SIM_DO_MID_BYTE:
		sim_panel_set_interface(panel, now, SIM_START_MID_BYTE, value);
		return 0;
	case SIM_DO_OSCILLATOR:
		sim_panel_set_oscillator(panel, value);
		return 0;
	case SIM_DO_RESET_COUNTERS:
		sim_reset_counters(sim, now);
		return 0;
	default:
		return sim_do_to_bus(sim, verb, value);
	}
}

int sim_control(struct sim *sim, const char *command)
{
	char line[SIM_COMMAND_SIZE];
	u32 numbers[2] = {};
	int verb, err;

	if (strscpy(line, command, sizeof(line)) < 0)
		return -EINVAL;
	verb = sim_parse(strim(line), numbers);
	if (verb < 0)
		return verb;

	spin_lock_irq(&sim->lock);
	err = sim_do(sim, verb, numbers[0], numbers[1]);
	spin_unlock_irq(&sim->lock);
	return err;
}
