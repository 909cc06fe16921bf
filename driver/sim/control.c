// SPDX-License-Identifier: GPL-2.0-only
/* The commands of the control file: a word, and up to two numbers. */

#include <linux/bitmap.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/time64.h>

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
	SIM_DO_STUCK_LINE,
	SIM_DO_SWAP_LINES,
	SIM_DO_MEND_LINES,
	SIM_DO_RESET_COUNTERS,
	SIM_DO_GPIO_ERRORS,
	SIM_DO_I2C_FAIL_AFTER,
	SIM_DO_I2C_SILENT,
	SIM_DO_I2C_ERRNO,
	SIM_DO_I2C_LATENCY,
	SIM_DO_I2C_LOSE_ACK,
	SIM_DO_I2C_WEAK_ACK,
	SIM_DO_I2C_FIRM_ACK,
	SIM_DO_LIGHT_DIP,
	SIM_DO_LIGHT_SILENT,
	SIM_DO_SPI_FAIL_AFTER,
	SIM_DO_EXPANDER_RESET,
	SIM_DO_KEY,
	SIM_VERBS
};

/* The range is that of the first number. */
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
	[SIM_DO_STUCK_LINE]	= { "stuck-line", 2, 2, 0, SIM_BACKLIGHT },
	[SIM_DO_SWAP_LINES]	= { "swap-lines", 2, 2, 0, SIM_BACKLIGHT },
	[SIM_DO_MEND_LINES]	= { "mend-lines" },
	[SIM_DO_RESET_COUNTERS]	= { "reset-counters" },
	[SIM_DO_GPIO_ERRORS]	= { "gpio-errors", 1, 1, 0, U32_MAX },
	[SIM_DO_I2C_FAIL_AFTER]	= { "i2c-fail-after", 1, 1, 0, U32_MAX },
	[SIM_DO_I2C_SILENT]	= { "i2c-silent", 1, 1, 0, 1 },
	[SIM_DO_I2C_ERRNO]	= { "i2c-errno", 1, 1, 0, MAX_ERRNO },
	[SIM_DO_I2C_LATENCY]	= { "i2c-latency", 1, 1, 0, USEC_PER_SEC },
	[SIM_DO_I2C_LOSE_ACK]	= { "i2c-lose-ack", 1, 1, 0, U32_MAX },
	[SIM_DO_I2C_WEAK_ACK]	= { "i2c-weak-ack", 1, 2, 0, U8_MAX },
	[SIM_DO_I2C_FIRM_ACK]	= { "i2c-firm-ack" },
	[SIM_DO_LIGHT_DIP]	= { "light-dip" },
	[SIM_DO_LIGHT_SILENT]	= { "light-silent", 1, 1, 0, 1 },
	[SIM_DO_SPI_FAIL_AFTER]	= { "spi-fail-after", 1, 1, 0, U32_MAX },
	[SIM_DO_EXPANDER_RESET]	= { "expander-reset", 0, 1, 0, U32_MAX },
	[SIM_DO_KEY]		= { "key", 2, 2, 0, SIM_MAX_PINS - 1 },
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

static int sim_await_mishap(struct sim_serial *serial, enum sim_mishap mishap, u32 bytes)
{
	serial->mishap = mishap;
	serial->bytes_to_mishap = bytes;
	return 0;
}

static int sim_weaken_acks(struct sim_serial *serial, u32 first, u32 last)
{
	if (last < first || last > U8_MAX)
		return -EINVAL;

	bitmap_set(serial->weak_acks, first, last - first + 1);
	return 0;
}

static int sim_do_to_i2c(struct sim_serial *serial, enum sim_verb verb, u32 value, u32 second)
{
	switch (verb) {
	case SIM_DO_I2C_FAIL_AFTER:
		return sim_await_mishap(serial, SIM_FAILURE, value);
	case SIM_DO_I2C_LOSE_ACK:
		return sim_await_mishap(serial, SIM_LOST_ACK, value);
	case SIM_DO_I2C_WEAK_ACK:
		return sim_weaken_acks(serial, value, second ?: value);
	case SIM_DO_I2C_FIRM_ACK:
		bitmap_zero(serial->weak_acks, U8_MAX + 1);
		return 0;
	case SIM_DO_I2C_SILENT:
		serial->silent = value;
		return 0;
	case SIM_DO_I2C_ERRNO:
		serial->error = -value;
		return 0;
	case SIM_DO_I2C_LATENCY:
		WRITE_ONCE(serial->latency_us, value);
		return 0;
	case SIM_DO_LIGHT_DIP:
		sim_light_reset(&serial->light);
		return 0;
	case SIM_DO_LIGHT_SILENT:
		serial->light_silent = value;
		return 0;
	default:
		return -EOPNOTSUPP;
	}
}

