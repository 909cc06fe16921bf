// SPDX-License-Identifier: GPL-2.0-only
/* Transfers of selftest's own, which the driver makes for root through debugfs. */

#include <assert.h>

#include "selftest.h"

#define FUNCTION_4BIT	(HD44780_FUNCTION | HD44780_FUNCTION_2LINE)
#define FUNCTION_8BIT	(FUNCTION_4BIT | HD44780_FUNCTION_8BIT)

struct string script_path(const struct display *lcd)
{
	return format("/sys/kernel/debug/lcd44780-%s",
		      read_link("/sys/dev/char", last_part(lcd->sysfs.text)).text);
}

void script_begin(struct script *script, const struct display *lcd, unsigned int controller)
{
	*script = (struct script) {
		.lcd = lcd, .controller = controller, .next_wait_us = LCD44780_MAX_STEP_WAIT_US,
	};
}

static struct lcd44780_step *add_step(struct script *script, u8 flags, u8 byte)
{
	struct lcd44780_step *step = &script->steps[script->count];

	assert(script->count < LCD44780_MAX_STEPS);
	script->crossings[script->count++] = script->crossing;
	*step = (struct lcd44780_step) {
		.flags = flags | (script->controller ? LCD44780_STEP_SECOND : 0),
		.byte = byte,
		.wait_us = script->next_wait_us,
	};
	script->next_wait_us = STEP_WAIT_US;
	return step;
}

void script_instruction(struct script *script, u8 byte)
{
	add_step(script, 0, byte);
}

void script_write(struct script *script, u8 byte)
{
	add_step(script, LCD44780_STEP_DATA, byte);
}

const struct lcd44780_step *script_read(struct script *script)
{
	return add_step(script, LCD44780_STEP_READ | LCD44780_STEP_DATA, 0);
}

const struct lcd44780_step *script_status(struct script *script)
{
	return add_step(script, LCD44780_STEP_READ, 0);
}

void script_initialise(struct script *script)
{
	bool narrow = script->lcd->info.bus_width == 4;

	for (int i = 0; i < 3; i++) {
		add_step(script, LCD44780_STEP_ONE_STROBE, FUNCTION_8BIT);
		script->next_wait_us = LCD44780_MAX_STEP_WAIT_US;
	}
	if (narrow)
		add_step(script, LCD44780_STEP_ONE_STROBE, FUNCTION_4BIT);
	script_instruction(script, narrow ? FUNCTION_4BIT : FUNCTION_8BIT);
	script_instruction(script, HD44780_INCREMENT);
}

static u8 exchange_bits(u8 byte, int a, int b)
{
	return !(byte & BIT(a)) == !(byte & BIT(b)) ? byte : byte ^ BIT(a) ^ BIT(b);
}

/* On four lines, D4 to D7 carry the low half of each byte too. */
u8 cross_byte(const struct display *lcd, u8 byte, struct crossing crossing)
{
	if (crossing.a == crossing.b)
		return byte;

	byte = exchange_bits(byte, crossing.a, crossing.b);
	if (lcd->info.bus_width == 4)
		byte = exchange_bits(byte, crossing.a - 4, crossing.b - 4);
	return byte;
}

static void cross_lines(struct script *script)
{
	for (unsigned int i = 0; i < script->count; i++)
		script->steps[i].byte = cross_byte(script->lcd, script->steps[i].byte,
						   script->crossings[i]);
}

bool script_run(struct script *script)
{
	ssize_t size = script->count * sizeof(*script->steps);
	struct string path = script_path(script->lcd);
	int fd = open(path.text, O_RDWR | O_CLOEXEC);
	bool done;

	if (fd < 0)
		err(EXIT_FAILURE, "cannot open %s", path.text);
	cross_lines(script);
	done = write(fd, script->steps, size) == size && read(fd, script->steps, size) == size;
	cross_lines(script);
	close(fd);
	return done;
}
