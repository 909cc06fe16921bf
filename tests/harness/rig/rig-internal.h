/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the rig need from each other. */
#ifndef RIG_INTERNAL_H
#define RIG_INTERNAL_H

#include "rig.h"

#define RIG_PATH_SIZE	256
#define RIG_LIVE_TREE	"/sys/firmware/devicetree/base"

/* A path that lasts to the end of the block. */
#define RIG_PATH(...) rig_path((char[RIG_PATH_SIZE]) { }, __VA_ARGS__)
char *rig_path(char *buffer, const char *format, ...) RIG_PRINTF(2, 3);

/* The whole file and a NUL, from malloc(). @size may be NULL. */
char *rig_load(const char *path, size_t *size);
/* Frees @memory 16 calls later. */
void *rig_keep(void *memory);

static inline bool rig_on_i2c(const struct rig *rig)
{
	return rig->config.bus == RIG_BACKPACK || rig->config.bus == RIG_EXPANDER_GPIO;
}

/* Each returns a descriptor. Closing it removes the overlay. */
int rig_apply_sim_node(const struct rig *rig);
int rig_apply_sim_enable(const struct rig *rig);
int rig_apply_display(const struct rig *rig);

#endif
