// SPDX-License-Identifier: GPL-2.0-only
/*
 * The registers of each backlight chip, as far as they bear on a steady light. They are
 * from the kernel's drivers for the first three, and from DFRobot's library for the last.
 */

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "light.h"

#define SIM_PCA_MODE1		0x00
#define SIM_PCA_MODE2		0x01
#define SIM_PCA_PWM		0x02
#define SIM_PCA_GRPPWM		0x06
#define SIM_PCA_LEDOUT		0x08
#define SIM_PCA_ADDRESS_BITS	0x0f
#define SIM_PCA_AUTO_INCREMENT	BIT(7)
#define SIM_PCA_SLEEP		BIT(4)
#define SIM_PCA_INVERT		BIT(4)
#define SIM_PCA_BLINK		BIT(5)

#define SIM_KTD_CONTROL		0x00
#define SIM_KTD_CHANNELS	0x04
#define SIM_KTD_CURRENT		0x06
#define SIM_KTD_RESET		0x07
#define SIM_KTD_ENABLE_BITS	0x18
#define SIM_KTD_ASLEEP		0x08
#define SIM_KTD_STEPS		192

#define SIM_SN_SHUTDOWN		0x00
#define SIM_SN_MODE		0x02
#define SIM_SN_CURRENT		0x03
#define SIM_SN_PWM		0x04
#define SIM_SN_UPDATE		0x07
#define SIM_SN_OUTPUTS		0x1d
#define SIM_SN_RESET		0x2f
#define SIM_SN_ENABLED		BIT(5)
#define SIM_SN_SHUT_DOWN	BIT(0)
#define SIM_SN_BREATHING	BIT(5)

#define SIM_DFROBOT_PWM		0x01

const char * const sim_light_names[SIM_LIGHT_MODELS] = {
	[SIM_NO_LIGHT]		= "none",
	[SIM_PCA9633]		= "pca9633",
	[SIM_KTD2026]		= "ktd2026",
	[SIM_SN3193]		= "sn3193",
	[SIM_DFROBOT_V2]	= "dfrobot-v2",
};

/* Two bits an output: off, fully on, its own PWM, or that and the group's. */
static u8 sim_pca9633_level(const u8 *reg, unsigned int output)
{
	unsigned int mode = reg[SIM_PCA_LEDOUT] >> 2 * output & 3, level = mode * U8_MAX;

	/* Sleep stops the oscillator, and with it every PWM. */
	if (mode >= 2)
		level = reg[SIM_PCA_MODE1] & SIM_PCA_SLEEP ? 0 : reg[SIM_PCA_PWM + output];
	if (mode == 3 && reg[SIM_PCA_MODE2] & SIM_PCA_BLINK && reg[SIM_PCA_GRPPWM] != U8_MAX)
		return 0;
	if (mode == 3)
		level = level * reg[SIM_PCA_GRPPWM] / U8_MAX;
	return reg[SIM_PCA_MODE2] & SIM_PCA_INVERT ? U8_MAX - level : level;
}

/* Two bits an output, of which 1 is steady. Its current counts from one step, not from none. */
static u8 sim_ktd2026_level(const u8 *reg, unsigned int output)
{
	unsigned int steps = min(reg[SIM_KTD_CURRENT + output] + 1, SIM_KTD_STEPS);

	if ((reg[SIM_KTD_CONTROL] & SIM_KTD_ENABLE_BITS) == SIM_KTD_ASLEEP ||
	    (reg[SIM_KTD_CHANNELS] >> 2 * output & 3) != 1)
		return 0;
	return steps * U8_MAX / SIM_KTD_STEPS;
}

static bool sim_sn3193_runs(const u8 *reg)
{
	return (reg[SIM_SN_SHUTDOWN] & (SIM_SN_ENABLED | SIM_SN_SHUT_DOWN)) == SIM_SN_ENABLED &&
	       !(reg[SIM_SN_MODE] & SIM_SN_BREATHING);
}