static int sim_press_key(struct sim_expander *expander, u32 pin, u32 down)
{
	if (!(sim_expander_keys(expander) & BIT(pin)) || down > 1)
		return -EINVAL;

	expander->pressed = (expander->pressed & ~BIT(pin)) | down << pin;
	return 0;
}

static int sim_do_to_bus(struct sim *sim, enum sim_verb verb, u32 value, u32 second)
{
	struct sim_serial *serial = sim->serial;

	if (verb == SIM_DO_GPIO_ERRORS && !(serial && sim_target_is_expander(&serial->target))) {
		sim->gpio_errors = value;
		return 0;
	}
	if (!serial)
		return -EOPNOTSUPP;

	if (verb == SIM_DO_KEY)
		return sim_press_key(&serial->target.expander, value, second);
	if (verb == SIM_DO_EXPANDER_RESET && value)
		return sim_await_mishap(serial, SIM_EXPANDER_RESET, value);
	if (verb == SIM_DO_EXPANDER_RESET) {
		sim_target_reset(&serial->target, &sim->panel, sim_now(sim));
		return 0;
	}

	if (!serial->spi)
		return sim_do_to_i2c(serial, verb, value, second);
	if (verb == SIM_DO_SPI_FAIL_AFTER)
		return sim_await_mishap(serial, SIM_FAILURE, value);
	return -EOPNOTSUPP;
}

/* The panel sees each of these when the host next moves a line. */
static int sim_do_to_cable(struct sim_panel *panel, enum sim_verb verb, u32 line, u32 second)
{
	if (verb == SIM_DO_STUCK_LINE && second <= 1) {
		panel->stuck_lines |= BIT(line);
		panel->stuck_levels = (panel->stuck_levels & ~BIT(line)) | second << line;
	} else if (verb == SIM_DO_SWAP_LINES && second <= SIM_BACKLIGHT && second != line) {
		panel->swapped_lines = BIT(line) | BIT(second);
	} else if (verb == SIM_DO_MEND_LINES) {
		panel->stuck_lines = 0;
		panel->stuck_levels = 0;
		panel->swapped_lines = 0;
	} else {
		return -EINVAL;
	}
	return 0;
}

static void sim_reset_counters(struct sim *sim, u64 now)
{
	sim_panel_reset_counters(&sim->panel, now);
	if (sim->serial) {
		sim->serial->messages = 0;
		sim->serial->bytes = 0;
		sim->serial->longest_ns = 0;
		sim->serial->reads = 0;
		sim->serial->bad_buffers = 0;
		sim->serial->light.changes = 0;
		sim->serial->logged = 0;
	}
}

static int sim_do(struct sim *sim, enum sim_verb verb, u32 value, u32 second)
{
	struct sim_panel *panel = &sim->panel;
	u64 now = sim_now(sim);

	/* The backlight's chip shares the module's supply. */
	if (sim->serial && (verb == SIM_DO_ABSENT || (verb == SIM_DO_POWER_DIP && !value)))
		sim_light_reset(&sim->serial->light);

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
		if (second >= panel->config.chips)
			return -EINVAL;
		sim_panel_stray(panel, now, second, verb == SIM_DO_DATA, value);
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
	case SIM_DO_STUCK_LINE:
	case SIM_DO_SWAP_LINES:
	case SIM_DO_MEND_LINES:
		return sim_do_to_cable(panel, verb, value, second);
	case SIM_DO_RESET_COUNTERS:
		sim_reset_counters(sim, now);
		return 0;
	default:
		return sim_do_to_bus(sim, verb, value, second);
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
