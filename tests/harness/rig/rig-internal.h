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

/* What differs between the members of enum rig_bus. */
struct rig_bus_type {
	const char *sim_bus;	/* "gpio", "backpack" or "spi", as in the simulator's compatible */
	const char *device;	/* sim,device */
	const char *pins;	/* the expander's usual wiring */
	const char *bus;	/* the display's bus and driver in sysfs */
	const char *driver;
	const char *gpio_chip;	/* the compatible of the kernel's driver for the expander */
};

extern const struct rig_bus_type rig_buses[RIG_BUSES];

/* Whether the display's overlay adds a node inside the simulator's. */
static inline bool rig_is_serial(const struct rig_config *config)
{
	return rig_buses[config->bus].device;
}

static inline bool rig_on_spi(const struct rig_config *config)
{
	return config->bus >= RIG_SPI;
}

/* Whether the display itself is a client of the serial bus. */
static inline bool rig_is_client(const struct rig_config *config)
{
	return rig_is_serial(config) && !rig_buses[config->bus].gpio_chip;
}

/* Each returns a descriptor. Closing it removes the overlay. */
int rig_apply_sim_node(const struct rig *rig);
int rig_apply_sim_enable(const struct rig *rig);
int rig_apply_display(const struct rig *rig);

#endif