u8 sim_light_level(const struct sim_light *light, unsigned int output)
{
	switch (light->model) {
	case SIM_PCA9633:
		return sim_pca9633_level(light->reg, output);
	case SIM_KTD2026:
		return sim_ktd2026_level(light->reg, output);
	case SIM_SN3193:
		return sim_sn3193_runs(light->reg) ? light->latched[output] : 0;
	case SIM_DFROBOT_V2:
		return light->reg[SIM_DFROBOT_PWM + output];
	default:
		return 0;
	}
}

u32 sim_light_microamps(const struct sim_light *light)
{
	static const u32 sn3193[] = { 42000, 10000, 5000, 30000, 17500, 17500, 17500, 17500 };

	if (light->model == SIM_SN3193)
		return sn3193[light->reg[SIM_SN_CURRENT] >> 2 & 7];
	return light->model == SIM_KTD2026 ? 24000 : 0;
}

void sim_light_reset(struct sim_light *light)
{
	memset(light->reg, 0, sizeof(light->reg));
	memset(light->latched, 0, sizeof(light->latched));

	if (light->model == SIM_PCA9633) {
		light->reg[SIM_PCA_MODE1] = 0x11;
		light->reg[SIM_PCA_MODE2] = 0x05;
		light->reg[SIM_PCA_GRPPWM] = 0xff;
	} else if (light->model == SIM_KTD2026) {
		memset(&light->reg[SIM_KTD_CURRENT], 0x4f, SIM_LIGHT_OUTPUTS);
	} else if (light->model == SIM_SN3193) {
		light->reg[SIM_SN_SHUTDOWN] = SIM_SN_SHUT_DOWN;
		light->reg[SIM_SN_OUTPUTS] = 0x07;
	}
}

static void sim_sn3193_update(struct sim_light *light)
{
	unsigned int i;

	for (i = 0; i < SIM_LIGHT_OUTPUTS; i++)
		light->latched[i] = light->reg[SIM_SN_OUTPUTS] & BIT(i) ?
				    light->reg[SIM_SN_PWM + i] : 0;
}

static void sim_light_store(struct sim_light *light, u8 address, u8 byte)
{
	if (address < SIM_LIGHT_REGISTERS)
		light->reg[address] = byte;

	if (light->model == SIM_SN3193 && address == SIM_SN_UPDATE)
		sim_sn3193_update(light);
	if (light->model == SIM_SN3193 && address == SIM_SN_RESET)
		sim_light_reset(light);
	if (light->model == SIM_KTD2026 && address == SIM_KTD_CONTROL &&
	    (byte & SIM_KTD_RESET) == SIM_KTD_RESET)
		sim_light_reset(light);
}

void sim_light_begin(struct sim_light *light)
{
	light->addressed = false;
}

/* Only the PCA9633 is known to take several registers in one message, and only when asked. */
static void sim_light_point(struct sim_light *light, u8 byte)
{
	bool pca9633 = light->model == SIM_PCA9633;

	light->addressed = true;
	light->pointer = pca9633 ? byte & SIM_PCA_ADDRESS_BITS : byte;
	light->pointer_moves = pca9633 && byte & SIM_PCA_AUTO_INCREMENT;
}

void sim_light_write(struct sim_light *light, u8 byte)
{
	u8 before[SIM_LIGHT_OUTPUTS];
	unsigned int i;

	if (!light->addressed) {
		sim_light_point(light, byte);
		return;
	}

	for (i = 0; i < SIM_LIGHT_OUTPUTS; i++)
		before[i] = sim_light_level(light, i);
	sim_light_store(light, light->pointer, byte);
	light->pointer += light->pointer_moves;
	for (i = 0; i < SIM_LIGHT_OUTPUTS; i++)
		light->changes += before[i] != sim_light_level(light, i);
}

u8 sim_light_read(struct sim_light *light)
{
	u8 address = light->pointer & SIM_PCA_ADDRESS_BITS;

	light->pointer += light->pointer_moves;
	return light->model == SIM_PCA9633 ? light->reg[address] : U8_MAX;
}
