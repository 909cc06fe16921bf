/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIGHT_LEVELS_H
#define LIGHT_LEVELS_H

#include "rig.h"

/* The outputs of the simulated backlight chip, in its own order: "255 128 0". */
static inline const char *light_levels(struct rig *rig)
{
	return rig_format("%lld %lld %lld", rig_state(rig, "light_out1"),
			  rig_state(rig, "light_out2"), rig_state(rig, "light_out3"));
}

#endif
