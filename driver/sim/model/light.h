/* SPDX-License-Identifier: GPL-2.0-only */
/* The I2C chip that lights a module's backlight. */
#ifndef LCD44780_SIM_LIGHT_H
#define LCD44780_SIM_LIGHT_H

#include <linux/types.h>

#define SIM_LIGHT_OUTPUTS	3
#define SIM_LIGHT_REGISTERS	0x30

enum sim_light_model {
	SIM_NO_LIGHT,
	SIM_PCA9633,
	SIM_KTD2026,
	SIM_SN3193,
	SIM_DFROBOT_V2,
	SIM_LIGHT_MODELS
};

/* The caller sets model, and then resets it. */
struct sim_light {
	enum sim_light_model model;
	u8 reg[SIM_LIGHT_REGISTERS];
	u8 latched[SIM_LIGHT_OUTPUTS];	/* SN3193: the levels as of the last update */
	u8 pointer;
	bool pointer_moves;
	bool addressed;			/* this message has set the pointer */
	u64 changes;			/* times that an output took another level */
};

extern const char * const sim_light_names[SIM_LIGHT_MODELS];

void sim_light_reset(struct sim_light *light);
void sim_light_begin(struct sim_light *light);
void sim_light_write(struct sim_light *light, u8 byte);
/* Only a PCA9633 answers. Any other leaves the bus high. */
u8 sim_light_read(struct sim_light *light);

/* 0 to 255, of the chip's full current. An output that blinks or fades counts as dark. */
u8 sim_light_level(const struct sim_light *light, unsigned int output);
/* That current, or 0 if the board's resistors set it. */
u32 sim_light_microamps(const struct sim_light *light);

#endif
