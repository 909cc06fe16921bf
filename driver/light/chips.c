// SPDX-License-Identifier: GPL-2.0-only
/* The backlight chips of Seeed's, Waveshare's and DFRobot's modules, a row for each board. */

#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "chips.h"

#define PCA9633_MODE1		0x00
#define PCA9633_AWAKE		0x00
#define PCA9633_MODE2		0x01
#define PCA9633_OPEN_DRAIN	0x00
#define PCA9633_PWM0		{ 0x02, 0x02 }
#define PCA9633_PWM1		{ 0x03, 0x08 }
#define PCA9633_PWM2		{ 0x04, 0x20 }
#define PCA9633_LEDOUT		0x08

#define KTD2026_CONTROL		0x00
#define KTD2026_AWAKE		0x00
#define KTD2026_CHANNELS	0x04
#define KTD2026_LED1		{ 0x06, 0x01 }
#define KTD2026_LED2		{ 0x07, 0x04 }
#define KTD2026_LED3		{ 0x08, 0x10 }

#define SN3193_SHUTDOWN		0x00
#define SN3193_AWAKE		0x20
#define SN3193_MODE		0x02
#define SN3193_STEADY		0x00
#define SN3193_CURRENT		0x03
#define SN3193_42_MA		0x00
#define SN3193_10_MA		0x04
#define SN3193_OUT1		{ 0x04, 0x01 }
#define SN3193_OUT2		{ 0x05, 0x02 }
#define SN3193_OUT3		{ 0x06, 0x04 }
#define SN3193_UPDATE		0x07
#define SN3193_OUTPUTS		0x1d

#define SETUP(...) \
	.setup = { __VA_ARGS__ }, .setup_count = sizeof((u8[][2]) { __VA_ARGS__ }) / 2

#define SN3193_AT(milliamps)								\
	.address = 0x6b, .enable_reg = SN3193_OUTPUTS, .update_reg = SN3193_UPDATE,	\
	SETUP({ SN3193_CURRENT, milliamps }, { SN3193_MODE, SN3193_STEADY },		\
	      { SN3193_SHUTDOWN, SN3193_AWAKE })

/* Each has the wiring and the current of its maker's library. */
static const struct lcd44780_light_chip chips[] = {
	{
		.name = "pca9633",
		.address = 0x62,
		SETUP({ PCA9633_MODE1, PCA9633_AWAKE }, { PCA9633_MODE2, PCA9633_OPEN_DRAIN }),
		.outputs = { PCA9633_PWM2, PCA9633_PWM1, PCA9633_PWM0 },
		.enable_reg = PCA9633_LEDOUT,
	}, {
		/* Grove's SGM31323 has the same registers. */
		.name = "ktd2026",
		.address = 0x30,
		SETUP({ KTD2026_CONTROL, KTD2026_AWAKE }),
		.outputs = { KTD2026_LED1, KTD2026_LED2, KTD2026_LED3 },
		.current_steps = 192,
		.enable_reg = KTD2026_CHANNELS,
	}, {
		.name = "sn3193",
		SN3193_AT(SN3193_10_MA),
		.outputs = { SN3193_OUT3, SN3193_OUT2, SN3193_OUT1 },
	}, {
		.name = "sn3193-mono",
		SN3193_AT(SN3193_10_MA),
		.mono = true,
		.outputs = { SN3193_OUT1 },
	}, {
		.name = "sn3193-waveshare",
		SN3193_AT(SN3193_42_MA),
		.mono = true,
		.outputs = { SN3193_OUT1 },
	}, {
		/* DFRobot does not name the chip. */
		.name = "dfrobot-v2",
		.address = 0x2d,
		.outputs = { { 0x01 }, { 0x02 }, { 0x03 } },
	},
};

const struct lcd44780_light_chip *lcd44780_light_chip_find(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(chips); i++)
		if (!strcmp(name, chips[i].name))
			return &chips[i];
	return NULL;
}

static u8 level_to_register(const struct lcd44780_light_chip *chip, u8 level)
{
	if (!chip->current_steps || !level)
		return level;
	return DIV_ROUND_UP(level * chip->current_steps, U8_MAX) - 1;
}

/* A register a message, as the makers' libraries do: not every chip moves its pointer on. */
int lcd44780_light_chip_send(const struct lcd44780_light_chip *chip, struct i2c_client *client,
			     const u8 levels[LCD44780_COLORS])
{
	unsigned int outputs = chip->mono ? 1 : LCD44780_COLORS;
	u8 enabled = 0;
	int err = 0;

	for (unsigned int i = 0; i < chip->setup_count && !err; i++)
		err = i2c_smbus_write_byte_data(client, chip->setup[i].reg, chip->setup[i].value);

	for (unsigned int i = 0; i < outputs && !err; i++) {
		u8 level = chip->mono ? max3(levels[0], levels[1], levels[2]) : levels[i];

		if (level)
			enabled |= chip->outputs[i].enable;
		err = i2c_smbus_write_byte_data(client, chip->outputs[i].reg,
						level_to_register(chip, level));
	}

	if (chip->enable_reg && !err)
		err = i2c_smbus_write_byte_data(client, chip->enable_reg, enabled);
	if (chip->update_reg && !err)
		err = i2c_smbus_write_byte_data(client, chip->update_reg, 0);
	return err;
}
