// SPDX-License-Identifier: GPL-2.0-only
/* Transfers of selftest's own, which the driver makes for root through debugfs. */

#include <assert.h>

#include "selftest.h"

#define FUNCTION_4BIT	(HD44780_FUNCTION | HD44780_FUNCTION_2LINE)
#define FUNCTION_8BIT	(FUNCTION_4BIT | HD44780_FUNCTION_8BIT)

const struct lcd44780_step *script_add(struct script *script, enum step_kind kind, u8 byte)
{
	struct lcd44780_step *step = &script->steps[script->count];

	assert(script->count < LCD44780_MAX_STEPS);
	*step = (struct lcd44780_step) {
		.flags = kind | (script->controller ? LCD44780_STEP_SECOND : 0),
		.byte = byte,
		.wait_us = script->count ? script->next_wait_us : LCD44780_MAX_STEP_WAIT_US,
	};
	script->crossings[script->count++] = script->crossing;
	script->next_wait_us = STEP_WAIT_US;
	return step;
}

void script_initialise(struct script *script)
{
	bool narrow = script->lcd->info.bus_width == 4;

	for (int i = 0; i < 3; i++) {
		script_add(script, ONE_STROBE, FUNCTION_8BIT);
		script->next_wait_us = LCD44780_MAX_STEP_WAIT_US;
	}
	if (narrow)
		script_add(script, ONE_STROBE, FUNCTION_4BIT);
	script_add(script, INSTRUCTION, narrow ? FUNCTION_4BIT : FUNCTION_8BIT);
	script_add(script, INSTRUCTION, HD44780_INCREMENT);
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
	int fd = open(script->path, O_RDWR | O_CLOEXEC);
	bool done;

	if (fd < 0)
		err(EXIT_FAILURE, "cannot open %s", script->path);
	cross_lines(script);
	done = write(fd, script->steps, size) == size && read(fd, script->steps, size) == size;
	cross_lines(script);
	close(fd);
	script->count = 0;
	script->crossing = (struct crossing) {};
	return done;
}
