/* SPDX-License-Identifier: GPL-2.0-only */
/* Reference frames on a 20x4, for the tests that damage a panel and expect it back. */
#ifndef SCENE_H
#define SCENE_H

#include "rig.h"

#define SCENE_PANEL	.rows = 4, .cols = 20
#define SCENE_PERIOD_MS	2000
#define SCENE_PERIODIC	.refresh_ms = SCENE_PERIOD_MS

enum scene {
	SCENE_PLAIN,	/* text, a user's glyph and a loaded one */
	SCENE_ORNATE,	/* the same shifted, with a cursor, and the backlight off */
	SCENES
};

/* Leaves the chip's initialisation alone. Returns 0, or write()'s -errno. */
int scene_draw(struct rig *rig, enum scene scene);

/* The first way in which the simulated panel differs from @scene, or "". */
const char *scene_flaw(struct rig *rig, enum scene scene);

/* Returns within a quarter of SCENE_PERIOD_MS of the end of the next periodic pass. */
void scene_await_refresh(struct rig *rig);

#endif
